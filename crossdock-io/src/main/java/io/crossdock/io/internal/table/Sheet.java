package io.crossdock.io.internal.table;

import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.table.SheetCells.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, streamed row by row. */
final class Sheet implements Table {
  /**
   * What the workbook says of a sheet.
   *
   * @param name the name on its tab
   * @param hidden whether the tab is hidden
   * @param part where its cells are in the archive
   */
  record Tab(String name, boolean hidden, String part) {}

  private final Workbook book;
  private final Archive archive;
  private final Tab tab;
  private final SheetCells cells;
  private @Nullable List<Merges.Area> merged;

  Sheet(Workbook book, Archive archive, Tab tab, SheetCells cells) {
    this.book = book;
    this.archive = archive;
    this.tab = tab;
    this.cells = cells;
  }

  @Override
  public String name() {
    return tab.name();
  }

  @Override
  public boolean isHidden() {
    return tab.hidden();
  }

  @Override
  public List<Line> top() throws IOException {
    List<Line> top = new ArrayList<>();
    readWhile(line -> top.add(line) && top.size() < HEADER_WITHIN_ROWS);
    return top;
  }

  @Override
  public void readBelow(Line header, Consumer<Line> rows) throws IOException {
    readWhile(
        line -> {
          if (line.place().line() > header.place().line()) {
            rows.accept(line);
          }
          return true;
        });
  }

  private void readWhile(Predicate<Line> goesOn) throws IOException {
    if (merged == null) {
      merged = book.guarded(this::mergedAreas);
    }
    Merges merges = new Merges(merged);
    try (Xml xml = book.guarded(() -> archive.open(tab.part()))) {
      long number = 0;
      while (book.guarded(xml::next)) {
        if (xml.is("row")) {
          long last = number;
          Line line = book.guarded(() -> row(xml, last, merges));
          number = line.place().line();
          if (!line.cells().isEmpty() && !goesOn.test(line)) {
            return;
          }
        }
      }
    }
  }

  /** A sheet lists its merged areas after its rows, so they take a pass of their own. */
  private List<Merges.Area> mergedAreas() throws IOException {
    List<Merges.Area> areas = new ArrayList<>();
    try (Xml xml = archive.open(tab.part())) {
      while (xml.next()) {
        if (xml.is("mergeCell")) {
          areas.add(Merges.Area.of(xml.attribute("ref")));
        }
      }
    }
    return areas;
  }

  /** Neither a row nor a cell need state where it stands; it then follows the last. */
  private Line row(Xml xml, long last, Merges merges) throws IOException {
    long number = Math.max(last + 1, xml.number("r", 0));
    Place place = new Place(book.source().at(0).file() + " sheet " + name(), number);
    boolean hidden = xml.flag("hidden");
    SortedMap<Integer, Cell> row = new TreeMap<>();
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : Merges.column(xml.attribute("r"));
        Cell cell = cells.read(xml);
        if (!cell.shown().isEmpty()) {
          checkLimits(place, column, 0);
          row.put(column, cell);
        }
      }
    }
    Set<Integer> repeated = merges.apply(number, row);
    return line(place, hidden, row, repeated);
  }

  private Line line(
      Place place, boolean hidden, SortedMap<Integer, Cell> row, Set<Integer> repeated) {
    List<String> texts = new ArrayList<>();
    Map<Integer, String> numbers = new HashMap<>();
    long length = 0;
    for (Map.Entry<Integer, Cell> entry : row.entrySet()) {
      Cell cell = entry.getValue();
      length += cell.shown().length();
      checkLimits(place, entry.getKey(), length);
      texts.addAll(Collections.nCopies(entry.getKey() - texts.size(), ""));
      texts.add(cell.shown());
      if (cell.number() != null) {
        numbers.put(entry.getKey(), cell.number());
      }
    }
    return new Line(place, texts, Line.NO_SEPARATOR, hidden, numbers, repeated);
  }

  private void checkLimits(Place place, int column, long length) {
    if (column >= MAX_COLUMNS || length > FileLimits.MAX_TEXT_LENGTH) {
      throw book.faults()
          .fatal(
              place,
              "the row is over the limit of "
                  + FileLimits.MAX_TEXT_LENGTH
                  + " characters or "
                  + MAX_COLUMNS
                  + " cells; remove the columns that are not needed");
    }
  }
}
