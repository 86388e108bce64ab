package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import java.util.List;
import java.util.SplittableRandom;

/** Draws random changes of slot. */
final class SlotMoves {
  private static final int NONE = Day.NONE;

  // Chances are in percent, and distances in strides.

  // The kinds of change of slot, as running totals; the rest are swaps.
  private static final int UP_TO_ARRIVAL = 12;
  private static final int UP_TO_DEPARTURE = 24;
  private static final int UP_TO_SHIFT = 43;
  private static final int UP_TO_MEET = 69;
  private static final int UP_TO_HOME = 75;
  private static final int UP_TO_PAIR = 91;

  /**
   * While few trucks have a cost, steps send one home or start near one. Otherwise that does harm.
   */
  private static final int FEW_COSTLY = 20;

  private static final int HOME_WHILE_FEW_COSTLY = 7;
  private static final int NEAR_COSTLY = 50;

  /** An inbound truck has several lots, so trying one costs several times as much. */
  private static final int REDRAW_INBOUND = 60;

  private static final int OTHER_DOOR = 12;
  private static final int SKIP = 10;
  private static final int WAIT = 5;

  private static final int EVICT = 8;

  /** Letting a neighbour follow the end of a slot. */
  private static final int HAND_OVER = 30;

  private static final int FARTHEST_PARTNER = 10;
  private static final int FARTHEST_SWAP = 6;

  /** The most trucks that a step looks at to find one. */
  private static final int MOST_LOOKED_AT = 48;

  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;
  private final SplittableRandom random;
  private final Evictions evictions;

  /** The trucks that had a cost when last looked at, if they were few. */
  private final int[] costly;

  private int costlyCount;

  SlotMoves(
      SearchSpace space,
      SearchState state,
      Proposal proposal,
      NearDoors nearDoors,
      SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    this.random = random;
    evictions = new Evictions(space, state, proposal, nearDoors, random);
    costly = new int[space.movable.length];
  }

  /**
   * Finds the trucks to try first, so that the last costs of a large day are not left to chance.
   */
  void findCostly(Region region) {
    costlyCount = 0;
    for (int truck : region.movable) {
      if (!state.isSkipped(truck) && (state.slotCost[truck] > 0 || state.stored[truck] > 0)) {
        costly[costlyCount++] = truck;
      }
    }
    costlyCount = 100 * costlyCount < FEW_COSTLY * region.movable.length ? costlyCount : 0;
  }

  /** Gives up the periods at the ends of slots in which nothing is moved, where that is free. */
  void trimAll() {
    for (int truck : space.movable) {
      boolean more = !state.isSkipped(truck) && space.day.partner(truck) == NONE;
      while (more) {
        more = trim(truck, 1, 0) || trim(truck, 0, 1);
      }
    }
  }

  private boolean trim(int truck, int atStart, int atEnd) {
    int from = state.arrival[truck] + atStart;
    int to = state.departure[truck] - atEnd;
    boolean free =
        space.range[truck].contains(from, to)
            && space.prices.slot(truck, from, to) <= state.slotCost[truck]
            && evictions.isIdle(truck, atStart > 0 ? from - 1 : to);
    if (free) {
      state.place(truck, from, to, state.door[truck]);
    }
    return free;
  }

  /** Fills the proposal, which may stay empty. */
  void draw(Region region) {
    if (costlyCount > 0 && chance(HOME_WHILE_FEW_COSTLY)) {
      goHome(costly[random.nextInt(costlyCount)]);
      evictions.makeRoom(true);
      return;
    }
    int truck = costlyCount > 0 && chance(NEAR_COSTLY) ? nearCostly() : anyTruck(region.movable);
    int from = state.arrival[truck];
    int to = state.departure[truck];
    int step = step();
    int kind = random.nextInt(100);
    if (state.isSkipped(truck)) {
      goHome(truck);
    } else if (space.groupOfHold[truck] != NONE
        && state.isUnsettled(space.groupOfHold[truck])
        && chance(WAIT)) {
      Waits.propose(
          space, state, space.groupOfHold[truck], random.nextInt(space.stride + 1), proposal);
    } else if (space.day.maySkip(truck) && chance(SKIP)) {
      proposal.skip(truck);
    } else if (space.day.doors().permitted(truck).length > 1 && chance(OTHER_DOOR)) {
      proposal.changeDoor(truck, random);
    } else if (kind < UP_TO_ARRIVAL) {
      proposal.add(truck, from + step, to);
    } else if (kind < UP_TO_DEPARTURE) {
      proposal.depart(truck, to + step);
    } else if (kind < UP_TO_SHIFT) {
      proposal.add(truck, from + step, to + step);
    } else if (kind < UP_TO_MEET) {
      meetPartner(truck);
    } else if (kind < UP_TO_HOME) {
      goHome(truck);
    } else if (kind < UP_TO_PAIR) {
      moveWithPartner(truck, step);
    } else if (space.lotsOf[truck].length < 3) {
      swap(truck);
    }
    if (proposal.size == 1
        && proposal.truck[0] == truck
        && !proposal.changesAttendance()
        && kind < UP_TO_SHIFT
        && chance(HAND_OVER)) {
      handOver(truck, from, to);
    }
    evictions.makeRoom(chance(EVICT));
  }

