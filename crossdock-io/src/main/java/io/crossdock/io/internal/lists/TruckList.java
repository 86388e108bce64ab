package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.LENGTH;
import static io.crossdock.io.internal.lists.Column.Holds.PALLETS;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;
import static io.crossdock.io.internal.lists.Column.Holds.TIME;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.TruckDraft;
import io.crossdock.io.internal.WindowDraft;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a truck list into a roster. */
final class TruckList {
  static final List<String> TRUCK_HINTS =
      List.of(
          "(appointment|appt|booking|truck|load)(id|no|nr|num|ref)",
          "^lkw|camion|truck$",
          "trailer|vehicle|kennzeichen");
  static final Column DESTINATION =
      Column.of("destination", TEXT, "dest")
          .hint("destina|shipto|ziel|consignee", "store|customer|route");

  private static final Column ID =
      Column.of("id", TEXT, "truck", "truck id", "truck no", "truck number").hint(TRUCK_HINTS);
  private static final Column DIRECTION =
      Column.of("direction", TEXT, "side", "in/out", "type")
          .hint("direction|richtung|^sens|inout|ibob", "type");
  private static final WindowColumns WISH =
      new WindowColumns(
          Column.of(
                  "wish_from",
                  TIME,
                  "wish start",
                  "wished from",
                  "wished start",
                  "wished arrival",
                  "from",
                  "start",
                  "arrival")
              .guess("start time", "arrival time")
              .hint("start|begin|^von|début", "arriv|ankunft|from"),
          Column.of(
                  "wish_to",
                  TIME,
                  "wish end",
                  "wished to",
                  "wished end",
                  "wished departure",
                  "to",
                  "end",
                  "departure")
              .guess("end time", "departure time")
              .hint("end$|endtime|^ende|^bis|^fin|until", "depart|départ|abfahrt|due"),
          Column.likely("wish", TEXT, "slot", "time slot", "window", "time window"),
          Column.likely("duration", LENGTH, "slot length"),
          false);
  private static final WindowColumns ALLOWED =
      new WindowColumns(
          Column.of("allowed_from", TIME, "allowed start", "earliest", "earliest arrival"),
          Column.of("allowed_to", TIME, "allowed end", "latest", "latest departure"),
          Column.likely("allowed", TEXT),
          null,
          true);
  private static final WindowColumns PINNED =
      new WindowColumns(
          Column.of("pinned_from", TIME, "pinned start"),
          Column.of("pinned_to", TIME, "pinned end"),
          Column.likely("pinned", TEXT),
          null,
          false);
  private static final Column DATE =
      Column.of("date", TEXT)
          .guess(
              "appt date",
              "appointment date",
              "slot date",
              "scheduled date",
              "planned date",
              "arrival date",
              "start date",
              "datum")
          .hint("date$|datum");
  private static final Column MIN_STAY = Column.of("min_stay", LENGTH, "minimum stay");
  private static final Column EARLY_COST = Column.of("early_cost", TEXT);
  private static final Column LATE_COST = Column.of("late_cost", TEXT);
  private static final Column CAPACITY =
      Column.of("capacity", PALLETS).hint("capac|kapaz|maxpal|spaces");
  private static final Column MIN_LOAD = Column.of("min_load", PALLETS, "minimum load");

  /** The optional columns that a mapping to start from looks for. */
  static final List<Column> OFFERED = List.of(DATE, DESTINATION, CAPACITY);

  static final List<Column> COLUMNS =
      List.of(
          ID,
          DIRECTION,
          WISH.from(),
          WISH.to(),
          WISH.range(),
          Objects.requireNonNull(WISH.duration()),
          DATE,
          Statuses.STATUS,
          ALLOWED.from(),
          ALLOWED.to(),
          ALLOWED.range(),
          PINNED.from(),
          PINNED.to(),
          PINNED.range(),
          MIN_STAY,
          EARLY_COST,
          LATE_COST,
          DESTINATION,
          CAPACITY,
          MIN_LOAD,
          LaterColumns.DESTINATIONS,
          LaterColumns.MAX_STAY,
          LaterColumns.STAY_COST,
          LaterColumns.SKIP_COST,
          LaterColumns.NEEDS,
          LaterColumns.DOORS,
          LaterColumns.FOLLOWS,
          LaterColumns.DUE);

  private final Instance site;
  private final TimeCells times;
  private final Roster roster;
  private final Destinations destinations;
  private final Faults faults;
  private final LaterColumns later;
  private final Tours tours;
  private final CutOffs cutOffs;

