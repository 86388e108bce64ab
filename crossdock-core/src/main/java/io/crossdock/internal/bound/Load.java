package io.crossdock.internal.bound;

/**
 * The cheapest load for one hold from lots with a price each. By duality, any price of its last
 * pallet gives a lower bound, so the search for that price can stop once the bound is high enough.
 */
final class Load {
  /** By lot; infinite for one that cannot be had. */
  final double[] price;

  private final int[] size;
  private final int wanted;
  private final int most;
  private final double shortPrice;
  private final int[] bought;

  /** The price of the last pallet, as last guessed, and what the lots below it save against it. */
  private double margin;

  private double saved;
  private long work;

  Load(int[] size, int wanted, int most, double shortPrice) {
    this.size = size;
    this.wanted = wanted;
    this.most = most;
    this.shortPrice = shortPrice;
    price = new double[size.length];
    bought = new int[size.length];
  }

  /** Takes in a change of all prices, with a guess at that of the last pallet. */
  void reset(double guess) {
    margin = guess;
    saved = 0;
    for (int k = 0; k < size.length; k++) {
      saved += size[k] * Math.max(0, margin - price[k]);
    }
  }

  double margin() {
    return margin;
  }

  void lower(int lot, double offer) {
    if (offer < price[lot]) {
      saved += offer < margin ? size[lot] * (Math.min(margin, price[lot]) - offer) : 0;
      price[lot] = offer;
    }
  }

  /**
   * Returns the least cost, or a bound on it that is {@code enough}. It is infinite if no load will
   * do.
   */
  double cost(double enough) {
    while (true) {
      double bound = margin * (margin < 0 ? most : wanted) - saved;
      if (bound >= enough) {
        return bound;
      }
      long below = 0;
      long upTo = 0;
      double lower = margin > 0 ? 0 : Double.NEGATIVE_INFINITY;
      double higher = margin < 0 ? 0 : shortPrice;
      for (int k = 0; k < size.length; k++) {
        double each = price[k];
        below += each < margin ? size[k] : 0;
        upTo += each <= margin ? size[k] : 0;
        lower = each < margin && each > lower ? each : lower;
        higher = each > margin && each < higher ? each : higher;
      }
      work += 2L * size.length;
      if (below > (margin <= 0 ? most : wanted)) {
        saved -= below * (margin - lower);
        margin = lower;
      } else if (upTo >= (margin < 0 ? most : wanted) || margin == shortPrice) {
        return bound;
      } else if (higher == Double.POSITIVE_INFINITY) {
        return higher;
      } else {
        saved += upTo * (higher - margin);
        margin = higher;
      }
    }
  }

  /** Returns, by lot, the pallets of the cheapest load. */
  int[] bought() {
    cost(Double.POSITIVE_INFINITY);
    int rest = margin < 0 ? most : wanted;
    for (int k = 0; k < size.length; k++) {
      bought[k] = price[k] < margin ? size[k] : 0;
      rest -= bought[k];
    }
    for (int k = 0; k < size.length && rest > 0; k++) {
      if (price[k] == margin) {
        bought[k] = Math.min(rest, size[k]);
        rest -= bought[k];
      }
    }
    return bought;
  }

  /** Returns the prices looked at since the last call. */
  long work() {
    long done = work;
    work = 0;
    return done;
  }
}
