package io.crossdock.internal.search;

import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.problem.Day;
import java.util.SplittableRandom;

/**
 * Finds new legs after a proposal. Most proposals are poor, so it first estimates what each can
 * gain, and gives up as soon as the gains still to come cannot save one.
 */
final class Repair {
  private static final int NONE = Day.NONE;

  // Each repair changes the thrift by this share of how far it was over its work, up to a limit.
  private static final double THRIFT_PACE = 0.01;
  private static final double MOST_OVER = 20;
  private static final double MOST_THRIFT = 200;

  /** A day counts as having at least so many lots for each truck. */
  private static final double USUAL_LOTS = 3;

  /** From this thrift on, the search for cycles is frugal too. */
  private static final double FRUGAL_FROM = 2;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final CycleSearch cycles;
  private final Proposal proposal;
  private final DirectBound bound;
  private final SplittableRandom random;
  private final double storage;

  /**
   * What estimated gains are divided by. It grows while repairs are dearer than they may be, so
   * that a day with very many lots still gets steps enough.
   */
  private double thrift = 1;

  /** The mean work that a repair may take. */
  private final double affordable;

  /**
   * By lot and by hold: about the most that cycles through it can gain from the periods that its
   * truck has just added. An estimate that is too low loses a good step, and never a plan.
   */
  private final double[] lotGain;

  private final double[] holdGain;

  /** The groups that the proposal touches, and for each its estimated gain from storing less. */
  private final int[] touched;

  private int touchedCount;
  private final boolean[] isTouched;
  private final double[] storageGain;

  /** The sum of the estimated gains not yet tried. */
  private double estimatedGain;

  Repair(
      SearchSpace space,
      SearchState state,
      Placer placer,
      CycleSearch cycles,
      Proposal proposal,
      SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.placer = placer;
    this.cycles = cycles;
    this.proposal = proposal;
    this.random = random;
    bound = new DirectBound(space, state, proposal);
    storage = space.day.weights().storage();
    affordable =
        space.tuning.of(Parameter.REPAIR_WORK)
            * Math.max(USUAL_LOTS, space.size.length / (1.0 + space.trucks));
    lotGain = new double[space.size.length];
    holdGain = new double[space.trucks];
    touched = new int[space.lotsIn.length];
    isTouched = new boolean[touched.length];
    storageGain = new double[touched.length];
  }

  /**
   * Returns the penalised objective reached; or if that is sure to exceed a ceiling, about the
   * least in reach.
   */
  double within(double ceiling) {
    if (proposal.changesAttendance()) {
      return afterAttendance();
    }
    long before = state.work;
    estimate();
    double least = leastInReach(ceiling);
    if (least <= ceiling) {
      // A loss is likelier than a gain, so stranded legs come first.
      if (refitAll(ceiling)) {
        seekGains(ceiling);
      }
      least = state.penalisedObjective() - estimatedGain;
    }
    while (touchedCount > 0) {
      int group = touched[--touchedCount];
      isTouched[group] = false;
      storageGain[group] = 0;
      cycles.mostDirect[group] = Day.UNLIMITED;
    }
    adaptThrift(state.work - before);
    return least;
  }

  private void adaptThrift(long work) {
    double over = Math.min(MOST_OVER, work / affordable - 1);
    thrift = Math.max(1, Math.min(MOST_THRIFT, thrift * (1 + THRIFT_PACE * over)));
    cycles.frugal = thrift > FRUGAL_FROM;
  }

  /** A truck that comes or goes changes too much for any estimate. */
  private double afterAttendance() {
    estimatedGain = 0;
    int truck = proposal.truck[0];
    for (int lot : state.isSkipped(truck) ? new int[0] : space.lotsOf[truck]) {
      placer.leaveBehind(lot, space.size[lot]);
      cycles.improveLot(lot);
    }
    refitAll(Double.POSITIVE_INFINITY);
    cycles.improveHold(truck);
    return state.penalisedObjective();
  }

