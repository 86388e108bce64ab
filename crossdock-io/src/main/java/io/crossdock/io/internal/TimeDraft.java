package io.crossdock.io.internal;

import io.crossdock.io.internal.time.Moment;

/** A point in time as it was read, before the day's clock is known. */
public sealed interface TimeDraft {
  /**
   * The start of a period.
   *
   * @param number the period
   */
  record Period(int number) implements TimeDraft {}

  /**
   * A clock time.
   *
   * @param moment the time
   */
  record Time(Moment moment) implements TimeDraft {}
}
