package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.SiteClock;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a time that a user typed, by the rules that hold in files. Thread-safe. */
public final class ClockTimes {
  private ClockTimes() {}

  /**
   * Reads the start of a day, such as {@code 2026-03-31 06:00}.
   *
   * @param zone the site's zone; null for the offset in the text, or else for a clock that never
   *     changes
   * @throws InvalidInputException if the text has no date, or names no single instant
   */
  public static ZonedDateTime parseStart(String text, @Nullable ZoneId zone) {
    given(text, "text");
    try {
      return SiteTimes.start(Moment.parse(text, null), zone);
    } catch (BadValue e) {
      throw new InvalidInputException(List.of(e.about("start", Spelling.quote(text))));
    }
  }

  /**
   * Reads a time of a day, such as {@code 10:30}. With no date, it gets the one that puts it in the
   * day, or else nearest to the day.
   *
   * @throws InvalidInputException if the day has no clock, or the text names no single instant
   */
  public static ZonedDateTime parse(String text, Instance day) {
    given(text, "text");
    given(day, "day");
    try {
      Moment moment = Moment.parse(text, null);
      SiteClock clock = day.clock().orElseThrow(SiteTimes::noClock);
      return new SiteTimes(clock, day.periods()).place(moment, false);
    } catch (BadValue e) {
      throw new InvalidInputException(List.of(e.about("the time", Spelling.quote(text))));
    }
  }
}
