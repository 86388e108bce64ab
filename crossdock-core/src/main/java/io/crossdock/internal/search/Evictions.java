package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.SlotRange;
import java.util.SplittableRandom;

/** Where a proposal overfills a class of doors, asks a truck that is docked then to give way. */
final class Evictions {
  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;
  private final SplittableRandom random;

  Evictions(SearchSpace space, SearchState state, Proposal proposal, SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    this.random = random;
  }

  /**
   * Extends the proposal: by trucks that are idle then, or if {@code force} is set by any. A truck
   * that gives way may in turn displace another.
   */
  void makeRoom(boolean force) {
    for (int k = 0; k < proposal.size && state.limits[0].excess() > 0; k++) {
      int truck = proposal.truck[k];
      int door = state.door[truck];
      for (int h = state.arrival[truck]; h < state.departure[truck]; h++) {
        if (state.ledger.doorsFree(truck, door, h) < 0
            && proposal.takesDoor(k, h)
            && !(trim(door, h) || (force && evict(door, h)))) {
          return;
        }
      }
    }
  }

  private boolean evict(int door, int period) {
    for (int k = 0; k < 2 * Steps.MOST_LOOKED_AT && proposal.size < Steps.MOST_TRUCKS; k++) {
      int truck = space.movable[random.nextInt(space.movable.length)];
      state.work++;
      if (state.door[truck] == door && state.isDocked(truck, period) && giveWay(truck, period)) {
        return true;
      }
    }
    return false;
  }

  /** Shortens the slot of a truck that starts or ends with this period and moves nothing in it. */
  private boolean trim(int door, int period) {
    int place = random.nextInt(space.movable.length);
    for (int k = Math.min(space.movable.length, 8 * Steps.MOST_LOOKED_AT); k > 0; k--) {
      place = place + 1 < space.movable.length ? place + 1 : 0;
      int truck = space.movable[place];
      boolean first = state.arrival[truck] == period;
      if ((first || state.departure[truck] == period + 1) && state.door[truck] == door) {
        int from = state.arrival[truck] + (first ? 1 : 0);
        int to = state.departure[truck] - (first ? 0 : 1);
        if (space.range[truck].contains(from, to)
            && isIdle(truck, period)
            && proposal.add(truck, from, to)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isIdle(int truck, int period) {
    for (int k = 0; k < state.byHold.count(truck); k++) {
      if (Legs.loaded(state.byHold.keyAt(truck, k)) == period) {
        return false;
      }
    }
    for (int lot : space.lotsOf[truck]) {
      for (int k = 0; k < state.byLot.count(lot); k++) {
        if (Legs.unloaded(state.byLot.keyAt(lot, k)) == period) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean giveWay(int truck, int period) {
    if (random.nextBoolean() && proposal.changeDoor(truck, random)) {
      return true;
    }
    int from = state.arrival[truck];
    int to = state.departure[truck];
    SlotRange range = space.range[truck];
    int stay = range.minStay();
    int before = period - from;
    int after = to - period - 1;
    if (Math.max(before, after) >= stay) {
      boolean keepLater =
          after >= stay && (before < stay || random.nextInt(before + after) < after);
      return proposal.add(truck, keepLater ? period + 1 : from, keepLater ? to : period);
    }
    // Too short to shrink: take the nearest place to either side that has a door free.
    int direction = random.nextBoolean() ? 1 : -1;
    int nearest = direction > 0 ? period + 1 : period - stay;
    for (int k = 0; k < Steps.FARTHEST_EVICTION * space.stride; k++) {
      int start = nearest + k * direction;
      if (range.contains(start, start + stay) && isFree(truck, start, start + stay)) {
        return proposal.add(truck, start, start + stay);
      }
    }
    return range.contains(nearest, nearest + stay) && proposal.add(truck, nearest, nearest + stay);
  }

  private boolean isFree(int truck, int from, int to) {
    for (int h = from; h < to; h++) {
      if (!state.isDocked(truck, h) && state.ledger.doorsFree(truck, state.door[truck], h) <= 0) {
        return false;
      }
    }
    return true;
  }
}
