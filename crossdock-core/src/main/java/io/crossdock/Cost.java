package io.crossdock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** A plan's cost, term by term. Each term is already weighted. Immutable. */
public final class Cost {
  private static final MathContext SIGNIFICANT = new MathContext(13);
  private static final List<String> NAMES =
      List.of(
          "inbound",
          "outbound",
          "storage",
          "leftBehind",
          "peak",
          "overdue",
          "shortLoad",
          "stay",
          "skipped",
          "travel");
  private static final int FORMAT_1_TERMS = 5;

  private final double[] terms = new double[NAMES.size()];
  private final double total;

  /** Takes the terms in the order of their names; any that are left off are 0. */
  Cost(double... weighted) {
    double sum = 0;
    for (int k = 0; k < weighted.length; k++) {
      terms[k] = tidy(weighted[k]);
      sum += terms[k];
    }
    total = tidy(sum);
  }

  /** Drops the noise of binary fractions, so that six times 0.33 reads 1.98. */
  static double tidy(double value) {
    return BigDecimal.valueOf(value).round(SIGNIFICANT).doubleValue();
  }

  /** Returns the price of the inbound trucks' earliness and tardiness. */
  public double inbound() {
    return term("inbound");
  }

  /** Returns the price of the outbound trucks' earliness and tardiness. */
  public double outbound() {
    return term("outbound");
  }

  /** Returns the price of the pallets put in storage. */
  public double storage() {
    return term("storage");
  }

  /** Returns the price of the pallets still in storage at the end. */
  public double leftBehind() {
    return term("leftBehind");
  }

  /** Returns the price of the busiest period. */
  public double peak() {
    return term("peak");
  }

  /** Returns the price of the pallets that leave after they are due. */
  public double overdue() {
    return term("overdue");
  }

  /** Returns the price of the pallets missing from minimum loads. */
  public double shortLoad() {
    return term("shortLoad");
  }

  /** Returns the price of the time that trucks spend at doors. */
  public double stay() {
    return term("stay");
  }

  /** Returns the price of the trucks left out of the day. */
  public double skipped() {
    return term("skipped");
  }

  /** Returns the price of the distance that pallets travel. */
  public double travel() {
    return term("travel");
  }

  /** Returns the sum of the terms. */
  public double total() {
    return total;
  }

  private double term(String name) {
    return terms[NAMES.indexOf(name)];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cost that && Arrays.equals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }

  @Override
  public String toString() {
    boolean all = Arrays.stream(terms).skip(FORMAT_1_TERMS).anyMatch(term -> term != 0);
    int shown = all ? terms.length : FORMAT_1_TERMS;
    return total
        + " ("
        + String.join(", ", NAMES.subList(0, shown))
        + ") "
        + Arrays.toString(Arrays.copyOf(terms, shown));
  }
}
