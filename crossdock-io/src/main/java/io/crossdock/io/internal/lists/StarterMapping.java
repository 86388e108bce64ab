package io.crossdock.io.internal.lists;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.crossdock.io.internal.Faults;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drafts one mapping for the lists whose headings are unknown. A person checks its guesses. */
final class StarterMapping {
  private static final int MOST_IGNORED = 60;

  private final Faults faults;
  private final List<String> lists = new ArrayList<>();
  private int lastFault;

  StarterMapping(Faults faults) {
    this.faults = faults;
  }

  /** Adds the list whose header the latest fault refused. */
  void add(Header refused, @Nullable String sheet) {
    Header header = new Header(refused.kind(), ListRules.NONE, refused.line());
    List<Integer> free = new ArrayList<>(header.unknown());
    free.removeIf(position -> header.cells().get(position).isBlank());
    List<String> columns = new ArrayList<>();
    for (Column column : header.kind().columns()) {
      if (!header.has(column) && isOffered(column, header)) {
        String heading = take(column, header, free);
        if (heading != null || header.required().contains(column)) {
          columns.add(quoted(column.name()) + ": " + quoted(heading == null ? "?" : heading));
        }
      }
    }
    List<String> ignored =
        free.stream().limit(MOST_IGNORED).map(k -> quoted(header.cells().get(k))).toList();
    lists.add(
        quoted(header.kind().label())
            + ": {"
            + (sheet == null ? "" : "\"sheet\": " + quoted(sheet) + ", ")
            + "\"columns\": {"
            + String.join(", ", columns)
            + (ignored.isEmpty() ? "}}" : "}, \"ignore\": " + ignored + "}"));
    lastFault = faults.count() - 1;
  }

  private static boolean isOffered(Column column, Header header) {
    return header.required().contains(column)
        || header.kind() == ListKind.LOADS
        || TruckList.OFFERED.contains(column);
  }

  private static @Nullable String take(Column column, Header header, List<Integer> free) {
    for (String hint : column.hints()) {
      for (int k = 0; k < free.size(); k++) {
        String heading = header.cells().get(free.get(k));
        if (Column.key(heading).matches(".*(" + hint + ").*")) {
          free.remove(k);
          return heading;
        }
      }
    }
    return null;
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(Cells.clean(text))) + '"';
  }

  /** Ends the last of those faults with the mapping. */
  void offer() {
    if (!lists.isEmpty()) {
      faults.extend(
          lastFault,
          "; rename the columns, or check this mapping, save it and read with it (--mapping): {"
              + String.join(", ", lists)
              + "}");
    }
  }
}
