package io.crossdock.internal.text;

import io.crossdock.SiteClock;
import io.crossdock.Window;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Writes periods as clock times that cannot be misread: with the date unless it is the first day's,
 * and with the offset in the hour that a daylight-saving change repeats. Thread-safe.
 */
public final class ClockText {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM ", Locale.ENGLISH);

  private ClockText() {}

  /** Returns when a period begins: {@code 08:30}, or {@code 21 Dec 01:00} on a later day. */
  public static String time(SiteClock clock, int period) {
    return write(clock.timeOf(period), clock.start().toLocalDate());
  }

  /** Returns a window's start and end around a separator. The end repeats no date. */
  public static String window(SiteClock clock, Window window, String separator) {
    LocalDate day = clock.timeOf(window.start()).toLocalDate();
    return time(clock, window.start()) + separator + write(clock.timeOf(window.end()), day);
  }

  private static String write(ZonedDateTime time, LocalDate understood) {
    boolean repeated = time.getZone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return (time.toLocalDate().equals(understood) ? "" : DATE.format(time))
        + TIME.format(time)
        + (repeated ? " (UTC" + time.getOffset().getId().replace("Z", "") + ")" : "");
  }
}
