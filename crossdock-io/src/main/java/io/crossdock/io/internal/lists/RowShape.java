package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.table.Line;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds CSV rows whose cells do not line up with the header, or whose quotes took in other rows.
 */
final class RowShape {
  private static final Topic LONG_QUOTE =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "in {rows}, a quoted cell runs on over lines that have separators",
          "if those are rows, remove the stray quotes");

  private RowShape() {}

  /** Tells whether a row can be read, and records a fault if not. */
  static boolean check(Row row) {
    if (row.line().separator() == Line.NO_SEPARATOR) {
      checkStrayCells(row);
      return true;
    }
    List<String> cells = row.line().cells();
    int width = row.header().cells().size();
    for (int k = 0; k < cells.size(); k++) {
      if (holdsRows(row, k)) {
        row.fault(
            "a quote opened here is not closed, and takes in the next row; close or remove it");
        return false;
      }
      if (k >= width && !row.typed(k).isEmpty()) {
        row.fault(
            "the row has "
                + cells.size()
                + " cells and the header "
                + width
                + "; put quotes around a cell that contains the separator");
        return false;
      }
    }
    return true;
  }

  /** In a sheet nothing can shift, so a cell beyond the header is only a remark. */
  private static void checkStrayCells(Row row) {
    if (row.line().cells().size() > row.header().cells().size()) {
      row.note(Topic.of(Kind.COLUMN_IGNORED, "ignored cells with no heading in {rows}", ""), "");
    }
  }

  /** A note may run over several lines, but none of those looks like a row. */
  private static boolean holdsRows(Row row, int position) {
    String cell = row.line().cells().get(position);
    if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
      return false;
    }
    Header header = row.header();
    String separator = String.valueOf(row.line().separator());
    List<String> lines = cell.lines().toList();
    if (lines.get(0).contains(separator)
        && lines.get(lines.size() - 1).contains(separator)
        && header.required().stream().anyMatch(c -> header.position(c) == position)) {
      return true;
    }
    // A row may leave out the cells after the last that it needs.
    int needed =
        Math.max(2, 1 + header.required().stream().mapToInt(header::position).max().orElse(0));
    boolean doubtful = false;
    for (String line : lines.subList(1, lines.size())) {
      String[] parts = line.split(Pattern.quote(separator), -1);
      if (parts.length >= Math.max(2, header.cells().size())
          || (parts.length >= needed && looksAlike(parts, row))) {
        return true;
      }
      doubtful |= parts.length >= needed;
    }
    if (doubtful) {
      row.note(LONG_QUOTE, "");
    }
    return false;
  }

  /** Tells whether numbers and words stand where this row has them. */
  private static boolean looksAlike(String[] parts, Row row) {
    boolean anyNumber = false;
    for (int k = 0; k < Math.min(parts.length, row.line().cells().size() - 1); k++) {
      if (startsWithDigit(parts[k].strip()) != startsWithDigit(row.typed(k))) {
        return false;
      }
      anyNumber |= startsWithDigit(row.typed(k));
    }
    return anyNumber;
  }

  private static boolean startsWithDigit(String cell) {
    return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
  }
}
