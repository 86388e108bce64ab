package io.crossdock.internal.rules;

import io.crossdock.internal.problem.Day;
import java.util.List;

/**
 * The spacing of a day's possible objectives. When every price is a multiple of one step, so is
 * every objective, and a bound may be rounded up to the next multiple: that closes many proofs
 * early.
 *
 * @param size the step if {@code exact}, else the lowest price
 */
public record ObjectiveStep(double size, boolean exact) {
  /** A step is sought down to this share of the highest price, or else to that of the lowest. */
  private static final double OF_HIGHEST = 1e-8;

  private static final double OF_LOWEST = 1e-4;

  /** The share by which a price may miss a whole number of steps. */
  private static final double NOISE = 1e-12;

  /** Beyond this many steps, that noise hides where one step ends. */
  private static final double MOST_STEPS = 1e11;

  /** Finds the step of a day. */
  public static ObjectiveStep of(Day day) {
    List<Double> prices = new Prices(day).units();
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (double price : prices) {
      largest = Math.max(largest, price);
      smallest = price > 0 ? Math.min(smallest, price) : smallest;
    }
    if (largest == 0) {
      return new ObjectiveStep(1, true);
    }
    double first = Math.pow(10, Math.floor(Math.log10(smallest)));
    double finest = Math.min(OF_HIGHEST * largest, OF_LOWEST * smallest);
    for (double unit = first; unit >= finest && unit > 0; unit /= 10) {
      double divisor = commonDivisor(prices, unit);
      if (divisor > 0) {
        return new ObjectiveStep(divisor * unit, true);
      }
    }
    return new ObjectiveStep(smallest, false);
  }

  /** Returns the lowest objective that a proven bound leaves possible. */
  public double roundUp(double bound) {
    double steps = bound / size;
    return exact && Math.abs(steps) < MOST_STEPS
        ? size * Math.ceil(steps - 1e-4 - 2 * NOISE * Math.abs(steps))
        : bound;
  }

  /** Returns the gap, in steps, within which a solution with about such an objective is optimal. */
  public double gap(double objective) {
    return exact ? Math.max(0.25, 0.99 - 10 * NOISE * objective / size) : 1e-6;
  }

  /**
   * Tells whether a bound leaves no room for an objective below this one. The tolerance comes from
   * the step alone, so that a high price cannot hide what a low one costs.
   */
  public boolean proves(double bound, double objective) {
    return roundUp(bound) >= objective - size * (exact ? 0.5 : 2e-6);
  }

  /** Returns 0 unless every price is a whole number of units. */
  private static double commonDivisor(List<Double> prices, double unit) {
    double divisor = 0;
    for (double price : prices) {
      double units = Math.rint(price / unit);
      if (!(Math.abs(price / unit - units) <= NOISE * units)) {
        return 0;
      }
      while (units > 0) {
        double rest = divisor % units;
        divisor = units;
        units = rest;
      }
    }
    return divisor;
  }
}
