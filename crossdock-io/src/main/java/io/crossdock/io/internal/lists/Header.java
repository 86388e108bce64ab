package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.table.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row taken as the header of a list: where each column stands, and which ones nobody read. */
final class Header {
  private record Binding(int position, boolean guessed) {}

  private final ListKind kind;
  private final ListRules rules;
  private final Line line;
  private final List<String> keys;
  private final IdentityHashMap<Column, Binding> bindings = new IdentityHashMap<>();
  private final IdentityHashMap<Column, Boolean> ownNames = new IdentityHashMap<>();
  private final Map<String, Integer> mapped = new HashMap<>();
  private final List<String> absent = new ArrayList<>();
  private final List<String> ambiguities = new ArrayList<>();

  /** The positions to which the mapping gives a meaning, so that none is guessed for them. */
  private final BitSet claimed = new BitSet();

  private final BitSet filled = new BitSet();
  private final BitSet read = new BitSet();
  private final List<Column> required;
  private int rows;

  Header(ListKind kind, ListRules rules, Line line) {
    this.kind = kind;
    this.rules = rules;
    this.line = line;
    keys = line.cells().stream().map(Column::key).toList();
    applyMapping();
    kind.columns().stream()
        .filter(column -> rules.of(column).heading() == null)
        .forEach(this::bind);
    required = kind.required(this);
  }

  private void applyMapping() {
    for (Column column : kind.columns()) {
      String heading = rules.of(column).heading();
      int position = heading == null ? -1 : find(heading);
      if (position >= 0) {
        bindings.put(column, new Binding(position, false));
        claimed.set(position);
      }
    }
    for (ListRules.Filter filter : rules.filters()) {
      int position = find(filter.heading());
      if (position >= 0) {
        read.set(position);
        claimed.set(position, claimed.get(position) || filter.keeps());
      }
    }
    for (String heading : rules.ignored()) {
      for (int position : spelled(heading)) {
        claimed.set(position);
        read.set(position);
      }
    }
  }

  private int find(String heading) {
    return mapped.computeIfAbsent(
        heading,
        unused -> {
          List<Integer> found = spelled(heading);
          if (found.isEmpty()) {
            absent.add(heading);
          }
          noteAmbiguity(found, "the mapping's " + Spelling.quote(heading));
          return found.isEmpty() ? -1 : found.get(0);
        });
  }

  /** Punctuation counts only where it tells two headings apart: "Trailer" and "Trailer #". */
  private List<Integer> spelled(String heading) {
    String key = Column.key(heading);
    List<Integer> alike = where(k -> keys.get(k).equals(key));
    List<Integer> same =
        alike.stream()
            .filter(k -> Spelling.fold(cells().get(k)).equals(Spelling.fold(heading)))
            .toList();
    return same.isEmpty() && !key.isEmpty() ? alike : same;
  }

  /** A column's own name wins over its other names: beside "direction", "type" is an extra. */
  private void bind(Column column) {
    List<Integer> sure = headed(column, column.keys());
    if (!sure.isEmpty()) {
      noteAmbiguity(sure, column.name());
      bindings.put(column, new Binding(sure.get(0), false));
      return;
    }
    List<Integer> likely = headed(column, column.guesses());
    if (likely.size() == 1) {
      bindings.put(column, new Binding(likely.get(0), rules.of(column).equals(ColumnRule.NONE)));
    }
  }

  private List<Integer> headed(Column column, List<String> names) {
    List<Integer> found = where(k -> !claimed.get(k) && names.contains(key(k, column)));
    String own = Column.key(column.name());
    List<Integer> byOwnName = found.stream().filter(k -> keys.get(k).equals(own)).toList();
    return byOwnName.isEmpty() ? found : byOwnName;
  }

