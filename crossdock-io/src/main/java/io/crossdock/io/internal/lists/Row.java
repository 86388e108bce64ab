package io.crossdock.io.internal.lists;

import io.crossdock.Fault;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.table.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One row below the header. A cell that is refused is recorded as a fault and read as null. */
final class Row {
  /** Reads a cell that is not empty. */
  interface Parser<T> {
    T parse(String cell) throws BadValue;
  }

  private final Header header;
  private final Line line;
  private final RowValues values;
  private final Faults faults;
  private final Map<String, String> read = new LinkedHashMap<>();

  /** The number counts the rows of data, from 1. */
  Row(Header header, Line line, int number, Faults faults) {
    this.header = header;
    this.line = line;
    this.faults = faults;
    values = new RowValues(header, line, number);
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

  /** Returns a cell as it was typed; empty for position -1. */
  String typed(int position) {
    return values.typed(position);
  }

  String typed(Column column) {
    return typed(header.position(column));
  }

  /** Returns a cell as the mapping translates it. Looking does not count as reading it. */
  String peek(Column column) {
    return values.of(column);
  }

  boolean isEmpty(Column column) {
    return peek(column).isEmpty();
  }

  /** Tells whether a cell only repeats the one above, being merged with it or filled down. */
  boolean repeats(Column column) {
    return line.repeated().contains(header.position(column));
  }

  /** Returns the values that were read so far, by their column's name. */
  Map<String, String> valuesRead() {
    return read;
  }

  /** Reads a cell that may be empty. If its heading is a guess, it may hold anything else too. */
  <T> @Nullable T optional(Column column, Parser<T> parser) {
    return read(column, peek(column), parser, header.isGuessed(column));
  }

  /**
   * Reads a cell that may be empty, but is too weighty to pass over: a hard limit, a date or a
   * status. Where several headings may mean it, they must agree.
   */
  <T> @Nullable T vital(Column column, Parser<T> parser) {
    T value = read(column, peek(column), parser, false);
    int first = -1;
    for (int position : header.undecided(column)) {
      header.markRead(position);
      String heading = header.heading(position);
      T other = parse(column, heading, typed(position), parser, false);
      if (other != null && value == null) {
        value = other;
        first = position;
      } else if (other != null && first >= 0 && !other.equals(value)) {
        fault(
            Cells.listed(List.of(header.heading(first), heading))
                + " differ, and either may be the "
                + column.name()
                + "; choose one in a mapping");
        return null;
      }
    }
    return value;
  }

  <T> @Nullable T required(Column column, Parser<T> parser) {
    String cell = peek(column);
    if (cell.isEmpty()) {
      String heading = header.heading(column);
      String orElse =
          column.holds().isText() ? ", or in a mapping let \"fillDown\" repeat the row above" : "";
      String sentence =
          heading
              + (header.has(column)
                  ? " is empty; fill it in" + orElse
                  : " is missing; add the column, or name it in a mapping");
      faults.add(place(), Fault.builder(Fault.Kind.MISSING, sentence).field(heading).build());
    }
    return read(column, cell, parser, false);
  }

  private <T> @Nullable T read(Column column, String cell, Parser<T> parser, boolean lenient) {
    if (!values.isOutranked(column)) {
      header.markRead(column);
    }
    T value = cell.isEmpty() ? null : parse(column, header.heading(column), cell, parser, lenient);
    if (value != null) {
      read.put(column.name(), cell);
    }
    return value;
  }

  private <T> @Nullable T parse(
      Column column, String heading, String cell, Parser<T> parser, boolean lenient) {
    try {
      values.checkNoError(column, cell);
      return cell.isEmpty() ? null : parser.parse(values.plainNumber(column, cell));
    } catch (BadValue e) {
      if (lenient) {
        String lead = "ignored " + Spelling.quote(heading) + " in {rows}, as it cannot be read";
        String remedy = "if it means " + column.name() + ", say so in a mapping to see why";
        note(Topic.of(Kind.COLUMN_IGNORED, lead, remedy, heading), Spelling.quote(cell));
      } else {
        refuse(heading, cell, e);
      }
      return null;
    }
  }

  void refuse(String heading, String cell, BadValue why) {
    faults.add(place(), why.fault(heading, Spelling.quote(cell)));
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

  Parser<List<String>> names(Column column, Predicate<String> isKnown) {
    return cell -> header.rules().of(column).names(cell, isKnown);
  }
}
