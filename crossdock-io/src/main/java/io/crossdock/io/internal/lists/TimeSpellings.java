package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Dates;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one list spells its times, and in which zone: what a mapping, a heading or a cell states. */
final class TimeSpellings {
  private static final Pattern COMPACT =
      Pattern.compile("(20\\d{6})[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
  private static final Pattern ZONE_NAME = Pattern.compile("(.*?[\\dmM])[ (-]+([A-Z]{3,5})\\)?");
  private static final Pattern UTC_HEADING =
      Pattern.compile("(?:.*[^a-z])?utc ?([-+]\\d\\d?(?::\\d\\d)?)?(?:[^a-z\\d].*)?");

  private final @Nullable ZoneId siteZone;
  private final @Nullable LocalDate today;
  private final @Nullable DateOrder order;

  TimeSpellings(@Nullable ZoneId siteZone, @Nullable LocalDate today, @Nullable DateOrder order) {
    this.siteZone = SiteTimes.NO_ZONE.equals(siteZone) ? null : siteZone;
    this.today = today;
    this.order = order;
  }

  /** Reads a time by the first of the list's patterns that fits. */
  Optional<Moment> byPattern(Row row, String cell) {
    return parsed(row, cell, TemporalQueries.localTime()::queryFrom)
        .map(
            fields -> {
              ZoneId zone = fields.query(TemporalQueries.zone());
              return new Moment(
                  cell,
                  date(fields),
                  LocalTime.from(fields),
                  zone == null ? null : Moment.stated(zone));
            });
  }

  /** Reads a date by the first of the list's patterns that fits. */
  Optional<LocalDate> dateByPattern(Row row, String cell) {
    return parsed(row, cell, this::date).map(this::date);
  }

  private interface Part {
    @Nullable Object of(TemporalAccessor fields);
  }

  private Optional<TemporalAccessor> parsed(Row row, String cell, Part needed) {
    for (DateTimeFormatter pattern : row.header().rules().style().timePatterns()) {
      Optional<TemporalAccessor> fields = fit(pattern, cell).filter(f -> needed.of(f) != null);
      if (fields.isPresent()) {
        return fields;
      }
    }
    return Optional.empty();
  }

  /** A pattern does not fit if a part of a date would be lost, such as a day with no month. */
  private Optional<TemporalAccessor> fit(DateTimeFormatter pattern, String cell) {
    try {
      return Optional.of(pattern.parse(cell))
          .filter(
              fields ->
                  date(fields) != null
                      || !(fields.isSupported(ChronoField.DAY_OF_MONTH)
                          || fields.isSupported(ChronoField.DAY_OF_WEEK)));
    } catch (DateTimeException anotherSpelling) {
      return Optional.empty();
    }
  }

  private @Nullable LocalDate date(TemporalAccessor fields) {
    LocalDate date = fields.query(TemporalQueries.localDate());
    boolean lacksYear =
        fields.isSupported(ChronoField.DAY_OF_MONTH)
            && fields.isSupported(ChronoField.MONTH_OF_YEAR);
    return date == null && lacksYear && today != null
        ? Dates.nearest(MonthDay.from(fields), today)
        : date;
  }

  /** Reads the usual spellings, digits alone such as 202603170700, and a zone's name at the end. */
  Moment usual(Row row, String cell) throws BadValue {
    Matcher m = COMPACT.matcher(cell);
    String plain = cell;
    ZoneId own = null;
    if (m.matches()) {
      plain = m.replaceFirst(m.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5");
    } else if (m.usePattern(ZONE_NAME).matches()) {
      own = zoneCalled(m.group(2), row);
      plain = own == null ? cell : m.group(1);
    }
    Moment moment = Moment.parse(plain, order);
    return new Moment(
        cell, moment.date(), moment.time(), own == null ? moment.zone() : Moment.stated(own));
  }

  /** A name such as CST means several zones, so only those of the site and the list are known. */
  private @Nullable ZoneId zoneCalled(String name, Row row) {
    for (ZoneId zone : new ZoneId[] {siteZone, row.header().rules().style().zone()}) {
      if (zone != null && names(zone).contains(name)) {
        return zone;
      }
    }
    return name.equals("UTC") || name.equals("GMT") ? ZoneOffset.UTC : null;
  }

  private static List<String> names(ZoneId zone) {
    TimeZone named = TimeZone.getTimeZone(zone);
    return List.of(
        named.getDisplayName(false, TimeZone.SHORT, Locale.US),
        named.getDisplayName(true, TimeZone.SHORT, Locale.US));
  }

  /** Gives a time that states no zone that of its list or its heading. */
  Moment zoned(Row row, Column column, Moment moment) {
    ZoneId zone = row.header().rules().style().zone();
    if (zone == null && moment.zone() == null) {
      zone = zoneInHeading(row, column);
    }
    ZoneId meant =
        moment.zone() != null ? moment.zone() : zone == null ? null : Moment.stated(zone);
    return new Moment(
        moment.text(),
        moment.date(),
        moment.time(),
        meant != null && meant.equals(siteZone) && !(meant instanceof ZoneOffset) ? null : meant);
  }

  /** A mapping that shifts the column by hand has seen to the zone already. */
  private @Nullable ZoneId zoneInHeading(Row row, Column column) {
    String heading = row.header().heading(column);
    Matcher m = UTC_HEADING.matcher(Spelling.fold(heading));
    if (siteZone == null || !m.matches() || !row.header().rules().of(column).plus().isZero()) {
      return null;
    }
    String offset = m.group(1) == null ? "" : m.group(1).replaceFirst("^(.)(\\d):", "$10$2:");
    String lead =
        "read " + Spelling.quote(heading) + " as UTC" + offset + ", and not as local time";
    try {
      ZoneId zone = ZoneId.of("UTC" + offset);
      row.note(
          Topic.of(Kind.TIME_MOVED, lead, "in a mapping, set the list's \"zone\"", heading), "");
      return zone;
    } catch (DateTimeException noOffset) {
      return null;
    }
  }
}
