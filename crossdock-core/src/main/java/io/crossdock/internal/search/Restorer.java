package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a valid plan towards another with the same slots, as far as it stays valid and no dearer.
 *
 * <p>A hop moves pallets of one lot from a leg that has more than in the model to one that has
 * fewer, so each comes closer to the model. It may overfill a truck, leave a hold short or exceed
 * another limit. The next hop mends that, and a chain stands or falls as a whole.
 */
final class Restorer {
  private static final int NONE = Day.NONE;

  // The longest chain, the hops tried for relief, and the passes and work in which chains grow.
  private static final int MOST_HOPS = 40;

  private static final int MOST_HOPS_LOOKED_AT = 50;
  private static final int PASSES_OF_RESTORING = 4;
  private static final long RESTORING_WORK_PER_LOT = 10_000;

  /** In place of a period: a hold's whole load. */
  private static final int LOAD = -1;

  private final SearchSpace space;
  private final Stepper stepper;
  private final SearchState state;
  private final SearchState model;
  private final double ceiling;

  /** The legs that the hops of one chain have left and taken. */
  private final long[] touched = new long[2 * MOST_HOPS];

  private int touchedCount;

  /** The lot that {@link #relieve} looked at last. */
  private int turn;

  /** What a hop adds: to the faults, for each pallet, and to the excess over the other limits. */
  private record Effect(double onTrucks, long shared) {}

  /** Pallets that a truck has too many in a period or in its load; too few if negative. */
  private record Fault(int truck, int period, int pallets) {}

  private record Hop(long from, long to, int pallets) {}

  Restorer(SearchSpace space, Stepper stepper, SearchState model) {
    this.space = space;
    this.stepper = stepper;
    this.model = model;
    state = stepper.state;
    ceiling = stepper.objective() + space.tolerance;
  }

  /** Short chains come first, since the work may not last for all. */
  void restore() {
    long mostWork = state.work + RESTORING_WORK_PER_LOT * space.size.length;
    for (int pass = 1; pass <= PASSES_OF_RESTORING; pass++) {
      int mostHops = MOST_HOPS * pass / PASSES_OF_RESTORING;
      for (int lot = 0; lot < space.size.length && state.work < mostWork; ) {
        lot += restore(lot, mostHops) ? 0 : 1;
      }
    }
  }

  private boolean restore(int lot, int mostHops) {
    for (Hop hop : hops(lot)) {
      if (chain(hop, mostHops)
          || (hop.pallets > 1 && chain(new Hop(hop.from, hop.to, 1), mostHops))) {
        return true;
      }
    }
    return false;
  }

  private List<Hop> hops(int lot) {
    List<Hop> hops = new ArrayList<>();
    for (int k = 0; k < state.byLot.count(lot); k++) {
      long from = state.byLot.keyAt(lot, k);
      int surplus = state.byLot.palletsAt(lot, k) - model.byLot.pallets(lot, from);
      for (int m = 0; surplus > 0 && m < model.byLot.count(lot); m++) {
        long to = model.byLot.keyAt(lot, m);
        int lack = model.byLot.palletsAt(lot, m) - state.byLot.pallets(lot, to);
        if (lack > 0) {
          hops.add(new Hop(from, to, Math.min(surplus, lack)));
        }
      }
    }
    return hops;
  }

  /** Makes a hop and those that mend it, or none. Returns whether it did. */
  private boolean chain(Hop first, int mostHops) {
    touchedCount = 0;
    Fault fault = null;
    for (Hop hop = first; hop != null && touchedCount < 2 * mostHops; ) {
      state.shift(hop.from, hop.to, hop.pallets);
      touched[touchedCount++] = hop.from;
      touched[touchedCount++] = hop.to;
      fault = latestFault();
      hop = fault != null ? mend(fault) : sharedExcess() > 0 ? relieve() : null;
    }
    boolean kept = fault == null && state.isValid() && stepper.objective() <= ceiling;
    state.conclude(kept);
    return kept;
  }

