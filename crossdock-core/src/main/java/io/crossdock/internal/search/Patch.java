package io.crossdock.internal.search;

import java.util.Arrays;

/**
 * The places of some trucks and the legs of some lots, as one state has them. It makes another
 * state equal to that one, if they differ nowhere else.
 */
final class Patch {
  private final SearchSpace space;

  /** Trucks, and then lots. */
  private final boolean[] included;

  /** A truck as in a {@link Journal}, and its place; or a lot, its count of legs, and those. */
  private long[] entries = new long[256];

  private int size;
  private final int[] items;
  private int count;

  Patch(SearchSpace space) {
    this.space = space;
    included = new boolean[space.trucks + space.size.length];
    items = new int[included.length];
  }

  void includeTruck(int truck) {
    if (!included[truck]) {
      included[truck] = true;
      items[count++] = truck;
    }
  }

  void includeLot(int lot) {
    includeTruck(space.trucks + lot);
  }

  void includeAll() {
    for (int item = 0; item < included.length; item++) {
      includeTruck(item);
    }
  }

  /** Copies all that was included since the last time. */
  void cutFrom(SearchState state) {
    size = 0;
    for (int k = 0; k < count; k++) {
      int item = items[k];
      included[item] = false;
      int lot = item - space.trucks;
      append(
          lot < 0 ? Journal.subjectOf(item) : lot,
          lot < 0 ? state.placeOf(item) : state.byLot.count(lot));
      for (int place = 0; lot >= 0 && place < state.byLot.count(lot); place++) {
        append(state.byLot.keyAt(lot, place), state.byLot.palletsAt(lot, place));
      }
    }
    count = 0;
    state.work += size / 4;
  }

  private void append(long first, long second) {
    entries = size < entries.length ? entries : Arrays.copyOf(entries, 2 * size);
    entries[size++] = first;
    entries[size++] = second;
  }

  /** Any number of threads may do this at once, each to its own state. */
  void applyTo(SearchState state) {
    for (int k = 0; k < size; k += 2) {
      if (!Journal.isLeg(entries[k])) {
        state.place(Journal.truckOf(entries[k]), entries[k + 1]);
      } else {
        int lot = (int) entries[k];
        while (state.byLot.count(lot) > 0) {
          state.add(state.byLot.keyAt(lot, 0), -state.byLot.palletsAt(lot, 0));
        }
        for (long legs = entries[k + 1]; legs > 0; legs--) {
          k += 2;
          state.add(entries[k], (int) entries[k + 1]);
        }
      }
    }
    state.commit();
  }
}
