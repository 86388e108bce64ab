package io.crossdock.io.report;

import io.crossdock.Instance;
import io.crossdock.SiteClock;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Chooses the round times that label a chart. */
final class TimeAxis {
  private static final int[] ROUND_MINUTES = {5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440};
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  /** A label at the start of a period. The note tells of a new date or UTC offset, or is empty. */
  record Tick(int period, String label, String note) {}

  private TimeAxis() {}

  /** Returns at most {@code most} ticks, none so near the end that its label would be cut off. */
  static List<Tick> ticks(Instance day, int most) {
    int least = (day.periods() + most - 1) / most;
    SiteClock clock = day.clock().orElse(null);
    int step = clock == null ? roundUp(least) : step(clock, least);
    if (step > 3 * least) {
      step = least; // Periods of an odd length meet round times too seldom.
    }
    int first = clock == null ? 0 : firstRound(clock, Math.min(step, day.periods()));
    List<Tick> ticks = new ArrayList<>();
    for (int h = first; h + 0.7 * day.periods() / most <= day.periods(); h += step) {
      ticks.add(
          clock == null
              ? new Tick(h, String.valueOf(h), "")
              : new Tick(h, TIME.format(clock.timeOf(h)), note(clock, Math.max(0, h - step), h)));
    }
    return ticks;
  }

  /** Returns the first of 1, 2, 5, 10, 20, 50 and so on that is at least the value. */
  static int roundUp(int value) {
    for (int power = 1; ; power *= 10) {
      for (int digit : new int[] {1, 2, 5}) {
        if (digit * power >= value) {
          return digit * power;
        }
      }
    }
  }

  private static int step(SiteClock clock, int least) {
    int length = (int) clock.periodLength().toMinutes();
    for (int minutes : ROUND_MINUTES) {
      if (minutes % length == 0 && minutes / length >= least) {
        return minutes / length;
      }
    }
    int perDay = 1440 % length == 0 ? 1440 / length : 1;
    return (least + perDay - 1) / perDay * perDay;
  }

  private static int firstRound(SiteClock clock, int before) {
    for (int h = 0; h < before; h++) {
      if (clock.timeOf(h).getMinute() == 0) {
        return h;
      }
    }
    return 0;
  }

  private static String note(SiteClock clock, int previous, int period) {
    ZonedDateTime before = clock.timeOf(previous);
    ZonedDateTime time = clock.timeOf(period);
    if (!time.toLocalDate().equals(before.toLocalDate())) {
      return DATE.format(time);
    }
    return time.getOffset().equals(before.getOffset())
        ? ""
        : "UTC" + time.getOffset().getId().replace("Z", "");
  }
}
