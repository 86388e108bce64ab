package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.lists.Cells;
import io.crossdock.io.internal.lists.Column;
import io.crossdock.io.internal.lists.ColumnRule;
import io.crossdock.io.internal.lists.Unit;
import io.crossdock.io.internal.time.Durations;
import io.crossdock.io.internal.time.Moment;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a mapping says of one column. */
final class ColumnRuleReader {
  private final JsonCursor json;
  private final Column column;
  private List<String> headings = List.of();
  private @Nullable String separator;
  private @Nullable String value;
  private boolean numbered;
  private Map<String, String> words = Map.of();
  private @Nullable String prefix;
  private @Nullable Unit unit;
  private @Nullable Moment since;
  private Duration plus = Duration.ZERO;
  private @Nullable Integer perPallet;
  private ColumnRule.@Nullable Round round;
  private boolean listsHeadings;

  ColumnRuleReader(JsonCursor json, Column column) {
    this.json = json;
    this.column = column;
  }

  /** Returns the settings that a column of this kind can have. */
  static List<String> settings(Column.Holds holds) {
    List<String> own =
        switch (holds) {
          case TEXT, NAMES -> List.of("prefix", "separator");
          case ID -> List.of("prefix", "separator", "numbered");
          case NUMBER -> List.of("prefix");
          case TIME -> List.of("unit", "since", "plus");
          case LENGTH -> List.of("unit");
          case PALLETS -> List.of("perPallet", "round");
        };
    return Stream.concat(Stream.of("heading", "value", "words"), own.stream()).toList();
  }

  /** Returns the rule; null if it says nothing. */
  @Nullable ColumnRule read(String path) throws IOException {
    if (json.isText() || json.isList()) {
      headings(path);
    } else if (json.object(path)) {
      Fields fields = new Fields(json, path + ".", settings(column.holds()));
      while (fields.next()) {
        setting(fields.name(), fields.path());
      }
      check(path, fields.place());
    }
    if (separator == null && listsHeadings && column.holds() == Column.Holds.NAMES) {
      separator = ";";
    }
    ColumnRule rule =
        new ColumnRule(
            headings,
            separator,
            value,
            numbered,
            words,
            Objects.requireNonNullElse(prefix, ""),
            unit,
            since,
            plus,
            perPallet,
            round);
    return rule.equals(ColumnRule.NONE) ? null : rule;
  }

  private void setting(String name, String field) throws IOException {
    switch (name) {
      case "heading" -> headings(field);
      case "separator" -> separator = json.text(field);
      case "value" -> value = value(json, field);
      case "numbered" -> numbered = Boolean.TRUE.equals(json.flag(field));
      case "words" -> words = words(json, field);
      case "prefix" -> prefix = json.text(field);
      case "unit" -> unit = json.choice(field, Unit.values());
      case "since" -> since = since(json, field);
      case "plus" -> plus = plus(json, field);
      case "round" -> round = json.choice(field, ColumnRule.Round.values());
      default -> perPallet = json.whole(field, 1, Limits.MAX_PALLETS);
    }
  }

  private void headings(String field) throws IOException {
    listsHeadings = json.isList();
    headings = listsHeadings ? values(json, field) : Stream.ofNullable(json.text(field)).toList();
    if (listsHeadings && headings.isEmpty()) {
      json.fault(field + " is empty; list at least one heading");
    }
    if (headings.size() > 1 && !column.holds().isText() && column.holds() != Column.Holds.TIME) {
      json.fault(field + " has several headings, but numbers cannot be joined; keep one");
    }
  }

  private void check(String path, Place place) {
    if (since != null && (unit == null || unit == Unit.SERIAL || unit == Unit.HHMM)) {
      json.fault(place, path + ".since needs a unit that counts time; add one, like minutes");
    }
    if (numbered && value != null) {
      json.fault(place, path + " has both value and numbered; keep one");
    }
    if (column.holds() == Column.Holds.NAMES && "".equals(separator)) {
      json.fault(place, path + ".separator is empty; give what stands between two names");
    }
    if (column.holds() != Column.Holds.NAMES && separator != null && headings.size() < 2) {
      json.fault(
          place,
          path
              + ".separator has nothing to join; list several headings, or use destinations to split a cell into stops");
    }
    if (round != null && !column.name().equals("pallets")) {
      json.fault(place, path + ".round is for rows that add up; set it on the load list's pallets");
    }
  }

  /** Reads what a cell could hold: text or a number. */
  private static @Nullable String value(JsonCursor json, String field) throws IOException {
    if (json.isText()) {
      return Cells.clean(Objects.requireNonNull(json.text(field)));
    }
    Double number = json.number(field);
    return number == null ? null : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  static List<String> values(JsonCursor json, String field) throws IOException {
    List<String> values = new ArrayList<>();
    if (json.list(field)) {
      while (json.nextItem()) {
        values.add(Objects.requireNonNullElse(value(json, "an entry in " + field), ""));
      }
    }
    return List.copyOf(values);
  }

  private static Map<String, String> words(JsonCursor json, String field) throws IOException {
    Map<String, String> words = new HashMap<>();
    if (json.object(field)) {
      for (String word = json.nextName(); word != null; word = json.nextName()) {
        String entry = field + " for " + Spelling.quote(word);
        String meaning = Objects.requireNonNullElse(value(json, entry), "");
        if (words.put(Spelling.fold(word), meaning) != null) {
          json.fault(entry + " is a duplicate field; keep one");
        }
      }
    }
    return Map.copyOf(words);
  }

  private static @Nullable Moment since(JsonCursor json, String field) throws IOException {
    String text = json.text(field);
    try {
      Moment since = text == null ? null : Moment.parse(text, null);
      if (since != null && since.date() == null) {
        throw BadValue.which("has no date", "write it like 2026-03-31T06:00");
      }
      return since;
    } catch (BadValue e) {
      json.fault(e.fault(field, Spelling.quote(String.valueOf(text))));
      return null;
    }
  }

  private static Duration plus(JsonCursor json, String field) throws IOException {
    String text = json.text(field);
    if (text == null) {
      return Duration.ZERO;
    }
    Duration length = Durations.parse(text.replaceFirst("^[-+]", "")).orElse(null);
    if (length == null) {
      json.refuse(field, "give " + Durations.EXAMPLES + ", with a minus sign for earlier");
      return Duration.ZERO;
    }
    return text.startsWith("-") ? length.negated() : length;
  }
}
