package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the rows of totals and subtotals that reports put among their data. */
final class Totals {
  private static final String WORD =
      "(?:(?:grand|sub|sous)[- ]?)?(?:totals?|totale|totaal|sum)|(?:gesamt|zwischen)?summe|gesamt"
          + "|(?:gesamt)?ergebnis|total général";
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:" + WORD + ")(?:[: -]+(?:for |of )?(.*))?|(.+?)[ -]+(?:" + WORD + "):?");

  /** Every row is asked, so the pattern is tried only where one of these occurs. */
  private static final List<String> STEMS = List.of("tota", "sum", "gesamt", "ergebnis");

  private static final Topic SKIPPED = Topic.of(Kind.ROWS_SKIPPED, "left out {rows} of totals", "");

  private Totals() {}

  /**
   * Tells whether a row has a total's label, and lacks a value that every real row has. A cell that
   * is merged down into such a row is not its own.
   */
  static boolean lacksValues(Row row) {
    for (int k = 0; k < row.line().cells().size(); k++) {
      if (!row.typed(k).isEmpty() && !row.line().repeated().contains(k)) {
        // Where values are filled down, real rows lack them too, and a product may be "Total Care".
        boolean anyName = row.header().rules().filledDown().isEmpty() || row.header().isBound(k);
        return isLabel(row.typed(k), name -> anyName)
            && row.header().required().stream().anyMatch(row::isEmpty);
      }
    }
    return false;
  }

  /** Tells whether a cell says "Total", alone or beside a known name, as "Lyon Total" does. */
  static boolean isLabel(String cell, Predicate<String> isKnown) {
    String lower = cell.toLowerCase(Locale.ROOT);
    if (STEMS.stream().noneMatch(lower::contains)) {
      return false;
    }
    Matcher m = LABEL.matcher(Spelling.shorten(cell));
    if (!m.matches()) {
      return false;
    }
    String name = m.group(1) == null ? m.group(2) : m.group(1);
    return name == null || name.isEmpty() || isKnown.test(name);
  }

  static void note(Row row) {
    String cells = String.join(" ", row.line().cells()).replaceAll("\\s+", " ");
    row.note(SKIPPED, Spelling.quote(cells.strip()));
  }
}
