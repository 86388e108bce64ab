package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.PALLETS;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;

import io.crossdock.Limits;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides how many pallets a row of a load list is, and refuses a list that leaves it open. */
final class PalletCounts {
  static final Column COUNT =
      Column.of("pallets", PALLETS, "pallet count", "number of pallets", "no of pallets")
          .guess("pallet qty", "pallet quantity", "skids", "plts", "paletten", "palettes")
          .hint("(pal|plt|skid).*(qty|count|anz)|pallets|skid", "qty|quantit|anzahl|menge");

  /** This counts pallets in some exports, and the cases on one pallet in others. */
  static final Column QUANTITY = Column.of("qty", TEXT, "quantity", "count");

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

  private final Header header;
  private final @Nullable Column count;
  private final @Nullable String goods;
  private final List<CountSuspect> suspects = new ArrayList<>();
  private final Map<String, Long> lineByPallet = new HashMap<>();

  PalletCounts(Header header) {
    this.header = header;
    boolean labelled = header.has(PALLET_ID) || header.has(PALLET);
    // Beside a label, "pallet qty" is the number of cases on that pallet.
    if (header.has(COUNT) && !(labelled && header.isGuessed(COUNT))) {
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
    int per = perPallet(row, column);
    return cell -> (row.whole(0, Limits.MAX_PALLETS).parse(cell) + per - 1) / per;
  }

  /** Reads room for pallets, of which a part is of no use. */
  static Row.Parser<Integer> places(Row row, Column column) {
    int per = perPallet(row, column);
    return cell -> row.whole(0, Limits.MAX_PALLETS).parse(cell) / per;
  }

  private static int perPallet(Row row, Column column) {
    Integer per = row.header().rules().of(column).perPallet();
    return per == null ? 1 : per;
  }

  /** Returns a row's pallets, or null after a fault. */
  @Nullable Integer read(Row row, String truck) {
    if (count == null) {
      suspects.forEach(suspect -> suspect.see(row));
      checkListedOnce(row, truck);
      return 1;
    }
    Integer pallets = row.required(count, pallets(row, count));
    boolean unsure = count.equals(QUANTITY) ? goods != null : header.isGuessed(count);
    if (pallets != null && pallets > MOST_ON_A_TRUCK && unsure) {
      row.fault(
          header.heading(count)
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

  private void checkListedOnce(Row row, String truck) {
    Column column = header.has(PALLET_ID) ? PALLET_ID : PALLET;
    String pallet = row.optional(column, Cells::name);
    Long first =
        pallet == null ? null : lineByPallet.putIfAbsent(truck + '\n' + pallet, row.place().line());
    if (first != null) {
      row.fault(
          header.heading(column)
              + " "
              + Spelling.shorten(String.valueOf(pallet))
              + " of truck "
              + Spelling.shorten(truck)
              + " is also on line "
              + first
              + "; list each pallet once, or name a column of counts \"pallets\"");
    }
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
