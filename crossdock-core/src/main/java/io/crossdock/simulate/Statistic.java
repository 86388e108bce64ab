package io.crossdock.simulate;

import java.util.Arrays;
import java.util.Locale;

/** One measure over all runs of a stress test. Immutable. */
public final class Statistic {
  private final double[] sorted;
  private final double mean;
  private final double standardError;

  Statistic(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
    // Measuring from the least value keeps the mean of equal values exact.
    double sum = 0;
    for (double value : sorted) {
      sum += value - sorted[0];
    }
    mean = sorted[0] + sum / sorted.length;
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    standardError = Math.sqrt(squares / Math.max(1, sorted.length - 1) / sorted.length);
  }

  /** Returns the mean: the estimate of the expected value. */
  public double mean() {
    return mean;
  }

  /** Returns the standard error of the mean; 0 for a single run. */
  public double standardError() {
    return standardError;
  }

  /** Returns the least value that at least 95% of the runs do not exceed. */
  public double percentile95() {
    return sorted[(95 * sorted.length + 99) / 100 - 1];
  }

  /** Returns the value of the worst run. */
  public double max() {
    return sorted[sorted.length - 1];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Statistic that && Arrays.equals(sorted, that.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "mean %.2f, 95th percentile %.2f", mean, percentile95());
  }
}
