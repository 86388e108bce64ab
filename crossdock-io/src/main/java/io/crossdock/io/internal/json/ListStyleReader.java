package io.crossdock.io.internal.json;

import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.lists.ListRules;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads what a mapping says of how one list writes its values. */
final class ListStyleReader {
  private static final int MOST_PATTERNS = 10;

  private final JsonCursor json;
  private final List<DateTimeFormatter> patterns = new ArrayList<>();
  private @Nullable Character separator;
  private @Nullable Character decimalMark;
  private @Nullable ZoneId zone;

  ListStyleReader(JsonCursor json) {
    this.json = json;
  }

  ListRules.Style style() {
    return new ListRules.Style(separator, decimalMark, List.copyOf(patterns), zone);
  }

  void read(String name, String field) throws IOException {
    if (!name.equals("timePatterns")) {
      String text = json.text(field);
      if (text != null) {
        set(name, field, text);
      }
      return;
    }
    ColumnRuleReader.values(json, field).forEach(text -> set(name, field, text));
    if (patterns.size() > MOST_PATTERNS) {
      json.fault(field + " has " + patterns.size() + " entries; give at most " + MOST_PATTERNS);
    }
  }

  private void set(String name, String field, String text) {
    try {
      switch (name) {
        case "separator" ->
            separator = mark(text, "[^\"\\r\\n#\\p{L}\\p{N}]", "one sign, such as ; or ~");
        case "decimalMark" -> decimalMark = mark(text, "[.,]", "\".\" or \",\"");
        case "zone" -> zone = SiteTimes.zone(text);
        default -> patterns.add(pattern(text));
      }
    } catch (BadValue e) {
      json.fault(e.fault(field, Spelling.quote(text)));
    }
  }

  private static char mark(String text, String allowed, String choices) throws BadValue {
    if (text.length() != 1 || !text.matches(allowed)) {
      throw BadValue.remedy("give " + choices);
    }
    return text.charAt(0);
  }

  /** It is strict, so that 30 February is refused and not moved; and then a year needs its era. */
  private static DateTimeFormatter pattern(String text) throws BadValue {
    String remedy = "write it like yyyyMMddHHmm or d MMM yy h:mm a";
    String letters = text.replaceAll("'[^']*'", "");
    if (letters.matches(".*[YD].*") || (letters.contains("h") && !letters.contains("a"))) {
      throw BadValue.which(
          "has Y or D, which count weeks and days of a year, or h without a", remedy);
    }
    try {
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(text)
          .parseDefaulting(ChronoField.ERA, 1)
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw BadValue.which("is no pattern of java.time", remedy);
    }
  }
}
