package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.LENGTH;
import static io.crossdock.io.internal.lists.Column.Holds.NUMBER;
import static io.crossdock.io.internal.lists.Column.Holds.PALLETS;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;
import static io.crossdock.io.internal.lists.Column.Holds.TIME;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.LengthDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a truck list into a roster. */
final class TruckList {
  private static final Column ID =
      Column.of("id", Column.Holds.ID, "truck", "truck id", "truck no", "truck number");
  private static final Column DIRECTION = Column.of("direction", TEXT, "side", "in/out", "type");
  private static final WindowColumns ALLOWED =
      new WindowColumns(
          Column.of("allowed_from", TIME, "allowed start", "earliest", "earliest arrival")
              .yieldsTo("allowed"),
          Column.of("allowed_to", TIME, "allowed end", "latest", "latest departure")
              .yieldsTo("allowed"),
          Column.likely("allowed", TEXT).yieldsTo("allowed_from", "allowed_to"),
          null,
          true);
  private static final WindowColumns PINNED =
      new WindowColumns(
          Column.of("pinned_from", TIME, "pinned start").yieldsTo("pinned"),
          Column.of("pinned_to", TIME, "pinned end").yieldsTo("pinned"),
          Column.likely("pinned", TEXT).yieldsTo("pinned_from", "pinned_to"),
          null,
          false);
  private static final Column MIN_STAY = Column.of("min_stay", LENGTH, "minimum stay");
  private static final Column EARLY_COST = Column.of("early_cost", NUMBER);
  private static final Column LATE_COST = Column.of("late_cost", NUMBER);
  private static final Column CAPACITY = Column.of("capacity", PALLETS);
  private static final Column MIN_LOAD = Column.of("min_load", PALLETS, "minimum load");

  static final List<Column> COLUMNS =
      List.of(
          ID,
          DIRECTION,
          Booking.WISH.from(),
          Booking.WISH.to(),
          Booking.WISH.range(),
          Booking.DURATION,
          Booking.DATE,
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
          Tours.DESTINATION,
          CAPACITY,
          MIN_LOAD,
          Tours.DESTINATIONS,
          Tours.SEQUENCE,
          LaterColumns.MAX_STAY,
          LaterColumns.STAY_COST,
          LaterColumns.SKIP_COST,
          LaterColumns.NEEDS,
          LaterColumns.DOORS,
          LaterColumns.FOLLOWS,
          LaterColumns.DUE);

  private final Instance site;
  private final Mapping mapping;
  private final TimeCells times;
  private final Roster roster;
  private final Faults faults;
  private final LaterColumns later;
  private final @Nullable Tours tours;
  private final CutOffs cutOffs;
  private boolean freightMissed;

  /** With no tours to fill, the trucks are bookings alone. */
  TruckList(
      Instance site,
      Mapping mapping,
      TimeCells times,
      Roster roster,
      @Nullable Tours tours,
      CutOffs cutOffs,
      Faults faults) {
    this.site = site;
    this.mapping = mapping;
    this.times = times;
    this.roster = roster;
    this.tours = tours;
    this.cutOffs = cutOffs;
    this.faults = faults;
    later = new LaterColumns(site, times);
  }

  static List<Column> required(Predicate<Column> has, boolean withDirection) {
    List<Column> columns = new ArrayList<>(withDirection ? List.of(ID, DIRECTION) : List.of(ID));
    columns.addAll(Booking.WISH.required(has));
    return columns;
  }

  /** What leaves a row out is read first, so that its other cells may be empty or wrong. */
  void read(Row row) {
    String id = row.peek(ID);
    int firstFault = faults.count();
    if (Statuses.leavesOut(row, id)) {
      roster.cancel(id);
    } else {
      Booking booking = Booking.read(row, site, times, mapping, faults);
      if (faults.count() > firstFault
          || !roster.leavesOut(row, id, booking.wish(), booking.date())) {
        add(row, booking);
        Statuses.checkKept(row, id);
      }
    }
    if (!id.isEmpty() && !Cells.isError(id)) {
      faults.attribute(firstFault, "truck", id);
    }
  }

  /** A truck whose direction is refused counts as inbound, so that its loads find it. */
  private void add(Row row, Booking booking) {
    DoorPool side = side(row);
    TruckDraft truck =
        new TruckDraft(row.place(), Objects.requireNonNullElse(side, DoorPool.INBOUND));
    truck.id = row.required(ID, Cells::name);
    truck.wish = booking.wish();
    truck.allowed = ALLOWED.limit(row, site, times);
    truck.pinned = PINNED.limit(row, site, times);
    LengthDraft minStay = row.optional(MIN_STAY, cell -> times.stay(row, MIN_STAY, cell));
    truck.minStay = minStay == null ? booking.length() : minStay;
    truck.keepsLength = Boolean.TRUE.equals(mapping.keepLength()) && !booking.anyTime();
    truck.earlyCost = row.optional(EARLY_COST, row.number());
    truck.lateCost = row.optional(LATE_COST, row.number());
    later.read(row, truck);
    Tours.Stop stop = side == DoorPool.OUTBOUND ? outbound(row, truck) : null;
    if (side == DoorPool.INBOUND && row.header().kind() == ListKind.TRUCKS && tours != null) {
      Column to = row.typed(Tours.DESTINATION).isEmpty() ? Tours.DESTINATIONS : Tours.DESTINATION;
      // A lookup that fills this column for outbound trucks leaves errors beside inbound ones.
      if (!row.typed(to).isEmpty() && !Cells.isError(row.typed(to))) {
        truck.destination = row.optional(to, cell -> cell);
      }
      later.passOver(row, row.peek(ID));
    }
    TruckDraft listed = roster.add(row, truck, booking.date());
    if (stop != null && tours != null) {
      tours.add(listed, stop);
    }
  }

  private Tours.@Nullable Stop outbound(Row row, TruckDraft truck) {
    truck.follows = later.follows(row);
    if (tours == null) {
      truck.withoutFreight = true;
      checkNoFreight(row);
      return null;
    }
    Tours.Stop stop = tours.read(row);
    truck.capacity = row.required(CAPACITY, PalletCounts.places(row, CAPACITY));
    truck.minLoad = row.optional(MIN_LOAD, PalletCounts.pallets(row, MIN_LOAD));
    cutOffs.add(truck, later.due(row));
    return stop;
  }

  /** A truck with a destination and a capacity shows that the load list was only forgotten. */
  private void checkNoFreight(Row row) {
    boolean goes = !row.isEmpty(Tours.DESTINATION) || !row.isEmpty(Tours.DESTINATIONS);
    if (goes && !row.typed(CAPACITY).isEmpty() && !freightMissed) {
      freightMissed = true;
      row.fault(
          "it has a destination and a capacity, but there is no load list; give both --trucks and --loads, or, to plan only doors and times, ignore "
              + Spelling.quote(row.header().heading(CAPACITY))
              + " in a mapping");
    }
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
