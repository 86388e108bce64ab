package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Account;

/**
 * A new order of vehicles at one or two doors, worked out and priced on paper. A truck that is put
 * ahead in a queue pushes those behind it, and one that leaves it lets them move up.
 *
 * <p>The state only counts the trucks at a class of doors, so a door's queue is read off as it is
 * needed: whoever arrives as a vehicle's changeover ends may be taken to be next at its door.
 *
 * <p>A vehicle goes by the number of its first truck. Time may run backwards, in which case every
 * period is negated, and the same code pushes trucks to earlier times.
 */
final class Lineup {
  private static final int NONE = Day.NONE;

  /** About what the new order adds to the price of slots and doors; infinite if it cannot be. */
  double change;

  private final SearchSpace space;
  private final SearchState state;

  /** The vehicles that have a new place, with its slot and its class of doors. */
  private final int[] vehicles = new int[Proposal.MOST_TRUCKS / 2];

  private final int[] from = new int[vehicles.length];
  private final int[] to = new int[vehicles.length];
  private final int[] door = new int[vehicles.length];
  private int count;

  /** By vehicle, the number of the last lineup that took it out of its place. */
  private final long[] liftedIn;

  private long number;
  private boolean backwards;
  private boolean hurried;
  private boolean patient;

  Lineup(SearchSpace space, SearchState state) {
    this.space = space;
    this.state = state;
    liftedIn = new long[space.trucks];
  }

  /**
   * Starts a new order.
   *
   * @param hurried whether a truck that is moved gives up the periods that it does not need
   * @param patient whether a door waits for a truck that would be early
   */
  void begin(boolean backwards, boolean hurried, boolean patient) {
    this.backwards = backwards;
    this.hurried = hurried;
    this.patient = patient;
    number++;
    count = 0;
    change = 0;
  }

  boolean isPossible() {
    return change < Double.POSITIVE_INFINITY;
  }

  /** Returns when a vehicle now takes its door. */
  int start(int vehicle) {
    return backwards ? -freed(vehicle) : state.arrival[vehicle];
  }

  /** Returns when its door is now ready for the next. */
  int end(int vehicle) {
    return backwards ? -state.arrival[vehicle] : freed(vehicle);
  }

  /** Returns the start that a vehicle would choose. */
  int wished(int vehicle) {
    return backwards
        ? -space.wishedEnd[space.lastTruck[vehicle]] - space.changeover
        : space.wishedStart[vehicle];
  }

  private int freed(int vehicle) {
    return state.departure[space.lastTruck[vehicle]] + space.changeover;
  }

  /** Takes a vehicle out of its place, and returns it. */
  int lift(int vehicle) {
    liftedIn[vehicle] = number;
    return vehicle;
  }

  /**
   * Returns a vehicle that is still in its place and starts at a time, or NONE. Lineups take turns
   * among several.
   */
  int startingAt(int doorClass, int time) {
    int period = backwards ? -time - space.changeover : time;
    Boundaries ends = backwards ? state.leaving : state.arriving;
    int found = NONE;
    int skipped = -1;
    for (int t = period > space.periods ? NONE : ends.first(doorClass, period);
        t != NONE && skipped != 0;
        t = ends.after(t)) {
      int vehicle = space.firstTruck[t];
      if (liftedIn[vehicle] != number
          && space.isMovable(vehicle)
          && t == (backwards ? space.lastTruck[vehicle] : vehicle)) {
        skipped = found == NONE ? (int) (number & 3) : skipped - 1;
        found = vehicle;
      }
    }
    return found;
  }

  /** Docks a lifted vehicle once a door is free, and returns when that door is free again. */
  int dock(int vehicle, int doorClass, int free) {
    int start = patient ? Math.max(free, Math.min(wished(vehicle), start(vehicle))) : free;
    return dock(vehicle, doorClass, start, stayFrom(vehicle, start));
  }

  /** A truck that is pushed into its own slot may keep the other end of it. */
  private int stayFrom(int vehicle, int start) {
    int stay = end(vehicle) - start(vehicle) - space.changeover;
    boolean pushed = start >= start(vehicle) && start < end(vehicle);
    return !hurried ? stay : pushed ? stay - (start - start(vehicle)) : 0;
  }

