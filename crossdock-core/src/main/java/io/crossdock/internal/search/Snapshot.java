package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A copy of a search's state that is cheap to overwrite. */
final class Snapshot {
  private int[] arrival = {};
  private int[] departure = {};
  private int[] door = {};
  private long[] legs = {};
  private int size;

  /** Returns a state as a solution, at no charge to its work. */
  static Solution solutionOf(SearchSpace space, SearchState state) {
    long work = state.work;
    Snapshot snapshot = new Snapshot();
    snapshot.copy(space, state);
    state.work = work;
    return snapshot.toSolution();
  }

  boolean isEmpty() {
    return arrival.length == 0;
  }

  int legCount() {
    return size / 2;
  }

  void copy(SearchSpace space, SearchState state) {
    arrival = state.arrival.clone();
    departure = state.departure.clone();
    door = state.door.clone();
    size = 0;
    for (int lot = 0; lot < space.size.length; lot++) {
      for (int k = 0; k < state.byLot.count(lot); k++) {
        legs = size < legs.length ? legs : Arrays.copyOf(legs, 2 * size + 64);
        legs[size++] = state.byLot.keyAt(lot, k);
        legs[size++] = state.byLot.palletsAt(lot, k);
      }
    }
    state.work += size / 4;
  }

  Solution toSolution() {
    List<Window> slots = new ArrayList<>();
    List<Integer> doors = new ArrayList<>();
    for (int t = 0; t < arrival.length; t++) {
      slots.add(new Window(arrival[t], departure[t]));
      doors.add(door[t]);
    }
    List<Leg> unpacked = new ArrayList<>();
    for (int k = 0; k < size; k += 2) {
      unpacked.add(Legs.unpack(legs[k], (int) legs[k + 1]));
    }
    return new Solution(slots, doors, unpacked);
  }
}
