package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.SplittableRandom;

/** Where a proposal overfills a class of doors, finds another class or asks a truck to give way. */
final class Evictions {

  private static final int FARTHEST_EVICTION = 4;

  /** The most trucks that one step moves. */
  private static final int MOST_TRUCKS = 4;

  /** The most trucks that it looks at to find one that can give way. */
  private static final int MOST_LOOKED_AT = 48;

  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;
  private final NearDoors nearDoors;
  private final SplittableRandom random;

  Evictions(
      SearchSpace space,
      SearchState state,
      Proposal proposal,
      NearDoors nearDoors,
      SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    this.nearDoors = nearDoors;
    this.random = random;
  }

  /**
   * Extends the proposal: by trucks that are idle then, or if {@code force} is set by any. A truck
   * that gives way may in turn displace another.
   */
  void makeRoom(boolean force) {
    for (int k = 0; k < proposal.size && state.doorPressure() > 0; k++) {
      int truck = proposal.truck[k];
      if (state.isSkipped(truck) || state.fits(truck) || (!force && findDoor(k))) {
        continue;
      }
      int door = state.door[truck];
      int end = Math.min(space.periods, state.departure[truck] + space.day.changeover(truck));
      for (int h = state.arrival[truck]; h < end; h++) {
        int free =
            h < state.departure[truck]
                ? state.ledger.doorsFree(door, h)
                : state.ledger.changeoversFree(door, h);
        if (free < 0 && proposal.takesDoor(k, h) && !(trim(door, h) || (force && evict(door, h)))) {
          return;
        }
      }
    }
  }

  private boolean findDoor(int k) {
    int truck = proposal.truck[k];
    int[] doors = nearDoors.of(state.door[truck]);
    boolean roams = space.day.doors().permitted(truck).length > 1;
    for (int rank = 0; roams && rank < Math.min(doors.length, MOST_LOOKED_AT); rank++) {
      state.work++;
      if (state.ledger.fits(truck, state.arrival[truck], state.departure[truck], doors[rank])
          && space.permits(truck, doors[rank])) {
        proposal.redirect(k, doors[rank]);
        return true;
      }
    }
    return false;
  }

  private boolean evict(int door, int period) {
    int count = state.atDoorCount[door];
    for (int k = Math.min(2 * count, 2 * MOST_LOOKED_AT);
        k > 0 && proposal.size < MOST_TRUCKS;
        k--) {
      int truck = state.atDoor[door][random.nextInt(count)];
      state.work++;
      if (state.arrival[truck] <= period
          && period < state.departure[truck] + space.day.changeover(truck)
          && giveWay(truck, period)) {
        return true;
      }
    }
    return false;
  }

  /** Shortens the slot of a truck that starts or ends with this period and moves nothing in it. */
  private boolean trim(int door, int period) {
    boolean first = random.nextBoolean();
    return proposal.size < MOST_TRUCKS && (trim(door, period, first) || trim(door, period, !first));
  }

  private boolean trim(int door, int period, boolean first) {
    Boundaries ends = first ? state.arriving : state.leaving;
    int truck = ends.first(door, first ? period : period + 1 - space.day.instance().changeover());
    for (int k = 0; truck != Day.NONE && k < MOST_LOOKED_AT; k++, truck = ends.after(truck)) {
      int from = state.arrival[truck] + (first ? 1 : 0);
      int to = state.departure[truck] - (first ? 0 : 1);
      state.work += k % 2;
      if (space.range[truck].contains(from, to)
          && isIdle(truck, first ? period : to)
          && proposal.add(truck, from, to)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a truck moves nothing in a period. */
  boolean isIdle(int truck, int period) {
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
    int goneBy = period - space.day.changeover(truck);
    int before = Math.max(0, goneBy - from);
    int after = Math.max(0, to - period - 1);
    if (Math.max(before, after) >= stay) {
      boolean keepLater =
          after >= stay && (before < stay || random.nextInt(before + after) < after);
      return proposal.add(truck, keepLater ? period + 1 : from, keepLater ? to : goneBy);
    }
    // Too short to shrink: take the nearest place to either side that has a door free.
    int direction = random.nextBoolean() ? 1 : -1;
    int nearest = direction > 0 ? period + 1 : goneBy - stay;
    for (int k = 0; k < FARTHEST_EVICTION * space.stride; k++) {
      int start = nearest + k * direction;
      if (range.contains(start, start + stay)
          && state.ledger.fits(truck, start, start + stay, state.door[truck])) {
        return proposal.add(truck, start, start + stay);
      }
    }
    return range.contains(nearest, nearest + stay) && proposal.add(truck, nearest, nearest + stay);
  }
}
