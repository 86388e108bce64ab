package io.crossdock.io.internal.csv;

import static io.crossdock.io.internal.csv.Column.optional;
import static io.crossdock.io.internal.csv.Column.required;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.Window;
import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Dates;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a truck list. */
final class TruckList {
  private static final Column ID = required("id", "truck", "truck id", "truck no", "truck number");
  private static final Column DIRECTION = required("direction", "side", "in/out", "type");
  private static final Column WISH_FROM =
      required(
          "wish_from",
          "wish start",
          "wished from",
          "wished start",
          "wished arrival",
          "from",
          "start",
          "arrival");
  private static final Column WISH_TO =
      required(
          "wish_to",
          "wish end",
          "wished to",
          "wished end",
          "wished departure",
          "to",
          "end",
          "departure");
  private static final Column DATE = optional("date");
  private static final Column ALLOWED_FROM =
      optional("allowed_from", "allowed start", "earliest", "earliest arrival");
  private static final Column ALLOWED_TO =
      optional("allowed_to", "allowed end", "latest", "latest departure");
  private static final Column PINNED_FROM = optional("pinned_from", "pinned start");
  private static final Column PINNED_TO = optional("pinned_to", "pinned end");
  private static final Column MIN_STAY = optional("min_stay", "minimum stay");
  private static final Column EARLY_COST = optional("early_cost");
  private static final Column LATE_COST = optional("late_cost");
  private static final Column DESTINATION = optional("destination", "dest");
  private static final Column CAPACITY = optional("capacity");
  private static final Column MIN_LOAD = optional("min_load", "minimum load");
  static final List<Column> COLUMNS =
      List.of(
          ID,
          DIRECTION,
          WISH_FROM,
          WISH_TO,
          DATE,
          ALLOWED_FROM,
          ALLOWED_TO,
          PINNED_FROM,
          PINNED_TO,
          MIN_STAY,
          EARLY_COST,
          LATE_COST,
          DESTINATION,
          CAPACITY,
          MIN_LOAD);

  private final @Nullable SiteClock clock;
  private final int periods;
  private final @Nullable DateOrder dateOrder;
  private final Destinations destinations;

  TruckList(Instance site, @Nullable DateOrder dateOrder, Destinations destinations) {
    clock = site.clock().orElse(null);
    periods = site.periods();
    this.dateOrder = dateOrder;
    this.destinations = destinations;
  }

  /** Returns a row's truck. One whose direction is refused counts as inbound, so loads find it. */
  TruckDraft read(Row row) {
    DoorPool side = row.required(DIRECTION, Cells::direction);
    TruckDraft truck =
        new TruckDraft(row.place(), Objects.requireNonNullElse(side, DoorPool.INBOUND));
    truck.id = row.required(ID, Cells::name);
    truck.wish = dated(window(row, WISH_FROM, WISH_TO, true), row.optional(DATE, this::date));
    if (!row.isEmpty(ALLOWED_FROM) || !row.isEmpty(ALLOWED_TO)) {
      truck.allowed = window(row, ALLOWED_FROM, ALLOWED_TO, false);
    }
    if (!row.isEmpty(PINNED_FROM) || !row.isEmpty(PINNED_TO)) {
      truck.pinned = window(row, PINNED_FROM, PINNED_TO, true);
    }
    truck.minStay = row.optional(MIN_STAY, cell -> stay(row, cell));
    truck.earlyCost = row.optional(EARLY_COST, row.number());
    truck.lateCost = row.optional(LATE_COST, row.number());
    if (side == DoorPool.OUTBOUND) {
      String name = row.required(DESTINATION, Cells::name);
      truck.destination = name == null ? null : destinations.use(name, row.place());
      truck.capacity = row.required(CAPACITY, row.whole(0, Limits.MAX_PALLETS));
      truck.minLoad = row.optional(MIN_LOAD, row.whole(0, Limits.MAX_PALLETS));
    } else if (side == DoorPool.INBOUND) {
      truck.destination = row.optional(DESTINATION, cell -> cell);
    }
    return truck;
  }

  private @Nullable WindowDraft window(Row row, Column start, Column end, boolean bothEnds) {
    if (clock == null) {
      Integer from = end(row, start, bothEnds, cell -> period(row, cell));
      Integer to = end(row, end, bothEnds, cell -> period(row, cell));
      return isRefused(row, start, from, bothEnds) || isRefused(row, end, to, bothEnds)
          ? null
          : new WindowDraft.Periods(new Window(from == null ? 0 : from, to == null ? periods : to));
    }
    Moment from = end(row, start, bothEnds, cell -> Moment.parse(cell, dateOrder));
    Moment to = end(row, end, bothEnds, cell -> Moment.parse(cell, dateOrder));
    return isRefused(row, start, from, bothEnds) || isRefused(row, end, to, bothEnds)
        ? null
        : new WindowDraft.Times(from, to);
  }

  private static <T> @Nullable T end(Row row, Column column, boolean needed, Row.Parser<T> parser) {
    return needed ? row.required(column, parser) : row.optional(column, parser);
  }

  private static boolean isRefused(Row row, Column column, @Nullable Object value, boolean needed) {
    return value == null && (needed || !row.isEmpty(column));
  }

  private static int period(Row row, String cell) throws BadValue {
    if (cell.contains(":")) {
      throw SiteTimes.noClock();
    }
    return row.whole(0, 2 * Limits.MAX_PERIODS).parse(cell);
  }

  /** Exports often write a date as its midnight. */
  private LocalDate date(String cell) throws BadValue {
    if (!cell.contains(":")) {
      return Dates.parse(Spelling.fold(Spelling.shorten(cell)), dateOrder);
    }
    Moment moment = Moment.parse(cell, dateOrder);
    LocalDate date = moment.date();
    if (date == null || !moment.time().equals(LocalTime.MIDNIGHT)) {
      throw BadValue.remedy("give a date alone, like 2026-03-31");
    }
    return date;
  }

  private static @Nullable WindowDraft dated(@Nullable WindowDraft wish, @Nullable LocalDate date) {
    return date != null && wish instanceof WindowDraft.Times times && times.from() != null
        ? new WindowDraft.Times(times.from().on(date), times.to())
        : wish;
  }

  private int stay(Row row, String cell) throws BadValue {
    Optional<Duration> duration = Cells.duration(cell);
    if (duration.isEmpty()) {
      try {
        return row.whole(1, Limits.MAX_PERIODS).parse(cell);
      } catch (BadValue notPeriods) {
        throw BadValue.remedy(
            "give 1 to " + Limits.MAX_PERIODS + " periods, or a time like 90 min, 2 h or 1:30");
      }
    }
    if (clock == null) {
      throw SiteTimes.noClock();
    }
    return Math.max(1, clock.periodsFor(duration.get()));
  }
}
