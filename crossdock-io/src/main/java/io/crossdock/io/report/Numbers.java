package io.crossdock.io.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes figures the same way under every locale. */
final class Numbers {
  private Numbers() {}

  static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns {@code 1 pallet} or {@code 1,200 pallets}. */
  static String count(long value, String noun) {
    return whole(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String amount(double value) {
    return decimal(value, RoundingMode.HALF_UP);
  }

  /** Rounds down, so that the page claims no more than is proven. */
  static String bound(double value) {
    return decimal(value, RoundingMode.FLOOR);
  }

  /** Returns the share of a positive cost that its bound leaves open, rounded up. */
  static String gap(double cost, double bound) {
    BigDecimal total = BigDecimal.valueOf(cost);
    BigDecimal open = total.subtract(BigDecimal.valueOf(bound)).movePointRight(2);
    return open.divide(total, 1, RoundingMode.CEILING).stripTrailingZeros().toPlainString() + "%";
  }

  /** Returns a share as a CSS or SVG length. */
  static String length(double part, double whole) {
    return Math.round(100_000 * part / whole) / 1000.0 + "%";
  }

  private static String decimal(double value, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1 ? exact.round(new MathContext(3, mode)) : exact.setScale(2, mode);
    int decimals = Math.max(0, rounded.stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }
}
