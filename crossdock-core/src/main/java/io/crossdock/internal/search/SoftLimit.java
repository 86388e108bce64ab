package io.crossdock.internal.search;

import java.util.Arrays;

/**
 * A row of capacities that the search may exceed at a price. Each cell's price rises while it is
 * exceeded and sinks while it is not, so the search can cut through invalid plans but not stay.
 */
final class SoftLimit {
  private static final double PRICE_RANGE = 1e7;

  final int[] used;
  final int[] capacity;
  final double[] price;

  /** The sum of price times excess. */
  double pressure;

  long excess;
  private final double floor;

  SoftLimit(int[] capacity, double floor) {
    this.capacity = capacity;
    this.floor = floor;
    used = new int[capacity.length];
    price = new double[capacity.length];
    Arrays.fill(price, floor);
  }

  static SoftLimit uniform(int cells, int capacity, double floor) {
    int[] capacities = new int[cells];
    Arrays.fill(capacities, capacity);
    return new SoftLimit(capacities, floor);
  }

  void add(int cell, int amount) {
    int before = used[cell] - capacity[cell];
    int after = before + amount;
    used[cell] += amount;
    if (before > 0 || after > 0) {
      int change = Math.max(after, 0) - Math.max(before, 0);
      excess += change;
      pressure += change * price[cell];
    }
  }

  int room(int cell) {
    return capacity[cell] - used[cell];
  }

  void resetPrices(double timesFloor) {
    Arrays.fill(price, floor * timesFloor);
    reprice(1, 1);
  }

  /** Multiplies the price of each exceeded cell by one factor, and the rest by another. */
  void reprice(double rise, double others) {
    pressure = 0;
    for (int cell = 0; cell < price.length; cell++) {
      int over = used[cell] - capacity[cell];
      if (over > 0) {
        price[cell] = Math.min(floor * PRICE_RANGE, price[cell] * rise);
        pressure += over * price[cell];
      } else {
        price[cell] = Math.max(floor, Math.min(floor * PRICE_RANGE, price[cell] * others));
      }
    }
  }
}
