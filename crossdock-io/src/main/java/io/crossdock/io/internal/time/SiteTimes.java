package io.crossdock.io.internal.time;

import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.io.internal.BadValue;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Places written times in one day. A time with no date gets the only date that fits the day. */
public final class SiteTimes {
  /** Stands for "no zone was given": no daylight saving, and no offset to show. */
  public static final ZoneId NO_ZONE = ZoneId.of("UT");

  private static final Duration LONGEST_STRAY_NIGHT = Duration.ofHours(12);
  private static final Duration LONGEST_WAIT = Duration.ofHours(Limits.MAX_WAIT_HOURS);

  /**
   * A window in clock time.
   *
   * @param from its start
   * @param to its end
   */
  public record Span(ZonedDateTime from, ZonedDateTime to) {}

  private final ZonedDateTime start;
  private final ZonedDateTime end;
  private final ZoneId zone;

  /** Takes the day from its clock and its length. */
  public SiteTimes(SiteClock clock, int periods) {
    start = clock.start();
    end = clock.timeOf(periods);
    zone = start.getZone();
  }

  /** Reads the name of a zone. */
  public static ZoneId zone(String name) throws BadValue {
    try {
      return ZoneId.of(name.strip());
    } catch (DateTimeException e) {
      throw BadValue.remedy("give a zone like Europe/Paris, or an offset like +01:00");
    }
  }

  /** Places the start of a day, which needs its date. */
  public static ZonedDateTime start(Moment moment, @Nullable ZoneId zone) throws BadValue {
    LocalDate date = moment.date();
    if (date == null) {
      throw BadValue.which("has no date", "write it like 2026-03-31T06:00");
    }
    ZoneId own = moment.zone();
    return moment.exactly(date, zone != null ? zone : own != null ? own : NO_ZONE);
  }

