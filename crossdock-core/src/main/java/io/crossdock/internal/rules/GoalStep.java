package io.crossdock.internal.rules;

import io.crossdock.internal.problem.Day;
import java.util.List;

/**
 * The spacing of a day's possible goals. When every price is a multiple of one step, so is every
 * goal, and a bound may be rounded up to the next multiple: that closes many proofs early.
 *
 * @param size the step if {@code exact}, else a typical small price to scale by
 */
public record GoalStep(double size, boolean exact) {
  private static final double MOST_STEPS = 1e8;
  private static final double NOISE = 1e-12;

  /** Finds the step of a day. */
  public static GoalStep of(Day day) {
    List<Double> prices = new Prices(day).units();
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (double price : prices) {
      largest = Math.max(largest, price);
      smallest = price > 0 ? Math.min(smallest, price) : smallest;
    }
    if (largest == 0) {
      return new GoalStep(1, true);
    }
    double first = Math.pow(10, Math.floor(Math.log10(smallest)));
    for (double unit = first; largest / unit <= MOST_STEPS; unit /= 10) {
      long divisor = commonDivisor(prices, unit);
      if (divisor > 0) {
        return new GoalStep(divisor * unit, true);
      }
    }
    return new GoalStep(Math.max(smallest, largest / MOST_STEPS), false);
  }

  /** Returns the lowest goal that a proven bound leaves possible. */
  public double roundUp(double bound) {
    double steps = bound / size;
    return exact && Double.isFinite(bound)
        ? size * Math.ceil(steps - 1e-4 - 1e-9 * Math.abs(steps))
        : bound;
  }

  /** Returns the gap, in steps, within which a solution is optimal. */
  public double gap() {
    return exact ? 0.99 : 1e-6;
  }

  /** Tells whether a bound leaves no room for a goal below this one. */
  public boolean proves(double bound, double goal) {
    return roundUp(bound) >= goal - size * (exact ? 0.5 : 2e-6) - NOISE * Math.abs(goal);
  }

  /** Returns 0 unless every price is a whole number of units. */
  private static long commonDivisor(List<Double> prices, double unit) {
    long divisor = 0;
    for (double price : prices) {
      long units = Math.round(price / unit);
      if (Math.abs(price / unit - units) > NOISE * units) {
        return 0;
      }
      while (units > 0) {
        long rest = divisor % units;
        divisor = units;
        units = rest;
      }
    }
    return divisor;
  }
}
