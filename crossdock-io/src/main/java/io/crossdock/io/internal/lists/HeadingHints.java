package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What unknown headings look like. This drafts mappings and casts doubt, but ties no column. */
final class HeadingHints {
  private static final String BOOKED =
      "(appt|appointment|book(ed|ing)|sched(uled)?|plan(ned)?|slot|soll)";
  private static final String NUMBER = "(id|no|nr|num|number|ref|reference)";
  private static final String BOOKED_TIME = BOOKED + "(date)?(time|for|at)(utc)?";
  private static final String BOOKED_START = BOOKED + ".*(start|begin|from|arriv).*";
  private static final String BOOKED_END =
      BOOKED + ".*(end|to|until|depart|departure)(date)?(time)?(utc)?";

  /** Words for what happened, and for what someone remarked. Neither is ever the booking. */
  private static final Pattern NEVER =
      Pattern.compile(
          ".*\\b(actual|act|real|réelle?|ist|at[ad]|arrived|departed|check(ed)? ?(in|out)|dwell|wait\\w*"
              + "|notes?|comments?|remarks?|bemerkung|created|updated|modified)\\b.*");

  private static final Pattern HAPPENING = Pattern.compile("(arrival|departure)(time)?");

  /**
   * The headings, as keys, that may mean a column.
   *
   * @param likely those that do if they stand alone, the likeliest kind first
   * @param possible those that call for a person's look
   */
  record Hint(List<Pattern> likely, Pattern possible) {}

  private static final Hint TRUCK =
      hint(
          "",
          "(appointment|appt|booking|truck|load)" + NUMBER,
          "(route|tour|trip)" + NUMBER,
          "lkw|camion|(trailer|vehicle)" + NUMBER + "?|kennzeichen");
  private static final Hint DESTINATION =
      hint(
          ".*(route|drops|stops|store|customer).*",
          "(destination|shipto|ziel|consignee)(id|code|name|ort)?",
          "(store|customer)(id|no|code|name)?");
  private static final Hint STATUS = hint(".*(status|state|statut|cancel).*");
  private static final Hint NONE = hint("");

  private static final Map<String, Hint> OF_TRUCKS =
      Map.of(
          "id", TRUCK,
          "direction", hint("", "direction|richtung|sens|inout|ibob", BOOKED + "type"),
          "wish_from",
              hint(
                  "",
                  BOOKED_START,
                  BOOKED_TIME,
                  "(load|dock|window)?(start|begin)(time)?(utc)?|von|début"),
          "wish_to", hint("", BOOKED_END, "(load|dock|window)?end(time)?(utc)?|ende|bis|fin|until"),
          "duration",
              hint("", BOOKED + "(duration|length|min).*", "(duration|dauer|durée|minutes).*"),
          "date",
              hint(
                  ".*(date|datum|day).*",
                  BOOKED + "date",
                  "(delivery|d[ei]spatch|ship|loading)date"),
          "status", STATUS,
          "allowed_to", hint(".*latest.*"),
          "destination", DESTINATION,
          "capacity", hint("", "(capac|kapaz|maxpal|palletspaces).*"));
  private static final Map<String, Hint> OF_LOADS =
      Map.of(
          "truck", TRUCK,
          "destination", DESTINATION,
          "status", STATUS,
          "pallets",
              hint(".*(qty|quantit|anzahl|menge|cases).*", "(pal|plt|skid).*(qty|count|anz).*"));
  private static final Map<String, Hint> OF_DOORS =
      Map.of(
          "id", hint("", "(door|dock|tor|porte|quai|gate|bay)(" + NUMBER + "|name)?", "name"),
          "serves", hint("use|usage|.*(type|direction)"),
          "status", STATUS);

  private HeadingHints() {}

  private static Hint hint(String possible, String... likely) {
    return new Hint(Stream.of(likely).map(Pattern::compile).toList(), Pattern.compile(possible));
  }

  static Hint of(ListKind kind, Column column) {
    Map<String, Hint> hints =
        switch (kind) {
          case LOADS -> OF_LOADS;
          case DOORS -> OF_DOORS;
          default -> OF_TRUCKS;
        };
    return hints.getOrDefault(column.name(), NONE);
  }

  /** Tells whether a heading says that it records what happened, or holds remarks. */
  static boolean isRecord(String heading) {
    String words = Spelling.shorten(heading).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ");
    return NEVER.matcher(Spelling.fold(words)).matches();
  }

  /** Tells whether a heading is the booking in some exports, and what happened in others. */
  static boolean mayBeActual(String heading) {
    return HAPPENING.matcher(Column.key(heading)).matches();
  }

  /** Returns the headings that look like booked times, but are not read. */
  static List<String> bookedTimes(Header header) {
    List<String> found = new ArrayList<>();
    IntStream.range(0, header.cells().size())
        .filter(position -> !header.isBound(position))
        .mapToObj(header::heading)
        .filter(h -> Column.key(h).matches(String.join("|", BOOKED_TIME, BOOKED_START, BOOKED_END)))
        .forEach(found::add);
    return found;
  }
}
