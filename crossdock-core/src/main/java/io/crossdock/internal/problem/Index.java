package io.crossdock.internal.problem;

import java.util.Arrays;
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

  /** Returns some items in the order of a key, and otherwise as given. */
  public static int[] sorted(int[] items, IntUnaryOperator keyOf) {
    long[] keyed = new long[items.length];
    for (int k = 0; k < keyed.length; k++) {
      keyed[k] = (long) keyOf.applyAsInt(items[k]) << Integer.SIZE | k;
    }
    Arrays.sort(keyed);
    int[] sorted = new int[items.length];
    for (int k = 0; k < keyed.length; k++) {
      sorted[k] = items[(int) keyed[k]];
    }
    return sorted;
  }

  /** Returns for each key the items that list it, given how many do, in rising order. */
  static int[][] invert(int[][] keysOf, int[] counts) {
    int[][] items = new int[counts.length][];
    int[] filled = new int[counts.length];
    for (int key = 0; key < counts.length; key++) {
      items[key] = new int[counts[key]];
    }
    for (int item = 0; item < keysOf.length; item++) {
      for (int key : keysOf[item]) {
        items[key][filled[key]++] = item;
      }
    }
    return items;
  }

  /** Numbers the sets of keys that items tie together, in the order of their first keys. */
  static int[] components(int[][] keysOf, int[][] itemsOf) {
    int[] component = new int[itemsOf.length];
    Arrays.fill(component, -1);
    int[] stack = new int[component.length];
    for (int first = 0, count = 0; first < component.length; first++) {
      int size = 0;
      if (component[first] < 0) {
        component[first] = count++;
        stack[size++] = first;
      }
      while (size > 0) {
        for (int item : itemsOf[stack[--size]]) {
          for (int key : keysOf[item]) {
            if (component[key] < 0) {
              component[key] = component[first];
              stack[size++] = key;
            }
          }
        }
      }
    }
    return component;
  }
}
