package io.crossdock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A plan's cost, term by term. Each term is already weighted. Immutable. */
public final class Cost {
  private static final MathContext SIGNIFICANT = new MathContext(13);

  private final double inbound;
  private final double outbound;
  private final double storage;
  private final double leftBehind;
  private final double peak;

  Cost(double inbound, double outbound, double storage, double leftBehind, double peak) {
    this.inbound = tidy(inbound);
    this.outbound = tidy(outbound);
    this.storage = tidy(storage);
    this.leftBehind = tidy(leftBehind);
    this.peak = tidy(peak);
  }

  /** Drops the noise of binary fractions, so that six times 0.33 reads 1.98. */
  static double tidy(double value) {
    return BigDecimal.valueOf(value).round(SIGNIFICANT).doubleValue();
  }

  /** Returns the price of the inbound trucks' earliness and tardiness. */
  public double inbound() {
    return inbound;
  }

  /** Returns the price of the outbound trucks' earliness and tardiness. */
  public double outbound() {
    return outbound;
  }

  /** Returns the price of the pallets put in storage. */
  public double storage() {
    return storage;
  }

  /** Returns the price of the pallets still in storage at the end. */
  public double leftBehind() {
    return leftBehind;
  }

  /** Returns the price of the busiest period. */
  public double peak() {
    return peak;
  }

  /** Returns the sum of the terms. */
  public double total() {
    return tidy(inbound + outbound + storage + leftBehind + peak);
  }

  private double[] terms() {
    return new double[] {inbound, outbound, storage, leftBehind, peak};
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cost that && Arrays.equals(terms(), that.terms());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms());
  }

  @Override
  public String toString() {
    return total() + " (inbound, outbound, storage, leftBehind, peak) " + Arrays.toString(terms());
  }
}
