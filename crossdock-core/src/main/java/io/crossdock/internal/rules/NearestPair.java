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
    double least = Double.POSITIVE_INFINITY;
    for (double[] across : new double[][] {x, mirrored(x)}) {
      for (double[] up : new double[][] {y, mirrored(y)}) {
        least = Math.min(least, toLowerLeft(across, up, some, others));
      }
    }
    return least;
  }

  private static double[] mirrored(double[] values) {
    return Arrays.stream(values).map(value -> 0 - value).toArray();
  }

  /**
   * Among points to the lower left, the nearest has the largest x + y. A sweep from the left keeps
   * that point for each height in a Fenwick tree.
   */
  private static double toLowerLeft(double[] x, double[] y, IntPredicate from, IntPredicate to) {
    double[] heights = Arrays.stream(y).sorted().toArray();
    int[] nearest = new int[y.length + 1];
    Arrays.fill(nearest, -1);
    Comparator<Integer> sweep =
        Comparator.<Integer>comparingDouble(p -> x[p]).thenComparing(p -> !to.test(p));
    double least = Double.POSITIVE_INFINITY;
    for (int p : IntStream.range(0, x.length).boxed().sorted(sweep).toList()) {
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
