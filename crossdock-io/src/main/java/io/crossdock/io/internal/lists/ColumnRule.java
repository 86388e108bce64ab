package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one column.
 *
 * @param heading the site's heading for it
 * @param value what an empty cell, or every row if there is no such column, stands for
 * @param words the site's words, folded, and what each stands for
 * @param prefix what is put before each value
 * @param unit what a bare number counts
 * @param since from when such a number counts; null for the start of the day
 * @param plus what is added to each time
 * @param perPallet how many of what is counted make a pallet
 */
public record ColumnRule(
    @Nullable String heading,
    @Nullable String value,
    Map<String, String> words,
    String prefix,
    @Nullable Unit unit,
    @Nullable Moment since,
    Duration plus,
    @Nullable Integer perPallet) {
  static final ColumnRule NONE = heading(null);

  /** Returns the rule that only names a heading. */
  public static ColumnRule heading(@Nullable String heading) {
    return new ColumnRule(heading, null, Map.of(), "", null, null, Duration.ZERO, null);
  }

  /** Returns what a cell stands for. */
  String translate(String cell) {
    String meant = words.isEmpty() ? cell : words.getOrDefault(Spelling.fold(cell), cell);
    String filled = meant.isEmpty() && value != null ? value : meant;
    return filled.isEmpty() || prefix.isEmpty() ? filled : prefix + filled;
  }
}
