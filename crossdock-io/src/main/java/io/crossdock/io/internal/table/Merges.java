package io.crossdock.io.internal.table;

import io.crossdock.io.internal.table.SheetCells.Cell;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row of a merged area the area's value, in one pass down a sheet. The value stays in
 * the area's first column, so that a title across the page is still one cell.
 */
final class Merges {
  /**
   * Cells that are shown as one. Both ends count.
   *
   * @param top its first row, from 1
   * @param bottom its last row
   * @param left its first column, from 0
   * @param right its last column
   */
  record Area(long top, long bottom, int left, int right) {
    /** Reads a reference such as A4:B6. */
    static Area of(String reference) {
      String first = reference.substring(0, Math.max(0, reference.indexOf(':')));
      String last = reference.substring(reference.indexOf(':') + 1);
      String start = first.isEmpty() ? last : first;
      return new Area(row(start), row(last), column(start), column(last));
    }

    private static long row(String reference) {
      return Long.parseLong(reference.replaceAll("\\D", ""));
    }
  }

  private record Open(Area area, @Nullable Cell value) {}

  private static final int LETTERS = 26;

  private final List<Area> areas;
  private final Map<Integer, Open> byColumn = new HashMap<>();
  private int next;

  Merges(List<Area> areas) {
    this.areas =
        areas.stream()
            .filter(area -> area.left < Table.MAX_COLUMNS && area.left <= area.right)
            .sorted(Comparator.comparingLong(Area::top))
            .toList();
  }

  /** Returns the column of a reference such as AB12, from 0. */
  static int column(String reference) {
    int column = 0;
    for (int k = 0; k < reference.length(); k++) {
      int letter = Character.toUpperCase(reference.charAt(k)) - 'A';
      if (letter >= 0 && letter < LETTERS) {
        column = Math.addExact(Math.multiplyExact(column, LETTERS), letter + 1);
      }
    }
    if (column == 0) {
      throw new IllegalArgumentException("no column in " + reference);
    }
    return column - 1;
  }

  /**
   * Changes a row to what is shown, and returns the columns that repeat a row above. A row with no
   * value of its own only makes the one above it taller, and stays empty.
   */
  Set<Integer> apply(long number, SortedMap<Integer, Cell> row) {
    for (; next < areas.size() && areas.get(next).top <= number; next++) {
      Area area = areas.get(next);
      byColumn.put(area.left, new Open(area, area.top == number ? row.get(area.left) : null));
    }
    if (row.isEmpty()) {
      return Set.of();
    }
    byColumn.values().removeIf(open -> open.area.bottom < number);
    // Some programs keep the values that a merge covers, though nobody sees them.
    for (Open open : byColumn.values()) {
      Area area = open.area;
      row.subMap(area.top == number ? area.left + 1 : area.left, area.right + 1).clear();
    }
    Set<Integer> repeated = new HashSet<>();
    for (Open open : byColumn.values()) {
      if (open.value != null && open.area.top < number && !row.isEmpty()) {
        row.put(open.area.left, open.value);
        repeated.add(open.area.left);
      }
    }
    return repeated;
  }
}
