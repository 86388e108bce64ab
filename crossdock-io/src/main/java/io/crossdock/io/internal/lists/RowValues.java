package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.table.Line;
import io.crossdock.io.internal.time.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each column of one row holds, once a mapping has joined and translated its cells. */
final class RowValues {
  private static final Pattern YES =
      Pattern.compile("(?iu)y|yes|true|1|x|j|ja|wahr|oui|vrai|s[iíì]|sim|waar|[✓✔☑]");
  private static final Pattern NO =
      Pattern.compile("(?iu)n|no|false|0|-|nein|falsch|non|faux|nee|não|onwaar|[✗✘☐]");
  private static final Pattern ASKS = Pattern.compile("(?i)^(is|has)[ _]+|\\s*\\?$");

  private final Header header;
  private final Line line;
  private final int number;
  private final @Nullable String[] cleaned;

  RowValues(Header header, Line line, int number) {
    this.header = header;
    this.line = line;
    this.number = number;
    cleaned = new String[line.cells().size()];
  }

  String typed(int position) {
    if (position < 0 || position >= cleaned.length) {
      return "";
    }
    String cell = cleaned[position];
    if (cell == null) {
      cell = Cells.clean(line.cells().get(position));
      cleaned[position] = cell;
    }
    return cell;
  }

  String of(Column column) {
    ColumnRule rule = header.rules().of(column);
    if (isOutranked(column)) {
      return "";
    }
    if (column.holds() == Column.Holds.NAMES && rule.separator() != null) {
      return names(column, rule, rule.separator());
    }
    if (rule.headings().size() < 2) {
      return rule.translate(cell(column, rule, header.position(column)), number);
    }
    List<String> parts =
        header.positions(column).stream().map(this::typed).filter(c -> !c.isEmpty()).toList();
    return rule.translate(
        String.join(Objects.requireNonNullElse(rule.separator(), " "), parts), number);
  }

  /** Tells whether this row says the same under a heading that the mapping names. */
  boolean isOutranked(Column column) {
    if (header.rules().columns().isEmpty() || header.rules().states(column)) {
      return false;
    }
    for (String rival : column.rivals()) {
      for (String heading : header.rules().of(rival).headings()) {
        if (!typed(header.position(heading)).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A workbook's format may dress a number up. A name is what it shows, as is a length with its
   * unit, and a count is the number beneath; but a mapping's words may speak of either.
   */
  private String cell(Column column, ColumnRule rule, int position) {
    String shown = typed(position);
    String plain = line.numbers().getOrDefault(position, shown);
    if (plain.equals(shown) || rule.hasWord(shown)) {
      return shown;
    }
    boolean statesUnit =
        column.holds() == Column.Holds.LENGTH && Durations.parse(shown).isPresent();
    return (column.holds().isText() || statesUnit) && !rule.hasWord(plain) ? shown : plain;
  }

  /** A cell that says yes stands for the name in its heading, and any other for its own names. */
  private String names(Column column, ColumnRule rule, String separator) {
    List<String> names = new ArrayList<>();
    boolean mayAsk = LaterColumns.listsFeatures(column);
    List<Integer> positions = header.positions(column);
    for (int k = 0; k < positions.size(); k++) {
      String cell = typed(positions.get(k));
      if (mayAsk && YES.matcher(cell).matches()) {
        // The mapping's spelling, which stays the same when an export changes its letter case.
        String heading =
            rule.headings().isEmpty() ? header.heading(column) : rule.headings().get(k);
        names.add(rule.hasWord(heading) ? heading : ASKS.matcher(heading).replaceAll(""));
      } else if (!cell.isEmpty() && !(mayAsk && NO.matcher(cell).matches())) {
        names.addAll(rule.names(cell, name -> false));
      }
    }
    if (names.isEmpty()) {
      return rule.translate("", number);
    }
    return String.join(
        separator,
        names.stream()
            .map(name -> rule.translate(name, number))
            .filter(n -> !n.isEmpty())
            .toList());
  }

  /** An error must not hide behind a prefix or among joined cells, unless the mapping knows it. */
  void checkNoError(Column column, String value) throws BadValue {
    Cells.checkNoError(value);
    ColumnRule rule = header.rules().of(column);
    for (int position : value.isEmpty() ? List.<Integer>of() : header.positions(column)) {
      if (!rule.hasWord(typed(position))) {
        Cells.checkNoError(typed(position));
      }
    }
  }

  /** Only a number that was typed into the list is written in the list's style. */
  String plainNumber(Column column, String value) throws BadValue {
    Character mark = header.rules().style().decimalMark();
    int position = header.position(column);
    boolean typedNumber =
        mark != null
            && !column.holds().isText()
            && column.holds() != Column.Holds.TIME
            && !line.numbers().containsKey(position)
            && value.equals(typed(position));
    return mark != null && typedNumber ? Cells.withoutStyle(value, mark) : value;
  }
}
