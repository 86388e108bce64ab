package io.crossdock.io.internal.lists;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one list.
 *
 * @param sheet the workbook's sheet that holds it
 * @param strict whether only the columns that are named here are read
 * @param columns the rules, by the column's name
 * @param filters which rows to leave out
 * @param ignored the headings that are known not to matter
 * @param filledDown the headings under which an empty cell repeats the one above
 * @param style how it writes its values
 */
public record ListRules(
    @Nullable String sheet,
    boolean strict,
    Map<String, ColumnRule> columns,
    List<Filter> filters,
    List<String> ignored,
    List<String> filledDown,
    Style style) {
  /** The rules of a list that no mapping mentions. */
  public static final ListRules NONE =
      new ListRules(
          null,
          false,
          Map.of(),
          List.of(),
          List.of(),
          List.of(),
          new Style(null, null, List.of(), null));

  /**
   * Chooses rows by one of their cells.
   *
   * @param heading the cell's heading
   * @param values the values looked for, folded
   * @param keeps whether rows with such a value are the only ones kept, or are left out
   */
  public record Filter(String heading, Set<String> values, boolean keeps) {}

  /**
   * How a list writes its values. What is null or empty is found out, or refused if it cannot be.
   *
   * @param separator what stands between the cells of a CSV file
   * @param decimalMark a point or a comma; the other one then sets off thousands
   * @param timePatterns spellings of times and dates, tried before the usual ones
   * @param zone the zone of its times, if that is not the site's
   */
  public record Style(
      @Nullable Character separator,
      @Nullable Character decimalMark,
      List<DateTimeFormatter> timePatterns,
      @Nullable ZoneId zone) {}

  ColumnRule of(Column column) {
    return of(column.name());
  }

  ColumnRule of(String column) {
    return columns.getOrDefault(column, ColumnRule.NONE);
  }

  /** Tells whether the mapping says anything of a column, so that it is no guess. */
  boolean states(Column column) {
    return columns.containsKey(column.name());
  }
}
