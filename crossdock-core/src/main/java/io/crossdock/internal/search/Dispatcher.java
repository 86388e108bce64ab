package io.crossdock.internal.search;

import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Limit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives the trucks of an empty state their slots and doors, one vehicle after another, as a
 * dispatcher would. A vehicle goes by the number of its first truck.
 */
final class Dispatcher {
  private static final int NONE = Day.NONE;

  /** Inbound trucks that wait delay the outbound ones, which are then docked again. */
  private static final int MOST_ROUNDS = 3;

  private final SearchSpace space;
  private final SearchState state;
  private final NearDoors nearDoors;
  private final Proposal proposal;
  private final DoorClasses doors;
  private final @Nullable Limit daily;

  /** By class of doors, the trucks that may use it. */
  private final int[] demand;

  /** By hold, the first departure at which its minimum load can be there. */
  private final int[] ready;

  Dispatcher(SearchSpace space, SearchState state, NearDoors nearDoors) {
    this.space = space;
    this.state = state;
    this.nearDoors = nearDoors;
    proposal = new Proposal(space, state);
    doors = space.day.doors();
    daily = space.rules.daily().orElse(null);
    demand = new int[doors.count()];
    ready = new int[space.trucks];
    for (int t = 0; t < space.trucks; t++) {
      for (int door : doors.permitted(t)) {
        demand[door]++;
      }
    }
  }

  /**
   * Docks every truck in its slot of a solution, or else as announced or wished, even if no door is
   * free. Trucks that have a door come first, then those with few to choose from; they stay near
   * their doors in a second solution.
   */
  void dockAsAsked(@Nullable Solution start, @Nullable Solution near) {
    Window[] slots = new Window[space.trucks];
    int[] given = new int[space.trucks];
    for (int t = 0; t < space.trucks; t++) {
      Window anchor = space.day.anchor(t);
      slots[t] =
          start != null && (!start.skips(t) || space.day.maySkip(t))
              ? start.slot(t)
              : anchor != null ? anchor : space.day.truck(t).wish();
      given[t] =
          start != null && doors.permits(t, start.door(t))
              ? start.door(t)
              : space.day.announcedClass(t);
    }
    int[] order =
        inOrder(
            t -> space.canCome(t) && !slots[t].equals(Solution.SKIPPED),
            t -> given[t] == NONE ? doors.permitted(t).length : 0,
            t -> slots[t].start());
    for (int t : order) {
      SlotRange range = space.range[t];
      int from = Math.max(range.firstArrival(), Math.min(range.lastArrival(), slots[t].start()));
      int to = Math.max(from + 1, slots[space.lastTruck[t]].end());
      int door =
          given[t] != NONE ? given[t] : freeDoor(t, from, to, near == null ? NONE : near.door(t));
      dock(t, slots[t].start(), slots[t].end(), to, door != NONE ? door : emptiestDoor(t));
    }
    state.commit();
  }

  /** Lets outbound trucks wait for their minimum loads. Returns whether any has to. */
  boolean waitForLoads() {
    boolean any = false;
    for (int group = 0; group < space.holdsIn.length; group++) {
      proposal.size = 0;
      Waits.propose(space, state, group, space.stride, proposal);
      any |= proposal.size > 0;
    }
    state.commit();
    return any;
  }

  /** Lets trucks wait for a door, and outbound ones for the freight that this delays. */
  void waitForDoors() {
    for (int round = 1; state.doorExcess() > 0; round++) {
      queue();
      if (round == MOST_ROUNDS || !waitForLoads()) {
        return;
      }
    }
  }

  /** Returns how far the doors keep trucks from their wishes, in their shortest stays. */
  static double waiting(SearchSpace space) {
    SearchState state = new SearchState(space);
    Dispatcher dispatcher = new Dispatcher(space, state, new NearDoors(space));
    List<Window> wishes = space.day.instance().trucks().stream().map(Truck::wish).toList();
    dispatcher.dockAsAsked(
        new Solution(wishes, Collections.nCopies(space.trucks, NONE), List.of()), null);
    double moved = -dispatcher.periodsOffWishes();
    if (state.doorExcess() > 0) {
      dispatcher.queue();
    }
    moved += dispatcher.periodsOffWishes();
    double stays = 1.0 + Arrays.stream(space.range).mapToLong(SlotRange::minStay).sum();
    return moved / stays;
  }

