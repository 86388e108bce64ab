package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.TEXT;

import io.crossdock.DoorPool;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a load list. A row is a lot of pallets, or a single pallet. */
final class LoadList {
  private static final Column TRUCK =
      Column.of("truck", TEXT, "truck id", "truck no", "truck number", "inbound truck")
          .hint(TruckList.TRUCK_HINTS);
  private static final Column DESTINATION = TruckList.DESTINATION;
  private static final Column DATE =
      Column.likely("date", TEXT, "appt date", "appointment date", "arrival date", "datum");

  static final List<Column> REQUIRED = List.of(TRUCK, DESTINATION);
  static final List<Column> COLUMNS =
      List.of(
          TRUCK,
          DESTINATION,
          PalletCounts.COUNT,
          PalletCounts.QUANTITY,
          PalletCounts.PALLET_ID,
          PalletCounts.PALLET,
          DATE,
          Statuses.STATUS,
          LaterColumns.SHIPMENT,
          LaterColumns.DUE,
          LaterColumns.OUTBOUND_TRUCK);

  private static final Set<String> STOCK = Set.of("stock", "instock", "storage");

  private static final Topic WITH_TRUCK =
      Topic.of(Kind.ROWS_SKIPPED, "left out {rows} of trucks that were left out", "");
  private static final Topic OTHER_DAY =
      Topic.of(Kind.ROWS_SKIPPED, "left out {rows} dated on other days", "", "date");
  private static final Topic KEPT_OTHER_DAY =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "kept {rows} dated on other days, since their trucks come on this one",
          "to leave them out, name the date column in a mapping",
          "date");
  private static final Topic UNDATED =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "kept {rows} with no date, of trucks that come on other days too",
          "if the list covers several days, give it a date column");
  private static final Topic UNASSIGNED =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "the freight of {rows} may go on any truck, since its own was left out",
          "assign it anew if that matters",
          "outbound_truck");

  private final Freight freight;
  private final LaterColumns later;
  private final Roster roster;
  private final boolean trucksKnown;
  private final TimeCells times;
  private final Destinations destinations;
  private final Set<String> served = new HashSet<>();
  private final Set<String> loaded = new HashSet<>();
  private final Map<String, String> idByFolded = new HashMap<>();
  private @Nullable PalletCounts counts;
  private boolean lotRepeats;

  /** Unless every truck is known, an id that the roster lacks is no fault. */
  LoadList(
      Roster roster,
      boolean trucksKnown,
      TimeCells times,
      Destinations destinations,
      LaterColumns later,
      Freight freight) {
    this.later = later;
    this.freight = freight;
    this.roster = roster;
    this.trucksKnown = trucksKnown;
    this.times = times;
    this.destinations = destinations;
    for (TruckDraft truck : roster.trucks()) {
      if (truck.side == DoorPool.OUTBOUND && truck.destination != null) {
        served.add(truck.destination);
      }
    }
  }

  void read(Row row) {
    if (leavesOut(row, row.peek(TRUCK))) {
      return;
    }
    if (counts == null) {
      counts = new PalletCounts(row.header());
    }
    String id = row.required(TRUCK, Cells::name);
    boolean isStock = id != null && isStock(row, id);
    TruckDraft truck = id == null || isStock ? null : truck(row, id);
    String name = row.required(DESTINATION, Cells::name);
    String destination = name == null ? null : destinations.use(name, row.place());
    Integer pallets = counts.read(row, row.peek(TRUCK));
    if ((truck != null || isStock) && destination != null && pallets != null) {
      loaded.add(destination);
      Freight.Lot lot =
          new Freight.Lot(truck, destination, later.shipment(row), later.due(row), assigned(row));
      lotRepeats |= freight.add(row, lot, pallets);
    }
  }

  /** The word counts as it was typed too, since a mapping may put a prefix before it. */
  private boolean isStock(Row row, String id) {
    return roster.truck(id) == null
        && (STOCK.contains(Column.key(id)) || STOCK.contains(Column.key(row.typed(TRUCK))));
  }

  private @Nullable String assigned(Row row) {
    String listed = later.read(row, LaterColumns.OUTBOUND_TRUCK, Cells::name);
    String id = listed == null ? null : roster.outboundId(listed);
    if (id != null && roster.isLeftOut(id, DoorPool.OUTBOUND)) {
      row.note(UNASSIGNED, id, "");
      return null;
    }
    return id;
  }

  private boolean leavesOut(Row row, String id) {
    if (roster.isLeftOut(id, DoorPool.INBOUND)) {
      row.note(WITH_TRUCK, id, "");
      return true;
    }
    if (isTotal(row, id)) {
      Totals.note(row);
      return true;
    }
    // Stock came on an earlier day, which its date may show.
    if (Statuses.leavesOut(row, id) || (!isStock(row, id) && isOtherDay(row, id))) {
      return true;
    }
    Statuses.checkKept(row, id);
    return false;
  }

  /** A place that a truck goes to is a place, even if it is called Total. */
  private boolean isTotal(Row row, String id) {
    return (roster.truck(id) == null && Totals.isLabel(row.typed(TRUCK), name -> true))
        || (!served.contains(row.peek(DESTINATION))
            && Totals.isLabel(
                row.typed(DESTINATION), name -> name.equals(id) || loaded.contains(name)));
  }

  /** A date that the mapping does not name may be the order's, so it alone drops no freight. */
  private boolean isOtherDay(Row row, String id) {
    LocalDate date = row.optional(DATE, times::date);
    if (date == null) {
      if (roster.recurs(id)) {
        row.note(UNDATED, id, "");
      }
      return false;
    }
    if (!roster.isOtherDay(id, date)) {
      return false;
    }
    boolean sure = !row.header().isGuessed(DATE) || roster.recurs(id) || roster.truck(id) == null;
    row.note(sure ? OTHER_DAY : KEPT_OTHER_DAY, id, "(" + date + ")");
    return sure;
  }

  private @Nullable TruckDraft truck(Row row, String id) {
    if (!trucksKnown) {
      return null;
    }
    TruckDraft truck = roster.truck(id);
    if (truck == null) {
      if (idByFolded.isEmpty()) {
        roster.ids().forEach(known -> idByFolded.put(Spelling.fold(known), known));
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

  void finish(Header header, Faults faults) {
    if (header.isAlone() && roster.hasInbound()) {
      faults.add(header.place(), "there are no loads below the header; export the list again");
    }
    if (counts != null && !loaded.isEmpty()) {
      counts.finish(lotRepeats, faults);
    }
  }
}
