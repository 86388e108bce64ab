package io.crossdock.internal.rules;

import java.util.Arrays;

/**
 * What is used of each cell of one limit, in flat arrays. A search may exceed a cell at a price,
 * which rises while it is exceeded and sinks while it is not, so that it can cut through invalid
 * plans but not stay there.
 */
public final class Account {
  /** The opening price of a cell, in multiples of the lowest. */
  public static final double OPENING = 16;

  /** The highest, which must outbid any price that says "never". */
  public static final double RANGE = 1e13;

  final int[] capacity;
  private final int[] used;
  private double[] price = {};
  private double lowestPrice;
  private double pressure;
  private long excess;

  /** Opens an account in which nothing is used and nothing has a price. */
  public Account(int[] capacity) {
    this.capacity = capacity;
    used = new int[capacity.length];
    for (int cell : capacity) {
      excess += Math.max(0, -cell);
    }
  }

  public void add(int cell, int amount) {
    int before = used[cell] - capacity[cell];
    int after = before + amount;
    used[cell] += amount;
    if (before > 0 || after > 0) {
      int change = Math.max(after, 0) - Math.max(before, 0);
      excess += change;
      pressure += price.length == 0 ? 0 : change * price[cell];
    }
  }

  void clear() {
    Arrays.fill(used, 0);
    excess = 0;
  }

  /** Returns by how much the pressure would rise if an amount were added to a cell. */
  public double pressureOf(int cell, int amount) {
    int before = used[cell] - capacity[cell];
    return (Math.max(before + amount, 0) - Math.max(before, 0)) * price[cell];
  }

  public int cells() {
    return used.length;
  }

  public int used(int cell) {
    return used[cell];
  }

  public int room(int cell) {
    return capacity[cell] - used[cell];
  }

  /** Returns the sum of all that exceeds a cell. */
  public long excess() {
    return excess;
  }

  /** Returns the sum of price times excess. */
  public double pressure() {
    return excess == 0 ? 0 : pressure;
  }

  public double price(int cell) {
    return price[cell];
  }

  public boolean isPriced() {
    return price.length > 0;
  }

  /** Takes over the prices of an account with the same cells. */
  public void takePricesOf(Account other) {
    lowestPrice = other.lowestPrice;
    price = other.price.clone();
    reprice(1, 1);
  }

  /** Gives every cell its opening price. */
  public void openPrices(double lowest) {
    lowestPrice = lowest;
    price = new double[used.length];
    Arrays.fill(price, lowest * OPENING);
    reprice(1, 1);
  }

  /**
   * Multiplies the price of each exceeded cell by one factor, and the rest by another.
   *
   * @return whether an exceeded cell has reached the highest price
   */
  public boolean reprice(double rise, double others) {
    double highest = lowestPrice * RANGE;
    boolean capped = false;
    pressure = 0;
    for (int cell = 0; cell < price.length; cell++) {
      int over = used[cell] - capacity[cell];
      double next = price[cell] * (over > 0 ? rise : others);
      price[cell] = next < lowestPrice ? lowestPrice : next > highest ? highest : next;
      if (over > 0) {
        pressure += over * price[cell];
        capped |= next > highest;
      }
    }
    return capped;
  }
}
