package io.crossdock.io.internal.time;

import static java.lang.Integer.parseInt;

import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of a date, in lower case, and refuses those with two meanings. */
public final class Dates {
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
  private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\\d{4}|\\d{2})");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([a-z]{3,9})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d{2})");
  private static final Pattern NO_YEAR =
      Pattern.compile(
          "(?<date>\\d{1,2}(?<mark>[-/.])\\d{1,2}|\\d{1,2}(st|nd|rd|th)?[-/. ]*[a-z]{3,9}"
              + "|[a-z]{3,9}[-/. ]*\\d{1,2}(st|nd|rd|th)?)\\.?");

  /** A year that has every day and month. */
  private static final int LEAP_YEAR = 2024;

  private static final int HALF_A_YEAR = 6;
  private static final String REMEDY = "write the date as year-month-day, like 2026-03-31";

  private Dates() {}

  /** Reads a date that stands alone. */
  public static LocalDate parse(String text, @Nullable DateOrder order) throws BadValue {
    String date = WEEKDAY.matcher(text).replaceFirst("");
    Matcher m = YEAR_FIRST.matcher(date);
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      return date(m.group(1), parseInt(m.group(2)), parseInt(m.group(3)));
    }
    if (m.usePattern(DAY_AND_NAME).matches()) {
      return date(m.group(3), month(m.group(2)), parseInt(m.group(1)));
    }
    if (m.usePattern(NAME_AND_DAY).matches()) {
      return date(m.group(3), month(m.group(1)), parseInt(m.group(2)));
    }
    if (m.usePattern(YEAR_LAST).matches()) {
      // Dotted dates put the day first wherever they are in use.
      DateOrder known = order == null && m.group(2).equals(".") ? DateOrder.DMY : order;
      return yearLast(parseInt(m.group(1)), parseInt(m.group(3)), m.group(4), known);
    }
    throw BadValue.which("holds no date that can be read", REMEDY);
  }

  /** Reads a date that may lack its year, which is then the one that brings it nearest to today. */
  public static LocalDate parse(String text, @Nullable DateOrder order, LocalDate today)
      throws BadValue {
    Matcher m = NO_YEAR.matcher(WEEKDAY.matcher(text).replaceFirst(""));
    if (!m.matches()) {
      return parse(text, order);
    }
    String mark = m.group("mark") == null ? " " : m.group("mark");
    try {
      return nearest(MonthDay.from(parse(m.group("date") + mark + LEAP_YEAR, order)), today);
    } catch (BadValue e) {
      throw BadValue.which(
          "has no year, and no single real day and month",
          "write the year first, or set the date order to DMY or MDY");
    }
  }

  /** Returns the date with this day and month that is nearest to today. */
  public static LocalDate nearest(MonthDay day, LocalDate today) {
    LocalDate date = day.atYear(today.getYear());
    if (date.isAfter(today.plusMonths(HALF_A_YEAR))) {
      return day.atYear(today.getYear() - 1);
    }
    return date.isBefore(today.minusMonths(HALF_A_YEAR)) ? day.atYear(today.getYear() + 1) : date;
  }

  private static LocalDate yearLast(int first, int second, String year, @Nullable DateOrder order)
      throws BadValue {
    if (order == DateOrder.MDY || (order == null && second > 12)) {
      return date(year, first, second);
    }
    if (order == DateOrder.DMY || first > 12 || first == second) {
      return date(year, second, first);
    }
    throw BadValue.which(
        "is ambiguous: the date may be "
            + date(year, second, first)
            + " or "
            + date(year, first, second),
        "write the year first, or for CSV set the date order to DMY or MDY");
  }

  private static int month(String name) throws BadValue {
    for (Month month : Month.values()) {
      if (month.name().toLowerCase(Locale.ROOT).startsWith(name)) {
        return month.getValue();
      }
    }
    throw BadValue.which("names no month in English", REMEDY);
  }

  private static LocalDate date(String year, int month, int day) throws BadValue {
    try {
      return LocalDate.of(parseInt(year) + (year.length() == 2 ? 2000 : 0), month, day);
    } catch (DateTimeException e) {
      throw BadValue.which("has day " + day + " of month " + month + ", no real date", REMEDY);
    }
  }
}