  /** Has a truck of the same side and group that touched an end of the old slot follow that end. */
  private void handOver(int truck, int from, int to) {
    if (state.departure[truck] != to) {
      int next = docked(truck, to, true);
      if (next != NONE && state.arrival[next] >= to - 1) {
        proposal.add(
            next, state.arrival[next] + state.departure[truck] - to, state.departure[next]);
      }
    }
    if (state.arrival[truck] != from) {
      int last = docked(truck, from - 1, true);
      if (last != NONE && state.departure[last] <= from + 1) {
        proposal.depart(last, state.departure[last] + state.arrival[truck] - from);
      }
    }
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private int anyTruck(int[] movable) {
    int truck = movable[random.nextInt(movable.length)];
    return space.isInbound(truck) && chance(REDRAW_INBOUND)
        ? movable[random.nextInt(movable.length)]
        : truck;
  }

  /** Walks from a truck that has a cost through up to two that it could trade pallets with. */
  private int nearCostly() {
    int truck = costly[random.nextInt(costlyCount)];
    for (int hops = random.nextInt(3); hops > 0 && !state.isSkipped(truck); hops--) {
      int period =
          random.nextInt(
              state.arrival[truck] - space.stride, state.departure[truck] + space.stride);
      int next = docked(truck, period, false);
      truck = next == NONE ? truck : next;
    }
    return truck;
  }

  /** Up to a stride in three draws of four; each further stride is half as likely as the last. */
  private int step() {
    int bits = random.nextInt();
    int strides = (bits & 6) != 0 ? 1 : 2 + Math.min(8, Integer.numberOfTrailingZeros(bits >>> 3));
    return (bits & 1) == 0 ? periodsIn(strides) : -periodsIn(strides);
  }

  /** Returns a length that ends within the last of some strides. */
  private int periodsIn(int strides) {
    return space.stride == 1 ? strides : strides * space.stride - random.nextInt(space.stride);
  }

  /** Stretches or shifts a slot until it overlaps a truck that it could trade pallets with. */
  private void meetPartner(int truck) {
    int from = state.arrival[truck];
    int to = state.departure[truck];
    int partner = random.nextBoolean() ? missedPartner(truck) : NONE;
    if (partner == NONE) {
      int distance = periodsIn(1 + random.nextInt(1 + random.nextInt(FARTHEST_PARTNER)));
      partner = docked(truck, random.nextBoolean() ? to - 1 + distance : from - distance, false);
    }
    if (partner == NONE || state.isSkipped(partner)) {
      return;
    }
    int overlap = periodsIn(random.nextInt(4) == 0 ? 2 : 1);
    int length =
        random.nextBoolean()
            ? to - from
            : space.range[truck].minStay() + random.nextInt(2 * space.stride + 1);
    boolean stretch = random.nextInt(5) < 2;
    if (state.arrival[partner] + state.departure[partner] > from + to) {
      int newTo = state.arrival[partner] + overlap;
      proposal.add(truck, stretch ? from : newTo - length, newTo);
    } else {
      int newFrom = state.departure[partner] - overlap;
      proposal.add(truck, newFrom, stretch ? to : newFrom + length);
    }
  }

  /** Returns a truck at the other end of pallets that are stored or left behind, or NONE. */
  private int missedPartner(int truck) {
    int[] lots = space.lotsOf[truck];
    int group = space.groupOfHold[truck];
    Legs legs = lots.length > 0 ? state.byLot : state.byHold;
    int list = lots.length > 0 ? lots[random.nextInt(lots.length)] : truck;
    if (group != NONE && state.load[truck] < space.most[truck] && state.leftBehind[group] > 0) {
      list = space.trucks + group;
    }
    if (legs.count(list) == 0) {
      return NONE;
    }
    long key = legs.keyAt(list, random.nextInt(legs.count(list)));
    return Legs.direct(key) ? NONE : lots.length > 0 ? Legs.hold(key) : space.source[Legs.lot(key)];
  }

  /**
   * Returns a truck of either side that is docked in a period and shares a destination, or NONE.
   */
  private int docked(int truck, int period, boolean sameSide) {
    int destination = space.anyDestination(truck, random);
    boolean inbound = space.isInbound(truck) == sameSide;
    if (destination == NONE || period < 0 || period >= space.periods) {
      return NONE;
    }
    int[] list =
        inbound ? space.day.cargo().lotsFor(destination) : space.day.cargo().holdsFor(destination);
    int place = list.length == 0 ? 0 : random.nextInt(list.length);
    for (int k = Math.min(list.length, MOST_LOOKED_AT); k > 0; k--) {
      place = place + 1 < list.length ? place + 1 : 0;
      int other = inbound ? space.source[list[place]] : list[place];
      if (other != NONE && other != truck && state.isDocked(other, period)) {
        return other;
      }
    }
    return NONE;
  }

  /** Goes back to an anchor, to the wish, or to a part of the wish. */
  private void goHome(int truck) {
    List<Anchors> anchors = space.day.anchors();
    Window anchor =
        anchors.isEmpty() ? null : anchors.get(random.nextInt(anchors.size())).slot(truck);
    Window wish = space.day.truck(truck).wish();
    int[] doors = space.day.doors().permitted(truck);
    int door = state.isSkipped(truck) ? doors[random.nextInt(doors.length)] : state.door[truck];
    if (anchor != null) {
      proposal.add(truck, anchor.start(), anchor.end(), door);
    } else if (random.nextBoolean()) {
      proposal.add(truck, wish.start(), wish.end(), door);
    } else {
      int length = space.range[truck].minStay();
      int from = wish.start() + random.nextInt(Math.max(1, wish.length() - length + 1));
      // A truck that was skipped may be worth having only at another time.
      from += state.isSkipped(truck) ? step() : 0;
      proposal.add(truck, from, from + length, door);
    }
  }

  /** Moves the period in which two trucks meet, so that they go on meeting. */
  private void moveWithPartner(int truck, int step) {
    boolean atEnd = random.nextBoolean();
    int partner = docked(truck, atEnd ? state.departure[truck] - 1 : state.arrival[truck], false);
    boolean whole = random.nextInt(3) == 0;
    if (partner != NONE && moveEnd(truck, atEnd, whole, step)) {
      moveEnd(partner, !atEnd, whole && random.nextBoolean(), step);
    }
  }

  private boolean moveEnd(int truck, boolean departure, boolean whole, int step) {
    int to = state.departure[truck];
    if (departure && !whole) {
      return proposal.depart(truck, to + step);
    }
    return proposal.add(truck, state.arrival[truck] + step, whole ? to + step : to);
  }

  /** Exchanges the slots, or just one end, of two trucks of one side that share a group. */
  private void swap(int truck) {
    int from = state.arrival[truck];
    int to = state.departure[truck];
    int reach = FARTHEST_SWAP * space.stride;
    int other = docked(truck, from - reach + random.nextInt(to - from + 2 * reach), true);
    if (other == NONE) {
      return;
    }
    int otherFrom = state.arrival[other];
    int otherTo = state.departure[other];
    int kind = random.nextInt(4);
    int door = state.door[truck];
    int otherDoor = state.door[other];
    DoorClasses doors = space.day.doors();
    boolean swapDoors = doors.permits(truck, otherDoor) && doors.permits(other, door);
    if (kind == 0) {
      if (proposal.add(truck, otherFrom, to)) {
        proposal.add(other, from, otherTo);
      }
    } else if (kind == 1) {
      if (proposal.depart(truck, otherTo)) {
        proposal.depart(other, to);
      }
    } else if (proposal.add(truck, otherFrom, otherTo, swapDoors ? otherDoor : door)) {
      proposal.add(other, from, to, swapDoors ? door : otherDoor);
    }
  }
}
