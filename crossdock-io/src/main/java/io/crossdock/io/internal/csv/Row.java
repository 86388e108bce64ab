package io.crossdock.io.internal.csv;

import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row below the header. A cell that is refused is recorded as a fault and read as null. */
final class Row {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  /** Reads a cell that is not empty. */
  interface Parser<T> {
    T parse(String cell) throws BadValue;
  }

  private final Header header;
  private final List<String> raw;
  private final Place place;
  private final Faults faults;

  Row(Header header, List<String> raw, Place place, Faults faults) {
    this.header = header;
    this.raw = raw;
    this.place = place;
    this.faults = faults;
  }

  Header header() {
    return header;
  }

  Place place() {
    return place;
  }

  void fault(String text) {
    faults.add(place, text);
  }

  /** Tells whether this holds no data: it is empty, repeats the header or gives totals. */
  boolean isDecoration(List<Column> columns) {
    String first =
        raw.stream().map(Cells::clean).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (first.isEmpty() || first.equals("```") || raw.equals(header.cells())) {
      return true;
    }
    return columns.stream().anyMatch(column -> column.required() && isEmpty(column))
        && TOTALS.contains(Column.key(first));
  }

  /** Tells whether the cells line up with the header, and records a fault if not. */
  boolean checkShape() {
    int width = header.cells().size();
    for (int k = 0; k < raw.size(); k++) {
      if (holdsRows(raw.get(k))) {
        fault("a quote opened here is not closed, and takes in the next row; close or remove it");
        return false;
      }
      if (k >= width && !Cells.clean(raw.get(k)).isEmpty()) {
        fault(
            "the row has "
                + raw.size()
                + " cells and the header "
                + width
                + "; put quotes around a cell that contains the separator");
        return false;
      }
    }
    return true;
  }

  /** A note may run over several lines, but none of those looks like a whole row. */
  private boolean holdsRows(String cell) {
    long needed = Math.max(1, header.cells().size() - 1);
    return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
        && cell.lines()
            .skip(1)
            .anyMatch(line -> line.chars().filter(c -> c == header.separator()).count() >= needed);
  }

  private String cell(Column column) {
    int position = header.position(column);
    return position < 0 || position >= raw.size() ? "" : Cells.clean(raw.get(position));
  }

  boolean isEmpty(Column column) {
    return cell(column).isEmpty();
  }

  <T> @Nullable T optional(Column column, Parser<T> parser) {
    String cell = cell(column);
    try {
      return cell.isEmpty() ? null : parser.parse(cell);
    } catch (BadValue e) {
      fault(e.about(header.heading(column), Spelling.quote(cell)));
      return null;
    }
  }

  <T> @Nullable T required(Column column, Parser<T> parser) {
    if (isEmpty(column)) {
      fault(
          header.heading(column)
              + (header.has(column) ? " is empty; fill it in" : " is missing; add the column"));
    }
    return optional(column, parser);
  }

  Parser<Integer> whole(int min, int max) {
    return cell -> Cells.whole(cell, header.separator(), min, max);
  }

  Parser<Double> number() {
    return cell -> Double.parseDouble(Cells.literal(cell, header.separator()));
  }
}
