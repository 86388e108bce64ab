package io.crossdock.internal.problem;

import java.util.function.IntUnaryOperator;

/** Builds look-up tables. */
public final class Index {
  private Index() {}

  /** Returns for each key the items that have it, in rising order. A negative key is none. */
  public static int[][] group(int items, int keys, IntUnaryOperator keyOf) {
    int[] counts = new int[keys];
    for (int item = 0; item < items; item++) {
      int key = keyOf.applyAsInt(item);
      if (key >= 0) {
        counts[key]++;
      }
    }
    int[][] groups = new int[keys][];
    for (int key = 0; key < keys; key++) {
      groups[key] = new int[counts[key]];
    }
    for (int item = items - 1; item >= 0; item--) {
      int key = keyOf.applyAsInt(item);
      if (key >= 0) {
        groups[key][--counts[key]] = item;
      }
    }
    return groups;
  }
}
