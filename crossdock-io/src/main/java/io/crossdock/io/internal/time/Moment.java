package io.crossdock.io.internal.time;

import static java.lang.Integer.parseInt;

import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Spelling;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as it was written, perhaps without its date or its offset.
 *
 * @param text what was written
 * @param date the date, if it was given
 * @param time the time of day
 * @param offset the offset from UTC, if it was given
 */
public record Moment(
    String text, @Nullable LocalDate date, LocalTime time, @Nullable ZoneOffset offset) {
  private static final int LONGEST = 80;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<date>.+?)(?:t|,? (?:at )?))??(?<hour>\\d{1,2})"
              + "(?<rest>[:h](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?|h)?"
              + "(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?(?<offset>z|utc|[+-]\\d\\d(?::?\\d\\d)?))?");
  private static final Pattern ISO = Pattern.compile("\\d[Tt]\\d");
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
  private static final String REMEDY = "write a time like 08:00, 8:00 AM or 2026-03-31 08:00";

  /** Reads a time, with or without a date before it. */
  public static Moment parse(String text, @Nullable DateOrder order) throws BadValue {
    String plain = text.length() > LONGEST ? "" : Spelling.fold(text);
    if (NUMBER.matcher(plain).matches()) {
      throw BadValue.which(
          "is a bare number: it may be a period, an hour or a spreadsheet's serial date", REMEDY);
    }
    Matcher m = FORM.matcher(plain);
    if (!m.matches() || (m.group("rest") == null && m.group("half") == null)) {
      throw BadValue.which("holds no time of day", REMEDY);
    }
    LocalDate date = m.group("date") == null ? null : Dates.parse(m.group("date"), order);
    try {
      int hour = hour(parseInt(m.group("hour")), m.group("half"));
      String part = m.group("part") == null ? "0" : (m.group("part") + "00000000").substring(0, 9);
      LocalTime time =
          LocalTime.of(
              hour == 24 ? 0 : hour, number(m, "minute"), number(m, "second"), parseInt(part));
      if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
        throw BadValue.which("is past 24:00", REMEDY);
      }
      return new Moment(
          text, date != null && hour == 24 ? date.plusDays(1) : date, time, offsetOf(m));
    } catch (DateTimeException e) {
      throw BadValue.which("is no real time", REMEDY);
    }
  }

  private static int hour(int hour, @Nullable String half) throws BadValue {
    if (half == null) {
      return hour;
    }
    if (hour < 1 || hour > 12) {
      throw BadValue.which("is no time of the 12-hour clock", REMEDY);
    }
    return hour % 12 + (half.equals("p") ? 12 : 0);
  }

  private static int number(Matcher m, String group) {
    return m.group(group) == null ? 0 : parseInt(m.group(group));
  }

  private static @Nullable ZoneOffset offsetOf(Matcher m) {
    String offset = m.group("offset");
    if (offset == null) {
      return null;
    }
    return offset.equals("utc") ? ZoneOffset.UTC : ZoneOffset.of(offset.toUpperCase(Locale.ROOT));
  }

  /** Returns this time on a date, unless it has its own. */
  public Moment on(LocalDate day) {
    return date == null ? new Moment(text, day, time, offset) : this;
  }

  /** Places this time on a day, passing over a clock change, so that days can be compared. */
  ZonedDateTime roughly(LocalDate day, ZoneId zone) {
    return ZonedDateTime.of(day, time, offset == null ? zone : offset).withZoneSameInstant(zone);
  }

  /** Places this time on a day, and refuses it if that names no single instant. */
  ZonedDateTime exactly(LocalDate day, ZoneId zone) throws BadValue {
    LocalDateTime local = day.atTime(time);
    List<ZoneOffset> valid = zone.getRules().getValidOffsets(local);
    if (offset != null) {
      if (zone.equals(SiteTimes.NO_ZONE)) {
        throw BadValue.which("has an offset though the day has no zone", "set zone");
      }
      if (offset.getTotalSeconds() < 0 && !valid.contains(offset) && !ISO.matcher(text).find()) {
        throw BadValue.which("may be a range or an offset", "give each time on its own");
      }
    } else if (valid.isEmpty()) {
      throw BadValue.which(
          "does not exist: daylight saving skips " + local + " in " + zone,
          "give a time before or after the change");
    } else if (valid.size() > 1) {
      throw BadValue.which(
          "is ambiguous: daylight saving makes " + local + " happen twice in " + zone,
          "add the offset, as in " + time + valid.get(0) + " or " + time + valid.get(1));
    }
    return roughly(day, zone);
  }
}
