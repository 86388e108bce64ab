package io.crossdock.internal.search;

import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Tells at once which holds are docked when, as bits. A cluster is a group's holds. If they are too
 * many for one word, it is those of a few destinations, or every n-th of one destination's.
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

  /** By lot, the holds that may take it, in each cluster of its group. */
  private final long[][] takers;

  private final SearchSpace space;

  Clusters(SearchSpace space) {
    this.space = space;
    width = space.periods + 1;
    first = new int[space.holdsIn.length + 1];
    List<int[]> all = new ArrayList<>();
    for (int group = 0; group < space.holdsIn.length; group++) {
      split(space.holdsIn[group], all);
      first[group + 1] = all.size();
    }
    holds = all.toArray(new int[0][]);
    clusterOf = new int[space.trucks];
    bitOf = new long[space.trucks];
    storing = new long[holds.length];
    spacious = new long[holds.length];
    for (int cluster = 0; cluster < holds.length; cluster++) {
      for (int bit = 0; bit < holds[cluster].length; bit++) {
        clusterOf[holds[cluster][bit]] = cluster;
        bitOf[holds[cluster][bit]] = 1L << bit;
        spacious[cluster] |= 1L << bit;
      }
    }
    takers = new long[space.size.length][];
    long[][] byDestination = new long[space.day.cargo().destinationCount()][];
    for (int lot = 0; lot < takers.length; lot++) {
      int destination = space.day.cargo().commodityOf(lot).destination();
      boolean free = space.assigned[lot] == Day.NONE;
      takers[lot] =
          free && byDestination[destination] != null
              ? byDestination[destination]
              : bitsOfTakers(lot);
      byDestination[destination] = free ? takers[lot] : byDestination[destination];
    }
    arrivedBefore = new long[holds.length * width];
    leavingAfter = new long[holds.length * width];
    for (int cell = 0; cell < arrivedBefore.length; cell++) {
      arrivedBefore[cell] = cell % width == 0 ? 0 : spacious[cell / width];
    }
  }

  private void split(int[] group, List<int[]> clusters) {
    if (group.length <= MOST_HOLDS) {
      clusters.add(group);
      return;
    }
    Map<Integer, List<Integer>> byStop = new TreeMap<>();
    for (int hold : group) {
      byStop.computeIfAbsent(space.day.cargo().stops(hold)[0], stop -> new ArrayList<>()).add(hold);
    }
    int[] open = {};
    for (List<Integer> alike : byStop.values()) {
      int parts = 1 + (alike.size() - 1) / MOST_HOLDS;
      for (int part = 0; part < parts; part++) {
        int count = (alike.size() - part + parts - 1) / parts;
        if (open.length + count > MOST_HOLDS) {
          clusters.add(open);
          open = new int[0];
        }
        open = Arrays.copyOf(open, open.length + count);
        for (int k = 0; k < count; k++) {
          open[open.length - count + k] = alike.get(part + k * parts);
        }
      }
    }
    clusters.add(open);
  }

  private long[] bitsOfTakers(int lot) {
    int group = space.groupOfLot[lot];
    long[] bits = new long[first[group + 1] - first[group]];
    for (int hold : space.day.cargo().takers(lot)) {
      bits[clusterOf[hold] - first[group]] |= bitOf[hold];
    }
    return bits;
  }

  /** Returns the holds of one of its group's clusters that may take a lot. */
  long takers(int lot, int cluster) {
    long[] bits = takers[lot];
    return bits.length == 1 ? bits[0] : bits[cluster - first[space.groupOfLot[lot]]];
  }

  boolean accepts(int hold, int lot) {
    return (takers(lot, clusterOf[hold]) & bitOf[hold]) != 0;
  }

  /**
   * Returns a random cluster of a group with a hold for a lot's destination, or else for a truck's.
   */
  int near(int group, int lot, int truck, SplittableRandom random) {
    if (!isSplit(group)) {
      return first[group];
    }
    Cargo cargo = space.day.cargo();
    int[] alike =
        cargo.holdsFor(
            lot == Day.NONE
                ? space.anyDestination(truck, random)
                : cargo.commodityOf(lot).destination());
    return clusterOf[alike[random.nextInt(alike.length)]];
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
