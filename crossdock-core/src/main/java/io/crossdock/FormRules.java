package io.crossdock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checker's first rules: without them a schedule can be neither judged nor priced. */
final class FormRules {
  private final Instance instance;
  private final List<String> faults;
  private final Map<String, Docking> dockings = new HashMap<>();

  FormRules(Instance instance, List<String> faults) {
    this.instance = instance;
    this.faults = faults;
  }

  /** Returns the dockings by truck. */
  Map<String, Docking> check(Schedule schedule, List<Route> routes) {
    for (Docking docking : schedule.dockings()) {
      check(docking);
    }
    for (Truck truck : instance.trucks()) {
      if (!dockings.containsKey(truck.id()) && truck.skipCost().isEmpty()) {
        faults.add("truck " + truck.id() + " has no slot");
      }
    }
    for (Move move : schedule.moves()) {
      check(move);
    }
    for (Route route : routes) {
      check(route);
    }
    return dockings;
  }

  private void check(Docking docking) {
    Truck truck = instance.truck(docking.truck()).orElse(null);
    Window slot = docking.slot();
    if (truck == null) {
      faults.add("truck " + docking.truck() + " has a slot but is not part of the day");
    } else if (dockings.put(docking.truck(), docking) != null) {
      faults.add("truck " + docking.truck() + " is listed more than once");
    } else if (slot == null || docking.door() == null || docking.door().pool() == null) {
      faults.add("truck " + docking.truck() + " has null for its slot or door; give it both");
    } else if (slot.start() < 0 || slot.end() <= slot.start() || slot.end() > instance.periods()) {
      faults.add(
          "truck " + docking.truck() + " has slot " + slot + ", not a window of the horizon");
    } else if (!instance.namedDoors().isEmpty() && !instance.layout().has(docking.door())) {
      faults.add(DockingRules.atUnknownDoor(truck, docking.door()));
    }
  }

  private void check(Move move) {
    checkPallets(move, move.pallets());
    checkPeriod(move, move.period());
    if (move.from() == null && move.to() == null) {
      faults.add(move + " goes from storage to storage");
    }
    if (move.destination() == null) {
      faults.add(move + " has null for its destination; give it one");
    }
    checkEnd(move, move.from(), DoorPool.INBOUND);
    checkEnd(move, move.to(), DoorPool.OUTBOUND);
  }

  private void check(Route route) {
    checkPallets(route, route.pallets());
    int unloaded = route.unloaded().orElse(0);
    int loaded = route.loaded().orElse(unloaded);
    if (checkPeriod(route, unloaded) && checkPeriod(route, loaded) && loaded < unloaded) {
      faults.add(name(route) + " is loaded before it is unloaded");
    }
    checkEnd(route, route.from().orElse(null), DoorPool.INBOUND);
    checkEnd(route, route.to().orElse(null), DoorPool.OUTBOUND);
    if (route.shipment().isPresent() && instance.shipment(route.shipment().get()).isEmpty()) {
      faults.add(name(route) + " names a shipment that is not part of the day");
    }
  }

  private void checkPallets(Object entry, int pallets) {
    if (pallets <= 0 || pallets > Limits.MAX_PALLETS) {
      faults.add(name(entry) + " must carry 1 to " + Limits.MAX_PALLETS + " pallets");
    }
  }

  private boolean checkPeriod(Object entry, int period) {
    if (period < 0 || period >= instance.periods()) {
      faults.add(name(entry) + " lies outside the horizon");
      return false;
    }
    return true;
  }

  private void checkEnd(Object entry, @Nullable String id, DoorPool side) {
    if (id == null) {
      return;
    }
    Truck truck = instance.truck(id).orElse(null);
    String way = side == DoorPool.INBOUND ? " comes from " : " goes to ";
    if (truck == null || truck.side() != side) {
      faults.add(name(entry) + way + id + ", which is no " + side.label() + " truck of the day");
    } else if (truck.skipCost().isPresent() && !dockings.containsKey(id)) {
      faults.add(name(entry) + way + id + ", which is skipped");
    }
  }

  private static String name(Object entry) {
    return entry instanceof Route ? "the route of " + entry : entry.toString();
  }
}
