package io.crossdock.io.internal.lists;

import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.LengthDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Dates;
import io.crossdock.io.internal.time.Durations;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.Serials;
import io.crossdock.io.internal.time.SiteTimes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold times, dates and lengths, with or without a unit. */
final class TimeCells {
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?\\d{1,10}([.,]\\d{1,25})?(e[-+]?0*\\d)?");
  private static final Pattern HHMM = Pattern.compile("([01]?\\d|2[0-3])[0-5]\\d|2400");
  private static final Pattern PAST_MIDNIGHT =
      Pattern.compile("(?!24:00)(2[4-9]|3[0-5])((?::\\d\\d){1,2})");
  private static final String GIVE_UNIT = "give its \"unit\" in a mapping";

  /** Below this, a duration with no unit may as well be hours or periods as minutes. */
  private static final int FEWEST_BARE_MINUTES = 10;

  private static final int MOST_DAYS = 36_525;

  private final @Nullable SiteClock clock;
  private final int periods;
  private final @Nullable DateOrder order;
  private final TimeSpellings spellings;

  TimeCells(Instance site, @Nullable DateOrder order) {
    clock = site.clock().orElse(null);
    periods = site.periods();
    this.order = order;
    ZonedDateTime start = clock == null ? null : clock.start();
    spellings =
        new TimeSpellings(
            start == null ? null : start.getZone(),
            start == null ? null : start.toLocalDate(),
            order);
  }

  private SiteClock clock() throws BadValue {
    if (clock == null) {
      throw SiteTimes.noClock();
    }
    return clock;
  }

  private static boolean isNumber(String cell) {
    return PLAIN_NUMBER.matcher(Spelling.fold(cell)).matches();
  }

  private static BigDecimal decimal(String cell) {
    return new BigDecimal(Spelling.fold(cell).replace(',', '.'));
  }

  /** Reads a period number, for a day that has no clock. */
  int period(Row row, Column column, String cell) throws BadValue {
    Unit unit = row.header().unit(column);
    if (cell.contains(":")
        || (unit != null && unit != Unit.PERIODS)
        || !row.header().rules().of(column).plus().isZero()) {
      throw SiteTimes.noClock();
    }
    return row.whole(0, 2 * Limits.MAX_PERIODS).parse(cell);
  }

  Moment moment(Row row, Column column, String cell) throws BadValue {
    Moment moment = spellings.byPattern(row, cell).orElse(null);
    if (moment == null) {
      moment = isNumber(cell) ? number(row, column, cell) : written(row, cell);
    }
    new SiteTimes(clock(), periods).checkNoRange(moment);
    return spellings.zoned(row, column, moment).plus(row.header().rules().of(column).plus());
  }

  /**
   * A night's timetable may count on past midnight, so that 25:00 is 01:00 after the row's date.
   */
  private Moment written(Row row, String cell) throws BadValue {
    Matcher m = PAST_MIDNIGHT.matcher(cell);
    if (!m.matches()) {
      return spellings.usual(row, cell);
    }
    LocalTime time = Moment.parse((Integer.parseInt(m.group(1)) - 24) + m.group(2), null).time();
    String date = row.peek(Booking.DATE);
    return new Moment(cell, date.isEmpty() ? null : date(row, date).plusDays(1), time, null);
  }

  /** Reads a due time. What is due on a date is due by its end. */
  TimeDraft due(Row row, Column column, String cell) throws BadValue {
    if (clock == null) {
      return new TimeDraft.Period(period(row, column, cell));
    }
    boolean hasTime =
        cell.contains(":")
            || row.header().unit(column) != null
            || spellings.byPattern(row, cell).isPresent();
    LocalDate date = hasTime ? null : asDate(row, cell);
    if (date == null) {
      return new TimeDraft.Time(moment(row, column, cell));
    }
    // Where the clocks skip midnight, a date ends at the first time that the next one has.
    LocalDateTime end =
        date.plusDays(1).atStartOfDay().plus(row.header().rules().of(column).plus());
    return new TimeDraft.Time(Moment.of(end.atZone(clock.start().getZone()), cell));
  }

  private @Nullable LocalDate asDate(Row row, String cell) throws BadValue {
    try {
      // With no year, 8.10 is more likely a time.
      return date(row, cell, null);
    } catch (BadValue noDate) {
      if (cell.matches("\\d+[-./]\\d+[-./]\\d+")) {
        throw noDate;
      }
      return null;
    }
  }

