package io.crossdock.io.report;

import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Visit;
import io.crossdock.Window;
import io.crossdock.internal.text.ClockText;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a day's times: by its clock if it has one, else in periods. */
final class Times {
  private static final DateTimeFormatter FULL =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  private final @Nullable SiteClock clock;
  private final int periods;

  Times(Instance day) {
    clock = day.clock().orElse(null);
    periods = day.periods();
  }

  /** Returns {@code 08:30} or {@code period 5}. */
  String period(int period) {
    return clock == null ? "period " + period : ClockText.time(clock, period);
  }

  /** Returns {@code in the period from 08:30} or {@code in period 5}. */
  String during(int period) {
    return (clock == null ? "in " : "in the period from ") + period(period);
  }

  /** Returns {@code at 08:30} or {@code in period 5}, for what starts then. */
  String start(int period) {
    return (clock == null ? "in " : "at ") + period(period);
  }

  /** Returns {@code at 08:30} or {@code before period 5}, for what ends then. */
  String at(int end) {
    return (clock == null ? "before " : "at ") + period(end);
  }

  /** Returns {@code 08:30–09:30} or {@code periods 5–6}, which names the first and the last. */
  String window(Window window) {
    if (clock != null) {
      return ClockText.window(clock, window, "–");
    }
    return window.length() == 1
        ? period(window.start())
        : "periods " + window.start() + "–" + (window.end() - 1);
  }

  /** Returns how a slot differs from the wish. A carrier wants this, whatever the penalty rule. */
  String againstWish(Visit visit) {
    int early = visit.truck().wish().start() - visit.slot().start();
    int late = visit.slot().end() - visit.truck().wish().end();
    StringJoiner text = new StringJoiner(", ").setEmptyValue("within its wish");
    if (early > 0) {
      text.add("docks " + span(early) + " early");
    }
    if (late > 0) {
      text.add("leaves " + span(late) + " late");
    }
    return text.toString();
  }

  /** Returns the whole horizon, for the head of the page. */
  String horizon() {
    if (clock == null) {
      return Numbers.count(periods, "period") + ", counted from 0";
    }
    ZonedDateTime end = clock.timeOf(periods);
    boolean sameDay = end.toLocalDate().equals(clock.start().toLocalDate());
    return FULL.format(clock.start())
        + " to "
        + (sameDay ? TIME : FULL).format(end)
        + " ("
        + (end.getZone().getId().equals("Z") ? "UTC" : end.getZone().getId())
        + ") · periods of "
        + span(1);
  }

  /** Returns {@code 1 h 30 min} or {@code 3 periods}. */
  String span(int count) {
    if (clock == null) {
      return Numbers.count(count, "period");
    }
    Duration span = clock.periodLength().multipliedBy(count);
    String hours = span.toHours() == 0 ? "" : span.toHours() + " h ";
    return (hours + (span.toMinutesPart() == 0 ? "" : span.toMinutesPart() + " min")).strip();
  }
}
