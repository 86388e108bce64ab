package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.NAMES;
import static io.crossdock.io.internal.lists.Column.Holds.NUMBER;
import static io.crossdock.io.internal.lists.Column.Holds.PALLETS;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;
import static io.crossdock.io.internal.lists.Column.Holds.TIME;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Position;
import io.crossdock.SiteClock;
import io.crossdock.Window;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.DoorDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.WindowDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list of doors into a site. */
public final class DoorRows {
  private static final Pattern PERIODS = Pattern.compile("(\\d{1,4}) *(?:-|–|to) *(\\d{1,4})");

  private static final Column ID =
      Column.of(
          "id", Column.Holds.ID, "door", "door id", "door no", "door number", "dock", "dock door");
  private static final Column SERVES = Column.of("serves", TEXT, "direction", "side").guess("type");
  static final Column FEATURES = Column.of("features", NAMES, "feature").guess("equipment");
  private static final Column CLOSED = Column.of("closed", TEXT);
  private static final WindowColumns CLOSURE =
      new WindowColumns(
          Column.of("closed_from", TIME), Column.of("closed_to", TIME), CLOSED, null, false);
  private static final Column PALLET_LIMIT = Column.of("pallet_limit", PALLETS);
  private static final Column AREA = Column.of("area", TEXT);
  private static final Column X = Column.of("x", NUMBER);
  private static final Column Y = Column.of("y", NUMBER);

  static final List<Column> REQUIRED = List.of(ID);
  static final List<Column> COLUMNS =
      List.of(
          ID,
          SERVES,
          FEATURES,
          CLOSED,
          CLOSURE.from(),
          CLOSURE.to(),
          PALLET_LIMIT,
          AREA,
          X,
          Y,
          Statuses.DOOR_STATUS);

  private final Source source;
  private final Mapping mapping;

  /** Prepares to read a list. */
  public DoorRows(Source source, Mapping mapping) {
    this.source = source;
    this.mapping = mapping;
  }

  /** Adds the doors to a day of this clock and length, and throws on any fault so far. */
  public void addTo(DayDraft day, @Nullable SiteClock clock, int periods, Faults faults)
      throws IOException {
    faults.check();
    Instance.Builder bare =
        Instance.builder().periods(periods).doors(DoorPool.INBOUND, 0).doors(DoorPool.OUTBOUND, 0);
    Optional.ofNullable(clock).ifPresent(bare::clock);
    Instance horizon = bare.build();
    TimeCells times = new TimeCells(horizon, mapping.dateOrder());
    StarterMapping starter = new StarterMapping(faults);
    List<DoorDraft> doors = new ArrayList<>();
    Header header =
        new ListReader(source, ListKind.DOORS, mapping.of(ListKind.DOORS), faults, starter)
            .read(
                row -> {
                  if (Totals.isLabel(row.typed(ID), name -> true)) {
                    Totals.note(row);
                  } else if (!Statuses.isFiltered(row, "")) {
                    DoorDraft door = door(row, horizon, times, faults);
                    day.add(door);
                    doors.add(door);
                  }
                });
    starter.offer();
    if (header != null) {
      header.reportIgnored(faults.notes());
      if (doors.isEmpty() && faults.count() == 0) {
        faults.add(header.place(), "there are no doors below the header; export the list again");
      }
    }
    faults.check();
  }

  private static DoorDraft door(Row row, Instance horizon, TimeCells times, Faults faults) {
    int firstFault = faults.count();
    DoorDraft door = new DoorDraft(row.place());
    door.id = row.required(ID, Cells::name);
    door.serves = Objects.requireNonNullElse(row.optional(SERVES, DoorRows::serves), door.serves);
    door.features =
        Objects.requireNonNullElse(
            row.optional(FEATURES, row.names(FEATURES, name -> false)), door.features);
    Optional.ofNullable(row.optional(CLOSED, cell -> closures(row, cell, horizon, times)))
        .ifPresent(door.closed::addAll);
    // It stays in the list, since distances go by the list's order and trucks may name it.
    if (Statuses.closes(row, row.peek(ID))) {
      door.closed.add(new WindowDraft.Periods(new Window(0, horizon.periods())));
    }
    if (!row.isEmpty(CLOSURE.from()) || !row.isEmpty(CLOSURE.to())) {
      Optional.ofNullable(CLOSURE.ends(row, horizon, times)).ifPresent(door.closed::add);
    }
    door.palletLimit = row.optional(PALLET_LIMIT, PalletCounts.places(row, PALLET_LIMIT));
    door.area = row.optional(AREA, Cells::name);
    if (!row.isEmpty(X) || !row.isEmpty(Y)) {
      Double x = row.required(X, row.number());
      Double y = row.required(Y, row.number());
      door.at = x == null || y == null ? null : Position.of(x, y);
    }
    if (door.id != null) {
      faults.attribute(firstFault, "door " + Spelling.shorten(door.id));
    }
    return door;
  }

  private static DoorPool serves(String cell) throws BadValue {
    DoorPool side =
        switch (Column.key(cell)) {
          case "both", "flexible", "flex", "any", "mixed", "inout", "ibob" -> DoorPool.FLEXIBLE;
          default -> Cells.knownDirection(cell);
        };
    if (side == null) {
      throw BadValue.remedy("write inbound, outbound or both, or give its \"words\" in a mapping");
    }
    return side;
  }

  private static List<WindowDraft> closures(Row row, String cell, Instance horizon, TimeCells times)
      throws BadValue {
    List<WindowDraft> closures = new ArrayList<>();
    for (String part : cell.split("\\s*[;|,\\r\\n]+\\s*", -1)) {
      if (!part.isEmpty()) {
        closures.add(horizon.clock().isPresent() ? times.range(row, CLOSED, part) : periods(part));
      }
    }
    return closures;
  }

  private static WindowDraft periods(String range) throws BadValue {
    Matcher ends = PERIODS.matcher(range);
    if (!ends.matches()) {
      throw BadValue.which(
          "is no range of periods", "write it like 2-4, or give the site a start for clock times");
    }
    return new WindowDraft.Periods(
        new Window(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2))));
  }
}
