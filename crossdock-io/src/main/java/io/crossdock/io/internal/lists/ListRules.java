package io.crossdock.io.internal.lists;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one list.
 *
 * @param sheet the workbook's sheet that holds it
 * @param columns the rules, by the column's name
 * @param filters which rows to leave out
 * @param ignored the headings that are known not to matter
 */
public record ListRules(
    @Nullable String sheet,
    Map<String, ColumnRule> columns,
    List<Filter> filters,
    List<String> ignored) {
  /** The rules of a list that no mapping mentions. */
  public static final ListRules NONE = new ListRules(null, Map.of(), List.of(), List.of());

  /**
   * Chooses rows by one of their cells.
   *
   * @param heading the cell's heading
   * @param values the values looked for, folded
   * @param keeps whether rows with such a value are the only ones kept, or are left out
   */
  public record Filter(String heading, Set<String> values, boolean keeps) {}

  ColumnRule of(Column column) {
    return columns.getOrDefault(column.name(), ColumnRule.NONE);
  }
}
