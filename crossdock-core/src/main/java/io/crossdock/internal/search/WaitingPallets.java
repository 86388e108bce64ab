package io.crossdock.internal.search;

import java.util.Arrays;

/** Pallets that have arrived and are not taken, by the period in which their truck leaves. */
final class WaitingPallets {
  private static final int END = -1;

  /** A count is meaningless unless its period's bit is set. */
  private final int[] pallets;

  private final long[] any;

  WaitingPallets(int periods) {
    pallets = new int[periods + 2];
    any = new long[1 + pallets.length / Long.SIZE];
  }

  void add(int leaves, int count) {
    int word = leaves / Long.SIZE;
    pallets[leaves] = count + (pallets[leaves] & -(int) (any[word] >>> leaves & 1));
    any[word] |= 1L << leaves;
  }

  /** Takes pallets that leave in a period or later, the soonest first. Returns how many. */
  int take(int from, int most) {
    int taken = 0;
    for (int h = next(from); h != END; h = next(h + 1)) {
      if (pallets[h] > most - taken) {
        pallets[h] -= most - taken;
        return most;
      }
      taken += pallets[h];
      any[h / Long.SIZE] ^= 1L << h;
    }
    return taken;
  }

  void clear() {
    Arrays.fill(any, 0);
  }

  /** Lists the pallets that leave in a period or later, in the given array if they fit. */
  int[] save(int from, int[] spare) {
    int[] list = spare;
    int size = 0;
    for (int h = next(from); ; h = next(h + 1)) {
      list = size + 2 <= list.length ? list : Arrays.copyOf(list, 2 * size + 8);
      list[size++] = h;
      if (h == END) {
        return list;
      }
      list[size++] = pallets[h];
    }
  }

  /** Adds what was saved. */
  void load(int[] list) {
    for (int k = 0; k < list.length && list[k] != END; k += 2) {
      add(list[k], list[k + 1]);
    }
  }

  /** Tells whether saving from a period would give this list. */
  boolean matches(int from, int[] list) {
    int k = 0;
    for (int h = next(from); h != END; h = next(h + 1), k += 2) {
      if (list[k] != h || list[k + 1] != pallets[h]) {
        return false;
      }
    }
    return list[k] == END;
  }

  private int next(int from) {
    int word = from / Long.SIZE;
    long bits = any[word] & -1L << from;
    while (bits == 0 && ++word < any.length) {
      bits = any[word];
    }
    return bits == 0 ? END : word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }
}
