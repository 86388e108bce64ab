package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Fault;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.TruckDraft;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that are one truck. An export has a row for each order or each stop, and those
 * rows agree in all that is read but where they go.
 */
final class TruckRows {
  private static final Set<String> OF_A_STOP =
      Set.of("destination", "destinations", "stop_sequence", "status");
  private static final Topic JOINED =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "took {rows} for further orders or stops of a truck above",
          "if they are trucks of their own, give each its own id",
          "id");

  private record Visit(DoorPool side, @Nullable String id) {}

  private record Said(DoorPool side, Map<String, String> values) {}

  private final Map<Said, TruckDraft> bySaid = new HashMap<>();
  private final Map<TruckDraft, Map<String, String>> valuesOf = new HashMap<>();

  /** Returns the truck of an earlier row that says the same, or else this row's own. */
  TruckDraft join(Row row, TruckDraft truck) {
    Map<String, String> values = new HashMap<>(row.valuesRead());
    values.keySet().removeAll(OF_A_STOP);
    values.remove("direction");
    TruckDraft first =
        truck.id == null ? null : bySaid.putIfAbsent(new Said(truck.side, values), truck);
    if (first == null) {
      valuesOf.put(truck, values);
      return truck;
    }
    // A strict mapping, or one that numbers the stops, was written for such rows.
    if (!row.header().rules().strict() && !row.header().has(Tours.SEQUENCE)) {
      row.note(JOINED, String.valueOf(truck.id), "");
    }
    return first;
  }

  /** Refuses and returns the trucks that differ from an earlier one with their side and id. */
  Set<TruckDraft> duplicates(List<TruckDraft> trucks, Faults faults) {
    Map<Visit, TruckDraft> firsts = new HashMap<>();
    Set<TruckDraft> duplicates = new HashSet<>();
    for (TruckDraft truck : trucks) {
      String id = truck.id;
      TruckDraft first = firsts.putIfAbsent(new Visit(truck.side, id), truck);
      if (first != null && id != null) {
        duplicates.add(truck);
        String sentence =
            truck.subject()
                + ": id is a duplicate of line "
                + first.place.line()
                + ", with another "
                + difference(first, truck)
                + "; give each truck its own id, which a mapping can join from several headings,"
                + " or let the rows of one truck differ only in their destination";
        faults.add(
            truck.place,
            Fault.builder(Fault.Kind.DUPLICATE, sentence).truck(id).field("id").build());
      }
    }
    return duplicates;
  }

  private String difference(TruckDraft one, TruckDraft other) {
    Map<String, String> these = valuesOf.getOrDefault(one, Map.of());
    Map<String, String> those = valuesOf.getOrDefault(other, Map.of());
    Set<String> columns = new TreeSet<>(these.keySet());
    columns.addAll(those.keySet());
    columns.removeIf(column -> Objects.equals(these.get(column), those.get(column)));
    return String.join(" and ", columns);
  }
}
