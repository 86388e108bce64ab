package io.crossdock.io.internal.lists;

import io.crossdock.Fault;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.table.Line;
import org.jspecify.annotations.Nullable;

/** One row below the header. A cell that is refused is recorded as a fault and read as null. */
final class Row {
  /** Reads a cell that is not empty. */
  interface Parser<T> {
    T parse(String cell) throws BadValue;
  }

  private final Header header;
  private final Line line;
  private final Faults faults;

  Row(Header header, Line line, Faults faults) {
    this.header = header;
    this.line = line;
    this.faults = faults;
  }

  Header header() {
    return header;
  }

  Line line() {
    return line;
  }

  Place place() {
    return line.place();
  }

  void fault(String text) {
    faults.add(place(), text);
  }

  void note(Topic topic, String example) {
    faults.notes().add(topic, place(), example);
  }

  /** Records a case that concerns a truck, if its id is not empty. */
  void note(Topic topic, String truck, String detail) {
    String example = (Spelling.shorten(truck) + " " + detail).strip();
    faults.notes().add(topic, place(), example, truck.isEmpty() ? null : truck, null);
  }

  /** Tells whether this holds no data: it is empty, or repeats the header. */
  boolean isDecoration() {
    String first = firstValue();
    return first.isEmpty() || first.equals("```") || line.cells().equals(header.cells());
  }

  String firstValue() {
    return line.cells().stream()
        .map(Cells::clean)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns a cell as it was typed; empty for position -1. */
  String typed(int position) {
    return position < 0 || position >= line.cells().size()
        ? ""
        : Cells.clean(line.cells().get(position));
  }

  String typed(Column column) {
    return typed(header.position(column));
  }

  /** Returns a cell as the mapping translates it. Looking does not count as reading it. */
  String peek(Column column) {
    return header.rules().of(column).translate(typed(column));
  }

  boolean isEmpty(Column column) {
    return peek(column).isEmpty();
  }

  <T> @Nullable T optional(Column column, Parser<T> parser) {
    return read(column, parser, header.isGuessed(column));
  }

  <T> @Nullable T required(Column column, Parser<T> parser) {
    if (isEmpty(column)) {
      String heading = header.heading(column);
      String sentence =
          heading + (header.has(column) ? " is empty; fill it in" : " is missing; add the column");
      faults.add(place(), Fault.builder(Fault.Kind.MISSING, sentence).field(heading).build());
    }
    return read(column, parser, false);
  }

  private <T> @Nullable T read(Column column, Parser<T> parser, boolean lenient) {
    header.markRead(column);
    String cell = peek(column);
    try {
      return cell.isEmpty() ? null : parser.parse(cell);
    } catch (BadValue e) {
      String heading = header.heading(column);
      if (lenient) {
        String lead = "ignored " + Spelling.quote(heading) + " in {rows}, as it cannot be read";
        String remedy = "if it means " + column.name() + ", say so in a mapping to see why";
        note(Topic.of(Kind.COLUMN_IGNORED, lead, remedy, heading), Spelling.quote(cell));
      } else {
        faults.add(place(), e.fault(heading, Spelling.quote(cell)));
      }
      return null;
    }
  }

  /** Notes that a column's bare numbers were taken to be {@code meaning}. */
  void assume(Column column, String meaning, String example, String remedy) {
    String heading = header.heading(column);
    String lead = "read " + Spelling.quote(heading) + " as " + meaning;
    note(Topic.of(Kind.UNIT_ASSUMED, lead, remedy, heading), example);
  }

  Parser<Integer> whole(int min, int max) {
    return cell -> Cells.whole(cell, line.separator(), min, max);
  }

  Parser<Double> number() {
    return cell -> Double.parseDouble(Cells.literal(cell, line.separator()));
  }
}
