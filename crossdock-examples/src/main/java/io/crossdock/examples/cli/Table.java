package io.crossdock.examples.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
final class Table {
  /** A longer cell pushes its own row out of line, and leaves the others readable. */
  private static final int WIDEST_COLUMN = 40;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes one sign for each column: {@code <} for left and {@code >} for right. */
  Table(String alignment) {
    this.alignment = alignment;
  }

  Table row(Object... cells) {
    rows.add(Stream.of(cells).map(cell -> Terminal.escape(cell.toString())).toList());
    return this;
  }

  void print(Terminal terminal, String indent) {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size(); k++) {
        widths[k] = Math.max(widths[k], Math.min(WIDEST_COLUMN, row.get(k).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int k = 0; k < row.size(); k++) {
        String padding = " ".repeat(Math.max(0, widths[k] - row.get(k).length()));
        line.append(alignment.charAt(k) == '<' ? row.get(k) + padding : padding + row.get(k));
        line.append("  ");
      }
      terminal.print(line.toString().stripTrailing());
    }
  }
}