  private long periodsOffWishes() {
    long periods = 0;
    for (int t = 0; t < space.trucks; t++) {
      Window wish = space.day.truck(t).wish();
      periods +=
          state.isSkipped(t)
              ? 0
              : Math.max(0, wish.start() - state.arrival[t])
                  + Math.max(0, state.departure[t] - wish.end());
    }
    return periods;
  }

  /**
   * Tries three rules and keeps the best: only trucks that clash give way; first come, first
   * served; and the truck that must dock soonest first.
   */
  private void queue() {
    for (int group = 0; group < space.holdsIn.length; group++) {
      Waits.findReady(space, state, group, space.stride, ready);
    }
    int[] asked = state.arrival.clone();
    IntPredicate queues = t -> !state.isSkipped(t) && space.isMovable(t);
    int[] byArrival =
        inOrder(
            queues,
            t -> space.range[t].isFixed() ? 0 : 1 + Math.max(asked[t], earliest(t)),
            t -> space.wishedEnd[t]);
    int[] byDeadline = inOrder(queues, t -> space.range[t].lastArrival(), t -> asked[t]);
    int best = 0;
    long leastExcess = Long.MAX_VALUE;
    double leastCost = 0;
    for (int rule = 0; rule < 3; rule++) {
      serve(rule < 2 ? byArrival : byDeadline, rule > 0);
      long excess = state.doorExcess();
      if (excess < leastExcess || (excess == leastExcess && state.cost() < leastCost)) {
        best = rule;
        leastExcess = excess;
        leastCost = state.cost();
      }
      state.conclude(false);
    }
    serve(best < 2 ? byArrival : byDeadline, best > 0);
    state.commit();
  }

  /**
   * Docks again all vehicles of an order, or only the last ones that have no door to themselves.
   */
  private void serve(int[] order, boolean all) {
    int[] from = state.arrival.clone();
    int[] to = state.departure.clone();
    int[] door = state.door.clone();
    for (int k = order.length - 1; k >= 0; k--) {
      int last = space.lastTruck[order[k]];
      if (all || !state.fits(order[k]) || !state.fits(last)) {
        state.place(order[k], 0, 0, NONE);
        state.place(last, 0, 0, NONE);
      }
    }
    for (int t : order) {
      int last = space.lastTruck[t];
      if (state.isSkipped(t) && !dockWhenFree(t, from[t], door[t]) && !space.day.maySkip(t)) {
        dock(t, from[t], to[t], to[last], door[t]);
      }
    }
    for (int t : order) {
      // What is left of its slot gives a truck more partners to meet.
      while (!state.isSkipped(t)
          && space.lastTruck[t] == t
          && state.departure[t] < to[t]
          && space.range[t].contains(state.arrival[t], state.departure[t] + 1)
          && space.prices.slot(t, state.arrival[t], state.departure[t] + 1) <= state.slotCost[t]
          && state.ledger.fits(t, state.arrival[t], state.departure[t] + 1, state.door[t])) {
        state.place(t, state.arrival[t], state.departure[t] + 1, state.door[t]);
      }
    }
  }

  /** Docks a vehicle for its shortest stay, at the cheapest time at which a door is free. */
  private boolean dockWhenFree(int vehicle, int asked, int near) {
    int first = earliest(vehicle);
    int last = space.range[vehicle].lastArrival();
    int later = Math.max(first, Math.min(last, asked));
    int sooner = later - 1;
    while (later <= last || sooner >= first) {
      boolean early =
          later > last || (sooner >= first && price(vehicle, sooner) < price(vehicle, later));
      int arrival = early ? sooner-- : later++;
      int turn = space.range[vehicle].firstDepartureAfter(arrival);
      int departure = departure(vehicle, arrival);
      int door = freeDoor(vehicle, arrival, departure, near);
      if (door != NONE) {
        dock(vehicle, arrival, turn, departure, door);
        return true;
      }
    }
    return false;
  }

