package io.crossdock.internal.bound;

import io.crossdock.internal.budget.StageTuning.Bounding;

/**
 * Smooths noisy subgradients into steps, each coordinate by its own recent mean over its own recent
 * size, as in Adam (Kingma and Ba, 2015). One that keeps its direction gathers speed.
 */
final class Drift {
  private final double[] mean;
  private final double[] square;
  private final double[] speed;

  Drift(int size) {
    mean = new double[size];
    square = new double[size];
    speed = new double[size];
  }

  /** Takes a coordinate's subgradient, which should seldom exceed 1, and returns its step. */
  double step(int k, double slope, int iteration) {
    mean[k] += (slope - mean[k]) / Bounding.MEAN_OVER;
    square[k] += (slope * slope - square[k]) / Math.min(iteration, Bounding.SIZE_OVER);
    double step = mean[k] / Math.sqrt(square[k] + Bounding.NOISE);
    speed[k] =
        Math.abs(step) > Bounding.STEADY
            ? Math.min(Bounding.FASTEST, speed[k] + Bounding.SPEEDING * (1 + speed[k]))
            : speed[k] / 2;
    return step * (1 + speed[k]);
  }

  /** Forgets the speed of a coordinate that has met its limit, so that it can turn at once. */
  void halt(int k) {
    mean[k] = 0;
    speed[k] = 0;
  }
}
