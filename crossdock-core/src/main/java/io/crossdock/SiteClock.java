package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * Ties periods to clock time. Periods measure elapsed time, so each has the same length across
 * midnight and across a daylight-saving change. Immutable.
 */
public final class SiteClock {
  private static final Duration LONGEST_PERIOD = Duration.ofDays(1);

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
