package io.crossdock.internal.search;

/** The price of the busiest period. */
final class PeakCost {
  private final double weight;
  private final int pastPeak;
  private final int[] work;

  /** In pallets: how far below the peak a period still counts. */
  private double softness = 1;

  PeakCost(SearchSpace space, SearchState state) {
    weight = space.day.weights().peak();
    pastPeak = space.day.past().peak();
    work = state.ledger.moved;
  }

  void soften(double temperature) {
    softness = weight == 0 ? 1 : Math.max(0.4, Math.min(20, 4 * temperature / weight));
  }

  double exact() {
    return weight == 0 ? 0 : weight * peak();
  }

  /** A plain maximum is flat while two periods tie; this soft one rewards relief for either. */
  double smooth() {
    if (weight == 0) {
      return 0;
    }
    int peak = peak();
    double sum = share(peak - pastPeak);
    for (int pallets : work) {
      sum += share(peak - pallets);
    }
    return weight * (peak + softness * StrictMath.log(sum));
  }

  /** Close to exp(-below / softness), cheaper, and the same on every machine. */
  private double share(int below) {
    double share = Math.max(0, 1 - below / (8 * softness));
    share *= share;
    share *= share;
    return share * share;
  }

  /** Returns about the most that one change of slot can save. */
  double slack() {
    return 4 * weight;
  }

  private int peak() {
    int peak = pastPeak;
    for (int pallets : work) {
      peak = Math.max(peak, pallets);
    }
    return peak;
  }
}
