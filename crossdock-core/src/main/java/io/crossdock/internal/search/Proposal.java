package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.random.Seeds;
import java.util.SplittableRandom;

/** A change of slot or door for a few trucks. It takes effect in the state at once. */
final class Proposal {
  final int[] truck = new int[Steps.MOST_TRUCKS];
  final int[] oldFrom = new int[Steps.MOST_TRUCKS];
  final int[] oldTo = new int[Steps.MOST_TRUCKS];
  int size;

  private final int[] oldDoor = new int[Steps.MOST_TRUCKS];
  private final SearchSpace space;
  private final SearchState state;

  Proposal(SearchSpace space, SearchState state) {
    this.space = space;
    this.state = state;
  }

  /** Moves a truck to the open slot nearest the one asked for. Returns whether anything changed. */
  boolean add(int t, int wantedFrom, int wantedTo, int door) {
    for (int k = 0; k < size; k++) {
      if (truck[k] == t) {
        return false;
      }
    }
    SlotRange range = space.range[t];
    int from = Math.max(range.firstArrival(), Math.min(range.lastArrival(), wantedFrom));
    int to = Math.max(range.firstDepartureAfter(from), Math.min(range.lastDeparture(), wantedTo));
    if (size == truck.length
        || (from == state.arrival[t] && to == state.departure[t] && door == state.door[t])) {
      return false;
    }
    truck[size] = t;
    oldFrom[size] = state.arrival[t];
    oldTo[size] = state.departure[t];
    oldDoor[size++] = state.door[t];
    state.place(t, from, to, door);
    return true;
  }

  boolean add(int t, int wantedFrom, int wantedTo) {
    return add(t, wantedFrom, wantedTo, state.door[t]);
  }

  /** Sets a truck's departure, pushing its arrival back if its stay would be too short. */
  boolean depart(int t, int wantedTo) {
    return add(t, Math.min(state.arrival[t], wantedTo - space.range[t].minStay()), wantedTo);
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

  /** Returns a number that stands for the trucks and their old and new slots. */
  long hash() {
    long hash = 0;
    for (int k = 0; k < size; k++) {
      int t = truck[k];
      hash +=
          Seeds.mix(
              Seeds.mix(Legs.key(0, t, oldFrom[k], oldTo[k], false))
                  + Legs.key(0, state.door[t], state.arrival[t], state.departure[t], false));
    }
    return hash;
  }

  /** Tells whether the k-th truck takes a door in a period in which it did not hold it before. */
  boolean takesDoor(int k, int period) {
    return period < oldFrom[k] || period >= oldTo[k] || oldDoor[k] != state.door[truck[k]];
  }
}