  private Moment number(Row row, Column column, String cell) throws BadValue {
    BigDecimal number = decimal(cell);
    Unit unit = row.header().unit(column);
    if (unit == null) {
      boolean isFraction = number.signum() > 0 && number.compareTo(BigDecimal.ONE) < 0;
      boolean isSerial = isFraction || Serials.isDate(number);
      if (!isSerial && !HHMM.matcher(cell).matches()) {
        throw BadValue.which(
            "is a bare number: it may be a period, an hour or minutes",
            "write a time like 08:00, or " + GIVE_UNIT);
      }
      Moment time = isSerial ? serial(number) : hoursAndMinutes(cell);
      row.assume(
          column,
          isSerial ? "a spreadsheet's serial times" : "hours and minutes",
          cell + " is " + time.text(),
          GIVE_UNIT);
      return time;
    }
    return switch (unit) {
      case SERIAL -> serial(number);
      case HHMM -> hoursAndMinutes("0".repeat(Math.max(0, 3 - cell.length())) + cell);
      default -> elapsed(row, column, unit, cell);
    };
  }

  private Moment elapsed(Row row, Column column, Unit unit, String cell) throws BadValue {
    Moment since = row.header().rules().of(column).since();
    ZonedDateTime start = clock().start();
    ZonedDateTime origin = since == null ? start : SiteTimes.start(since, start.getZone());
    ZonedDateTime time = origin.plus(length(row, unit, cell));
    return Moment.of(time, time.toLocalDate() + " " + time.toLocalTime());
  }

  private Duration length(Row row, Unit unit, String cell) throws BadValue {
    Duration length = unit.times(row.number().parse(cell), clock().periodLength());
    if (Math.abs(length.toDays()) > MOST_DAYS) {
      throw BadValue.which("is over a century", "check the column's unit");
    }
    return unit == Unit.SERIAL ? Serials.length(decimal(cell)) : length;
  }

  private static Moment serial(BigDecimal number) throws BadValue {
    boolean dated = Serials.isDate(number);
    if (!dated && (number.signum() < 0 || number.compareTo(BigDecimal.ONE) > 0)) {
      throw BadValue.which("is no serial time of this century", "format the cell as a time");
    }
    LocalDateTime time = Serials.EPOCH.atStartOfDay().plus(Serials.length(number));
    String text = (dated ? time.toLocalDate() + " " : "") + time.toLocalTime();
    return new Moment(text, dated ? time.toLocalDate() : null, time.toLocalTime(), null);
  }

  private static Moment hoursAndMinutes(String cell) throws BadValue {
    int cut = cell.length() - 2;
    return Moment.parse(cell.substring(0, cut) + ":" + cell.substring(cut), null);
  }

  /** Reads a window in one cell: 08:00-09:30, or 0800-0930. */
  WindowDraft.Times range(Row row, Column column, String cell) throws BadValue {
    for (List<String> ends : Moment.splits(cell)) {
      boolean bare = ends.stream().allMatch(end -> HHMM.matcher(end).matches());
      List<Moment> times = new ArrayList<>();
      for (String end : ends) {
        (bare ? Optional.of(hoursAndMinutes(end)) : spelled(row, end)).ifPresent(times::add);
      }
      if (times.size() == 2) {
        Moment to = spellings.zoned(row, column, times.get(1));
        Moment from = times.get(0);
        // In "08:00-09:00 UTC", the zone is that of both ends.
        boolean shares =
            from.zone() == null && times.get(1).zone() != null && !cell.matches(".*\\d");
        return new WindowDraft.Times(
            shares
                ? new Moment(from.text(), from.date(), from.time(), to.zone())
                : spellings.zoned(row, column, from),
            to);
      }
    }
    throw BadValue.which(
        "is no range of two times", "give one range, like 08:00-09:30 or 2026-03-31 08:00-09:30");
  }

  private Optional<Moment> spelled(Row row, String text) {
    try {
      Optional<Moment> stated = spellings.byPattern(row, text);
      return stated.isPresent() ? stated : Optional.of(written(row, text));
    } catch (BadValue notHere) {
      return Optional.empty();
    }
  }

