package io.crossdock.internal.search;

import io.crossdock.internal.day.SlotRange;

/** A change of slot for a few trucks. It takes effect in the yard at once, and can be withdrawn. */
final class Proposal {
  static final int MOST_TRUCKS = 4;

  final int[] truck = new int[MOST_TRUCKS];
  final int[] oldFrom = new int[MOST_TRUCKS];
  final int[] oldTo = new int[MOST_TRUCKS];
  int size;

  private final boolean[] oldFlexible = new boolean[MOST_TRUCKS];
  private final Terrain terrain;
  private final Yard yard;

  Proposal(Terrain terrain, Yard yard) {
    this.terrain = terrain;
    this.yard = yard;
  }

  /** Moves a truck to the open slot nearest the one asked for. Returns whether anything changed. */
  boolean add(int t, int wantedFrom, int wantedTo, boolean flexible) {
    for (int k = 0; k < size; k++) {
      if (truck[k] == t) {
        return false;
      }
    }
    SlotRange range = terrain.range[t];
    int from = Math.max(range.firstArrival(), Math.min(range.lastArrival(), wantedFrom));
    int to = Math.max(range.firstDepartureAfter(from), Math.min(range.lastDeparture(), wantedTo));
    if (size == MOST_TRUCKS
        || (from == yard.arrival[t] && to == yard.departure[t] && flexible == yard.flexible[t])) {
      return false;
    }
    truck[size] = t;
    oldFrom[size] = yard.arrival[t];
    oldTo[size] = yard.departure[t];
    oldFlexible[size++] = yard.flexible[t];
    yard.place(t, from, to, flexible);
    return true;
  }

  boolean add(int t, int wantedFrom, int wantedTo) {
    return add(t, wantedFrom, wantedTo, yard.flexible[t]);
  }

  /** Sets a truck's departure, pushing its arrival back if its stay would be too short. */
  boolean depart(int t, int wantedTo) {
    return add(t, Math.min(yard.arrival[t], wantedTo - terrain.range[t].minStay()), wantedTo);
  }

  /** Tells whether the k-th truck takes a door in a period in which it did not hold it before. */
  boolean takesDoor(int k, int period) {
    return period < oldFrom[k] || period >= oldTo[k] || oldFlexible[k] != yard.flexible[truck[k]];
  }

  void keep() {
    size = 0;
  }

  void withdraw() {
    while (size > 0) {
      size--;
      yard.place(truck[size], oldFrom[size], oldTo[size], oldFlexible[size]);
    }
  }
}
