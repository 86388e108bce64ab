package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.table.Line;
import io.crossdock.io.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a list's sheet and header, and then hands over its rows one at a time. */
final class ListReader {
  private static final int CELLS_OF_A_TITLE = 2;
  private static final Topic ABOVE_HEADER =
      Topic.of(Kind.ROWS_SKIPPED, "left out {rows} above the header", "move any data below it");
  private static final Topic HIDDEN =
      Topic.of(
          Kind.ROWS_DOUBTFUL, "read {rows} that the sheet hides", "delete rows to leave them out");

  private record Found(Table table, Header header, List<Line> top) {}

  private final Source source;
  private final ListKind kind;
  private final ListRules rules;
  private final Faults faults;
  private final StarterMapping starter;
  private @Nullable Header header;

  ListReader(Source source, ListKind kind, ListRules rules, Faults faults, StarterMapping starter) {
    this.source = source;
    this.kind = kind;
    this.rules = rules;
    this.faults = faults;
    this.starter = starter;
  }

  /** Returns the header, or null after a fault that left the rows unread. */
  @Nullable Header read(Consumer<Row> consumer) throws IOException {
    Table.open(
        source,
        rules.style().separator(),
        faults,
        tables -> {
          Found found = choose(tables);
          if (found != null) {
            read(found, consumer);
          }
        });
    return header;
  }

  private @Nullable Found choose(List<Table> tables) throws IOException {
    List<Table> wanted = tables.stream().filter(this::isWanted).toList();
    if (wanted.isEmpty()) {
      faults.add(
          source.at(0),
          "there is no sheet "
              + (rules.sheet() == null ? "that is shown" : Spelling.quote(rules.sheet()))
              + "; in a mapping, set \"sheet\" to one of "
              + Cells.listed(tables.stream().map(Table::name).toList()));
      return null;
    }
    List<Found> best = new ArrayList<>();
    for (Table table : wanted) {
      List<Line> top = table.top();
      if (!top.isEmpty()) {
        best.add(new Found(table, findHeader(top), top));
      }
    }
    List<Found> complete = best.stream().filter(found -> found.header().isComplete()).toList();
    if (complete.size() > 1) {
      faults.add(
          source.at(0),
          "the sheets "
              + Cells.listed(complete.stream().map(found -> found.table().name()).toList())
              + " are ambiguous: each can be the list of "
              + kind.label()
              + "; in a mapping, set \"sheet\" to one");
    } else if (complete.isEmpty()) {
      refuse(best);
    }
    return complete.size() == 1 ? complete.get(0) : null;
  }

  /** A CSV file has no sheets, so one mapping serves an export in either form. */
  private boolean isWanted(Table table) {
    String sheet = rules.sheet();
    return (sheet == null || table.name().isEmpty())
        ? !table.isHidden()
        : Spelling.fold(table.name()).equals(Spelling.fold(sheet));
  }

  /** The header is the first complete row, or else the one that looks most like a header. */
  private Header findHeader(List<Line> top) {
    Header best = new Header(kind, rules, top.get(0));
    for (int k = 1; k < top.size() && !best.isComplete(); k++) {
      Header row = new Header(kind, rules, top.get(k));
      if (row.isComplete() || likeness(row) > likeness(best)) {
        best = row;
      }
    }
    return best;
  }

  private static long likeness(Header row) {
    return 2L * row.columnsFound()
        + row.cells().stream().filter(cell -> cell.strip().matches("\\p{L}\\D*")).count();
  }

  private void refuse(List<Found> best) {
    Found nearest =
        best.stream().max(Comparator.comparingLong(found -> likeness(found.header()))).orElse(null);
    if (nearest == null) {
      faults.add(source.at(0), "the file is empty, or its quotes are broken; export it again");
      return;
    }
    Header row = nearest.header();
    if (!row.unanswered().isEmpty()) {
      faults.add(
          row.place(),
          "the mapping still has \"?\" for "
              + String.join(", ", row.unanswered())
              + "; put one of the headings there, or remove the column if the list lacks it: "
              + Cells.listed(row.cells().stream().map(Cells::clean).toList()));
      return;
    }
    String seen = Cells.listed(row.cells().stream().map(Cells::clean).toList());
    if (row.columnsFound() == 0) {
      faults.add(
          source.at(0),
          "there is no header with the columns "
              + row.lack()
              + "; the headings seen on line "
              + row.place().line()
              + " are "
              + seen);
    } else {
      faults.add(
          row.place(),
          "the header has no column " + row.lack() + "; the headings seen are " + seen);
    }
    starter.add(row, best.size() > 1 ? nearest.table().name() : null);
  }

  private void read(Found found, Consumer<Row> consumer) throws IOException {
    Header head = found.header();
    head.check(faults);
    for (Line line : found.top()) {
      if (line.separator() == head.line().separator()
          && line.place().line() < head.place().line()
          && line.cells().stream().filter(cell -> !cell.isBlank()).count() > CELLS_OF_A_TITLE) {
        faults.notes().add(ABOVE_HEADER, line.place(), "");
      }
    }
    FillDown fillDown = new FillDown(head);
    found.table().readBelow(head.line(), line -> accept(head, line, fillDown, consumer));
    header = head;
  }

  private void accept(Header head, Line line, FillDown fillDown, Consumer<Row> consumer) {
    String first =
        line.cells().stream().map(Cells::clean).filter(c -> !c.isEmpty()).findFirst().orElse("");
    if (first.isEmpty() || first.equals("```") || line.cells().equals(head.cells())) {
      return;
    }
    int number = head.countRow();
    if (number > FileLimits.MAX_CSV_ROWS) {
      throw faults.fatal(
          line.place(),
          "the file is over the limit of " + FileLimits.MAX_CSV_ROWS + " rows; split the day");
    }
    Row typed = new Row(head, line, number, faults);
    if (Totals.lacksValues(typed)) {
      Totals.note(typed);
    } else if (RowShape.check(typed)) {
      if (line.hidden()) {
        typed.note(HIDDEN, "");
      }
      head.markFilled(line.cells());
      consumer.accept(new Row(head, fillDown.fill(line), number, faults));
    }
  }
}
