package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.lists.Cells;
import io.crossdock.io.internal.lists.Column;
import io.crossdock.io.internal.lists.ColumnRule;
import io.crossdock.io.internal.lists.ListKind;
import io.crossdock.io.internal.lists.ListRules;
import io.crossdock.io.internal.lists.Mapping;
import io.crossdock.io.internal.lists.Unit;
import io.crossdock.io.internal.time.Durations;
import io.crossdock.io.internal.time.Moment;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a mapping from JSON. */
public final class MappingReader {
  static final List<String> MAPPING =
      List.of(
          "$schema",
          "dateOrder",
          "dates",
          "skipOutside",
          "sameVehicle",
          "trucks",
          "inbound",
          "outbound",
          "loads",
          "doors");
  static final List<String> LIST = List.of("sheet", "columns", "skip", "keep", "ignore");

  private final Faults faults = new Faults();
  private final Map<ListKind, ListRules> lists = new EnumMap<>(ListKind.class);
  private @Nullable DateOrder dateOrder;
  private Mapping.@Nullable Dates dates;
  private boolean skipOutside;
  private boolean sameVehicle;

  private MappingReader() {}

  /** Reads a mapping. */
  public static Mapping read(Source source) throws IOException {
    MappingReader reader = new MappingReader();
    JsonCursor.read(source, reader.faults, reader::document);
    reader.faults.check();
    return new Mapping(
        Map.copyOf(reader.lists),
        reader.dateOrder,
        reader.dates,
        reader.skipOutside,
        reader.sameVehicle);
  }

  /** Returns the settings that a column of this kind can have. */
  static List<String> settings(Column.Holds holds) {
    List<String> own =
        switch (holds) {
          case TEXT -> List.of("prefix");
          case TIME -> List.of("unit", "since", "plus");
          case LENGTH -> List.of("unit");
          case PALLETS -> List.of("perPallet");
        };
    return Stream.concat(Stream.of("heading", "value", "words"), own.stream()).toList();
  }

  private void document(JsonCursor json) throws IOException {
    Fields fields = new Fields(json, "", MAPPING);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "$schema" -> json.skip();
        case "dateOrder" -> dateOrder = json.choice(name, DateOrder.values());
        case "dates" -> dates = json.choice(name, Mapping.Dates.values());
        case "skipOutside" -> skipOutside = Boolean.TRUE.equals(json.flag(name));
        case "sameVehicle" -> sameVehicle = Boolean.TRUE.equals(json.flag(name));
        default -> list(json, ListKind.valueOf(name.toUpperCase(Locale.ROOT)));
      }
    }
    if (lists.containsKey(ListKind.TRUCKS)
        && (lists.containsKey(ListKind.INBOUND) || lists.containsKey(ListKind.OUTBOUND))) {
      json.fault(
          fields.place(), "trucks stands beside inbound or outbound; describe one list, or two");
    }
  }

  private void list(JsonCursor json, ListKind kind) throws IOException {
    if (!json.object(kind.label())) {
      return;
    }
    String sheet = null;
    Map<String, ColumnRule> columns = new HashMap<>();
    List<ListRules.Filter> filters = new ArrayList<>();
    List<String> ignored = List.of();
    Fields fields = new Fields(json, kind.label() + ".", LIST);
    while (fields.next()) {
      switch (fields.name()) {
        case "sheet" -> sheet = json.text(fields.path());
        case "columns" -> columns(json, fields.path(), kind, columns);
        case "ignore" -> ignored = values(json, fields.path());
        default -> filters(json, fields.path(), fields.name().equals("keep"), filters);
      }
    }
    lists.put(kind, new ListRules(sheet, Map.copyOf(columns), List.copyOf(filters), ignored));
  }

  private static void columns(
      JsonCursor json, String path, ListKind kind, Map<String, ColumnRule> rules)
      throws IOException {
    if (!json.object(path)) {
      return;
    }
    List<String> names = kind.columns().stream().map(Column::name).toList();
    Fields fields = new Fields(json, path + ".", names);
    while (fields.next()) {
      Column column = kind.columns().get(names.indexOf(fields.name()));
      if (json.isText()) {
        rules.put(column.name(), ColumnRule.heading(json.text(fields.path())));
      } else if (json.object(fields.path())) {
        rules.put(column.name(), rule(json, fields.path(), column));
      }
    }
  }

  private static ColumnRule rule(JsonCursor json, String path, Column column) throws IOException {
    String heading = null;
    String value = null;
    Map<String, String> words = Map.of();
    String prefix = null;
    Unit unit = null;
    Moment since = null;
    Duration plus = Duration.ZERO;
    Integer perPallet = null;
    Fields fields = new Fields(json, path + ".", settings(column.holds()));
    while (fields.next()) {
      String field = fields.path();
      switch (fields.name()) {
        case "heading" -> heading = json.text(field);
        case "value" -> value = value(json, field);
        case "words" -> words = words(json, field);
        case "prefix" -> prefix = json.text(field);
        case "unit" -> unit = json.choice(field, Unit.values());
        case "since" -> since = since(json, field);
        case "plus" -> plus = plus(json, field);
        default -> perPallet = json.whole(field, 1, Limits.MAX_PALLETS);
      }
    }
    if (since != null && (unit == null || unit == Unit.SERIAL || unit == Unit.HHMM)) {
      json.fault(
          fields.place(), path + ".since needs a unit that counts time; add one, like minutes");
    }
    return new ColumnRule(
        heading,
        value,
        words,
        Objects.requireNonNullElse(prefix, ""),
        unit,
        since,
        plus,
        perPallet);
  }

  /** Reads what a cell could hold: text or a number. */
  private static @Nullable String value(JsonCursor json, String field) throws IOException {
    if (json.isText()) {
      return Cells.clean(Objects.requireNonNull(json.text(field)));
    }
    Double number = json.number(field);
    return number == null ? null : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static List<String> values(JsonCursor json, String field) throws IOException {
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

  private static void filters(
      JsonCursor json, String field, boolean keeps, List<ListRules.Filter> filters)
      throws IOException {
    if (json.object(field)) {
      for (String heading = json.nextName(); heading != null; heading = json.nextName()) {
        Set<String> values =
            values(json, field + " for " + Spelling.quote(heading)).stream()
                .map(Spelling::fold)
                .collect(Collectors.toUnmodifiableSet());
        filters.add(new ListRules.Filter(heading, values, keeps));
      }
    }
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
