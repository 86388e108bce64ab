package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Limits;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Numbers;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.table.Line;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of cells as people and spreadsheets write them. */
public final class Cells {
  /** Spreadsheets translate their errors, but nearly all keep the shape of #REF! or #N/A. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#([¡¿]?\\p{Lu}[\\p{Lu}./0_ ]+[!?]|\\p{Lu}/\\p{Lu}|NV|SAKNAS|YOK|BRAK|HIÁNYZIK"
              + "|NENÍ_K_DISPOZICI|GETTING_DATA|#+)|Err:\\d{3}");

  private static final Pattern MARKED_NUMBER = Pattern.compile("[-+]?[\\d.,'’ ]+");
  private static final Pattern WITH_POINT = styled("\\.", ",");
  private static final Pattern WITH_COMMA = styled(",", "\\.");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)(e[-+]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final List<Pattern> BETWEEN_NAMES =
      Stream.of("[;|\\r\\n]", " [/+&] ", ",", "[/+]").map(Pattern::compile).toList();
  private static final int MOST_LISTED = 60;

  private Cells() {}

  /** Drops spaces and invisible characters around a value, and composes its accents. */
  public static String clean(String cell) {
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

  static boolean isError(String cell) {
    return (cell.startsWith("#") || cell.startsWith("Err:"))
        && SPREADSHEET_ERROR.matcher(cell).matches();
  }

  static void checkNoError(String cell) throws BadValue {
    if (cell.equals(Line.UNSAVED)) {
      throw BadValue.which(
          "is a spreadsheet's error: the formula has no saved value",
          "open the workbook in a spreadsheet, have it calculated, and save it again");
    }
    if (isError(cell)) {
      throw BadValue.which("is a spreadsheet's error", "mend the formula and export again");
    }
  }

  static String name(String cell) throws BadValue {
    if (cell.length() > Limits.MAX_NAME_LENGTH) {
      throw BadValue.remedy("give a name of at most " + Limits.MAX_NAME_LENGTH + " characters");
    }
    return cell;
  }

  /**
   * Splits a cell into names at the strongest mark that it has, so that a name may hold a weaker
   * one. A cell that is a known name stays whole.
   */
  static List<String> names(String cell, Predicate<String> isKnown) {
    for (Pattern mark : BETWEEN_NAMES) {
      if (mark.matcher(cell).find() && !isKnown.test(cell)) {
        return split(cell, mark);
      }
    }
    return List.of(cell);
  }

  static List<String> split(String cell, Pattern mark) {
    List<String> names =
        mark.splitAsStream(cell).map(Cells::clean).filter(n -> !n.isEmpty()).distinct().toList();
    return names.isEmpty() ? List.of(cell) : names;
  }

  static DoorPool direction(String cell) throws BadValue {
    DoorPool side = knownDirection(cell);
    if (side == null) {
      throw BadValue.remedy("write inbound or outbound, or give its \"words\" in a mapping");
    }
    return side;
  }

  static @Nullable DoorPool knownDirection(String cell) {
    return switch (Column.key(cell)) {
      case "inbound", "in", "i", "incoming", "receiving", "unloading" -> DoorPool.INBOUND;
      case "ib", "inb", "receipt", "receive", "unload", "eingang", "entrée" -> DoorPool.INBOUND;
      case "outbound", "out", "o", "outgoing", "shipping", "loading" -> DoorPool.OUTBOUND;
      case "ob", "outb", "dispatch", "ship", "load", "ausgang", "sortie" -> DoorPool.OUTBOUND;
      default -> null;
    };
  }

  /** Returns a number with a decimal point. 1.250 is plain only among commas, or in a sheet. */
  static String literal(String cell, char separator) throws BadValue {
    String plain = Spelling.fold(cell);
    if (!NUMBER.matcher(plain).matches()) {
      throw BadValue.remedy(
          "give a number alone, with no unit; for thousands separators, set the list's"
              + " \"decimalMark\" in a mapping");
    }
    boolean pointIsDecimal = separator == ',' || separator == Line.NO_SEPARATOR;
    if (MAYBE_THOUSANDS.matcher(plain).matches() && (!pointIsDecimal || plain.contains(","))) {
      throw BadValue.which(
          "is ambiguous: the mark may set off thousands or decimals",
          "leave out a thousands separator, add a 0 to the decimals, or set the list's"
              + " \"decimalMark\" in a mapping");
    }
    return plain.replace(',', '.');
  }

  private static Pattern styled(String decimal, String thousands) {
    return Pattern.compile(
        "([-+]?(?:[1-9]\\d{0,2}(?:["
            + thousands
            + "'’ ]\\d{3}){1,9}|\\d*))(?:"
            + decimal
            + "(\\d*))?");
  }

  /** Rewrites a number whose decimal mark is known, so that it can be read in only one way. */
  static String withoutStyle(String cell, char decimalMark) throws BadValue {
    String plain = Spelling.fold(cell);
    if (!MARKED_NUMBER.matcher(plain).matches()) {
      return cell;
    }
    Matcher m = (decimalMark == '.' ? WITH_POINT : WITH_COMMA).matcher(plain);
    if (!m.matches()) {
      throw BadValue.which(
          "is no number with the decimal mark \"" + decimalMark + '"',
          "correct it, or the list's \"decimalMark\" in the mapping");
    }
    return m.group(1).replaceAll("[^-+\\d]", "")
        + (m.group(2) == null ? "" : "." + m.group(2) + "000");
  }

  static int whole(String cell, char separator, int min, int max) throws BadValue {
    return Numbers.whole(literal(cell, separator), min, max);
  }

  /** Returns headings or names in quotes, for a message. */
  static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).map(Spelling::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
