package io.crossdock.io.internal.csv;

import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A row taken as the header of a list: where each known column stands. */
final class Header {
  private final List<Column> columns;
  private final List<String> cells;
  private final List<String> keys;
  private final char separator;
  private final Place place;
  private final IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();

  Header(List<Column> columns, List<String> cells, char separator, Place place) {
    this.columns = columns;
    this.cells = cells;
    this.separator = separator;
    this.place = place;
    keys = cells.stream().map(Column::key).toList();
    for (Column column : columns) {
      List<Integer> found = candidates(column);
      if (!found.isEmpty()) {
        positions.put(column, found.get(0));
      }
    }
  }

  /** A column's own name wins over its other names: beside "direction", "type" is an extra. */
  private List<Integer> candidates(Column column) {
    String own = column.keys().get(0);
    List<String> wanted = keys.contains(own) ? List.of(own) : column.keys();
    List<Integer> found = new ArrayList<>();
    for (int k = 0; k < keys.size(); k++) {
      if (wanted.contains(keys.get(k))) {
        found.add(k);
      }
    }
    return found;
  }

  char separator() {
    return separator;
  }

  Place place() {
    return place;
  }

  List<String> cells() {
    return cells;
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Returns where a column stands, or -1. */
  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  /** Returns a column's heading as the file spells it. */
  String heading(Column column) {
    return has(column) ? Spelling.shorten(cells.get(position(column)).strip()) : column.name();
  }

  int columnsFound() {
    return positions.size();
  }

  boolean isComplete() {
    return columns.stream().allMatch(column -> has(column) || !column.required());
  }

  /** Records each column that is missing, given twice or probably misspelled. */
  void check(Faults faults) {
    for (Column column : columns) {
      List<Integer> found = candidates(column);
      if (found.size() > 1) {
        faults.add(
            place,
            "columns "
                + Spelling.quote(cells.get(found.get(0)))
                + " and "
                + Spelling.quote(cells.get(found.get(1)))
                + " are ambiguous: both can mean "
                + column.name()
                + "; rename or remove one");
      } else if (found.isEmpty() && column.required()) {
        faults.add(place, "the header has no column " + column.name() + "; add or rename one");
      }
    }
    for (int k = 0; k < keys.size(); k++) {
      checkSpelling(k, faults);
    }
  }

  /** Extra columns are ignored, so a misspelled one would drop its values unnoticed. */
  private void checkSpelling(int position, Faults faults) {
    String key = keys.get(position);
    if (columns.stream().anyMatch(column -> column.keys().contains(key))) {
      return;
    }
    for (Column column : columns) {
      if (!has(column) && column.resembles(key)) {
        faults.add(
            place,
            "unknown column "
                + Spelling.quote(cells.get(position))
                + "; did you mean \""
                + column.name()
                + "\"? If not, give it a name less alike");
        return;
      }
    }
  }
}
