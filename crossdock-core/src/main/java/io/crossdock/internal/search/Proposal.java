package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.random.Seeds;
import java.util.SplittableRandom;

/** A change of slot or door for a few trucks. It takes effect in the state at once. */
final class Proposal {
  private static final int NONE = Day.NONE;

  static final int MOST_TRUCKS = 128;

  final int[] truck = new int[MOST_TRUCKS];
  final int[] oldFrom = new int[truck.length];
  final int[] oldTo = new int[truck.length];

  /** What each truck's new place has added to the price of its legs. */
  final double[] repriced = new double[truck.length];

  int size;

  private final int[] oldDoor = new int[truck.length];

  /** By truck, its place in the last proposal that had it. */
  private final int[] indexOf;

  private final SearchSpace space;
  private final SearchState state;

  Proposal(SearchSpace space, SearchState state) {
    this.space = space;
    this.state = state;
    indexOf = new int[space.trucks];
  }

  /**
   * Moves a truck to the open slot nearest the one asked for, and the other half of its vehicle
   * with it. Returns whether anything changed.
   */
  boolean add(int t, int wantedFrom, int wantedTo, int door) {
    if (indexOf[t] < size && truck[indexOf[t]] == t) {
      return false;
    }
    SlotRange range = space.range[t];
    // A stay that would be too long gives way at the end that was not asked to move.
    int start =
        wantedFrom == state.arrival[t]
            ? Math.max(wantedFrom, wantedTo - range.maxStay())
            : wantedFrom;
    int from = clamp(start, range.firstArrival(), range.lastArrival());
    int to = clamp(wantedTo, range.firstDepartureAfter(from), range.lastDepartureAfter(from));
    int other = space.day.partner(t);
    if (size + (other == NONE ? 1 : 2) > truck.length
        || (from == state.arrival[t] && to == state.departure[t] && door == state.door[t])) {
      return false;
    }
    int shift = from - state.arrival[t] == to - state.departure[t] ? to - state.departure[t] : 0;
    place(t, from, to, door);
    if (other != NONE) {
      SlotRange its = space.range[other];
      if (space.isInbound(t)) {
        place(
            other,
            to,
            clamp(
                state.departure[other] + shift,
                its.firstDepartureAfter(to),
                its.lastDepartureAfter(to)),
            door);
      } else {
        int first = Math.max(its.firstArrival(), from - its.maxStay());
        place(
            other,
            clamp(
                state.arrival[other] + shift,
                first,
                Math.min(its.lastArrival(), from - its.minStay())),
            from,
            door);
      }
    }
    return true;
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(most, value));
  }

  private void place(int t, int from, int to, int door) {
    truck[size] = t;
    indexOf[t] = size;
    oldFrom[size] = state.arrival[t];
    oldTo[size] = state.departure[t];
    oldDoor[size] = state.door[t];
    double before = state.repriced;
    state.place(t, from, to, door);
    repriced[size++] = state.repriced - before;
  }

  boolean add(int t, int wantedFrom, int wantedTo) {
    return add(t, wantedFrom, wantedTo, state.door[t]);
  }

  /** Sets a truck's departure, pushing its arrival back if its stay would be too short. */
  boolean depart(int t, int wantedTo) {
    return add(t, Math.min(state.arrival[t], wantedTo - space.range[t].minStay()), wantedTo);
  }

  /** Leaves out a truck that may be skipped. It has to be the first of the proposal. */
  void skip(int t) {
    place(t, 0, 0, NONE);
  }

  /** Sends the vehicle of the k-th truck on to another class of doors. */
  void redirect(int k, int door) {
    double before = state.repriced;
    for (int t = truck[k], half = 0; t != NONE && half < 2; t = space.day.partner(t), half++) {
      state.place(t, state.arrival[t], state.departure[t], door);
    }
    repriced[k] += state.repriced - before;
  }

  /** Moves a truck to a random other class of doors, if it has one. */
  boolean changeDoor(int t, SplittableRandom random) {
    int[] doors = space.day.doors().permitted(t);
    if (doors.length == 1) {
      return false;
    }
    int door = doors[random.nextInt(doors.length - 1)];
    door = door == state.door[t] ? doors[doors.length - 1] : door;
    return add(t, state.arrival[t], state.departure[t], door);
  }

  /** Tells whether the first truck is newly skipped, or newly comes. */
  boolean changesAttendance() {
    return oldDoor[0] == NONE || state.isSkipped(truck[0]);
  }

  /** Tells whether every truck keeps its slot. */
  boolean keepsSlots() {
    for (int k = 0; k < size; k++) {
      if (oldFrom[k] != state.arrival[truck[k]] || oldTo[k] != state.departure[truck[k]]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first period of any old or new slot. */
  int firstPeriod() {
    int first = space.periods;
    for (int k = 0; k < size; k++) {
      first = Math.min(first, Math.min(oldFrom[k], state.arrival[truck[k]]));
    }
    return first;
  }

  /** Returns the last end of any old or new slot. */
  int lastPeriod() {
    int last = 0;
    for (int k = 0; k < size; k++) {
      last = Math.max(last, Math.max(oldTo[k], state.departure[truck[k]]));
    }
    return last;
  }

  /** Shows the old slots in place of the new, and books nothing. A second call undoes that. */
  void exchangeTimes() {
    for (int k = 0; k < size; k++) {
      int from = oldFrom[k];
      int to = oldTo[k];
      oldFrom[k] = state.arrival[truck[k]];
      oldTo[k] = state.departure[truck[k]];
      state.arrival[truck[k]] = from;
      state.departure[truck[k]] = to;
    }
  }

  /** Returns a number that stands for the trucks and their old and new slots. */
  long hash() {
    long hash = 0;
    for (int k = 0; k < size; k++) {
      int t = truck[k];
      hash +=
          Seeds.mix(
              Seeds.mix(Legs.key(0, t, oldFrom[k], oldTo[k], false))
                  + Legs.key(0, NONE, state.arrival[t], state.departure[t], false));
    }
    return hash;
  }

  /** Tells whether the k-th truck takes a door in a period in which it did not hold it before. */
  boolean takesDoor(int k, int period) {
    return period < oldFrom[k] || period >= oldTo[k] || oldDoor[k] != state.door[truck[k]];
  }
}