  private String key(int position, Column column) {
    return column.holds() == Column.Holds.LENGTH
        ? Column.key(Unit.stripped(cells().get(position)))
        : keys.get(position);
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, keys.size()).filter(test).boxed().toList();
  }

  private void noteAmbiguity(List<Integer> found, String meaning) {
    if (found.size() > 1) {
      ambiguities.add(
          "columns "
              + Spelling.quote(cells().get(found.get(0)))
              + " and "
              + Spelling.quote(cells().get(found.get(1)))
              + " are ambiguous: both can mean "
              + meaning
              + "; rename or remove one, or choose in a mapping");
    }
  }

  ListKind kind() {
    return kind;
  }

  ListRules rules() {
    return rules;
  }

  Line line() {
    return line;
  }

  Place place() {
    return line.place();
  }

  List<String> cells() {
    return line.cells();
  }

  List<Column> required() {
    return required;
  }

  /** Tells whether a column has cells, or one value from the mapping. */
  boolean has(Column column) {
    return bindings.containsKey(column) || rules.of(column).value() != null;
  }

  /** Tells whether only a guess ties a column to its heading. */
  boolean isGuessed(Column column) {
    Binding binding = bindings.get(column);
    return binding != null && binding.guessed();
  }

  /** Tells whether a column stands under its own name, with or without a unit. */
  boolean hasOwnName(Column column) {
    return bindings.containsKey(column)
        && ownNames.computeIfAbsent(column, c -> key(position(c), c).equals(Column.key(c.name())));
  }

  /** Returns where a column stands, or -1. */
  int position(Column column) {
    Binding binding = bindings.get(column);
    return binding == null ? -1 : binding.position();
  }

  /** Returns where a heading that the mapping names stands, or -1. */
  int position(String heading) {
    return mapped.getOrDefault(heading, -1);
  }

  /** Returns a column's heading as the file spells it. */
  String heading(Column column) {
    return bindings.containsKey(column) ? heading(position(column)) : column.name();
  }

  String heading(int position) {
    String text = Spelling.shorten(Cells.clean(cells().get(position)));
    return text.isEmpty() ? "column " + (position + 1) : text;
  }

  /** Returns what a bare number counts, if the mapping or the heading says. */
  @Nullable Unit unit(Column column) {
    Unit stated = rules.of(column).unit();
    return stated != null || column.holds() != Column.Holds.LENGTH
        ? stated
        : Unit.inHeading(heading(column)).orElse(null);
  }

  /** Returns the positions to which neither a column nor the mapping gives a meaning. */
  List<Integer> unknown() {
    BitSet known = (BitSet) claimed.clone();
    bindings.values().forEach(binding -> known.set(binding.position()));
    return where(k -> !known.get(k) && !mapped.containsValue(k));
  }

  int columnsFound() {
    return keys.size() - unknown().size();
  }

  boolean isComplete() {
    return absent.isEmpty() && required.stream().allMatch(this::has);
  }

  /** Returns what this header lacks, for a message. */
  String lack() {
    List<String> names = new ArrayList<>();
    required.stream()
        .filter(column -> !has(column) && rules.of(column).heading() == null)
        .forEach(column -> names.add(column.name()));
    absent.forEach(heading -> names.add(Spelling.quote(heading) + " (named in the mapping)"));
    return String.join(", ", names);
  }

  /** Records each column that is given twice or probably misspelled. */
  void check(Faults faults) {
    ambiguities.forEach(fault -> faults.add(place(), fault));
    for (int position : unknown()) {
      String key = keys.get(position);
      if (kind.columns().stream()
          .noneMatch(c -> c.keys().contains(key) || c.guesses().contains(key))) {
        kind.columns().stream()
            .filter(column -> !has(column) && column.resembles(key))
            .findFirst()
            .ifPresent(column -> faults.add(place(), misspelled(position, column)));
      }
    }
  }

  private String misspelled(int position, Column column) {
    return "unknown column "
        + Spelling.quote(cells().get(position))
        + "; did you mean \""
        + column.name()
        + "\"? If not, give it a name less alike, or ignore it in a mapping";
  }

  /** Counts a row below this, and returns how many there are so far. */
  int countRow() {
    return ++rows;
  }

  boolean isAlone() {
    return rows == 0;
  }

  /** Notes the columns in which a row of data has values. */
  void markFilled(List<String> row) {
    for (int k = 0; k < Math.min(row.size(), keys.size()); k++) {
      if (!filled.get(k) && !Cells.clean(row.get(k)).isEmpty()) {
        filled.set(k);
      }
    }
  }

  void markRead(Column column) {
    if (bindings.containsKey(column)) {
      read.set(position(column));
    }
  }

  /** Warns of the columns that have values of which none was read. */
  void reportIgnored(Notes notes) {
    List<String> headings =
        where(k -> filled.get(k) && !read.get(k)).stream().map(this::heading).toList();
    if (!headings.isEmpty()) {
      String lead =
          (headings.size() == 1 ? "ignored the column " : "ignored the columns ")
              + Cells.listed(headings);
      String remedy = "in a mapping, say what each means, or list it under \"ignore\"";
      notes.add(new Topic(Kind.COLUMN_IGNORED, lead, remedy, headings), place(), "");
    }
  }
}
