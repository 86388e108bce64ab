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
  private record Binding(List<Integer> positions, boolean guessed) {
    Binding(int position, boolean guessed) {
      this(List.of(position), guessed);
    }
  }

  private final ListKind kind;
  private final ListRules rules;
  private final Line line;
  private final List<String> keys;
  private final IdentityHashMap<Column, Binding> bindings = new IdentityHashMap<>();
  private final IdentityHashMap<Column, Boolean> ownNames = new IdentityHashMap<>();
  private final IdentityHashMap<Column, List<Integer>> undecided = new IdentityHashMap<>();
  private final Map<String, Integer> mapped = new HashMap<>();
  private final Map<Integer, String> shown = new HashMap<>();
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
        .filter(column -> !rules.strict() && rules.of(column).headings().isEmpty())
        .forEach(this::bind);
    required = kind.required(this::has);
  }

  private void applyMapping() {
    for (Column column : kind.columns()) {
      List<Integer> positions = rules.of(column).headings().stream().map(this::find).toList();
      if (!positions.isEmpty() && !positions.contains(-1)) {
        bindings.put(column, new Binding(positions, false));
        positions.forEach(claimed::set);
      }
    }
    rules.filledDown().forEach(this::find);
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
    if (likely.size() > 1) {
      undecided.put(column, likely);
    } else if (likely.size() == 1 && !losesToRival(column, likely.get(0))) {
      bindings.put(column, new Binding(likely.get(0), !rules.states(column)));
    }
  }

  /** With the length mapped, "Departure Time" is more likely when the truck really left. */
  private boolean losesToRival(Column column, int position) {
    return !rules.states(column)
        && HeadingHints.mayBeActual(cells().get(position))
        && column.rivals().stream().anyMatch(rules.columns()::containsKey);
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
    return bindings.containsKey(column) || rules.of(column).fills();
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
    return binding == null ? -1 : binding.positions().get(0);
  }

  /** Returns where the parts of a column stand. */
  List<Integer> positions(Column column) {
    Binding binding = bindings.get(column);
    return binding == null ? List.of() : binding.positions();
  }

  /** Returns the positions that may each mean a column, so that it was tied to none. */
  List<Integer> undecided(Column column) {
    return undecided.getOrDefault(column, List.of());
  }

  boolean isBound(int position) {
    return bindings.values().stream().anyMatch(binding -> binding.positions().contains(position));
  }

  /** Returns where a heading that the mapping names stands, or -1. */
  int position(String heading) {
    return mapped.getOrDefault(heading, -1);
  }

  /** Returns a column's heading as the file spells it. */
  String heading(Column column) {
    List<Integer> positions = positions(column);
    if (positions.size() < 2) {
      return positions.isEmpty() ? column.name() : heading(positions.get(0));
    }
    return String.join(" + ", positions.stream().map(this::heading).toList());
  }

  String heading(int position) {
    return shown.computeIfAbsent(
        position,
        k -> {
          String text = Spelling.shorten(Cells.clean(cells().get(k)));
          return text.isEmpty() ? "column " + (k + 1) : text;
        });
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
    bindings.values().forEach(binding -> binding.positions().forEach(known::set));
    rules.filters().stream()
        .map(f -> position(f.heading()))
        .filter(k -> k >= 0)
        .forEach(known::set);
    return where(k -> !known.get(k));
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
        .filter(column -> !has(column) && rules.of(column).headings().isEmpty())
        .forEach(column -> names.add(column.name()));
    absent.forEach(heading -> names.add(Spelling.quote(heading) + " (named in the mapping)"));
    return String.join(", ", names);
  }

  /** Returns the columns for which an offered mapping still has its question mark. */
  List<String> unanswered() {
    return kind.columns().stream()
        .filter(c -> !has(c) && rules.of(c).headings().contains(StarterMapping.UNSURE))
        .map(Column::name)
        .toList();
  }

  /** Records each column that is given twice or probably misspelled. */
  void check(Faults faults) {
    ambiguities.forEach(fault -> faults.add(place(), fault));
    for (int position : rules.strict() ? List.<Integer>of() : unknown()) {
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
    positions(column).forEach(read::set);
  }

  void markRead(int position) {
    read.set(position);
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
