package io.crossdock.io.internal.csv;

import io.crossdock.DoorPool;
import io.crossdock.Limits;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Numbers;
import io.crossdock.io.internal.Spelling;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of cells as people and spreadsheets write them. */
final class Cells {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|#+)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)(e[-+]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(\\d{1,6}) ?(?:(h|hrs?|hours?)|m|mins?|minutes?)");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("(\\d{1,4})[:h]([0-5]\\d)(?::00)?");

  private Cells() {}

  /** Drops spaces and invisible characters around a value, and composes its accents. */
  static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isUnseen(cell.charAt(start))) {
      start++;
    }
    while (end > start && isUnseen(cell.charAt(end - 1))) {
      end--;
    }
    return Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC);
  }

  private static boolean isUnseen(char c) {
    return Character.isSpaceChar(c)
        || Character.isWhitespace(c)
        || c == 0
        || Character.getType(c) == Character.FORMAT;
  }

  static String name(String cell) throws BadValue {
    if (SPREADSHEET_ERROR.matcher(cell).matches()) {
      throw BadValue.which("is a spreadsheet's error", "mend the formula and export again");
    }
    if (cell.length() > Limits.MAX_NAME_LENGTH) {
      throw BadValue.remedy("give a name of at most " + Limits.MAX_NAME_LENGTH + " characters");
    }
    return cell;
  }

  static DoorPool direction(String cell) throws BadValue {
    return switch (Column.key(cell)) {
      case "inbound", "in", "i", "incoming", "receiving", "unloading" -> DoorPool.INBOUND;
      case "outbound", "out", "o", "outgoing", "shipping", "loading" -> DoorPool.OUTBOUND;
      default -> throw BadValue.remedy("write inbound or outbound");
    };
  }

  /** Returns a number with a decimal point. Only in a comma-separated file is 1.250 plain. */
  static String literal(String cell, char separator) throws BadValue {
    String plain = Spelling.fold(cell);
    if (!NUMBER.matcher(plain).matches()) {
      throw BadValue.remedy("give a number alone, with no unit and no thousands separator");
    }
    if (MAYBE_THOUSANDS.matcher(plain).matches() && (separator != ',' || plain.contains(","))) {
      throw BadValue.which(
          "is ambiguous: the mark may set off thousands or decimals",
          "leave out a thousands separator, or add a 0 to the decimals");
    }
    return plain.replace(',', '.');
  }

  static int whole(String cell, char separator, int min, int max) throws BadValue {
    return Numbers.whole(literal(cell, separator), min, max);
  }

  /** Reads a length of time that states its unit: 90 min, 2 h or 1:30. */
  static Optional<Duration> duration(String cell) {
    Matcher m = WITH_UNIT.matcher(Spelling.fold(cell));
    if (m.matches()) {
      long count = Long.parseLong(m.group(1));
      return Optional.of(m.group(2) == null ? Duration.ofMinutes(count) : Duration.ofHours(count));
    }
    return m.usePattern(HOURS_AND_MINUTES).matches()
        ? Optional.of(
            Duration.ofHours(Long.parseLong(m.group(1))).plusMinutes(Long.parseLong(m.group(2))))
        : Optional.empty();
  }
}
