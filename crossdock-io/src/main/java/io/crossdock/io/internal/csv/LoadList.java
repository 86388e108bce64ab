package io.crossdock.io.internal.csv;

import static io.crossdock.io.internal.csv.Column.optional;
import static io.crossdock.io.internal.csv.Column.required;

import io.crossdock.DoorPool;
import io.crossdock.Limits;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a load list into its trucks. A row is a lot of pallets, or a single pallet. */
final class LoadList {
  private static final Column TRUCK =
      required("truck", "truck id", "truck no", "truck number", "inbound truck");
  private static final Column DESTINATION = required("destination", "dest");
  private static final Column PALLETS =
      optional("pallets", "pallet count", "number of pallets", "no of pallets");

  /** This counts pallets in some exports, and the cases on one pallet in others. */
  private static final Column QUANTITY = optional("qty", "quantity", "count");

  private static final Column PALLET_ID =
      optional("sscc", "pallet id", "pallet no", "pallet number", "lpn");

  /** This names a pallet in most exports, but may be a count. */
  private static final Column PALLET = optional("pallet");

  static final List<Column> COLUMNS =
      List.of(TRUCK, DESTINATION, PALLETS, QUANTITY, PALLET_ID, PALLET);

  private final @Nullable Map<String, TruckDraft> trucks;
  private final Destinations destinations;
  private final Map<String, String> idByFolded = new HashMap<>();
  private final Map<String, Long> lineByPallet = new HashMap<>();
  private int rows;
  private int lots;
  private boolean lotRepeats;

  /** The trucks are null if their list could not be read. */
  LoadList(@Nullable Map<String, TruckDraft> trucks, Destinations destinations) {
    this.trucks = trucks;
    this.destinations = destinations;
  }

  void read(Row row) {
    rows++;
    String id = row.required(TRUCK, Cells::name);
    TruckDraft truck = id == null ? null : truck(row, id);
    String name = row.required(DESTINATION, Cells::name);
    String destination = name == null ? null : destinations.use(name, row.place());
    Column count = countColumn(row.header());
    Integer pallets =
        count == null ? Integer.valueOf(1) : row.required(count, row.whole(0, Limits.MAX_PALLETS));
    if (id != null && count == null) {
      checkListedOnce(row, id);
    }
    if (truck != null && destination != null && pallets != null) {
      boolean repeats = truck.load.containsKey(destination);
      lotRepeats |= repeats;
      lots += repeats ? 0 : 1;
      // A sum over the limit is refused later; it must not wrap around first.
      truck.load.merge(
          destination, pallets, (a, b) -> (int) Math.min(Integer.MAX_VALUE, (long) a + b));
    }
  }

  private static @Nullable Column countColumn(Header header) {
    if (header.has(PALLETS)) {
      return PALLETS;
    }
    return header.has(QUANTITY) && !header.has(PALLET_ID) && !header.has(PALLET) ? QUANTITY : null;
  }

  private @Nullable TruckDraft truck(Row row, String id) {
    if (trucks == null) {
      return null;
    }
    TruckDraft truck = trucks.get(id);
    if (truck == null) {
      if (idByFolded.isEmpty()) {
        trucks.keySet().forEach(known -> idByFolded.put(Spelling.fold(known), known));
      }
      String alike = idByFolded.get(Spelling.fold(id));
      row.fault(
          "truck "
              + Spelling.quote(id)
              + " is not in the truck list; "
              + (alike == null
                  ? "add it there, or correct the id"
                  : Spelling.quote(alike) + " is, so match its letter case and spacing"));
    } else if (truck.side == DoorPool.OUTBOUND) {
      row.fault(truck.subject() + " is outbound; list only what inbound trucks bring");
      return null;
    }
    return truck;
  }

  private void checkListedOnce(Row row, String truck) {
    Column column = row.header().has(PALLET_ID) ? PALLET_ID : PALLET;
    String pallet = row.optional(column, Cells::name);
    Long first =
        pallet == null ? null : lineByPallet.putIfAbsent(truck + '\n' + pallet, row.place().line());
    if (first != null) {
      row.fault(
          row.header().heading(column)
              + " "
              + Spelling.shorten(String.valueOf(pallet))
              + " of truck "
              + Spelling.shorten(truck)
              + " is also on line "
              + first
              + "; list each pallet once, or name a column of counts \"pallets\"");
    }
  }

  /** Refuses a list whose rows could as well be lots as single pallets. */
  void finish(Header header, Faults faults) {
    if (rows == 0 && trucks != null && hasInbound(trucks)) {
      faults.add(header.place(), "there are no loads below the header; export the list again");
    }
    if (header.has(PALLETS) || header.has(PALLET_ID) || lots == 0) {
      return;
    }
    if (QUANTITY.equals(countColumn(header)) == lotRepeats) {
      faults.add(
          header.place(),
          "the header has no column pallets, and it is ambiguous whether a row is one pallet;"
              + " name a column of counts \"pallets\", or a column of pallet numbers \"pallet_id\"");
    }
  }

  private static boolean hasInbound(Map<String, TruckDraft> trucks) {
    return trucks.values().stream().anyMatch(truck -> truck.side == DoorPool.INBOUND);
  }
}
