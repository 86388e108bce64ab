package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.PALLETS;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;

import io.crossdock.Limits;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides how many pallets a row of a load list is, and refuses a list that leaves it open. */
final class PalletCounts {
  static final Column COUNT =
      Column.of("pallets", PALLETS, "pallet count", "number of pallets", "no of pallets")
          .guess("pallet qty", "pallet quantity", "skids", "plts", "paletten", "palettes");

  /** This counts pallets in some exports, and the cases on one pallet in others. */
  static final Column QUANTITY = Column.of("qty", Column.Holds.NUMBER, "quantity", "count");

  static final Column PALLET_ID =
      Column.of("pallet_id", TEXT, "sscc", "pallet no", "pallet number", "lpn");

  /** This names a pallet in most exports, but may be a count. */
  static final Column PALLET = Column.of("pallet", TEXT);

  /** More than any road vehicle holds, even double-stacked. */
  static final int MOST_ON_A_TRUCK = 100;

  private static final Pattern GOODS =
      Pattern.compile(
          "sku|item|arti[ck]|product|material|^ean|gtin|^upc|^part|uom|^unit|cases|cartons");
  private static final String NAME_THE_COUNT =
      "name a column of counts \"pallets\", or a column of pallet numbers \"pallet_id\";"
          + " a mapping can do either, or give pallets the \"value\" 1";

  /** A label that a spreadsheet took for a number and cut short, so that many look alike. */
  private static final Pattern MANGLED = Pattern.compile("(?i)\\d([.,]\\d+)?e\\+\\d+");

  /** Dividing rounds down, so that three thirds never add up to more than one pallet. */
  private static final MathContext SHARES = new MathContext(34, RoundingMode.DOWN);

  private static final int LONGEST_NUMBER = 100;

  private record Label(@Nullable TruckDraft truck, String text) {}

  private record Counted(long line, Freight.Lot lot) {}

  private final Header header;
  private final @Nullable Column count;
  private final @Nullable String goods;
  private final List<CountSuspect> suspects = new ArrayList<>();
  private final Map<Label, Counted> byLabel = new HashMap<>();
  private final boolean hasProductLines;
  private @Nullable Counted above;

  PalletCounts(Header header) {
    this.header = header;
    boolean labelled = header.has(PALLET_ID) || header.has(PALLET);
    if (header.rules().states(QUANTITY)
        && header.has(QUANTITY)
        && !header.rules().states(COUNT)
        && !labelled) {
      count = QUANTITY;
    } else if (header.has(COUNT) && !(labelled && header.isGuessed(COUNT))) {
      // Beside a label, "pallet qty" is the number of cases on that pallet.
      count = COUNT;
    } else {
      count = header.has(QUANTITY) && !labelled ? QUANTITY : null;
    }
    goods =
        header.unknown().stream()
            .map(header::heading)
            .filter(heading -> GOODS.matcher(Column.key(heading)).find())
            .findFirst()
            .orElse(null);
    hasProductLines =
        header.rules().states(PALLET_ID)
            || (header.has(PALLET_ID)
                && header.cells().stream().anyMatch(h -> GOODS.matcher(Column.key(h)).find()));
    if (count == null && !header.has(PALLET_ID)) {
      List<Integer> positions = new ArrayList<>(header.unknown());
      List.of(PALLET, QUANTITY, COUNT).forEach(column -> positions.add(header.position(column)));
      positions.stream()
          .filter(position -> position >= 0)
          .forEach(position -> suspects.add(new CountSuspect(position, header.heading(position))));
    }
  }

  /** Reads pallets; where the mapping counts cases, a part of a pallet is a whole one. */
  static Row.Parser<Integer> pallets(Row row, Column column) {
    return cell -> share(row, column, cell).setScale(0, RoundingMode.UP).intValue();
  }

  /** Reads room for pallets, of which a part is of no use. */
  static Row.Parser<Integer> places(Row row, Column column) {
    return cell -> share(row, column, cell).intValue();
  }

  /** Only a mapping that speaks of parts of pallets lets a quantity be a fraction. */
  private static BigDecimal share(Row row, Column column, String cell) throws BadValue {
    ColumnRule rule = row.header().rules().of(column);
    if (rule.perPallet() == null && rule.round() == null) {
      return BigDecimal.valueOf(row.whole(0, Limits.MAX_PALLETS).parse(cell));
    }
    int per = Objects.requireNonNullElse(rule.perPallet(), 1);
    double quantity = cell.length() > LONGEST_NUMBER ? -1 : row.number().parse(cell);
    if (quantity < 0 || quantity > (double) per * Limits.MAX_PALLETS) {
      throw BadValue.remedy("give a number from 0 to " + (long) per * Limits.MAX_PALLETS);
    }
    return BigDecimal.valueOf(quantity).divide(BigDecimal.valueOf(per), SHARES);
  }