  /** The same, from a given start or as soon after as may be, and for about a given stay. */
  int dock(int vehicle, int doorClass, int start, int wantedStay) {
    int last = space.lastTruck[vehicle];
    SlotRange range = space.range[vehicle];
    int stay =
        last != vehicle
            ? state.departure[last] - state.arrival[vehicle]
            : Math.max(range.minStay(), Math.min(range.maxStay(), wantedStay));
    int arrival =
        backwards
            ? Math.min(-start - space.changeover, space.range[last].lastDeparture()) - stay
            : Math.max(start, range.firstArrival());
    if (count == vehicles.length
        || (doorClass != state.door[vehicle] && !space.permits(vehicle, doorClass))) {
      change = Double.POSITIVE_INFINITY;
      return start;
    }
    change += priceOf(vehicle, arrival, arrival + stay);
    vehicles[count] = vehicle;
    from[count] = arrival;
    to[count] = arrival + stay;
    door[count++] = doorClass;
    state.work++;
    return backwards ? -arrival : arrival + stay + space.changeover;
  }

  private double priceOf(int vehicle, int arrival, int departure) {
    int last = space.lastTruck[vehicle];
    if (last == vehicle) {
      return priceOfTruck(vehicle, arrival, departure);
    }
    int turn = arrival + state.departure[vehicle] - state.arrival[vehicle];
    return priceOfTruck(vehicle, arrival, turn) + priceOfTruck(last, turn, departure);
  }

  private double priceOfTruck(int truck, int arrival, int departure) {
    return space.range[truck].contains(arrival, departure)
        ? space.prices.slot(truck, arrival, departure) - state.slotCost[truck]
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Lets the rest of a door's queue follow.
   *
   * @param free when the door is free in the new order
   * @param vacated when the vehicles that were lifted from it had freed it
   * @param ceiling the change at which to give up pushing
   */
  void follow(int doorClass, int free, int vacated, double ceiling) {
    if (free < vacated) {
      moveUp(doorClass, free, vacated);
      return;
    }
    int until = free;
    for (int time = vacated; time < until && isPossible(); ) {
      int next = room(doorClass, time) > 0 ? NONE : startingAt(doorClass, time);
      if (next == NONE) {
        change += room(doorClass, time) > 0 ? 0 : price(doorClass, time);
        time++;
      } else {
        time = end(next);
        until = dock(lift(next), doorClass, until, stayFrom(next, until));
      }
      change = change > ceiling ? Double.POSITIVE_INFINITY : change;
    }
    state.work += (free - vacated) / 8;
  }

  /**
   * Trucks move up as far as they are not early. That may gain only for a later one, and is
   * otherwise left undone where it would disturb pallets.
   */
  private void moveUp(int doorClass, int free, int vacated) {
    int idleFrom = free;
    int idleTo = vacated;
    int kept = count;
    double least = change;
    while (idleFrom < idleTo && count < vehicles.length && isPossible()) {
      int next = startingAt(doorClass, idleTo);
      if (next == NONE || wished(next) >= idleTo) {
        break;
      }
      int stay = end(next) - start(next) - space.changeover;
      idleFrom = dock(lift(next), doorClass, Math.max(idleFrom, wished(next)), stay);
      idleTo = end(next);
      if (change < least || (change == least && space.most[next] == 0)) {
        kept = count;
        least = change;
        free = idleFrom;
        vacated = idleTo;
      }
    }
    count = kept;
    change = least;
    for (int time = free; time < vacated && state.doorPressure() > 0; time++) {
      change -= room(doorClass, time) < 0 ? price(doorClass, time) : 0;
    }
  }

  /** Returns when a new order can begin in place of one. It begins sooner only if doors wait. */
  int firstFree(int doorClass, int time) {
    return patient ? time - idleBefore(doorClass, time) : time;
  }

  /** Returns for how many periods before a time a door is idle, up to a few strides. */
  int idleBefore(int doorClass, int time) {
    int idle = 0;
    while (idle < 4 * space.stride && room(doorClass, time - idle - 1) > 0) {
      idle++;
    }
    return idle;
  }

  private int room(int doorClass, int time) {
    int period = backwards ? -time - 1 : time;
    return period < 0 || period >= space.periods ? 1 : state.ledger.doorsFree(doorClass, period);
  }

  private double price(int doorClass, int time) {
    Account doors = state.limits[space.rules.doorLimits() - 1];
    return doors.price(doorClass * space.periods + (backwards ? -time - 1 : time));
  }

  /** Carries the new order out. */
  void fill(Proposal proposal) {
    for (int k = 0; k < count; k++) {
      int vehicle = vehicles[k];
      int stay = state.departure[vehicle] - state.arrival[vehicle];
      proposal.add(
          vehicle, from[k], space.lastTruck[vehicle] == vehicle ? to[k] : from[k] + stay, door[k]);
    }
  }
}
