package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.TEXT;

import io.crossdock.DoorPool;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.TruckDraft;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a load list. A row is a lot of pallets, or a single pallet. */
final class LoadList {
  private static final Column TRUCK =
      Column.of("truck", TEXT, "truck id", "truck no", "truck number", "inbound truck");
  private static final Column DESTINATION = Tours.DESTINATION;
  static final Column DATE =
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
  private final Tours tours;
  private final Links inbound = new Links();
  private final Links outbound = new Links();
  private final Set<String> loaded = new HashSet<>();

  private @Nullable PalletCounts counts;
  private boolean lotRepeats;

  /** Unless every truck is known, an id that the roster lacks is no fault. */
  LoadList(
      Roster roster,
      boolean trucksKnown,
      TimeCells times,
      Destinations destinations,
      Tours tours,
      LaterColumns later,
      Freight freight) {
    this.later = later;
    this.freight = freight;
    this.roster = roster;
    this.trucksKnown = trucksKnown;
    this.times = times;
    this.destinations = destinations;
    this.tours = tours;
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
    BigDecimal pallets = counts.read(row);
    if ((truck != null || isStock) && destination != null && pallets != null) {
      loaded.add(destination);
      Freight.Lot lot =
          new Freight.Lot(truck, destination, later.shipment(row), later.due(row), assigned(row));
      lotRepeats |=
          freight.add(row, lot, counts.isCountedAbove(row, lot) ? BigDecimal.ZERO : pallets);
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
    if (id != null) {
      TruckDraft truck = roster.truck(id);
      outbound.check(row, id, truck != null && truck.side == DoorPool.OUTBOUND);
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
    if (Statuses.leavesOut(row, id) || isOtherDay(row, id)) {
      return true;
    }
    Statuses.checkKept(row, id);
    return false;
  }

  /** A place that a truck goes to is a place, even if it is called Total. */
  private boolean isTotal(Row row, String id) {
    return (roster.truck(id) == null && Totals.isLabel(row.typed(TRUCK), name -> true))
        || (!tours.serves(row.peek(DESTINATION))
            && Totals.isLabel(
                row.typed(DESTINATION), name -> name.equals(id) || loaded.contains(name)));
  }

  /** A date that the mapping does not name may be the order's, so it alone drops no freight. */
  private boolean isOtherDay(Row row, String id) {
    boolean isStock = isStock(row, id);
    boolean stated = row.header().rules().states(DATE);
    if (isStock && !stated) {
      return false;
    }
    LocalDate date =
        roster.recurs(id)
            ? row.vital(DATE, cell -> times.date(row, cell))
            : row.optional(DATE, cell -> times.date(row, cell));
    if (date == null) {
      if (roster.recurs(id)) {
        row.note(UNDATED, id, "");
      }
      return false;
    }
    // Stock came on an earlier day, which its date may show.
    if (isStock ? !roster.isLater(date) : !roster.isOtherDay(id, date)) {
      return false;
    }
    boolean sure = stated || roster.recurs(id) || roster.truck(id) == null;
    row.note(sure ? OTHER_DAY : KEPT_OTHER_DAY, isStock ? "" : id, "(" + date + ")");
    return sure;
  }

  private @Nullable TruckDraft truck(Row row, String id) {
    TruckDraft truck = roster.truck(id);
    if (!trucksKnown || !inbound.check(row, id, truck != null) || truck == null) {
      return null;
    }
    if (truck.side == DoorPool.OUTBOUND) {
      row.fault(truck.subject() + " is outbound; list only what inbound trucks bring");
      return null;
    }
    return truck;
  }

  void finish(Header header, Faults faults) {
    if (header.isAlone() && roster.hasInbound()) {
      faults.add(
          header.place(),
          "there are no loads below the header; export the list again, or leave it out to plan"
              + " only doors and times");
    }
    if (inbound.allBroken()) {
      inbound.refuseColumn(header, TRUCK, roster.ids(DoorPool.INBOUND), faults);
    } else {
      inbound.refuseEach(roster.ids(DoorPool.INBOUND), faults);
    }
    if (trucksKnown && outbound.allBroken()) {
      outbound.refuseColumn(
          header, LaterColumns.OUTBOUND_TRUCK, roster.ids(DoorPool.OUTBOUND), faults);
    }
    if (counts != null && !loaded.isEmpty()) {
      counts.finish(lotRepeats, faults);
      freight.checkRounding(header, faults);
    }
  }
}