  /** Returns a row's pallets, which may be a fraction; null after a fault. */
  @Nullable BigDecimal read(Row row) {
    Column column = count;
    if (column == null) {
      suspects.forEach(suspect -> suspect.see(row));
      return BigDecimal.ONE;
    }
    BigDecimal pallets = row.required(column, cell -> share(row, column, cell));
    boolean unsure = column.equals(QUANTITY) ? goods != null : header.isGuessed(column);
    if (pallets != null && pallets.intValue() > MOST_ON_A_TRUCK && unsure) {
      row.fault(
          header.heading(column)
              + " is "
              + pallets
              + besideGoods()
              + ", so it may not be pallets; name a column of pallets \"pallets\", or in a mapping"
              + " give pallets this heading and the cases \"perPallet\"");
      return null;
    }
    return pallets;
  }

  private String besideGoods() {
    return goods == null ? "" : " beside " + Spelling.quote(goods);
  }

  /**
   * Tells whether an earlier row has counted this one's pallets: its count is merged with that
   * row's, or it is another product line of the same pallet.
   */
  boolean isCountedAbove(Row row, Freight.Lot lot) {
    Counted here = new Counted(row.place().line(), lot);
    if (count == null || header.position(count) < 0) {
      return repeatsLabel(row, here);
    }
    Counted last = above;
    above = here;
    if (!row.repeats(count)) {
      return false;
    }
    if (last == null || !last.lot().equals(lot)) {
      row.fault(
          header.heading(count)
              + " is shared with the row above, which is other freight or was left out; give each"
              + " row its own count");
    }
    return true;
  }

  private boolean repeatsLabel(Row row, Counted here) {
    // A mapping that gives every row its pallets leaves a column called "pallet" unread.
    Column column = header.has(PALLET_ID) || count != null ? PALLET_ID : PALLET;
    String label = row.optional(column, Cells::name);
    Counted first =
        label == null ? null : byLabel.putIfAbsent(new Label(here.lot().holder(), label), here);
    if (label == null || first == null) {
      return false;
    }
    String remedy;
    if (MANGLED.matcher(label).matches()) {
      remedy = ", since a spreadsheet has cut its digits; export the labels as text";
    } else if (!first.lot().equals(here.lot())) {
      remedy = ", with other freight; give one pallet one destination, shipment and truck";
    } else if (!hasProductLines && !row.repeats(column)) {
      remedy =
          "; list each pallet once, or name a column of counts \"pallets\"; if a pallet has"
              + " several lines, name pallet_id in a mapping";
    } else {
      return true;
    }
    TruckDraft truck = here.lot().holder();
    row.fault(
        header.heading(column)
            + " "
            + Spelling.shorten(label)
            + " of "
            + (truck == null ? "the stock" : truck.subject())
            + " is also on line "
            + first.line()
            + remedy);
    return true;
  }

  /** Refuses a list whose rows could as well be lots as single pallets, or says which it took. */
  void finish(boolean lotRepeats, Faults faults) {
    if (COUNT.equals(count) || header.has(PALLET_ID)) {
      return;
    }
    List<String> counts = new ArrayList<>();
    suspects.stream().filter(CountSuspect::mayCount).forEach(s -> counts.add(s.heading()));
    if (count != null) {
      counts.add(header.heading(count));
    }
    if (count == null ? !lotRepeats || !counts.isEmpty() : lotRepeats) {
      faults.add(
          header.place(),
          "the header has no column pallets, and it is ambiguous whether a row is one pallet"
              + (counts.isEmpty() ? "" : " or " + Cells.listed(counts) + " counts them")
              + (count == null || goods == null
                  ? ""
                  : ", which" + besideGoods() + " may not be pallets")
              + "; "
              + NAME_THE_COUNT);
      return;
    }
    String lead =
        count == null
            ? "read each row as one pallet"
            : "read "
                + Cells.listed(counts)
                + " as pallets"
                + (goods == null ? "" : ", though" + besideGoods() + " it may not be pallets");
    faults
        .notes()
        .add(new Topic(Kind.UNIT_ASSUMED, lead, NAME_THE_COUNT, counts), header.place(), "");
  }
}