  TruckList(
      Instance site,
      TimeCells times,
      Roster roster,
      Destinations destinations,
      Tours tours,
      CutOffs cutOffs,
      Faults faults) {
    this.site = site;
    this.times = times;
    this.roster = roster;
    this.destinations = destinations;
    this.tours = tours;
    this.cutOffs = cutOffs;
    this.faults = faults;
    later = new LaterColumns(site, times);
  }

  static List<Column> required(Header header, boolean withDirection) {
    List<Column> columns = new ArrayList<>(withDirection ? List.of(ID, DIRECTION) : List.of(ID));
    columns.addAll(WISH.required(header));
    return columns;
  }

  /** What leaves a row out is read first, so that its other cells may be empty or wrong. */
  void read(Row row) {
    String id = row.peek(ID);
    if (Statuses.leavesOut(row, id)) {
      roster.cancel(id);
      return;
    }
    int firstFault = faults.count();
    LocalDate date = row.optional(DATE, times::date);
    int firstWishFault = faults.count();
    WindowDraft wish = WISH.required(row, site, times);
    if (faults.count() > firstWishFault && date != null && roster.isFarOff(date)) {
      faults.retract(firstWishFault);
    }
    if (faults.count() > firstFault || !roster.leavesOut(row, id, wish, date)) {
      TruckDraft truck = truck(row);
      truck.wish = wish;
      if (truck.id != null) {
        faults.attribute(firstFault, truck.subject());
      }
      Statuses.checkKept(row, id);
      roster.add(truck, date);
    }
  }

  /** A truck whose direction is refused counts as inbound, so that its loads find it. */
  private TruckDraft truck(Row row) {
    DoorPool side = side(row);
    TruckDraft truck =
        new TruckDraft(row.place(), Objects.requireNonNullElse(side, DoorPool.INBOUND));
    truck.id = row.required(ID, Cells::name);
    truck.allowed = ALLOWED.optional(row, site, times);
    truck.pinned = PINNED.optional(row, site, times);
    truck.minStay = row.optional(MIN_STAY, cell -> times.stay(row, MIN_STAY, cell));
    truck.earlyCost = row.optional(EARLY_COST, row.number());
    truck.lateCost = row.optional(LATE_COST, row.number());
    later.read(row, truck);
    if (side == DoorPool.OUTBOUND) {
      outbound(row, truck);
    } else if (side == DoorPool.INBOUND && row.header().kind() == ListKind.TRUCKS) {
      Column to = row.typed(DESTINATION).isEmpty() ? LaterColumns.DESTINATIONS : DESTINATION;
      truck.destination = row.typed(to).isEmpty() ? null : row.optional(to, cell -> cell);
      later.passOver(row, row.peek(ID));
    }
    return truck;
  }

  private void outbound(Row row, TruckDraft truck) {
    Header header = row.header();
    boolean onlyStops = header.has(LaterColumns.DESTINATIONS) && !header.has(DESTINATION);
    if (onlyStops || !row.isEmpty(LaterColumns.DESTINATIONS)) {
      Optional.ofNullable(row.required(LaterColumns.DESTINATIONS, Cells::name))
          .ifPresent(stops -> tours.add(truck, stops));
      truck.destination = row.optional(DESTINATION, Cells::name);
    } else {
      String name = row.required(DESTINATION, Cells::name);
      truck.destination = name == null ? null : destinations.use(name, row.place());
    }
    truck.capacity = row.required(CAPACITY, PalletCounts.places(row, CAPACITY));
    truck.minLoad = row.optional(MIN_LOAD, PalletCounts.pallets(row, MIN_LOAD));
    truck.follows = later.follows(row);
    cutOffs.add(truck, later.due(row));
  }

  private static @Nullable DoorPool side(Row row) {
    DoorPool ofList = row.header().kind().side();
    if (ofList == null) {
      return row.required(DIRECTION, Cells::direction);
    }
    // In a list of one side, a column called "type" is more often the kind of vehicle.
    DoorPool stated = Cells.knownDirection(row.peek(DIRECTION));
    if (stated != null) {
      row.header().markRead(DIRECTION);
      if (stated != ofList) {
        row.fault(
            "it is "
                + stated.label()
                + ", in the list of "
                + ofList.label()
                + " trucks; move it, or skip it in a mapping");
      }
    }
    return ofList;
  }
}
