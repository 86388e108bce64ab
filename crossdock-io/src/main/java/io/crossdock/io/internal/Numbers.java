package io.crossdock.io.internal;

import java.math.BigDecimal;

/** Reads whole numbers exactly: nothing is rounded and nothing wraps around. */
public final class Numbers {
  private static final int LONGEST_LITERAL = 100;

  private Numbers() {}

  /** Reads a literal such as 12, 12.0 or 1.2e1. */
  public static int whole(String literal, int min, int max) throws BadValue {
    String remedy = "give a whole number from " + min + " to " + max;
    if (literal.length() > LONGEST_LITERAL) {
      throw BadValue.remedy(remedy);
    }
    int value;
    try {
      value = new BigDecimal(literal).intValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw BadValue.remedy(remedy);
    }
    if (value < min || value > max) {
      throw BadValue.remedy(remedy);
    }
    return value;
  }
}
