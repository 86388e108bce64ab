package io.crossdock.internal.search;

import io.crossdock.internal.problem.Leg;
import java.util.Arrays;

/**
 * Lists of {@link Leg}s, packed so that the search allocates nothing. A leg is a key, which holds
 * all but its pallets. No list has a key twice, or with no pallets.
 */
final class Legs {
  private static final int PERIOD_BITS = 12;
  private static final int HOLD_BITS = 17;
  private static final int LOADED = 1;
  private static final int UNLOADED = LOADED + PERIOD_BITS;
  private static final int HOLD = UNLOADED + PERIOD_BITS;
  private static final int LOT = HOLD + HOLD_BITS;
  private static final long[] EMPTY = {};

  /** Keys and pallets, in turns. */
  private final long[][] lists;

  private final int[] counts;

  Legs(int lists) {
    this.lists = new long[lists][];
    Arrays.fill(this.lists, EMPTY);
    counts = new int[lists];
  }

  /** The fields have room for all that {@link io.crossdock.Limits} allows. */
  static long key(int lot, int hold, int unloaded, int loaded, boolean direct) {
    return (long) lot << LOT
        | (hold + 1L) << HOLD
        | (long) unloaded << UNLOADED
        | (long) loaded << LOADED
        | (direct ? 1 : 0);
  }

  static int lot(long key) {
    return (int) (key >>> LOT);
  }

  static int hold(long key) {
    return ((int) (key >>> HOLD) & ((1 << HOLD_BITS) - 1)) - 1;
  }

  static int unloaded(long key) {
    return (int) (key >>> UNLOADED) & ((1 << PERIOD_BITS) - 1);
  }

  static int loaded(long key) {
    return (int) (key >>> LOADED) & ((1 << PERIOD_BITS) - 1);
  }

  static boolean direct(long key) {
    return (key & 1) != 0;
  }

  /** Tells whether two legs differ in their periods at most. */
  static boolean sameWay(long key, long other) {
    return key >>> HOLD == other >>> HOLD && direct(key) == direct(other);
  }

  static Leg unpack(long key, int pallets) {
    return new Leg(lot(key), hold(key), unloaded(key), loaded(key), direct(key), pallets);
  }

  int count(int list) {
    return counts[list];
  }

  long keyAt(int list, int place) {
    return lists[list][2 * place];
  }

  int palletsAt(int list, int place) {
    return (int) lists[list][2 * place + 1];
  }

  /** Returns the pallets on a leg, which need not be on the list. */
  int pallets(int list, long key) {
    for (int k = 0; k < counts[list]; k++) {
      if (keyAt(list, k) == key) {
        return palletsAt(list, k);
      }
    }
    return 0;
  }

  /** Adds pallets to a leg. One that is emptied gives its place to the list's last. */
  void add(int list, long key, int pallets) {
    long[] legs = lists[list];
    int end = 2 * counts[list];
    for (int k = 0; k < end; k += 2) {
      if (legs[k] == key) {
        legs[k + 1] += pallets;
        if (legs[k + 1] == 0) {
          legs[k] = legs[end - 2];
          legs[k + 1] = legs[end - 1];
          counts[list]--;
        }
        return;
      }
    }
    if (end == legs.length) {
      legs = Arrays.copyOf(legs, 2 * end + 4);
      lists[list] = legs;
    }
    legs[end] = key;
    legs[end + 1] = pallets;
    counts[list]++;
  }
}
