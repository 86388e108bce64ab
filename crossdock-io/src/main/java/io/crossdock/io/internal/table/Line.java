package io.crossdock.io.internal.table;

import io.crossdock.io.internal.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One row of a table, as text.
 *
 * @param place where it starts
 * @param cells its cells as they are shown, which may stop before the last column
 * @param separator what stood between them; {@link #NO_SEPARATOR} in a workbook
 * @param hidden whether a workbook hides it, as a filter does
 * @param numbers by position, the numbers that a workbook's cells hold: 33 where "33 skids" shows
 * @param repeated the positions whose value stands in a row above, as in a merged cell
 */
public record Line(
    Place place,
    List<String> cells,
    char separator,
    boolean hidden,
    Map<Integer, String> numbers,
    Set<Integer> repeated) {
  /** The separator of a workbook's rows. */
  public static final char NO_SEPARATOR = 0;

  /** Stands for a formula whose value was not saved. Only a list that reads it is refused. */
  public static final String UNSAVED = "#UNSAVED!";
}
