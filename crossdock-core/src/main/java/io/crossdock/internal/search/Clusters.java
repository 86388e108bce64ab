package io.crossdock.internal.search;

import java.util.SplittableRandom;

/**
 * Tells at once which holds are docked when, as bits. A cluster is a group's holds, or every n-th
 * of them if they are too many for one word, so that each cluster spans the day.
 */
final class Clusters {
  /** The bits above these are for {@link CycleSearch}. */
  static final int MOST_HOLDS = 62;

  /** By cluster, the hold of each bit. */
  final int[][] holds;

  /** By truck. */
  final int[] clusterOf;

  final long[] bitOf;

  /** By cluster: the holds with pallets from storage, and those with space. */
  final long[] storing;

  final long[] spacious;

  /** Group g has the clusters from {@code first[g]} up to {@code first[g + 1]}. */
  private final int[] first;

  private final int width;

  /**
   * By cluster and period: the holds that arrive before it, and those that leave after its start.
   */
  private final long[] arrivedBefore;

  private final long[] leavingAfter;

  Clusters(SearchSpace space) {
    width = space.periods + 1;
    first = new int[space.holdsIn.length + 1];
    for (int group = 0; group < space.holdsIn.length; group++) {
      first[group + 1] =
          first[group] + 1 + Math.max(0, space.holdsIn[group].length - 1) / MOST_HOLDS;
    }
    holds = new int[first[space.holdsIn.length]][];
    clusterOf = new int[space.trucks];
    bitOf = new long[space.trucks];
    storing = new long[holds.length];
    spacious = new long[holds.length];
    for (int group = 0; group < space.holdsIn.length; group++) {
      int[] all = space.holdsIn[group];
      int parts = first[group + 1] - first[group];
      for (int part = 0; part < parts; part++) {
        int[] members = new int[(all.length - part + parts - 1) / parts];
        holds[first[group] + part] = members;
        for (int bit = 0; bit < members.length; bit++) {
          members[bit] = all[part + bit * parts];
          clusterOf[members[bit]] = first[group] + part;
          bitOf[members[bit]] = 1L << bit;
          spacious[first[group] + part] |= 1L << bit;
        }
      }
    }
    arrivedBefore = new long[holds.length * width];
    leavingAfter = new long[holds.length * width];
    for (int cell = 0; cell < arrivedBefore.length; cell++) {
      arrivedBefore[cell] = cell % width == 0 ? 0 : spacious[cell / width];
    }
  }

  /** Returns a random cluster of a group. */
  int any(int group, SplittableRandom random) {
    return isSplit(group) ? random.nextInt(first[group], first[group + 1]) : first[group];
  }

  boolean isSplit(int group) {
    return first[group + 1] - first[group] > 1;
  }

  /** Follows a truck from one slot to another; before its first it has the slot [0, 0]. */
  void move(int truck, int oldFrom, int oldTo, int from, int to) {
    long bit = bitOf[truck];
    int row = clusterOf[truck] * width;
    for (int h = Math.min(oldFrom, from); bit != 0 && h < Math.max(oldFrom, from); h++) {
      arrivedBefore[row + h + 1] ^= bit;
    }
    for (int h = Math.min(oldTo, to); bit != 0 && h < Math.max(oldTo, to); h++) {
      leavingAfter[row + h] ^= bit;
    }
  }

  /** Follows a hold's load. */
  void note(int hold, boolean stores, boolean hasSpace) {
    int cluster = clusterOf[hold];
    long bit = bitOf[hold];
    storing[cluster] = stores ? storing[cluster] | bit : storing[cluster] & ~bit;
    spacious[cluster] = hasSpace ? spacious[cluster] | bit : spacious[cluster] & ~bit;
  }

  /** Returns the holds that are docked at some time from one period up to another. */
  long docked(int cluster, int from, int to) {
    return from < to
        ? arrivedBefore[cluster * width + Math.min(to, width - 1)] & staying(cluster, from)
        : 0;
  }

  /** Returns the holds that have not left when a period begins. */
  long staying(int cluster, int period) {
    return leavingAfter[cluster * width + Math.max(0, period)];
  }
}