  /** Reads a date. A time beside it is its midnight, or one that a sheet does not show. */
  LocalDate date(Row row, String cell) throws BadValue {
    return date(row, cell, clock == null ? null : clock.start().toLocalDate());
  }

  private LocalDate date(Row row, String cell, @Nullable LocalDate today) throws BadValue {
    Optional<LocalDate> stated = spellings.dateByPattern(row, cell);
    if (stated.isPresent()) {
      return stated.get();
    }
    if (isNumber(cell)) {
      BigDecimal number = decimal(cell);
      if (Serials.isDate(number) && (today != null || number.stripTrailingZeros().scale() <= 0)) {
        return Serials.EPOCH.plusDays(number.longValue());
      }
    }
    if (!cell.contains(":")) {
      String plain = Spelling.fold(Spelling.shorten(cell));
      return today == null ? Dates.parse(plain, order) : Dates.parse(plain, order, today);
    }
    Moment moment = spellings.usual(row, cell);
    LocalDate date = moment.date();
    if (date == null) {
      throw BadValue.which("has no date", "write it like 2026-03-31");
    }
    return clock == null || moment.time().equals(LocalTime.MIDNIGHT)
        ? date
        : moment.roughly(date, clock.start().getZone()).toLocalDate();
  }

  /** Reads a stay. A bare number is periods, as in JSON. */
  LengthDraft stay(Row row, Column column, String cell) throws BadValue {
    Optional<LengthDraft> stated = stated(row, column, cell);
    if (stated.isPresent()) {
      return stated.get();
    }
    int count = periodCount(row, cell);
    if (clock != null && row.header().unit(column) == null) {
      String remedy = "write the unit, like " + count + " min, or " + GIVE_UNIT;
      if (count > periods) {
        throw BadValue.which(
            "has no unit, and is more than the day's " + periods + " periods", remedy);
      }
      long minutes = clock.periodLength().toMinutes();
      row.assume(
          column,
          "periods of " + minutes + " minutes",
          count + " is " + count * minutes + " min",
          "write the unit in the cell or the heading, or " + GIVE_UNIT);
    }
    return new LengthDraft.Periods(count);
  }

  /** Reads the length of an appointment. A bare number is minutes, as booking systems give it. */
  Duration duration(Row row, Column column, String cell) throws BadValue {
    Duration length;
    if (stated(row, column, cell).orElse(null) instanceof LengthDraft.Time time) {
      length = time.duration();
    } else if (row.header().unit(column) == Unit.PERIODS) {
      length = clock().periodLength().multipliedBy(periodCount(row, cell));
    } else if (isNumber(cell) && decimal(cell).doubleValue() >= FEWEST_BARE_MINUTES) {
      row.assume(column, "minutes", "", "write the unit in the heading, or " + GIVE_UNIT);
      length = length(row, Unit.MINUTES, cell);
    } else {
      throw BadValue.which("has no known unit", "give " + Durations.EXAMPLES + ", or " + GIVE_UNIT);
    }
    if (length.isZero()) {
      throw BadValue.remedy("give a length above 0");
    }
    return length;
  }

  /** Returns a length whose unit of time the cell, its heading or the mapping states. */
  private Optional<LengthDraft> stated(Row row, Column column, String cell) throws BadValue {
    Unit unit = row.header().unit(column);
    Optional<Duration> length = Durations.parse(cell);
    if (length.isEmpty() && unit != null && unit != Unit.PERIODS) {
      if (!isNumber(cell) || cell.startsWith("-")) {
        throw BadValue.remedy("give a number from 0 up, or " + Durations.EXAMPLES);
      }
      length = Optional.of(length(row, unit, cell));
    }
    return length.map(LengthDraft.Time::new);
  }

  /** Reads a length in periods, for a day that has no clock. */
  int periods(Row row, Column column, String cell) throws BadValue {
    if (stated(row, column, cell).isPresent()) {
      throw SiteTimes.noClock();
    }
    return periodCount(row, cell);
  }

  private static int periodCount(Row row, String cell) throws BadValue {
    try {
      return row.whole(1, Limits.MAX_PERIODS).parse(cell);
    } catch (BadValue notPeriods) {
      throw BadValue.remedy(
          "give 1 to " + Limits.MAX_PERIODS + " periods, or " + Durations.EXAMPLES);
    }
  }
}
