package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import java.util.regex.Pattern;

/** Leaves rows out by their status: as the mapping says, and those that are plainly cancelled. */
final class Statuses {
  static final Column STATUS =
      Column.likely(
          "status",
          Column.Holds.TEXT,
          "appt status",
          "appointment status",
          "booking status",
          "truck status",
          "line status",
          "statut");

  private static final Pattern CANCELLED =
      Pattern.compile(
          "cancel|cancell?ed(by.*)?|cxl|cxld|void(ed)?|deleted|rejected|declined|noshow"
              + "|storniert|storno|abgesagt|annul[eé]e?|cancelad[oa]|annullat[oa]|geannuleerd");
  private static final Pattern EXPECTED =
      Pattern.compile(
          "confirmed|booked|scheduled|planned|expected|open|active|approved|released|new|ok"
              + "|intransit|enroute|arrived|checkedin|bestätigt|geplant|confirmée?");

  private Statuses() {}

  /** Tells whether a row is left out, and notes it under its truck's id. */
  static boolean leavesOut(Row row, String truck) {
    for (ListRules.Filter filter : row.header().rules().filters()) {
      String cell = row.typed(row.header().position(filter.heading()));
      if (filter.values().contains(Spelling.fold(cell)) != filter.keeps()) {
        String lead = "left out {rows} by " + Spelling.quote(filter.heading()) + ", as mapped";
        row.note(Topic.of(Kind.ROWS_SKIPPED, lead, "", filter.heading()), truck, shown(cell));
        return true;
      }
    }
    String status = row.optional(STATUS, cell -> cell);
    boolean cancelled = status != null && CANCELLED.matcher(Column.key(status)).matches();
    if (status != null && cancelled) {
      String heading = row.header().heading(STATUS);
      String lead = "left out {rows} that " + Spelling.quote(heading) + " marks as cancelled";
      row.note(Topic.of(Kind.ROWS_SKIPPED, lead, "", heading), truck, shown(status));
    }
    return cancelled;
  }

  /** Warns of a row that is kept though its status is not known to mean that it will happen. */
  static void checkKept(Row row, String truck) {
    String status = row.peek(STATUS);
    if (!status.isEmpty() && !EXPECTED.matcher(Column.key(status)).matches()) {
      String heading = row.header().heading(STATUS);
      String lead = "kept {rows} with an unknown word under " + Spelling.quote(heading);
      String remedy = "in a mapping, list the words to \"keep\" or to \"skip\"";
      row.note(Topic.of(Kind.ROWS_DOUBTFUL, lead, remedy, heading), truck, shown(status));
    }
  }

  private static String shown(String cell) {
    return "(" + Spelling.quote(cell) + ")";
  }
}
