package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ids by which one column of a load list refers to trucks. Where none of them fits, the cause
 * is the column, and one fault says so in place of one for each row.
 */
final class Links {
  private static final int EXAMPLES = 3;

  private final Map<String, Place> broken = new LinkedHashMap<>();
  private boolean anyFits;

  /** Notes a row's id, and returns whether it fits. */
  boolean check(Row row, String id, boolean fits) {
    anyFits |= fits;
    if (!fits) {
      broken.putIfAbsent(id, row.place());
    }
    return fits;
  }

  /** Tells whether there are several ids, and all are wrong. */
  boolean allBroken() {
    return !anyFits && broken.size() > 1;
  }

  /** Records the one fault of a column in which no id fits. */
  void refuseColumn(Header header, Column column, Collection<String> known, Faults faults) {
    faults.add(
        header.place(),
        "none of the "
            + broken.size()
            + " ids under "
            + Spelling.quote(header.heading(column))
            + " ("
            + examples(broken.keySet())
            + ") is in the truck list ("
            + examples(known)
            + "); check that the lists are of one day, and in a mapping give both the same kind"
            + " of id");
  }

  /** Records a fault for each id that does not fit, at its first row. */
  void refuseEach(Collection<String> known, Faults faults) {
    Map<String, String> byFolded = new HashMap<>();
    (broken.isEmpty() ? List.<String>of() : known)
        .forEach(id -> byFolded.put(Spelling.fold(id), id));
    broken.forEach(
        (id, place) -> {
          String alike = byFolded.get(Spelling.fold(id));
          faults.add(
              place,
              "truck "
                  + Spelling.quote(id)
                  + " is not in the truck list; "
                  + (alike == null
                      ? "add it there or correct the id, or in a mapping give its \"words\" as"
                          + " stock if that is what it means"
                      : Spelling.quote(alike) + " is, so match its letter case and spacing"));
        });
  }

  private static String examples(Collection<String> ids) {
    return Cells.listed(ids.stream().limit(EXAMPLES).toList())
        + (ids.size() > EXAMPLES ? ", ..." : "");
  }
}
