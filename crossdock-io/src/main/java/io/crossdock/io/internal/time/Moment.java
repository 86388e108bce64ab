package io.crossdock.io.internal.time;

import static java.lang.Integer.parseInt;

import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.WindowDraft;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as it was written, perhaps without its date or its zone.
 *
 * @param text what was written
 * @param date the date, if it was given
 * @param time the time of day
 * @param zone the offset from UTC that was written after it, or the zone that its list states
 */
public record Moment(String text, @Nullable LocalDate date, LocalTime time, @Nullable ZoneId zone) {
  private static final int LONGEST = 80;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<date>.+?)(?:t|,? (?:at )?))??(?<hour>\\d{1,2})"
              + "(?<rest>[:h](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d{1,9}))?)?|h)?"
              + "(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?(?<offset>z|utc|[+-]\\d\\d(?::?\\d\\d)?))?");
  private static final Pattern ISO = Pattern.compile("\\d[Tt]\\d");
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
  private static final String REMEDY = "write a time like 08:00, 8:00 AM or 2026-03-31 08:00";

  /** The word that some languages put after a time, as in 8 Uhr, 8.30 Uhr or 08:30 hrs. */
  private static final Pattern CLOCK_WORD =
      Pattern.compile(
          "(?<![\\d:])(\\d{1,2})(?:[:.]?(\\d\\d) ?(?:uhr|uur|hrs?)|:(\\d\\d) ?h| ?(?:uhr|uur))$");

  private static final Pattern BETWEEN = Pattern.compile("[-\u2013\u2014]| (to|until|bis|à) ");

  /** Reads a time, with or without a date before it. */
  public static Moment parse(String text, @Nullable DateOrder order) throws BadValue {
    try {
      return parseOne(text, order);
    } catch (BadValue notOne) {
      throw range(text, order).isPresent() ? isRange() : notOne;
    }
  }

  /** Reads two times in one text, such as 08:00-09:00, if that is what it holds. */
  public static Optional<WindowDraft.Times> range(String text, @Nullable DateOrder order) {
    return splits(text).stream().flatMap(ends -> both(ends, order).stream()).findFirst();
  }

  /** Returns each way to cut a text in two at a dash or a word such as "to". */
  public static List<List<String>> splits(String text) {
    return BETWEEN
        .matcher(text.length() > 2 * LONGEST ? "" : text)
        .results()
        .map(at -> List.of(text.substring(0, at.start()).strip(), text.substring(at.end()).strip()))
        .toList();
  }

  private static Optional<WindowDraft.Times> both(List<String> ends, @Nullable DateOrder order) {
    try {
      return Optional.of(
          new WindowDraft.Times(parseOne(ends.get(0), order), parseOne(ends.get(1), order)));
    } catch (BadValue notHere) {
      return Optional.empty();
    }
  }

  private static BadValue isRange() {
    return BadValue.which("is a range, where one time belongs", "give each time on its own");
  }

  /** Returns an instant of a day's clock. */
  public static Moment of(ZonedDateTime time, String text) {
    ZoneOffset offset = time.getZone().equals(SiteTimes.NO_ZONE) ? null : time.getOffset();
    return new Moment(text, time.toLocalDate(), time.toLocalTime(), offset);
  }

  /**
   * Returns a zone that was stated in so many words, so that no time in it is taken for a range.
   */
  public static ZoneId stated(ZoneId zone) {
    return zone instanceof ZoneOffset offset ? ZoneId.ofOffset("UTC", offset) : zone;
  }

  private static String withoutClockWord(String plain) {
    Matcher m = CLOCK_WORD.matcher(plain);
    if (plain.isEmpty() || !Character.isLetter(plain.charAt(plain.length() - 1)) || !m.find()) {
      return plain;
    }
    String minutes = m.group(2) != null ? m.group(2) : m.group(3) != null ? m.group(3) : "00";
    return plain.substring(0, m.start()) + m.group(1) + ":" + minutes;
  }

  private static Moment parseOne(String text, @Nullable DateOrder order) throws BadValue {
    String plain = text.length() > LONGEST ? "" : withoutClockWord(Spelling.fold(text));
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
    return date == null ? new Moment(text, day, time, zone) : this;
  }

  /** Returns a time so much later on the wall clock, or earlier. */
  public Moment plus(Duration shift) {
    LocalDateTime moved = (date == null ? LocalDate.EPOCH : date).atTime(time).plus(shift);
    return new Moment(text, date == null ? null : moved.toLocalDate(), moved.toLocalTime(), zone);
  }

  /** Refuses 08:00-09:00 as a time, unless the zone is nine hours behind UTC around that day. */
  void checkNoRange(LocalDate day, ZoneId site) throws BadValue {
    if (!(zone instanceof ZoneOffset offset)
        || offset.getTotalSeconds() >= 0
        || ISO.matcher(text).find()) {
      return;
    }
    ZoneRules rules = site.getRules();
    if (!offset.equals(rules.getOffset(day.minusDays(1).atStartOfDay()))
        && !offset.equals(rules.getOffset(day.plusDays(2).atStartOfDay()))) {
      throw BadValue.which(
          "is a range or an offset of another zone", "give each time on its own, in local time");
    }
  }

  /** Places this time on a day, passing over a clock change, so that days can be compared. */
  public ZonedDateTime roughly(LocalDate day, ZoneId site) {
    return ZonedDateTime.of(day, time, zone == null ? site : zone).withZoneSameInstant(site);
  }

  /** Places this time on a day, and refuses it if that names no single instant. */
  ZonedDateTime exactly(LocalDate day, ZoneId site) throws BadValue {
    LocalDateTime local = day.atTime(time);
    ZoneId own = zone == null ? site : zone;
    List<ZoneOffset> valid = own.getRules().getValidOffsets(local);
    checkNoRange(day, site);
    if (zone != null && site.equals(SiteTimes.NO_ZONE)) {
      throw BadValue.which("has an offset though the day has no zone", "set zone");
    }
    if (valid.isEmpty()) {
      throw BadValue.which(
          "does not exist: daylight saving skips " + local + " in " + own,
          "give a time before or after the change");
    }
    if (valid.size() > 1) {
      throw BadValue.which(
          "is ambiguous: daylight saving makes " + local + " happen twice in " + own,
          "add the offset, as in " + time + valid.get(0) + " or " + time + valid.get(1));
    }
    return roughly(day, site);
  }
}
