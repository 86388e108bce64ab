package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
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
  static final Column DOOR_STATUS =
      Column.likely("status", Column.Holds.TEXT, "door status", "dock status", "statut");

  private static final Pattern CANCELLED =
      Pattern.compile(
          "cancel|cancell?ed(by.*)?|cxl|cxld|void(ed)?|deleted|rejected|declined|noshow"
              + "|storniert|storno|abgesagt|annul[eé]e?|cancelad[oa]|annullat[oa]|geannuleerd");
  private static final Pattern EXPECTED =
      Pattern.compile(
          "confirmed|booked|scheduled|planned|expected|open|active|approved|released|new|ok"
              + "|intransit|enroute|arrived|checkedin|bestätigt|geplant|confirmée?");
  private static final Pattern OUT_OF_SERVICE =
      Pattern.compile(
          "(in|under)?(maintenance|repair)|outof(service|order|use)|unavailable|inactive|disabled"
              + "|blocked|broken|gesperrt|defekt|wartung|horsservice");
  private static final Pattern IN_SERVICE =
      Pattern.compile("available|inservice|operational|open|active|enabled|free|ok|frei|libre");

  private Statuses() {}

  /** Tells whether the mapping leaves a row out, and notes it under its truck's id. */
  static boolean isFiltered(Row row, String truck) {
    for (ListRules.Filter filter : row.header().rules().filters()) {
      int position = row.header().position(filter.heading());
      String cell = row.typed(position);
      boolean listed =
          filter.values().contains(Spelling.fold(cell))
              || filter.values().contains(row.line().numbers().getOrDefault(position, cell));
      try {
        Cells.checkNoError(listed ? "" : cell);
      } catch (BadValue unreadable) {
        row.refuse(filter.heading(), cell, unreadable);
      }
      if (listed != filter.keeps()) {
        String lead = "left out {rows} by " + Spelling.quote(filter.heading()) + ", as mapped";
        row.note(Topic.of(Kind.ROWS_SKIPPED, lead, "", filter.heading()), truck, shown(cell));
        return true;
      }
    }
    return false;
  }

  /** Tells whether a row is left out, and notes it under its truck's id. */
  static boolean leavesOut(Row row, String truck) {
    if (isFiltered(row, truck)) {
      return true;
    }
    boolean cancelled = Boolean.TRUE.equals(row.vital(STATUS, cell -> means(CANCELLED, cell)));
    if (cancelled) {
      String heading = row.header().heading(STATUS);
      String lead = "left out {rows} that " + Spelling.quote(heading) + " marks as cancelled";
      row.note(Topic.of(Kind.ROWS_SKIPPED, lead, "", heading), truck, shown(row.peek(STATUS)));
    }
    return cancelled;
  }

  /** Warns of a row that is kept though its status is not known to mean that it will happen. */
  static void checkKept(Row row, String truck) {
    if (isUnknown(row, STATUS, EXPECTED, "confirmed or cancelled")) {
      row.note(unknownWord(row, STATUS), truck, shown(row.peek(STATUS)));
    }
  }

  /** Tells whether a door is out of service, and warns of that or of a status that is unknown. */
  static boolean closes(Row row, String door) {
    boolean closed =
        Boolean.TRUE.equals(row.vital(DOOR_STATUS, cell -> means(OUT_OF_SERVICE, cell)));
    String heading = row.header().heading(DOOR_STATUS);
    String example = Spelling.shorten(door) + " " + shown(row.peek(DOOR_STATUS));
    if (closed) {
      String lead = "closed the doors of {rows} for the whole day, by " + Spelling.quote(heading);
      row.note(Topic.of(Kind.ROWS_SKIPPED, lead, "", heading), example);
    } else if (isUnknown(row, DOOR_STATUS, IN_SERVICE, "available or unavailable")) {
      row.note(unknownWord(row, DOOR_STATUS), example);
    }
    return closed;
  }

  /** Tells whether a status deserves a warning. A strict mapping has it refused instead. */
  private static boolean isUnknown(Row row, Column column, Pattern known, String meanings) {
    Header header = row.header();
    String status = row.peek(column);
    if (status.isEmpty()
        || means(known, status)
        || Cells.isError(status)
        || isVouchedFor(header, column)) {
      return false;
    }
    if (header.rules().strict()) {
      String remedy =
          "list it under \"keep\" or \"skip\" in the mapping, or give its \"words\" as " + meanings;
      row.refuse(header.heading(column), status, BadValue.which("is no known status", remedy));
    }
    return !header.rules().strict();
  }

  private static boolean isVouchedFor(Header header, Column column) {
    return header.rules().filters().stream()
        .anyMatch(f -> f.keeps() && header.position(f.heading()) == header.position(column));
  }

  private static Topic unknownWord(Row row, Column column) {
    String heading = row.header().heading(column);
    String lead = "kept {rows} with an unknown word under " + Spelling.quote(heading);
    String remedy = "in a mapping, list the words to \"keep\" or to \"skip\"";
    return Topic.of(Kind.ROWS_DOUBTFUL, lead, remedy, heading);
  }

  private static boolean means(Pattern words, String status) {
    return words.matcher(Column.key(status)).matches();
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "(empty)" : "(" + Spelling.quote(cell) + ")";
  }
}
