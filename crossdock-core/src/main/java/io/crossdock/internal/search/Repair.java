package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Day;
import java.util.SplittableRandom;

/**
 * Finds new legs after a proposal. Most proposals are poor, so it first guesses what each can gain,
 * and gives up as soon as the gains still to come cannot save one.
 */
final class Repair {
  private static final int NONE = Day.NONE;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final CycleSearch cycles;
  private final Proposal proposal;
  private final DirectBound bound;
  private final SplittableRandom random;
  private final double storage;

  /** The share of the usual hopes of escaping a premium. */
  private final double premiumShare;

  /**
   * By lot and by hold: about the most that cycles through it can gain from the periods that its
   * truck has just added. A guess that is too low loses a good step, and never a plan.
   */
  private final double[] lotHope;

  private final double[] holdHope;

  /** The groups that the proposal touches, and for each its hope of storing less. */
  private final int[] touched;

  private int touchedCount;
  private final boolean[] isTouched;
  private final double[] storageHope;

  /** The sum of the hopes not yet tried. */
  private double hope;

  Repair(
      SearchSpace space,
      SearchState state,
      Placer placer,
      CycleSearch cycles,
      Proposal proposal,
      SplittableRandom random,
      double premiumShare) {
    this.space = space;
    this.premiumShare = premiumShare;
    this.state = state;
    this.placer = placer;
    this.cycles = cycles;
    this.proposal = proposal;
    this.random = random;
    bound = new DirectBound(space, state, proposal);
    storage = space.day.weights().storage();
    lotHope = new double[space.size.length];
    holdHope = new double[space.trucks];
    touched = new int[space.lotsIn.length];
    isTouched = new boolean[touched.length];
    storageHope = new double[touched.length];
  }

  /**
   * Returns the energy reached; or if that is sure to exceed a ceiling, about the least in reach.
   */
  double within(double ceiling) {
    if (proposal.changesAttendance()) {
      return afterAttendance();
    }
    guess();
    double least = leastInReach(ceiling);
    if (least <= ceiling) {
      // A loss is likelier than a gain, so stranded legs come first.
      if (refitAll(ceiling)) {
        seekGains(ceiling);
      }
      least = state.energy() - hope;
    }
    while (touchedCount > 0) {
      int group = touched[--touchedCount];
      isTouched[group] = false;
      storageHope[group] = 0;
      cycles.mostDirect[group] = Day.UNLIMITED;
    }
    return least;
  }

  /** A truck that comes or goes changes too much for any guess. */
  private double afterAttendance() {
    hope = 0;
    int truck = proposal.truck[0];
    for (int lot : state.isSkipped(truck) ? new int[0] : space.lotsOf[truck]) {
      placer.leaveBehind(lot, space.size[lot]);
      cycles.improveLot(lot);
    }
    refitAll(Double.POSITIVE_INFINITY);
    cycles.improveHold(truck);
    return state.energy();
  }

  private void guess() {
    hope = 0;
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      int oldFrom = proposal.oldFrom[k];
      int oldTo = proposal.oldTo[k];
      int from = state.arrival[truck];
      int to = state.departure[truck];
      boolean grew = from < oldFrom || to > oldTo;
      // Other partners may win back some of what the new place adds to the price of its legs.
      double dearer = premiumShare * Steps.WON_BACK * Math.max(0, proposal.repriced[k]);
      hope += space.lotsOf[truck].length > 0 || space.groupOfHold[truck] != NONE ? dearer : 0;
      for (int lot : space.lotsOf[truck]) {
        int group = space.groupOfLot[lot];
        int cluster = state.clusters.near(group, lot, truck, random);
        long met =
            state.clusters.docked(cluster, from, Math.min(to, oldFrom))
                | state.clusters.docked(cluster, Math.max(from, oldTo), to);
        met &= state.clusters.takers(lot, cluster);
        lotHope[lot] =
            dearer / space.lotsOf[truck].length
                + (grew
                    ? hope(group, cluster, space.size[lot], met == 0 ? 0 : space.size[lot])
                    : 0);
        touch(group, placer.stranded(state.byLot, lot) != NONE);
      }
      int group = space.groupOfHold[truck];
      holdHope[truck] = 0;
      if (group != NONE) {
        int cluster = state.clusters.clusterOf[truck];
        holdHope[truck] =
            dearer
                + (grew
                    ? hope(group, cluster, space.most[truck], metAnew(truck, oldFrom, oldTo))
                    : 0);
        touch(group, placer.stranded(state.byHold, truck) != NONE);
      }
    }
  }

  private void touch(int group, boolean stranded) {
    if (!isTouched[group] && (stranded || storageHope[group] > 0)) {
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
  private double hope(int group, int cluster, int pallets, int met) {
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
        premiumShare * Steps.PREMIUM_HOPE * space.palletPrice * Math.min(met, state.premium[group]);
    if (state.isUnsettled(group)) {
      sum += state.shortPrice(group) * Math.min(pallets, state.missing[group]);
    }
    storageHope[group] += lessStorage;
    hope += sum;
    state.work += 3;
    return sum;
  }

  /** Replaces each group's hope of storing less by what {@link DirectBound} leaves of it. */
  private double leastInReach(double ceiling) {
    double least = state.energy() - hope;
    for (int k = 0; k < touchedCount && least <= ceiling; k++) {
      int group = touched[k];
      DirectBound.Reach reach = bound.of(group);
      cycles.mostDirect[group] = reach.direct();
      least += Math.max(0, storageHope[group] - storage * (reach.direct() - state.direct[group]));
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
    for (double before = state.energy(); before - hope <= ceiling; before = state.energy()) {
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
      } else if (state.energy() > before) {
        cycles.improveLeg(lot, hold);
      }
    }
    return false;
  }

  private void seekGains(double ceiling) {
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      for (int lot : space.lotsOf[truck]) {
        if (lotHope[lot] > 0 && state.energy() - hope <= ceiling) {
          cycles.improveLot(lot);
          hope -= lotHope[lot];
        }
      }
      if (holdHope[truck] > 0 && state.energy() - hope <= ceiling) {
        cycles.improveHold(truck);
        hope -= holdHope[truck];
      }
    }
  }
}
