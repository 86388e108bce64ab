package io.crossdock.io.internal;

import java.time.Duration;

/** A length of time as it was read, before the day's clock is known. */
public sealed interface LengthDraft {
  /**
   * A length in periods.
   *
   * @param count the periods
   */
  record Periods(int count) implements LengthDraft {}

  /**
   * A length in clock time.
   *
   * @param duration the length
   */
  record Time(Duration duration) implements LengthDraft {}
}
