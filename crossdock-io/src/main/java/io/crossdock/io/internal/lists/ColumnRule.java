package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one column.
 *
 * @param headings the site's headings for it; the cells under several are joined
 * @param separator what stands between the parts of a value
 * @param value what an empty cell, or every row if there is no such column, stands for
 * @param numbered whether such a row gets its number instead
 * @param words the site's words, folded, and what each stands for
 * @param prefix what is put before each value
 * @param unit what a bare number counts
 * @param since from when such a number counts; null for the start of the day
 * @param plus what is added to each time
 * @param perPallet how many of what is counted make a pallet
 * @param round when parts of a pallet become whole ones
 */
public record ColumnRule(
    List<String> headings,
    @Nullable String separator,
    @Nullable String value,
    boolean numbered,
    Map<String, String> words,
    String prefix,
    @Nullable Unit unit,
    @Nullable Moment since,
    Duration plus,
    @Nullable Integer perPallet,
    @Nullable Round round) {
  /** The rule of a column that no mapping mentions. */
  public static final ColumnRule NONE =
      new ColumnRule(
          List.of(), null, null, false, Map.of(), "", null, null, Duration.ZERO, null, null);

  /** When parts of a pallet are rounded up. */
  public enum Round {
    /** In each row, since no two rows share a pallet. */
    ROW,
    /** Once the rows of a lot are added up. */
    SUM
  }

  /** Tells whether every row has a value, with or without a cell. */
  public boolean fills() {
    return value != null || numbered;
  }

  boolean hasWord(String cell) {
    return !words.isEmpty() && words.containsKey(Spelling.fold(cell));
  }

  /** Returns what a cell stands for in the row with this number. */
  String translate(String cell, int row) {
    String meant = words.isEmpty() ? cell : words.getOrDefault(Spelling.fold(cell), cell);
    if (meant.isEmpty() && fills()) {
      meant = value != null ? value : String.valueOf(row);
    }
    return meant.isEmpty() || prefix.isEmpty() ? meant : prefix + meant;
  }

  /** Splits a value into names: at the stated separator, or else at the usual marks. */
  List<String> names(String cell, Predicate<String> isKnown) {
    return separator == null
        ? Cells.names(cell, isKnown)
        : Cells.split(cell, Pattern.compile(separator, Pattern.LITERAL));
  }
}
