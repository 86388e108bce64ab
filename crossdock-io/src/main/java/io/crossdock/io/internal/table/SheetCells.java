package io.crossdock.io.internal.table;

import io.crossdock.io.internal.time.Serials;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells as text, so that they are read by the same rules as CSV. */
final class SheetCells {
  /**
   * A cell's value.
   *
   * @param shown its text, with dates and times in ISO 8601
   * @param number its plain number, if it holds one that is no date or time
   */
  record Cell(String shown, @Nullable String number) {
    Cell(String shown) {
      this(shown, null);
    }
  }

  /** A spreadsheet keeps this many digits; more in the file are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int MOST_PLAIN_DIGITS = 40;
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_LENGTH_IN_DAYS = 366;
  private static final int FIRST_MEANT_YEAR = 2000;
  private static final double LAST_SERIAL = 1e6;

  private final List<String> texts;
  private final List<CellFormat> formats;
  private final LocalDateTime epoch;
  private final boolean awaitsCalculation;

  SheetCells(
      List<String> texts, List<CellFormat> formats, boolean from1904, boolean awaitsCalculation) {
    this.texts = texts;
    this.formats = formats;
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : Serials.EPOCH).atStartOfDay();
    this.awaitsCalculation = awaitsCalculation;
  }

  /** Reads the cell at which the part stands. */
  Cell read(Xml xml) throws IOException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    boolean isFormula = false;
    String value = null;
    while (xml.nextWithin("c")) {
      isFormula |= xml.is("f");
      if (xml.is("v") || xml.is("is")) {
        value = xml.is("v") ? xml.text() : xml.richText();
      }
    }
    if (isFormula && (value == null || isPlaceholder(value, type))) {
      return new Cell(Line.UNSAVED);
    }
    if (value == null || value.isBlank()) {
      return new Cell(type.equals("e") ? "#N/A" : "");
    }
    return switch (type) {
      case "s" -> new Cell(format.text(texts.get(Integer.parseInt(value.strip()))));
      case "str", "inlineStr" -> new Cell(format.text(value));
      case "e" -> new Cell(value);
      case "b" -> new Cell(value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE");
      case "d" -> new Cell(isoTime(value.strip(), format));
      default -> number(value.strip(), format);
    };
  }

  /**
   * A program that writes formulas but cannot work them out saves nothing or a zero, and asks the
   * spreadsheet to calculate on opening. Otherwise, an empty text is a formula's true value.
   */
  private boolean isPlaceholder(String value, String type) {
    return value.isEmpty()
        ? awaitsCalculation || !type.equals("str")
        : awaitsCalculation && value.matches("0(\\.0)?");
  }

  private Cell number(String value, CellFormat format) {
    BigDecimal number;
    try {
      number = new BigDecimal(value.length() > LONGEST_NUMBER ? "" : value);
    } catch (NumberFormatException text) {
      return new Cell(value);
    }
    if (Math.abs((long) number.scale()) + number.precision() > MOST_PLAIN_DIGITS) {
      return new Cell(number.toString());
    }
    if (format.isTemporal() && number.signum() >= 0 && number.doubleValue() < LAST_SERIAL) {
      return new Cell(time(Serials.length(number), format));
    }
    String plain =
        number.stripTrailingZeros().scale() > 0
            ? number.round(DIGITS).stripTrailingZeros().toPlainString()
            : number.toBigInteger().toString();
    return new Cell(format.number(plain), plain);
  }

  /** A spreadsheet has no zones, and shows a time that ends in Z as it stands. */
  private String isoTime(String value, CellFormat format) {
    String local = value.replaceFirst("Z$", "").replaceFirst("^T", "");
    try {
      Duration serial;
      if (local.startsWith("P")) {
        serial = Duration.parse(local);
      } else if (local.indexOf('-') < 0) {
        serial = Duration.ofNanos(LocalTime.parse(local).toNanoOfDay());
      } else {
        String whole = local.contains("T") ? local : local + "T00:00";
        serial = Duration.between(epoch, LocalDateTime.parse(whole));
      }
      return serial.isNegative()
          ? value
          : time(serial.plusMillis(500).truncatedTo(ChronoUnit.SECONDS), format);
    } catch (DateTimeParseException withOffsetOrWrong) {
      return value;
    }
  }

  /**
   * A real date is kept even if the format hides it, or tomorrow's trucks would be today's. One
   * from the last century is only where some program starts counting, or midnight's carry.
   */
  private String time(Duration serial, CellFormat format) {
    LocalDateTime time = epoch.plus(serial);
    boolean dateMeant =
        (format.showsDate() || !format.showsTime())
            ? serial.toDays() >= LONGEST_LENGTH_IN_DAYS
            : time.getYear() >= FIRST_MEANT_YEAR;
    if (dateMeant) {
      boolean timeMeant = format.showsTime() || !time.toLocalTime().equals(LocalTime.MIDNIGHT);
      return time.toLocalDate() + (timeMeant ? " " + time.toLocalTime() : "");
    }
    boolean wraps = format.showsTime() && !format.isElapsed() && !serial.equals(Duration.ofDays(1));
    long hours = wraps ? serial.toHoursPart() : serial.toHours();
    int seconds = serial.toSecondsPart();
    return String.format(Locale.ROOT, "%02d:%02d", hours, serial.toMinutesPart())
        + (seconds == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds));
  }
}
