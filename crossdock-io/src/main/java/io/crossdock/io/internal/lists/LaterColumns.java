package io.crossdock.io.internal.lists;

import static io.crossdock.io.internal.lists.Column.Holds.LENGTH;
import static io.crossdock.io.internal.lists.Column.Holds.NAMES;
import static io.crossdock.io.internal.lists.Column.Holds.NUMBER;
import static io.crossdock.io.internal.lists.Column.Holds.TEXT;
import static io.crossdock.io.internal.lists.Column.Holds.TIME;

import io.crossdock.Instance;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.PriceDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.TruckDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns for format 2. Exports have long had such headings for their own ends, so on a site of
 * format 1 only a column's own name, or a mapping, brings it into the day.
 */
final class LaterColumns {

  static final Column MAX_STAY = Column.likely("max_stay", LENGTH, "maximum stay", "longest stay");
  static final Column STAY_COST = Column.likely("stay_cost", NUMBER);
  static final Column SKIP_COST = Column.likely("skip_cost", NUMBER);
  static final Column NEEDS = Column.likely("needs", NAMES, "requires");
  static final Column DOORS = Column.likely("doors", NAMES, "door", "dock", "dock door");
  static final Column FOLLOWS = Column.likely("follows", TEXT);
  static final Column DUE =
      Column.likely("due", TIME, "cut-off", "cut-off time", "due time", "due by", "deadline");
  static final Column SHIPMENT =
      Column.likely("shipment", TEXT, "shipment id", "shipment no", "shipment number");
  static final Column OUTBOUND_TRUCK = Column.likely("outbound_truck", TEXT, "assigned truck");

  /** Those that other headings may mean too. */
  static final List<Column> ALL = List.of(MAX_STAY, NEEDS, DOORS, DUE, SHIPMENT, OUTBOUND_TRUCK);

  private final Instance site;
  private final boolean guesses;
  private final TimeCells times;

  LaterColumns(Instance site, TimeCells times) {
    this.site = site;
    this.times = times;
    guesses = !site.format2Fields().isEmpty();
  }

  /** Tells whether a column lists features, which yes and no may stand for. */
  static boolean listsFeatures(Column column) {
    return column.equals(NEEDS) || column.equals(DoorRows.FEATURES);
  }

  /** Reads what trucks of both sides may have. */
  void read(Row row, TruckDraft truck) {
    truck.maxStay =
        isMeant(row.header(), MAX_STAY)
            ? row.vital(MAX_STAY, cell -> times.stay(row, MAX_STAY, cell))
            : null;
    Double stayCost = read(row, STAY_COST, row.number());
    truck.stayCost = stayCost == null ? null : new PriceDraft(stayCost, false);
    truck.skipCost = read(row, SKIP_COST, row.number());
    List<String> needs = atNamedDoors(row, NEEDS, row.names(NEEDS, this::isFeature));
    List<String> doors = atNamedDoors(row, DOORS, cell -> doors(row, cell));
    truck.needs = needs == null ? List.of() : needs;
    truck.doors = doors == null ? List.of() : doors;
  }

  @Nullable String follows(Row row) {
    return atNamedDoors(row, FOLLOWS, Cells::name);
  }

  @Nullable TimeDraft due(Row row) {
    return isMeant(row.header(), DUE) ? row.optional(DUE, cell -> times.due(row, DUE, cell)) : null;
  }

  /** Even under its own name, this is often only the number of a shipping notice. */
  @Nullable String shipment(Row row) {
    Header header = row.header();
    boolean matters =
        guesses
            || !header.isGuessed(SHIPMENT)
            || isMeant(header, DUE)
            || isMeant(header, OUTBOUND_TRUCK);
    return matters && !row.isEmpty(SHIPMENT) ? row.required(SHIPMENT, Cells::name) : null;
  }

  /** Warns of cells that only an outbound truck can have. */
  void passOver(Row row, String inbound) {
    for (Column column : List.of(DUE, FOLLOWS)) {
      if (isMeant(row.header(), column) && !row.typed(column).isEmpty()) {
        ignore(row, column, "of inbound trucks", "it is for outbound trucks", inbound);
      }
    }
  }

  <T> @Nullable T read(Row row, Column column, Row.Parser<T> parser) {
    if (row.isEmpty(column) || !isMeant(row.header(), column)) {
      return null;
    }
    return row.header().hasOwnName(column)
        ? row.required(column, parser)
        : row.optional(column, parser);
  }

  private boolean isMeant(Header header, Column column) {
    return header.has(column)
        && (guesses || !header.isGuessed(column) || header.hasOwnName(column));
  }

  /** What a mapping asks for is read, and then refused with the rest of the day. */
  private <T> @Nullable T atNamedDoors(Row row, Column column, Row.Parser<T> parser) {
    if (site.namedDoors().isEmpty() && row.header().isGuessed(column)) {
      if (!row.isEmpty(column) && isMeant(row.header(), column)) {
        String remedy = "it needs named doors, so list the site's doors";
        ignore(row, column, "as the site's doors are only counted", remedy, "");
      }
      return null;
    }
    return site.namedDoors().isEmpty() ? row.optional(column, parser) : read(row, column, parser);
  }

  private static void ignore(Row row, Column column, String why, String remedy, String truck) {
    row.header().markRead(column);
    String heading = row.header().heading(column);
    String lead = "ignored " + Spelling.quote(heading) + " in {rows} " + why;
    row.note(Topic.of(Kind.COLUMN_IGNORED, lead, remedy, heading), truck, "");
  }

  private boolean isFeature(String name) {
    return site.namedDoors().stream().anyMatch(door -> door.features().contains(name));
  }

  private List<String> doors(Row row, String cell) throws BadValue {
    List<String> ids = row.names(DOORS, id -> site.door(id).isPresent()).parse(cell);
    for (String id : ids) {
      if (!site.namedDoors().isEmpty() && site.door(id).isEmpty()) {
        throw BadValue.which(
            "names " + Spelling.quote(id) + ", no door of the site",
            "check the id, and put semicolons between several");
      }
    }
    return ids;
  }
}
