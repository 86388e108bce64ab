package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the vehicles that are listed twice under one id: to unload, and then to load. */
final class Vehicles {
  private static final String SUFFIX = "-out";

  private Vehicles() {}

  /**
   * Gives each second visit an id of its own, and returns those ids by the listed ones. Two sides
   * that both number their trucks from 1 look the same, so the list or the mapping must say so.
   */
  static Map<String, String> link(List<TruckDraft> trucks, boolean sameVehicle, Faults faults) {
    Map<String, TruckDraft> inbound = new HashMap<>();
    trucks.stream()
        .filter(truck -> truck.side == DoorPool.INBOUND && truck.id != null)
        .forEach(truck -> inbound.putIfAbsent(truck.id, truck));
    Map<String, String> renamed = new HashMap<>();
    for (TruckDraft truck : trucks) {
      String id = truck.id;
      TruckDraft first = inbound.get(id);
      if (truck.side != DoorPool.OUTBOUND || id == null || first == null) {
        continue;
      }
      if (id.equals(truck.follows) || (sameVehicle && truck.follows == null)) {
        truck.follows = id;
      } else {
        faults.add(
            truck.place,
            truck.subject()
                + ": id is a duplicate of the inbound truck on line "
                + first.place.line()
                + "; give each its own id, or, if one vehicle unloads and then loads, name the"
                + " site's doors and write "
                + Spelling.quote(id)
                + " under \"follows\" here or set \"sameVehicle\" in a mapping");
      }
      truck.id = id + SUFFIX;
      renamed.put(id, truck.id);
    }
    return renamed;
  }
}
