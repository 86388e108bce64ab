package io.crossdock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An instance's trucks by side, and its trucks and shipments by id. Immutable. */
final class Fleet {
  final List<InboundTruck> inbound;
  final List<OutboundTruck> outbound;
  final List<Truck> trucks;
  final Map<String, Truck> byId = new HashMap<>();
  final Map<String, Shipment> shipments = new HashMap<>();

  Fleet(List<Truck> given, List<Shipment> stock) {
    List<InboundTruck> arriving = new ArrayList<>();
    List<OutboundTruck> leaving = new ArrayList<>();
    stock.forEach(shipment -> shipments.put(shipment.id(), shipment));
    for (Truck truck : given) {
      byId.put(truck.id(), truck);
      if (truck instanceof InboundTruck in) {
        arriving.add(in);
        in.shipments().forEach(shipment -> shipments.put(shipment.id(), shipment));
      } else if (truck instanceof OutboundTruck out) {
        leaving.add(out);
      }
    }
    inbound = List.copyOf(arriving);
    outbound = List.copyOf(leaving);
    List<Truck> all = new ArrayList<>(inbound);
    all.addAll(outbound);
    trucks = List.copyOf(all);
  }

  List<String> destinations(DayFields day) {
    Set<String> names = new LinkedHashSet<>();
    for (OutboundTruck truck : outbound) {
      names.addAll(truck.destinations());
    }
    for (InboundTruck truck : inbound) {
      names.addAll(truck.load().keySet());
      truck.shipments().forEach(shipment -> names.add(shipment.destination()));
    }
    names.addAll(day.initialStock.keySet());
    day.stock.forEach(shipment -> names.add(shipment.destination()));
    return List.copyOf(names);
  }
}
