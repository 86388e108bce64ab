package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the stops of outbound trucks. Only the freight shows whether "A/B" is one place or two. */
final class Tours {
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

  private final Destinations destinations;
  private final Faults faults;
  private final Map<TruckDraft, String> listed = new HashMap<>();

  Tours(Destinations destinations, Faults faults) {
    this.destinations = destinations;
    this.faults = faults;
  }

  /** Notes a cell that is known to list stops. */
  void add(TruckDraft truck, String cell) {
    listed.put(truck, cell);
  }

  /** Gives a truck its stops, once the destinations of all freight are known. */
  void settle(TruckDraft truck, Set<String> freight) {
    String cell = listed.getOrDefault(truck, truck.destination);
    if (truck.side != DoorPool.OUTBOUND || cell == null) {
      return;
    }
    List<String> stops = Cells.names(cell, freight::contains);
    if (!listed.containsKey(truck)) {
      long withFreight = stops.stream().filter(freight::contains).count();
      if (stops.size() > 1 && withFreight > 0) {
        String example = truck.id + " " + Spelling.quote(cell);
        faults.notes().add(withFreight > 1 ? SPLIT : KEPT, truck.place, example, truck.id, cell);
      }
      if (withFreight < 2) {
        return;
      }
    } else if (truck.destination != null
        && !truck.destination.equals(cell)
        && !stops.contains(truck.destination)) {
      faults.add(truck.place, truck.subject() + ": destination and destinations differ; keep one");
    }
    truck.destinations = stops.stream().map(stop -> destinations.use(stop, truck.place)).toList();
  }
}
