package io.crossdock.internal.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds how near two sets of points come by |dx| + |dy|, without trying every pair. */
final class NearestPair {
  private NearestPair() {}

  /** Returns the least distance from a point of one set to one of the other; infinite if none. */
  static double distance(double[] x, double[] y, IntPredicate some, IntPredicate others) {
    int[] fromLeft =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> x[p]))
            .mapToInt(p -> p)
            .toArray();
    double least = Double.POSITIVE_INFINITY;
    for (double[] up : new double[][] {y, Arrays.stream(y).map(value -> 0 - value).toArray()}) {
      least = Math.min(least, toLowerLeft(fromLeft, x, up, some, others));
      least = Math.min(least, toLowerLeft(fromLeft, x, up, others, some));
    }
    return least;
  }

  /**
   * Among points to the lower left, the nearest has the largest x + y. A sweep from the left keeps
   * that point for each height in a Fenwick tree.
   */
  private static double toLowerLeft(
      int[] fromLeft, double[] x, double[] y, IntPredicate from, IntPredicate to) {
    double[] heights = y.clone();
    Arrays.sort(heights);
    int[] nearest = new int[y.length + 1];
    Arrays.fill(nearest, -1);
    double least = Double.POSITIVE_INFINITY;
    for (int p : fromLeft) {
      int rank = 1 + Arrays.binarySearch(heights, y[p]);
      for (int k = rank; to.test(p) && k < nearest.length; k += k & -k) {
        int q = nearest[k];
        nearest[k] = q < 0 || (x[p] - x[q]) + (y[p] - y[q]) > 0 ? p : q;
      }
      for (int k = rank; from.test(p) && k > 0; k -= k & -k) {
        int q = nearest[k];
        least = q < 0 ? least : Math.min(least, (x[p] - x[q]) + (y[p] - y[q]));
      }
    }
    return least;
  }
}
