package io.crossdock.internal.bound;

/**
 * Smooths noisy subgradients into steps, each coordinate by its own recent mean over its own recent
 * size, as in Adam (Kingma and Ba, 2015). One that keeps its direction gathers speed.
 */
final class Drift {

  // The steps over which a slope's mean and its size are taken, and a size that counts as noise.
  private static final double MEAN_OVER = 10;
  private static final int SIZE_OVER = 100;
  private static final double NOISE = 0.05;

  // A price whose mean slope is above this share of its size speeds up, by a share and to a
  // limit.
  private static final double STEADY = 0.7;
  private static final double SPEEDING = 0.1;
  private static final double FASTEST = 100;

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
    mean[k] += (slope - mean[k]) / MEAN_OVER;
    square[k] += (slope * slope - square[k]) / Math.min(iteration, SIZE_OVER);
    double step = mean[k] / Math.sqrt(square[k] + NOISE);
    speed[k] =
        Math.abs(step) > STEADY
            ? Math.min(FASTEST, speed[k] + SPEEDING * (1 + speed[k]))
            : speed[k] / 2;
    return step * (1 + speed[k]);
  }

  /** Forgets the speed of a coordinate that has met its limit, so that it can turn at once. */
  void halt(int k) {
    mean[k] = 0;
    speed[k] = 0;
  }
}
