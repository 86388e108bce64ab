package io.crossdock.io.internal.lists;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of unknown meaning, watched for values that could be counts of pallets. */
final class CountSuspect {
  private static final Pattern SMALL = Pattern.compile("(\\d{1,3})(?:[.,]\\d+)? ?\\p{L}{0,10}\\.?");
  private static final Pattern COUNTS =
      Pattern.compile("qty|quant|count|anzahl|skid|plt|pallets|units");
  private static final Pattern MEASURES =
      Pattern.compile(
          "weight|kg$|lbs$|height|length|width|volume|temp|door|zone|priority|class|type");
  private static final int SHORTEST_NUMBERING = 3;

  private final int position;
  private final String heading;
  private int filled;
  private int small;
  private int ones;
  private int last;
  private int longestRun;
  private int run;
  private boolean numbersRows = true;

  CountSuspect(int position, String heading) {
    this.position = position;
    this.heading = heading;
  }

  String heading() {
    return heading;
  }

  void see(Row row) {
    String cell = row.typed(position);
    Matcher m = SMALL.matcher(cell);
    int value = m.matches() ? Integer.parseInt(m.group(1)) : -1;
    filled += cell.isEmpty() ? 0 : 1;
    small += value >= 0 && value <= PalletCounts.MOST_ON_A_TRUCK ? 1 : 0;
    ones += cell.equals("1") ? 1 : 0;
    run = value == last + 1 ? run + 1 : 1;
    numbersRows &= value == last + 1 || value == 1 || filled == 1;
    longestRun = Math.max(longestRun, run);
    last = value;
  }

  /** Ones agree with a pallet a row, and 1, 2, 3 numbers the rows. */
  boolean mayCount() {
    String key = Column.key(heading);
    boolean harmless = ones == filled || (numbersRows && longestRun >= SHORTEST_NUMBERING);
    boolean namesCount = COUNTS.matcher(key).find();
    return !harmless
        && (namesCount ? small > 0 : 2 * small >= filled && !MEASURES.matcher(key).find());
  }
}
