package io.crossdock.internal.bound;

import java.util.Arrays;

/**
 * The cheapest load for one hold where taking any of a lot has a fee, so that {@link Load} is only
 * a bound. It is a knapsack problem, solved by dynamic programming over the pallets aboard.
 */
final class Packing {
  private final int wanted;
  private final int most;
  private final double shortPrice;

  /** By pallets: the least cost of so many from the lots so far, and from the lot in hand. */
  private final double[] aboard;

  private final double[] ofLot;

  /** By lot and pallets aboard after it, those of them that it gives. */
  private final int[][] given;

  private final boolean[] added;

  private int size;
  private int reach;

  Packing(int lots, int wanted, int most, double shortPrice) {
    this.wanted = wanted;
    this.most = most;
    this.shortPrice = shortPrice;
    aboard = new double[most + 1];
    ofLot = new double[most + 1];
    given = new int[lots][most + 1];
    added = new boolean[lots];
  }

  void clear() {
    Arrays.fill(aboard, Double.POSITIVE_INFINITY);
    aboard[0] = 0;
    reach = 0;
    Arrays.fill(added, false);
  }

  /** Takes a lot of so many pallets in hand. */
  void open(int pallets) {
    size = Math.min(pallets, most);
    Arrays.fill(ofLot, 1, size + 1, Double.POSITIVE_INFINITY);
  }

  /** Adds a way to get the lot in hand. */
  void offer(double fee, double each) {
    for (int pallets = 1; pallets <= size; pallets++) {
      double cost = fee + pallets * each;
      ofLot[pallets] = cost < ofLot[pallets] ? cost : ofLot[pallets];
    }
  }

  /** Adds the lot in hand, which comes after those added before. Returns the sums compared. */
  int add(int lot) {
    added[lot] = true;
    int before = reach;
    reach = Math.min(most, reach + size);
    for (int load = reach; load >= 0; load--) {
      double least = aboard[load];
      int best = 0;
      for (int pallets = Math.max(1, load - before); pallets <= Math.min(size, load); pallets++) {
        double cost = aboard[load - pallets] + ofLot[pallets];
        if (cost < least) {
          least = cost;
          best = pallets;
        }
      }
      aboard[load] = least;
      given[lot][load] = best;
    }
    return size * reach;
  }

  /** Returns the least cost, which is infinite if no load will do. */
  double cost() {
    return cost(bestLoad());
  }

  private double cost(int load) {
    return aboard[load] + (load < wanted ? shortPrice * (wanted - load) : 0);
  }

  private int bestLoad() {
    int best = 0;
    for (int load = 1; load <= reach; load++) {
      best = cost(load) < cost(best) ? load : best;
    }
    return best;
  }

  /** Writes, by lot, the pallets of the cheapest load. */
  void read(int[] bought) {
    int load = bestLoad();
    for (int lot = bought.length - 1; lot >= 0; lot--) {
      bought[lot] = added[lot] ? given[lot][load] : 0;
      load -= bought[lot];
    }
  }
}
