package io.crossdock;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a new instance to the totals in {@link Limits}. */
final class DaySize {
  private DaySize() {}

  static void check(Instance day, FieldChecks check) {
    long supply = pallets(day.initialStock(), day.stock());
    long capacity = 0;
    long entries = 0;
    long lots = kinds(day.stock());
    long listed = 0;
    for (Truck truck : day.trucks()) {
      listed += truck.needs().size() + truck.doors().size();
      if (truck instanceof InboundTruck in) {
        entries += in.load().size() + in.shipments().size();
        lots += in.load().size() + kinds(in.shipments());
        supply += pallets(in.load(), in.shipments());
      } else if (truck instanceof OutboundTruck out) {
        capacity += inRange(out.capacity());
        listed += out.destinations().size();
      }
    }
    for (NamedDoor door : day.namedDoors()) {
      listed += door.features().size() + door.closed().size();
    }
    check.total("trucks", day.trucks().size(), Limits.MAX_TRUCKS);
    check.total("pallets in loads and stock", supply, Limits.MAX_PALLETS);
    check.total("pallets of outbound capacity", capacity, Limits.MAX_PALLETS);
    check.total("load entries", entries, Limits.MAX_LOAD_ENTRIES);
    if (entries <= Limits.MAX_LOAD_ENTRIES) {
      long all = entries + day.initialStock().size() + day.stock().size();
      check.total("load and stock entries", all, Limits.MAX_FREIGHT_ENTRIES);
    }
    check.total(
        "entries in destinations, needs, doors, features and closed",
        listed,
        Limits.MAX_LIST_ENTRIES);
    if (check.horizonKnown) {
      int doors = day.namedDoors().size();
      long rows = day.trucks().size() + lots + day.destinations().size() + doors;
      check.total(
          "cells (periods times trucks, load entries"
              + (doors > 0 ? ", named doors" : "")
              + " and destinations)",
          rows * day.periods(),
          Limits.MAX_CELLS);
    }
  }

  /** Shipments of one truck that differ only in id and size are planned as one. */
  private static int kinds(List<Shipment> shipments) {
    Set<List<Object>> kinds = new HashSet<>();
    for (Shipment shipment : shipments) {
      kinds.add(List.of(shipment.destination(), shipment.due(), shipment.truck()));
    }
    return kinds.size();
  }

  private static long pallets(Map<String, Integer> load, List<Shipment> shipments) {
    long pallets = 0;
    for (int lot : load.values()) {
      pallets += inRange(lot);
    }
    for (Shipment shipment : shipments) {
      pallets += inRange(shipment.pallets());
    }
    return pallets;
  }

  /** A figure out of range has its own fault, and should not raise a second one in a total. */
  private static int inRange(int pallets) {
    return pallets < 0 || pallets > Limits.MAX_PALLETS ? 0 : pallets;
  }
}
