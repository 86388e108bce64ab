package io.crossdock.io.internal.table;

import io.crossdock.io.internal.time.Serials;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells as text, so that they are read by the same rules as CSV. */
final class SheetCells {
  /** What a number format shows as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private static final Pattern SHOWS_DATE = Pattern.compile("[dy]");
  private static final Pattern SHOWS_TIME = Pattern.compile("[hs]|\\[m");
  private static final Pattern PADDED = Pattern.compile("0{2,30}");

  /** A spreadsheet keeps this many digits; more in the file are the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int MOST_PLAIN_DIGITS = 40;
  private static final int LONGEST_LENGTH_IN_DAYS = 366;

  private final LocalDate epoch;

  SheetCells(boolean from1904) {
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : Serials.EPOCH;
  }

  String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number, cell.getDataFormatString());
    }
    boolean neverWorkedOut = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
    if (neverWorkedOut || (cell.getType() == CellType.ERROR && cell.getValue() == null)) {
      return "#N/A";
    }
    return cell.getText();
  }

  private String number(BigDecimal number, @Nullable String given) {
    if (Math.abs((long) number.scale()) + number.precision() > MOST_PLAIN_DIGITS) {
      return number.toString();
    }
    String format =
        given == null ? "" : LITERALS.matcher(given.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean showsDate = SHOWS_DATE.matcher(format).find();
    boolean showsTime = SHOWS_TIME.matcher(format).find();
    if ((showsDate || showsTime) && number.signum() >= 0 && number.doubleValue() < 1e6) {
      return time(Serials.length(number), showsTime);
    }
    if (number.stripTrailingZeros().scale() > 0) {
      return number.round(DIGITS).stripTrailingZeros().toPlainString();
    }
    String whole = number.toBigInteger().toString();
    boolean padded = PADDED.matcher(format).matches() && number.signum() >= 0;
    return padded ? "0".repeat(Math.max(0, format.length() - whole.length())) + whole : whole;
  }

  private String time(Duration serial, boolean showsTime) {
    if (serial.toDays() < LONGEST_LENGTH_IN_DAYS) {
      int seconds = serial.toSecondsPart();
      return String.format(Locale.ROOT, "%02d:%02d", serial.toHours(), serial.toMinutesPart())
          + (seconds == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds));
    }
    LocalDateTime time = epoch.atStartOfDay().plus(serial);
    return time.toLocalDate()
        + (showsTime || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? " " + time.toLocalTime()
            : "");
  }
}
