package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.LENGTH;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;
import static io.crossdock.io.internal.lists.Column.Holds.TIME;

import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Warning.Kind;
import io.crossdock.Window;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.LengthDraft;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When a row of a truck list is booked.
 *
 * @param wish its wish; null if that was refused, or if all that is known is another day's date
 * @param date the date beside it
 * @param anyTime whether any time of that date will do
 * @param length how long such a booking lasts
 */
record Booking(
    @Nullable WindowDraft wish,
    @Nullable LocalDate date,
    boolean anyTime,
    @Nullable LengthDraft length) {
  static final Column DURATION = Column.likely("duration", LENGTH, "slot length").yieldsTo("wish");
  static final WindowColumns WISH =
      new WindowColumns(
          Column.of(
                  "wish_from",
                  TIME,
                  "wish start",
                  "wished from",
                  "wished start",
                  "wished arrival",
                  "from",
                  "start",
                  "arrival")
              .guess("start time", "arrival time")
              .yieldsTo("wish"),
          Column.of(
                  "wish_to",
                  TIME,
                  "wish end",
                  "wished to",
                  "wished end",
                  "wished departure",
                  "to",
                  "end",
                  "departure")
              .guess("end time", "departure time")
              .yieldsTo("wish", "duration"),
          Column.likely("wish", TEXT, "slot", "time slot", "window", "time window")
              .yieldsTo("wish_from", "wish_to"),
          DURATION,
          false);
  static final Column DATE =
      Column.of("date", TEXT)
          .guess(
              "appt date",
              "appointment date",
              "slot date",
              "scheduled date",
              "planned date",
              "arrival date",
              "start date",
              "datum");

  /** Reads a row. One that is dated far from the day may have any time, or none. */
  static Booking read(Row row, Instance site, TimeCells times, Mapping mapping, Faults faults) {
    SiteClock clock = site.clock().orElse(null);
    Column start =
        row.isEmpty(WISH.range()) || !row.isEmpty(WISH.from()) ? WISH.from() : WISH.range();
    Moment time = mapping.anyTime().isEmpty() ? null : timeOrNull(row, start, times);
    if (mapping.isAnyTime(row.peek(start), time)) {
      row.header().markRead(start);
      return readAnyTime(row, time == null ? null : time.date(), site, times);
    }
    int firstFault = faults.count();
    WindowDraft wish = WISH.required(row, site, times);
    int afterWish = faults.count();
    // Beside a wish that has its own date, the column decides nothing.
    boolean dated =
        wish instanceof WindowDraft.Times typed
            && Objects.requireNonNull(typed.from()).date() != null;
    LocalDate date =
        dated || clock == null
            ? row.optional(DATE, cell -> times.date(row, cell))
            : row.vital(DATE, cell -> times.date(row, cell));
    if (clock != null && date != null && faults.count() == afterWish) {
      SiteTimes day = new SiteTimes(clock, site.periods());
      if (!day.touches(date) && !day.touches(date.plusDays(1))) {
        faults.retract(firstFault);
      }
    }
    return new Booking(wish, date, false, null);
  }

  private static @Nullable Moment timeOrNull(Row row, Column start, TimeCells times) {
    try {
      return times.moment(row, start, row.peek(start));
    } catch (BadValue noTime) {
      return null;
    }
  }

  /** The wish is all of the day that has the row's date, so the booked length becomes the stay. */
  private static Booking readAnyTime(
      Row row, @Nullable LocalDate own, Instance site, TimeCells times) {
    LocalDate date = own != null ? own : row.vital(DATE, cell -> times.date(row, cell));
    SiteClock clock = site.clock().orElse(null);
    LengthDraft length =
        row.optional(
            DURATION,
            cell ->
                clock == null
                    ? new LengthDraft.Periods(times.periods(row, DURATION, cell))
                    : new LengthDraft.Time(times.duration(row, DURATION, cell)));
    if (clock == null || date == null) {
      return new Booking(
          new WindowDraft.Periods(new Window(0, site.periods())), date, true, length);
    }
    if (!new SiteTimes(clock, site.periods()).touches(date)) {
      return new Booking(null, date, true, null);
    }
    ZoneId zone = clock.start().getZone();
    Window whole = clock.covering(date.atStartOfDay(zone), date.plusDays(1).atStartOfDay(zone));
    Window wish = new Window(Math.max(0, whole.start()), Math.min(site.periods(), whole.end()));
    return new Booking(new WindowDraft.Periods(wish), date, true, length);
  }

  /** Warns where an unmapped heading may tell what happened, and another what was booked. */
  static void checkHeadings(Header header, Faults faults) {
    List<String> booked = HeadingHints.bookedTimes(header);
    for (Column end : List.of(WISH.from(), WISH.to())) {
      String heading = header.heading(end);
      if (!booked.isEmpty() && !header.rules().states(end) && HeadingHints.mayBeActual(heading)) {
        String lead =
            "read "
                + Spelling.quote(heading)
                + " as the booking, though that may be in "
                + Cells.listed(booked);
        String remedy = "in a mapping, name the heading of " + end.name();
        faults.notes().add(Topic.of(Kind.ROWS_DOUBTFUL, lead, remedy, heading), header.place(), "");
      }
    }
  }
}