  /** Writes a time in ISO 8601, with its offset unless the day has no zone. */
  public static String iso(ZonedDateTime time) {
    return time.format(
        time.getZone().equals(NO_ZONE)
            ? DateTimeFormatter.ISO_LOCAL_DATE_TIME
            : DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }

  /** Places a single time. Outside the day, one with no date gets the nearest. */
  public ZonedDateTime place(Moment moment, boolean isEnd) throws BadValue {
    List<LocalDate> dates = dates(moment);
    List<LocalDate> inside = new ArrayList<>();
    LocalDate nearest = dates.get(0);
    for (LocalDate date : dates) {
      ZonedDateTime time = moment.roughly(date, zone);
      if (distance(time) == 0 && !time.isEqual(isEnd ? start : end)) {
        inside.add(date);
      }
      if (distance(time) < distance(moment.roughly(nearest, zone))) {
        nearest = date;
      }
    }
    if (inside.size() > 1) {
      throw onSeveralDates();
    }
    return moment.exactly(inside.isEmpty() ? nearest : inside.get(0), zone);
  }

  /** Places a window that overlaps the day. A missing end is the day's own. */
  public Span place(@Nullable Moment from, @Nullable Moment to) throws BadValue {
    checkNoRange(from);
    checkNoRange(to);
    Span span =
        from != null && to != null
            ? placeBoth(from, to)
            : new Span(
                from == null ? start : place(from, false), to == null ? end : place(to, true));
    if (from != null && to != null && !span.to().isAfter(span.from())) {
      throw reversed();
    }
    if (!overlapsDay(span.from(), span.to())) {
      throw outside();
    }
    return span;
  }

  /** Refuses a range that was taken for a time with its offset. */
  public void checkNoRange(@Nullable Moment moment) throws BadValue {
    if (moment != null) {
      moment.checkNoRange(Objects.requireNonNullElse(moment.date(), firstDate()), zone);
    }
  }

  /** Tells whether a window is well formed and lies wholly outside the day. */
  public boolean misses(Moment from, Moment to) {
    for (LocalDate date : dates(from)) {
      Span span = roughly(from, date, to);
      boolean reversed = !span.to().isAfter(span.from()) && from.date() != null;
      if (reversed || overlapsDay(span.from(), span.to())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the length of a wish that ended shortly before the day, on its first date. Where each
   * day begins as the last one ends, such a truck was the last one's.
   */
  public Optional<Duration> waiting(@Nullable Moment from, @Nullable Moment to) {
    if (from == null || to == null || !misses(from, to) || !isShorterThanADay()) {
      return Optional.empty();
    }
    Span span = roughly(from, Objects.requireNonNullElse(from.date(), firstDate()), to);
    Duration wait = Duration.between(span.to(), start);
    boolean nearerTheEnd =
        from.date() == null && Duration.between(end, span.from().plusDays(1)).compareTo(wait) < 0;
    return wait.isNegative()
            || wait.compareTo(LONGEST_WAIT) > 0
            || nearerTheEnd
            || !span.to().isAfter(span.from())
            || !span.to().toLocalDate().equals(firstDate())
        ? Optional.empty()
        : Optional.of(Duration.between(span.from(), span.to()));
  }

  private boolean isShorterThanADay() {
    return end.toLocalDateTime().isBefore(start.toLocalDateTime().plusDays(1));
  }

  private Span roughly(Moment from, LocalDate date, Moment to) {
    LocalDate last = Objects.requireNonNullElse(to.date(), endDate(from, date, to));
    return new Span(from.roughly(date, zone), to.roughly(last, zone));
  }

  /**
   * Returns the end of a window that starts at a time and lasts so long, whatever the clocks do
   * meanwhile. With no date, the end is dated later along with the start.
   */
  public Moment after(Moment from, Duration length) {
    LocalDate date = from.date();
    if (date == null) {
      Moment end = from.plus(length);
      for (LocalDate day : dates(from)) {
        ZonedDateTime first = from.roughly(day, zone);
        ZonedDateTime last = first.plus(length);
        boolean clocksChange =
            !last.getOffset().equals(first.getOffset())
                || zone.getRules().getValidOffsets(last.toLocalDateTime()).size() > 1;
        if (clocksChange && overlapsDay(first, last)) {
          return new Moment(
              last.toLocalTime().toString(), null, last.toLocalTime(), last.getOffset());
        }
      }
      return new Moment(end.time().toString(), null, end.time(), end.zone());
    }
    ZonedDateTime time = from.roughly(date, zone).plus(length);
    return Moment.of(time, time.toLocalDate() + " " + time.toLocalTime());
  }

  /** Returns the date on which the day starts. */
  public LocalDate firstDate() {
    return start.toLocalDate();
  }

  /** Tells whether any part of the day has this date. */
  public boolean touches(LocalDate date) {
    return !date.isBefore(firstDate()) && date.atStartOfDay().isBefore(end.toLocalDateTime());
  }

  /** Tells whether the day runs past midnight, and reaches this time only then. */
  public boolean isAfterMidnight(LocalTime time) {
    return end.toLocalDate().equals(firstDate().plusDays(1))
        && time.isBefore(end.toLocalTime())
        && time.isBefore(start.toLocalTime());
  }

  /** Returns a time of another zone as the site's clock shows it on this day, with no date. */
  public Moment local(Moment moment) {
    return new Moment(moment.text(), null, moment.roughly(firstDate(), zone).toLocalTime(), null);
  }

  /** Returns the change of the clocks during the day, if there is one. */
  public Optional<ZoneOffsetTransition> clockChange() {
    return Optional.ofNullable(zone.getRules().nextTransition(start.toInstant()))
        .filter(change -> change.getInstant().isBefore(end.toInstant()));
  }

  /** Places the end of a day: with no date, the first such time after its start. */
  public static ZonedDateTime end(Moment moment, ZonedDateTime start) throws BadValue {
    LocalDate first = start.toLocalDate();
    LocalDate next = moment.time().isAfter(start.toLocalTime()) ? first : first.plusDays(1);
    return moment.exactly(Objects.requireNonNullElse(moment.date(), next), start.getZone());
  }

  private Span placeBoth(Moment from, Moment to) throws BadValue {
    LocalDate fromDate = from.date();
    LocalDate toDate = to.date();
    if (fromDate != null && toDate != null) {
      return new Span(from.exactly(fromDate, zone), to.exactly(toDate, zone));
    }
    List<LocalDate> fitting = new ArrayList<>();
    for (LocalDate date : dates(from)) {
      LocalDate last = endDate(from, date, to);
      if ((toDate == null || toDate.equals(last))
          && overlapsDay(from.roughly(date, zone), to.roughly(last, zone))) {
        fitting.add(date);
      }
    }
    if (fitting.isEmpty()) {
      throw outside();
    }
    LocalDate first = fitting.get(0);
    LocalDate last = endDate(from, first, to);
    // 10:00 to 09:00 is a slip of the pen far more often than a window of 23 hours.
    boolean suspect =
        last.isAfter(first)
            && Duration.between(from.roughly(first, zone), to.roughly(last, zone))
                    .compareTo(LONGEST_STRAY_NIGHT)
                > 0
            && !to.time().equals(LocalTime.MIDNIGHT);
    if (suspect && (fitting.size() > 1 || to.roughly(last, zone).isAfter(end))) {
      throw reversed();
    }
    if (fitting.size() > 1) {
      throw onSeveralDates();
    }
    return new Span(from.exactly(first, zone), to.exactly(last, zone));
  }

  /** An end that is not later on the clock than the start falls on the next date. */
  private LocalDate endDate(Moment from, LocalDate date, Moment to) {
    boolean sameDate =
        (from.zone() == null && to.zone() == null)
            ? to.time().isAfter(from.time())
            : to.roughly(date, zone).isAfter(from.roughly(date, zone));
    return sameDate ? date : date.plusDays(1);
  }

  private List<LocalDate> dates(Moment moment) {
    LocalDate date = moment.date();
    return date != null
        ? List.of(date)
        : start.toLocalDate().minusDays(1).datesUntil(end.toLocalDate().plusDays(2)).toList();
  }

  private boolean overlapsDay(ZonedDateTime from, ZonedDateTime to) {
    return from.isBefore(end) && to.isAfter(start);
  }

  private long distance(ZonedDateTime time) {
    long at = time.toEpochSecond();
    return Math.max(0, Math.max(start.toEpochSecond() - at, at - end.toEpochSecond()));
  }

  /** Returns the refusal of a time in a day that has no clock. */
  public static BadValue noClock() {
    return BadValue.which(
        "is clock time though the day has no start", "set start, or give period numbers");
  }

  static BadValue reversed() {
    return BadValue.which(
        "is reversed or empty", "end it after it starts, or give both times their dates");
  }

  private BadValue outside() {
    return BadValue.which(
        "lies outside the day (" + this + ")", "move it, or change start or periods");
  }

  private BadValue onSeveralDates() {
    return BadValue.which(
        "is ambiguous: it falls on more than one date of the day (" + this + ")", "add the date");
  }

  @Override
  public String toString() {
    return start.toLocalDateTime() + " to " + end.toLocalDateTime();
  }
}
