package io.crossdock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts a day's pallets against the room on its outbound trucks, whatever their times. */
final class FreightBalance {
  /** Destinations, and the pallets by which they exceed the room on all their trucks. */
  record Surplus(List<String> destinations, int pallets) {}

  private final Map<String, Integer> supply = new LinkedHashMap<>();
  private final Map<String, List<OutboundTruck>> trucksTo = new LinkedHashMap<>();
  private final Set<String> withFreePallets = new HashSet<>();
  private final Map<String, Integer> assigned = new HashMap<>();

  FreightBalance(Instance day) {
    add(day.initialStock(), day.stock());
    day.inbound().forEach(truck -> add(truck.load(), truck.shipments()));
    for (OutboundTruck truck : day.outbound()) {
      for (String stop : truck.destinations()) {
        trucksTo.computeIfAbsent(stop, unused -> new ArrayList<>()).add(truck);
      }
    }
  }

  private void add(Map<String, Integer> load, List<Shipment> shipments) {
    load.forEach((destination, pallets) -> add(destination, pallets, true));
    for (Shipment shipment : shipments) {
      add(shipment.destination(), shipment.pallets(), shipment.truck().isEmpty());
      shipment.truck().ifPresent(id -> assigned.merge(id, shipment.pallets(), Integer::sum));
    }
  }

  private void add(String destination, int pallets, boolean forAnyTruck) {
    if (pallets > 0) {
      supply.merge(destination, pallets, Integer::sum);
      if (forAnyTruck) {
        withFreePallets.add(destination);
      }
    }
  }

  /** Returns the pallets by destination, where there are any. */
  Map<String, Integer> supply() {
    return supply;
  }

  boolean isServed(String destination) {
    return trucksTo.containsKey(destination);
  }

  int assignedTo(OutboundTruck truck) {
    return assigned.getOrDefault(truck.id(), 0);
  }

  boolean hasPalletsFor(OutboundTruck truck) {
    return assignedTo(truck) > 0
        || truck.destinations().stream().anyMatch(withFreePallets::contains);
  }

  /** Returns each served destination that lacks room alone, or else together with its tours. */
  List<Surplus> surpluses() {
    List<Surplus> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String first : trucksTo.keySet()) {
      if (seen.add(first)) {
        List<String> linked = linkedTo(first, seen);
        List<Surplus> alone =
            linked.stream()
                .map(name -> surplus(List.of(name)))
                .filter(s -> s.pallets() > 0)
                .toList();
        Surplus together = surplus(linked);
        boolean isWorse = together.pallets() > alone.stream().mapToInt(Surplus::pallets).sum();
        found.addAll(isWorse ? List.of(together) : alone);
      }
    }
    return found;
  }

  /** Returns the destinations that share trucks with one, directly or through others. */
  private List<String> linkedTo(String first, Set<String> seen) {
    List<String> linked = new ArrayList<>();
    Set<String> walked = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      String name = open.remove();
      linked.add(name);
      for (OutboundTruck truck : trucksTo.getOrDefault(name, List.of())) {
        if (walked.add(truck.id())) {
          truck.destinations().stream().filter(seen::add).forEach(open::add);
        }
      }
    }
    return linked;
  }

  private Surplus surplus(List<String> destinations) {
    Set<String> counted = new HashSet<>();
    int pallets = 0;
    for (String name : destinations) {
      pallets += supply.getOrDefault(name, 0);
      for (OutboundTruck truck : trucksTo.getOrDefault(name, List.of())) {
        pallets -= counted.add(truck.id()) ? truck.capacity() : 0;
      }
    }
    return new Surplus(destinations, pallets);
  }
}