  private @Nullable Fault latestFault() {
    for (int k = touchedCount - 1; k >= 0; k--) {
      long key = touched[k];
      int hold = Legs.hold(key);
      int source = space.source[Legs.lot(key)];
      if (misload(hold) != 0) {
        return new Fault(hold, LOAD, misload(hold));
      } else if (overRate(hold, Legs.loaded(key)) > 0) {
        return new Fault(hold, Legs.loaded(key), overRate(hold, Legs.loaded(key)));
      } else if (overRate(source, Legs.unloaded(key)) > 0) {
        return new Fault(source, Legs.unloaded(key), overRate(source, Legs.unloaded(key)));
      }
    }
    return null;
  }

  /** Returns what a hold has beyond the model's load if it is overfull, or less than that load. */
  private int misload(int hold) {
    int more = hold == NONE ? 0 : state.load[hold] - model.load[hold];
    return more < 0 || (more > 0 && state.load[hold] > space.most[hold]) ? more : 0;
  }

  private int overRate(int truck, int period) {
    return truck == NONE ? 0 : Math.max(0, -state.room(truck, period));
  }

  /** Returns the hop that eases a fault and leaves the least to mend. */
  private @Nullable Hop mend(Fault fault) {
    Hop best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int lot : lotsAt(fault)) {
      for (Hop most : hops(lot)) {
        if ((uses(most.from, fault) - uses(most.to, fault)) * fault.pallets > 0) {
          Hop hop = new Hop(most.from, most.to, Math.min(most.pallets, Math.abs(fault.pallets)));
          double added = effect(hop).onTrucks;
          if (added < least) {
            best = hop;
            least = added;
          }
        }
      }
    }
    return best;
  }

  /** Returns a hop that eases the other limits. Any lot may, so they take turns. */
  private @Nullable Hop relieve() {
    Hop best = null;
    double least = Double.POSITIVE_INFINITY;
    int looked = 0;
    for (int k = 0; k < space.size.length && looked < MOST_HOPS_LOOKED_AT && least > 0; k++) {
      turn = (turn + 1) % space.size.length;
      for (Hop most : hops(turn)) {
        Hop hop = new Hop(most.from, most.to, (int) Math.min(most.pallets, sharedExcess()));
        Effect effect = effect(hop);
        looked++;
        if (effect.shared < 0 && effect.onTrucks < least) {
          best = hop;
          least = effect.onTrucks;
        }
      }
    }
    return best;
  }

  private Effect effect(Hop hop) {
    int mark = state.mark();
    double before = faults(hop.from) + faults(hop.to);
    long shared = sharedExcess();
    state.shift(hop.from, hop.to, hop.pallets);
    double after = faults(hop.from) + faults(hop.to);
    Effect effect = new Effect((after - before) / hop.pallets, sharedExcess() - shared);
    state.undoTo(mark);
    return effect;
  }

  private long sharedExcess() {
    return state.ledger.excess() - state.overRate();
  }

  private int[] lotsAt(Fault fault) {
    if (space.isInbound(fault.truck)) {
      return space.lotsOf[fault.truck];
    }
    Legs legs = (fault.pallets > 0 ? state : model).byHold;
    int[] lots = new int[legs.count(fault.truck)];
    Arrays.setAll(lots, k -> Legs.lot(legs.keyAt(fault.truck, k)));
    return lots;
  }

  private int uses(long key, Fault fault) {
    boolean uses =
        space.isInbound(fault.truck)
            ? Legs.unloaded(key) == fault.period
            : Legs.hold(key) == fault.truck
                && (fault.period == LOAD || Legs.loaded(key) == fault.period);
    return uses ? 1 : 0;
  }

  /** Returns the size of the faults that a leg has a part in. */
  private int faults(long key) {
    return Math.abs(misload(Legs.hold(key)))
        + overRate(Legs.hold(key), Legs.loaded(key))
        + overRate(space.source[Legs.lot(key)], Legs.unloaded(key));
  }
}
