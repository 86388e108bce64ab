package io.crossdock.io.internal.json;

import static io.crossdock.io.internal.json.ColumnRuleReader.values;

import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.lists.Column;
import io.crossdock.io.internal.lists.ColumnRule;
import io.crossdock.io.internal.lists.ListKind;
import io.crossdock.io.internal.lists.ListRules;
import io.crossdock.io.internal.lists.Mapping;
import io.crossdock.io.internal.time.Moment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
          "anyTime",
          "keepLength",
          "trucks",
          "inbound",
          "outbound",
          "loads",
          "doors");
  static final List<String> LIST =
      List.of(
          "sheet",
          "strict",
          "columns",
          "skip",
          "keep",
          "ignore",
          "fillDown",
          "separator",
          "decimalMark",
          "timePatterns",
          "zone");

  private final Faults faults = new Faults();
  private final Map<ListKind, ListRules> lists = new EnumMap<>(ListKind.class);
  private @Nullable DateOrder dateOrder;
  private Mapping.@Nullable Dates dates;
  private boolean skipOutside;
  private boolean sameVehicle;
  private Set<String> anyTime = Set.of();
  private @Nullable Boolean keepLength;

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
        reader.sameVehicle,
        reader.anyTime,
        reader.keepLength);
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
        case "anyTime" ->
            anyTime =
                values(json, name).stream()
                    .map(MappingReader::start)
                    .collect(Collectors.toUnmodifiableSet());
        case "keepLength" -> keepLength = json.flag(name);
        default -> list(json, ListKind.valueOf(name.toUpperCase(Locale.ROOT)));
      }
    }
    if (lists.containsKey(ListKind.TRUCKS)
        && (lists.containsKey(ListKind.INBOUND) || lists.containsKey(ListKind.OUTBOUND))) {
      json.fault(
          fields.place(), "trucks stands beside inbound or outbound; describe one list, or two");
    }
  }

  /** A time is kept in one spelling, so that it finds every other. */
  private static String start(String cell) {
    try {
      return Moment.parse(cell, null).time().toString();
    } catch (BadValue word) {
      return Spelling.fold(cell);
    }
  }

  private void list(JsonCursor json, ListKind kind) throws IOException {
    if (!json.object(kind.label())) {
      return;
    }
    String sheet = null;
    boolean strict = false;
    Map<String, ColumnRule> columns = new HashMap<>();
    List<ListRules.Filter> filters = new ArrayList<>();
    List<String> ignored = List.of();
    List<String> filledDown = List.of();
    ListStyleReader style = new ListStyleReader(json);
    Fields fields = new Fields(json, kind.label() + ".", LIST);
    while (fields.next()) {
      switch (fields.name()) {
        case "sheet" -> sheet = json.text(fields.path());
        case "strict" -> strict = Boolean.TRUE.equals(json.flag(fields.path()));
        case "columns" -> columns(json, fields.path(), kind, columns);
        case "ignore" -> ignored = values(json, fields.path());
        case "fillDown" -> filledDown = values(json, fields.path());
        case "skip", "keep" -> filters(json, fields.path(), fields.name().equals("keep"), filters);
        default -> style.read(fields.name(), fields.path());
      }
    }
    for (Column column : strict ? kind.columns() : List.<Column>of()) {
      ColumnRule rule = columns.get(column.name());
      if (rule != null && rule.headings().isEmpty() && !rule.fills()) {
        json.fault(
            fields.place(),
            kind.label()
                + ".columns."
                + column.name()
                + " would not be read, since the list is strict; give it a heading or a value");
      }
    }
    lists.put(
        kind,
        new ListRules(
            sheet,
            strict,
            Map.copyOf(columns),
            List.copyOf(filters),
            ignored,
            filledDown,
            style.style()));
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
      ColumnRule rule = new ColumnRuleReader(json, column).read(fields.path());
      if (rule != null) {
        rules.put(column.name(), rule);
      }
    }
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
}
