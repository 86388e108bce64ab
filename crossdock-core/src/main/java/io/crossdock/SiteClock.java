package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties periods to clock time. Periods measure elapsed time, so each has the same length across
 * midnight and across a daylight-saving change. Immutable.
 */
public final class SiteClock {
  private static final Duration LONGEST_PERIOD = Duration.ofDays(1);
  private static final int MINUTES_IN_AN_HOUR = 60;

  private final ZonedDateTime start;
  private final Duration periodLength;

  private SiteClock(ZonedDateTime start, Duration periodLength) {
    this.start = start;
    this.periodLength = periodLength;
  }

  /**
   * Returns the clock whose period 0 begins at {@code start}.
   *
   * @throws InvalidInputException unless a period is 1 to 1,440 whole minutes
   */
  public static SiteClock of(ZonedDateTime start, Duration periodLength) {
    given(start, "start");
    if (given(periodLength, "the period length").compareTo(LONGEST_PERIOD) > 0
        || periodLength.toMinutes() < 1
        || !periodLength.equals(Duration.ofMinutes(periodLength.toMinutes()))) {
      throw new InvalidInputException(
          List.of("the period length is " + periodLength + "; give 1 to 1440 whole minutes"));
    }
    return new SiteClock(start, periodLength);
  }

  /** Returns when period 0 begins, in the site's zone. */
  public ZonedDateTime start() {
    return start;
  }

  /** Returns the length of one period. */
  public Duration periodLength() {
    return periodLength;
  }

  /** Returns when a period begins, in the site's zone. */
  public ZonedDateTime timeOf(int period) {
    return start.plus(periodLength.multipliedBy(period));
  }

  /** Returns the period in which a time falls; negative before the start. */
  public int periodAt(ZonedDateTime time) {
    long seconds = Duration.between(start, given(time, "a time")).toSeconds();
    return narrow(Math.floorDiv(seconds, periodLength.toSeconds()));
  }

  /** Returns the first period that begins at or after a time. */
  public int periodFrom(ZonedDateTime time) {
    return periodAt(given(time, "a time").minusNanos(1)) + 1;
  }

  /** Returns the periods that a duration needs, rounded up. */
  public int periodsFor(Duration duration) {
    long seconds = given(duration, "a duration").minusNanos(1).toSeconds();
    return narrow(Math.floorDiv(seconds, periodLength.toSeconds()) + 1);
  }

  /** Returns the whole periods that fit in a duration: rounded down, as a longest stay is. */
  public int periodsWithin(Duration duration) {
    return narrow(
        Math.floorDiv(given(duration, "a duration").toSeconds(), periodLength.toSeconds()));
  }

  /** Rounds a soft window outward, to every period of the day that it touches. */
  public Window covering(ZonedDateTime from, ZonedDateTime to) {
    if (given(to, "a time").isBefore(given(from, "a time"))) {
      // Rounding outward must not turn a reversed window into a valid one.
      return new Window(periodFrom(from), periodAt(to));
    }
    return new Window(Math.max(0, periodAt(from)), periodFrom(to));
  }

  /** Rounds a hard window inward, to the periods of the day that lie wholly inside it. */
  public Window within(ZonedDateTime from, ZonedDateTime to) {
    return new Window(Math.max(0, periodFrom(from)), periodAt(to));
  }

  /** Rounds a wish outward, or moves it to the day's start if its truck is waiting there. */
  Window wished(ZonedDateTime from, ZonedDateTime to) {
    Window window = covering(from, to);
    boolean isWaiting =
        from.isBefore(to)
            && !to.isAfter(start)
            && !to.isBefore(start.minusHours(Limits.MAX_WAIT_HOURS));
    return isWaiting
        ? new Window(0, Math.min(Limits.MAX_PERIODS, periodsFor(Duration.between(from, to))))
        : window;
  }

  /** Turns the price of an hour into that of a period. */
  double pricePerPeriod(@Nullable String truck, String field, double perHour) {
    return checked(truck, field, perHour) * periodLength.toMinutes() / MINUTES_IN_AN_HOUR;
  }

  /** Turns the price of one pallet per hour into that of one pallet per period. */
  double pricePerPallet(String field, double perHour) {
    return checked(null, field, perHour) * MINUTES_IN_AN_HOUR / periodLength.toMinutes();
  }

  /** The day would refuse it too, but with a converted number that the caller never gave. */
  private static double checked(@Nullable String truck, String field, double perHour) {
    if (perHour >= 0 && perHour <= Limits.MAX_WEIGHT) {
      return perHour + 0.0;
    }
    String sentence =
        (truck == null ? "" : "truck " + truck + ": ")
            + (field + " is " + perHour + " per hour")
            + ("; give a number from 0 to " + (long) Limits.MAX_WEIGHT);
    Fault.Builder fault =
        Fault.builder(Fault.Kind.BAD_VALUE, sentence).field(field).value(String.valueOf(perHour));
    throw InvalidInputException.of(List.of((truck == null ? fault : fault.truck(truck)).build()));
  }

  private static int narrow(long periods) {
    return (int) Math.max(-Integer.MAX_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, periods));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SiteClock that
        && start.equals(that.start)
        && periodLength.equals(that.periodLength);
  }

  @Override
  public int hashCode() {
    return 31 * start.hashCode() + periodLength.hashCode();
  }

  @Override
  public String toString() {
    return periodLength.toMinutes() + "-minute periods from " + start;
  }
}
