package io.crossdock.internal.simulate;

/**
 * The distributions that a day's surprises are drawn from.
 *
 * @param lateProbability the chance that a truck is late
 * @param meanDelay the mean of a late truck's delay, which is geometric from 1 period up
 * @param loadProbability the chance that an inbound truck's load differs from the notice
 * @param maxLoadDifference the most pallets by which it differs
 */
public record Disturbances(
    double lateProbability, double meanDelay, double loadProbability, int maxLoadDifference) {
  /** What a stress test assumes unless told otherwise, and what robust plans guard against. */
  public static final Disturbances DEFAULT = new Disturbances(0.2, 2, 0.05, 2);

  /** Returns the same delays with every load as announced. */
  public Disturbances delaysOnly() {
    return new Disturbances(lateProbability, meanDelay, 0, maxLoadDifference);
  }

  /** Returns the chance that a truck is more than this many periods late. */
  public double chanceOfDelayOver(int periods) {
    return periods < 0 ? 1 : lateProbability * StrictMath.pow(1 - 1 / meanDelay, periods);
  }

  /** Returns the delay, up to a limit, for a uniform draw from 0 to 1. */
  int delay(double draw, int limit) {
    int delay = 0;
    for (double tail = lateProbability; draw < tail && delay < limit; tail *= 1 - 1 / meanDelay) {
      delay++;
    }
    return delay;
  }
}
