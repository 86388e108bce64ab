package io.crossdock.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A workbook's number format, as far as it changes what a cell means: whether it shows a date or a
 * time, and the zeros and words that turn a number into a code such as IN-007. It never rounds.
 */
final class CellFormat {
  private static final int LONGEST_CODE = 255;
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|am/pm|a/p|e[-+]|.");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern DIGIT = Pattern.compile("[0#?]");
  private static final Pattern WHOLE_VALUE = Pattern.compile("(?i)general|@");
  private static final Pattern ARITHMETIC = Pattern.compile("(?i)[.,%]|e[-+]");

  static final CellFormat GENERAL = of("General");

  /** The tokens of the section for numbers from 0 up. */
  private final List<String> forNumbers;

  private final List<String> forText;
  private final boolean showsDate;
  private final boolean showsTime;
  private final boolean elapsed;
  private final boolean decorates;

  private CellFormat(List<List<String>> sections) {
    forNumbers = sections.get(0);
    forText = sections.get(sections.size() - 1);
    List<String> codes = forNumbers.stream().map(t -> t.toLowerCase(Locale.ROOT)).toList();
    elapsed = codes.stream().anyMatch(ELAPSED.asMatchPredicate());
    showsTime = elapsed || codes.contains("h") || codes.contains("s");
    showsDate = codes.contains("d") || codes.contains("y");
    // Which section shows a number may hang on a condition, and then the plain number is safer.
    boolean conditional = codes.stream().anyMatch(code -> code.matches("\\[[<>=].*"));
    decorates =
        !isTemporal()
            && !conditional
            && !codes.equals(List.of("general"))
            && !codes.contains("%")
            && codes.stream().anyMatch(CellFormat::showsValue);
  }

  static CellFormat of(String code) {
    List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    for (MatchResult token :
        TOKEN.matcher(code.length() > LONGEST_CODE ? "" : code).results().toList()) {
      if (token.group().equals(";")) {
        sections.add(new ArrayList<>());
      } else {
        sections.get(sections.size() - 1).add(token.group());
      }
    }
    return new CellFormat(sections);
  }

  /** Returns a format that a file gives only by its number; those from 27 are East Asian. */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> of("yyyy-mm-dd");
      case 18, 19, 20, 21, 32, 33, 45, 47 -> of("h:mm:ss");
      case 22, 34, 35, 52, 53, 55, 56 -> of("yyyy-mm-dd h:mm");
      case 46 -> of("[h]:mm:ss");
      default -> GENERAL;
    };
  }

  boolean showsDate() {
    return showsDate;
  }

  boolean showsTime() {
    return showsTime;
  }

  /** Tells whether hours count on past 24, as they do in a length. */
  boolean isElapsed() {
    return elapsed;
  }

  boolean isTemporal() {
    return showsDate || showsTime;
  }

  /** Returns a text as it is shown. */
  String text(String value) {
    return forText.size() > 1 && forText.contains("@") && !value.isEmpty()
        ? around(forText, value)
        : value;
  }

  /** Returns a plain number as it is shown, but with all its decimals and no thousands marks. */
  String number(String plain) {
    if (!decorates || plain.startsWith("-")) {
      return plain;
    }
    boolean isCode =
        !plain.contains(".")
            && forNumbers.stream().noneMatch(ARITHMETIC.asMatchPredicate())
            && forNumbers.stream().noneMatch(WHOLE_VALUE.asMatchPredicate())
            && !String.join("", forNumbers).contains("?/");
    return isCode ? spread(plain) : around(forNumbers, plain);
  }

  /** Puts the digits in their places from the right. The first place takes all that are left. */
  private String spread(String digits) {
    StringBuilder shown = new StringBuilder();
    int left = digits.length();
    int first = firstValue(forNumbers);
    for (int k = forNumbers.size() - 1; k >= 0; k--) {
      String token = forNumbers.get(k);
      if (!showsValue(token)) {
        shown.insert(0, literal(token));
      } else if (left > 0) {
        int from = k == first ? 0 : left - 1;
        shown.insert(0, digits.substring(from, left));
        left = from;
      } else if (token.equals("0")) {
        shown.insert(0, '0');
      }
    }
    return shown.toString();
  }

  /** Puts a value between the words that stand before and after its places. */
  private static String around(List<String> tokens, String value) {
    StringBuilder before = new StringBuilder();
    tokens.subList(0, firstValue(tokens)).forEach(token -> before.append(literal(token)));
    StringBuilder after = new StringBuilder();
    for (int k = tokens.size() - 1; !showsValue(tokens.get(k)); k--) {
      after.insert(0, literal(tokens.get(k)));
    }
    return before + value + after;
  }

  private static int firstValue(List<String> tokens) {
    int first = 0;
    while (!showsValue(tokens.get(first))) {
      first++;
    }
    return first;
  }

  private static boolean showsValue(String token) {
    return DIGIT.matcher(token).matches() || WHOLE_VALUE.matcher(token).matches();
  }

  /** Colours, locales and padding show no text. */
  private static String literal(String token) {
    if (token.length() == 1) {
      return ARITHMETIC.matcher(token).matches() ? "" : token;
    }
    return switch (token.charAt(0)) {
      case '"' -> token.substring(1, token.length() - 1);
      case '\\' -> token.substring(1);
      default -> "";
    };
  }
}
