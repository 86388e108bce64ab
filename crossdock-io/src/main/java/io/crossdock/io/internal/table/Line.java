package io.crossdock.io.internal.table;

import io.crossdock.io.internal.Place;
import java.util.List;

/**
 * One row of a table, as text.
 *
 * @param place where it starts
 * @param cells its cells, which may stop before the last column
 * @param separator what stood between them; {@link #NO_SEPARATOR} in a workbook
 * @param hidden whether a workbook hides it, as a filter does
 */
public record Line(Place place, List<String> cells, char separator, boolean hidden) {
  /** The separator of a workbook's rows. */
  public static final char NO_SEPARATOR = 0;
}
