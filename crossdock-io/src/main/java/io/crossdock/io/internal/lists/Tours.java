package io.crossdock.io.internal.lists;

import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the stops of outbound trucks. Only the freight shows whether "A/B" is one place or two. */
final class Tours {
  static final Column DESTINATION =
      Column.of("destination", Column.Holds.TEXT, "dest").yieldsTo("destinations");
  static final Column DESTINATIONS =
      Column.likely("destinations", Column.Holds.NAMES).yieldsTo("destination");
  static final Column SEQUENCE = Column.likely("stop_sequence", Column.Holds.NUMBER);

  private static final String SAY_SO = "call the column \"destinations\" if it can hold several";
  private static final Topic SPLIT =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "read the destination in {rows} as several stops, since there is freight for those",
          SAY_SO,
          "destination");
  private static final Topic KEPT =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "read the destination in {rows} as one place, though there is freight for a part of it",
          SAY_SO,
          "destination");

  /**
   * Where one row says that its truck goes.
   *
   * @param place the row
   * @param one its destination
   * @param several its cell of destinations
   * @param rule how that cell is split
   * @param sequence its place among the truck's rows
   */
  record Stop(
      Place place,
      @Nullable String one,
      @Nullable String several,
      ColumnRule rule,
      @Nullable Double sequence) {}

  private final Destinations destinations;
  private final Faults faults;
  private final Map<TruckDraft, List<Stop>> listed = new HashMap<>();
  private final Set<String> served = new HashSet<>();

  Tours(Destinations destinations, Faults faults) {
    this.destinations = destinations;
    this.faults = faults;
  }

  Stop read(Row row) {
    Header header = row.header();
    ColumnRule rule = header.rules().of(DESTINATIONS);
    Double sequence = header.has(SEQUENCE) ? row.required(SEQUENCE, row.number()) : null;
    if ((header.has(DESTINATIONS) && !header.has(DESTINATION)) || !row.isEmpty(DESTINATIONS)) {
      String several = row.required(DESTINATIONS, cell -> cell);
      return new Stop(row.place(), row.optional(DESTINATION, Cells::name), several, rule, sequence);
    }
    String name = row.required(DESTINATION, Cells::name);
    String one = name == null ? null : destinations.use(name, row.place());
    return new Stop(row.place(), one, null, rule, sequence);
  }

  void add(TruckDraft truck, Stop stop) {
    listed.computeIfAbsent(truck, unused -> new ArrayList<>()).add(stop);
    String cell = stop.several() == null ? stop.one() : stop.several();
    if (cell != null) {
      served.addAll(stop.rule().names(cell, name -> false));
      served.add(cell);
    }
  }

  /** Tells whether some truck may go to a place. */
  boolean serves(String name) {
    return served.contains(name);
  }

  /** Gives a truck its stops, once the destinations of all freight are known. */
  void settle(TruckDraft truck, Set<String> freight) {
    List<Stop> rows = new ArrayList<>(listed.getOrDefault(truck, List.of()));
    rows.sort(Comparator.comparingDouble(stop -> Objects.requireNonNullElse(stop.sequence(), 0.0)));
    Set<String> stops = new LinkedHashSet<>();
    for (Stop row : rows) {
      names(truck, row, freight).forEach(name -> stops.add(destinations.use(name, row.place())));
    }
    truck.destinations = List.copyOf(stops);
  }

  private List<String> names(TruckDraft truck, Stop row, Set<String> freight) {
    String one = row.one();
    String several = row.several();
    if (several != null) {
      List<String> stops = row.rule().names(several, freight::contains);
      if (one != null && !one.equals(several) && !stops.contains(one)) {
        faults.add(
            row.place(), truck.subject() + ": destination and destinations differ; keep one");
      }
      return stops;
    }
    if (one == null) {
      return List.of();
    }
    List<String> stops = Cells.names(one, freight::contains);
    long withFreight = stops.stream().filter(freight::contains).count();
    if (stops.size() > 1 && withFreight > 0) {
      String example = truck.id + " " + Spelling.quote(one);
      faults.notes().add(withFreight > 1 ? SPLIT : KEPT, row.place(), example, truck.id, one);
    }
    return withFreight < 2 ? List.of(one) : stops;
  }
}
