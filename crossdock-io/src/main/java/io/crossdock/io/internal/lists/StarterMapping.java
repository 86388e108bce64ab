package io.crossdock.io.internal.lists;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.crossdock.io.internal.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Drafts one mapping for the lists whose headings are unknown. It is strict, so that a person sees
 * every heading that will be read, and it asks where it is not sure.
 */
final class StarterMapping {
  /** Stands for a heading that a person must choose. */
  static final String UNSURE = "?";

  private static final int MOST_IGNORED = 60;

  private final Faults faults;
  private final List<String> lists = new ArrayList<>();
  private int lastFault;

  StarterMapping(Faults faults) {
    this.faults = faults;
  }

  /** Adds the list whose header the latest fault refused. */
  void add(Header refused, @Nullable String sheet) {
    Draft draft = new Draft(new Header(refused.kind(), ListRules.NONE, refused.line()));
    List<String> columns = new ArrayList<>();
    draft.columns().forEach((name, heading) -> columns.add(quoted(name) + ": " + quoted(heading)));
    List<String> ignored =
        draft.free.stream().limit(MOST_IGNORED).map(StarterMapping::quoted).toList();
    lists.add(
        quoted(refused.kind().label())
            + ": {"
            + (sheet == null ? "" : "\"sheet\": " + quoted(sheet) + ", ")
            + "\"columns\": {"
            + String.join(", ", columns)
            + "}, \"strict\": true"
            + (ignored.isEmpty() ? "}" : ", \"ignore\": " + ignored + "}"));
    lastFault = faults.count() - 1;
  }

  /** Chooses the headings of one list. */
  private static final class Draft {
    private final Header header;
    private final List<String> free = new ArrayList<>();
    private final Map<String, String> chosen = new HashMap<>();

    Draft(Header header) {
      this.header = header;
      header.cells().stream().map(Cells::clean).filter(h -> !h.isEmpty()).forEach(free::add);
    }

    Map<String, String> columns() {
      List<Column> all = header.kind().columns();
      all.stream().filter(this::isSure).forEach(column -> choose(column, heading(column)));
      all.stream().filter(column -> !chosen.containsKey(column.name())).forEach(this::guess);
      all.stream().filter(this::isDoubtful).forEach(column -> chosen.put(column.name(), UNSURE));
      header.kind().required(this::gives).forEach(c -> chosen.putIfAbsent(c.name(), UNSURE));
      Map<String, String> ordered = new LinkedHashMap<>();
      for (Column column : all) {
        ordered.compute(column.name(), (name, none) -> chosen.get(name));
      }
      return ordered;
    }

    private boolean gives(Column column) {
      return chosen.containsKey(column.name());
    }

    private String heading(Column column) {
      return Cells.clean(header.cells().get(header.position(column)));
    }

    private void choose(Column column, String heading) {
      chosen.put(column.name(), heading);
      free.remove(heading);
    }

    /** To name a heading is to vouch for it, so one that is read only with doubt is not named. */
    private boolean isSure(Column column) {
      if (!header.has(column) || HeadingHints.mayBeActual(heading(column))) {
        return false;
      }
      return !header.isGuessed(column) || header.hasOwnName(column) || !oftenMeansMore(column);
    }

    private boolean oftenMeansMore(Column column) {
      boolean labelled = header.has(PalletCounts.PALLET_ID) || header.has(PalletCounts.PALLET);
      return LaterColumns.ALL.contains(column)
          || column.equals(LoadList.DATE)
          || (column.equals(PalletCounts.COUNT) && labelled);
    }

    /** Of two headings that look equally likely, neither is taken. */
    private void guess(Column column) {
      if (isSaidOtherwise(column)) {
        return;
      }
      for (Pattern likely : HeadingHints.of(header.kind(), column).likely()) {
        List<String> found = matching(likely);
        if (found.size() == 1) {
          choose(column, found.get(0));
        }
        if (!found.isEmpty()) {
          return;
        }
      }
    }

    private boolean isSaidOtherwise(Column column) {
      return column.rivals().stream().anyMatch(chosen::containsKey)
          || (column.equals(Booking.DURATION) && gives(Booking.WISH.to()))
          || (column.equals(PalletCounts.COUNT) && gives(PalletCounts.PALLET_ID));
    }

    /** A strict mapping would pass over such a column, and with it a date or a status. */
    private boolean isDoubtful(Column column) {
      if (gives(column) || isSaidOtherwise(column)) {
        return false;
      }
      HeadingHints.Hint hint = HeadingHints.of(header.kind(), column);
      return (header.has(column) && free.contains(heading(column)))
          || !matching(hint.possible()).isEmpty()
          || hint.likely().stream().anyMatch(likely -> !matching(likely).isEmpty());
    }

    private List<String> matching(Pattern key) {
      return free.stream()
          .filter(h -> !Column.key(h).isEmpty() && key.matcher(Column.key(h)).matches())
          .filter(heading -> !HeadingHints.isRecord(heading))
          .toList();
    }
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(Cells.clean(text))) + '"';
  }

  /** Ends the last of those faults with the mapping. */
  void offer() {
    if (!lists.isEmpty()) {
      faults.extend(
          lastFault,
          "; rename the columns, or check this mapping, replace or remove each \"?\", save it and"
              + " read with it (--mapping): {"
              + String.join(", ", lists)
              + "}");
    }
  }
}