  private int earliest(int vehicle) {
    SlotRange range = space.range[vehicle];
    return Math.min(
        range.lastArrival(), Math.max(range.firstArrival(), ready[vehicle] - range.minStay()));
  }

  private int departure(int vehicle, int arrival) {
    int turn = space.range[vehicle].firstDepartureAfter(arrival);
    int last = space.lastTruck[vehicle];
    SlotRange loading = space.range[last];
    return last == vehicle
        ? turn
        : Math.min(
            loading.lastDepartureAfter(turn),
            Math.max(ready[last], loading.firstDepartureAfter(turn)));
  }

  private double price(int vehicle, int arrival) {
    return space.prices.slot(vehicle, arrival, space.range[vehicle].firstDepartureAfter(arrival));
  }

  private void dock(int vehicle, int arrival, int turn, int departure, int door) {
    int last = space.lastTruck[vehicle];
    proposal.size = 0;
    proposal.add(vehicle, arrival, turn, door);
    proposal.size = 0;
    if (last != vehicle) {
      proposal.add(last, state.arrival[last], Math.min(space.periods, departure));
    }
  }

  /**
   * Returns a free class of doors, or NONE. It is the given one, or where travel has a price the
   * nearest to it. Otherwise it is the one that fewest trucks may use, within its pallet limit.
   */
  private int freeDoor(int vehicle, int from, int to, int near) {
    if (near != NONE
        && space.permits(vehicle, near)
        && palletRoom(vehicle, near) >= 0
        && isFree(vehicle, from, to, near)) {
      return near;
    }
    if (near != NONE && space.day.pricesTravel()) {
      for (int door : nearDoors.of(near)) {
        if (space.permits(vehicle, door)
            && isFree(vehicle, from, to, door)
            && palletRoom(vehicle, door) >= 0) {
          return door;
        }
      }
    }
    int best = NONE;
    int bestRoom = 0;
    for (int door : doors.permitted(vehicle)) {
      int room = palletRoom(vehicle, door);
      boolean byRoom =
          best != NONE && (Math.min(room, bestRoom) < 0 || demand[door] == demand[best]);
      boolean better = best == NONE || (byRoom ? room > bestRoom : demand[door] < demand[best]);
      if (better && isFree(vehicle, from, to, door)) {
        best = door;
        bestRoom = room;
      }
    }
    return best;
  }

  /** Returns what would be left of a door's pallet limit, if all its trucks were full. */
  private int palletRoom(int vehicle, int door) {
    int room = daily == null ? Day.UNLIMITED : daily.capacity(door, 0);
    if (room < Day.UNLIMITED) {
      int last = space.lastTruck[vehicle];
      room -= space.most[vehicle] + (last == vehicle ? 0 : space.most[last]);
      for (int k = 0; k < state.atDoorCount[door]; k++) {
        room -= space.most[state.atDoor[door][k]];
      }
    }
    return room;
  }

  private boolean isFree(int vehicle, int from, int to, int door) {
    state.work++;
    return state.ledger.fits(space.lastTruck[vehicle], from, to, door);
  }

  private int emptiestDoor(int vehicle) {
    int best = doors.permitted(vehicle)[0];
    for (int door : doors.permitted(vehicle)) {
      boolean emptier = doors.size(best) == 0 || state.atDoorCount[door] < state.atDoorCount[best];
      best = doors.size(door) > 0 && emptier ? door : best;
    }
    return best;
  }

  /** Returns some of the vehicles, by one key and then by another. */
  private int[] inOrder(IntPredicate chosen, IntUnaryOperator first, IntUnaryOperator second) {
    int[] vehicles =
        Index.group(space.trucks, 1, t -> space.firstTruck[t] == t && chosen.test(t) ? 0 : NONE)[0];
    return Index.sorted(Index.sorted(vehicles, second), first);
  }
}
