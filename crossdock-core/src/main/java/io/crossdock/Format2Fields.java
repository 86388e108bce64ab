package io.crossdock;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the fields of format 2 that a day sets to something other than their default. */
final class Format2Fields {
  private final Set<String> names = new LinkedHashSet<>();

  private Format2Fields() {}

  static List<String> of(DayFields day, DoorLayout doors, List<Truck> trucks) {
    Format2Fields used = new Format2Fields();
    used.add("doors", !doors.named.isEmpty());
    used.add("areaCapacity", !doors.areaCapacity.isEmpty());
    used.add("storageAt", doors.storageAt != null);
    used.add("distances", doors.matrix != null);
    used.add("changeover", day.changeover != 0);
    used.add("maxStay", day.maxStay.isPresent());
    used.add("stock", !day.stock.isEmpty());
    used.add("weights.overdue", day.weights.overdue() != 1);
    used.add("weights.shortLoad", day.weights.shortLoad().isPresent());
    used.add("weights.travel", day.weights.travel() != 0);
    for (Truck truck : trucks) {
      used.add("maxStay", truck.maxStay().isPresent());
      used.add("stayCost", truck.stayCost() != 0);
      used.add("skipCost", truck.skipCost().isPresent());
      used.add("needs", !truck.needs().isEmpty());
      used.add("doors", !truck.doors().isEmpty());
      if (truck instanceof InboundTruck in) {
        used.add("shipments", !in.shipments().isEmpty());
      } else if (truck instanceof OutboundTruck out) {
        used.add("destinations", out.destinations().size() > 1);
        used.add("follows", out.follows().isPresent());
      }
    }
    return List.copyOf(used.names);
  }

  private void add(String name, boolean isUsed) {
    if (isUsed) {
      names.add(name);
    }
  }
}
