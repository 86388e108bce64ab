package io.crossdock.io.internal.time;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;

/** A spreadsheet's serial numbers: days since 30 December 1899, with the time as the fraction. */
public final class Serials {
  /** The date of serial 0. */
  public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  private static final int SECONDS_IN_A_DAY = 86_400;
  private static final int YEAR_2000 = 36_526;
  private static final int YEAR_2100 = 73_051;

  private Serials() {}

  /** Tells whether a number is a date of this century, which no count or hour would be. */
  public static boolean isDate(BigDecimal serial) {
    return serial.doubleValue() >= YEAR_2000 && serial.doubleValue() < YEAR_2100;
  }

  /** Returns the days as a length: a whole minute if the digits allow it, as 0.2917 is 07:00. */
  public static Duration length(BigDecimal serial) {
    double seconds = serial.doubleValue() * SECONDS_IN_A_DAY;
    double lastDigit = SECONDS_IN_A_DAY * Math.pow(10, -serial.scale());
    long minutes = Math.round(seconds / 60);
    return Math.abs(seconds - 60.0 * minutes) <= lastDigit
        ? Duration.ofMinutes(minutes)
        : Duration.ofSeconds(Math.round(seconds));
  }
}