  private void estimate() {
    estimatedGain = 0;
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      int oldFrom = proposal.oldFrom[k];
      int oldTo = proposal.oldTo[k];
      int from = state.arrival[truck];
      int to = state.departure[truck];
      boolean grew = from < oldFrom || to > oldTo;
      // Other partners may win back some of what the new place adds to the price of its legs.
      double dearer =
          space.tuning.of(Parameter.PREMIUM_WON_BACK) * Math.max(0, proposal.repriced[k]);
      estimatedGain +=
          space.lotsOf[truck].length > 0 || space.groupOfHold[truck] != NONE ? dearer : 0;
      for (int lot : space.lotsOf[truck]) {
        int group = space.groupOfLot[lot];
        int cluster = state.clusters.near(group, lot, truck, random);
        long met =
            state.clusters.docked(cluster, from, Math.min(to, oldFrom))
                | state.clusters.docked(cluster, Math.max(from, oldTo), to);
        met &= state.clusters.takers(lot, cluster);
        lotGain[lot] =
            dearer / space.lotsOf[truck].length
                + (grew
                    ? estimateGain(group, cluster, space.size[lot], met == 0 ? 0 : space.size[lot])
                    : 0);
        touch(group, placer.stranded(state.byLot, lot) != NONE);
      }
      int group = space.groupOfHold[truck];
      holdGain[truck] = 0;
      if (group != NONE) {
        int cluster = state.clusters.clusterOf[truck];
        holdGain[truck] =
            dearer
                + (grew
                    ? estimateGain(
                        group, cluster, space.most[truck], metAnew(truck, oldFrom, oldTo))
                    : 0);
        touch(group, placer.stranded(state.byHold, truck) != NONE);
      }
    }
  }

  private void touch(int group, boolean stranded) {
    if (!isTouched[group] && (stranded || storageGain[group] > 0)) {
      isTouched[group] = true;
      touched[touchedCount++] = group;
    }
  }

  /** Returns about how many pallets are docked in the periods that a hold has added to its slot. */
  private int metAnew(int hold, int oldFrom, int oldTo) {
    int met = 0;
    for (int stop : space.day.cargo().stops(hold)) {
      int[] lots = space.day.cargo().lotsFor(stop);
      int k = 0;
      for (; k < lots.length && met < space.most[hold]; k++) {
        int source = space.source[lots[k]];
        if (source != NONE
            && (space.assigned[lots[k]] == NONE || space.assigned[lots[k]] == hold)) {
          int from = Math.max(state.arrival[hold], state.arrival[source]);
          int to = Math.min(state.departure[hold], state.departure[source]);
          met += from < to && (from < oldFrom || to > oldTo) ? space.size[lots[k]] : 0;
        }
      }
      state.work += k / 3;
    }
    return Math.min(met, space.most[hold]);
  }

  /** Prices the waste in a group that so many pallets, {@code met} of them direct, could end. */
  private double estimateGain(int group, int cluster, int pallets, int met) {
    Clusters clusters = state.clusters;

    int stored = clusters.isSplit(group) ? met : 0;
    for (long bits = clusters.storing[cluster]; bits != 0 && stored < met; bits &= bits - 1) {
      stored += state.stored[clusters.holds[cluster][Long.numberOfTrailingZeros(bits)]];
    }
    boolean spare = clusters.isSplit(group) || clusters.spacious[cluster] != 0;
    int shippable = spare ? Math.min(pallets, state.leftBehind[group]) : 0;
    double lessStorage = storage * Math.min(met, stored + shippable);
    double sum = lessStorage + space.day.weights().leftBehind() * shippable;
    sum +=
        space.tuning.of(Parameter.PREMIUM_SAVED)
            * space.palletPrice
            * Math.min(met, state.premium[group]);
    if (state.isUnsettled(group)) {
      sum += state.shortPrice(group) * Math.min(pallets, state.missing[group]);
    }
    sum /= thrift;
    storageGain[group] += lessStorage / thrift;
    estimatedGain += sum;
    state.work += 3;
    return sum;
  }

  /**
   * Replaces each group's estimated gain from storing less by what {@link DirectBound} leaves of
   * it.
   */
  private double leastInReach(double ceiling) {
    double least = state.penalisedObjective() - estimatedGain;
    for (int k = 0; k < touchedCount && least <= ceiling; k++) {
      int group = touched[k];
      DirectBound.Reach reach = bound.of(group);
      cycles.mostDirect[group] = reach.direct();
      least += Math.max(0, storageGain[group] - storage * (reach.direct() - state.direct[group]));
      int lacking = reach.lack() - state.missing[group];
      if (lacking > 0) {
        // What one hold lacks stays behind, unless another has room beyond its minimum load.
        least +=
            lacking
                * (state.shortPrice(group)
                    + (space.fullLoads[group] ? space.day.weights().leftBehind() : 0));
      }
    }
    return least;
  }

  private boolean refitAll(double ceiling) {
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      for (int lot : space.lotsOf[truck]) {
        if (!refit(state.byLot, lot, ceiling)) {
          return false;
        }
      }
      if (!refit(state.byHold, truck, ceiling)) {
        return false;
      }
    }
    return true;
  }

  /** Finds a way for each stranded leg of a list. Returns false once that has cost too much. */
  private boolean refit(Legs legs, int list, double ceiling) {
    for (double before = state.penalisedObjective();
        before - estimatedGain <= ceiling;
        before = state.penalisedObjective()) {
      int place = placer.stranded(legs, list);
      if (place == NONE) {
        return true;
      }
      long key = legs.keyAt(list, place);
      int lot = Legs.lot(key);
      int hold = Legs.hold(key);
      int load = hold == NONE ? 0 : state.load[hold];
      placer.refit(key);
      boolean dropped = hold != NONE && state.load[hold] < load;
      if (dropped
          && state.load[hold] < space.wanted[hold]
          && !space.softLoads
          && !state.isSkipped(hold)) {
        cycles.improveHold(hold);
      } else if (dropped) {
        // A hold that need not be full leaves two loose ends, which no one cycle has to join.
        if (state.load[hold] < space.wanted[hold]) {
          cycles.improveHold(hold);
        }
        if (state.leftBehind[space.groupOfLot[lot]] > 0) {
          cycles.improveLeg(lot, NONE);
        }
        if (state.load[hold] >= space.wanted[hold] && state.load[hold] < space.most[hold]) {
          cycles.improveHold(hold);
        }
      } else if (state.penalisedObjective() > before) {
        cycles.improveLeg(lot, hold);
      }
    }
    return false;
  }

  private void seekGains(double ceiling) {
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      for (int lot : space.lotsOf[truck]) {
        if (lotGain[lot] > 0 && state.penalisedObjective() - estimatedGain <= ceiling) {
          cycles.improveLot(lot);
          estimatedGain -= lotGain[lot];
        }
      }
      if (holdGain[truck] > 0 && state.penalisedObjective() - estimatedGain <= ceiling) {
        cycles.improveHold(truck);
        estimatedGain -= holdGain[truck];
      }
    }
  }
}
