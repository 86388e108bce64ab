package io.crossdock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The checker's rules on moves, loads and storage. It plays the day period by period. */
final class MoveRules {
  private static final int NO_LIMIT = -1;

  private final Instance instance;
  private final Map<String, Docking> dockings;
  private final int factsBefore;
  private final List<String> faults;
  private final Map<String, Tally> byTruck = new HashMap<>();
  private final Tally stock;

  MoveRules(
      Instance instance, Map<String, Docking> dockings, int factsBefore, List<String> faults) {
    this.instance = instance;
    this.dockings = dockings;
    this.factsBefore = factsBefore;
    this.faults = faults;
    stock = byDestination(instance.initialStock(), instance.stock());
  }

  List<Workload> check(List<Move> moves) {
    List<List<Move>> byPeriod = new ArrayList<>();
    for (int h = 0; h < instance.periods(); h++) {
      byPeriod.add(new ArrayList<>());
    }
    for (Move move : moves) {
      byPeriod.get(move.period()).add(move);
    }
    List<Workload> workload = new ArrayList<>();
    for (int h = 0; h < instance.periods(); h++) {
      checkHandling(h, byPeriod.get(h));
      if (instance.pairLimit().isPresent()) {
        checkPairs(h, byPeriod.get(h));
      }
      workload.add(checkSite(h, byPeriod.get(h)));
    }
    for (Truck truck : instance.trucks()) {
      Docking docking = dockings.get(truck.id());
      if (docking != null && truck instanceof InboundTruck in) {
        checkUnloaded(in);
      } else if (docking != null && truck instanceof OutboundTruck out) {
        checkLoaded(out, docking.slot());
      }
    }
    checkPalletLimits();
    return workload;
  }

  int handled(Truck truck) {
    return narrow(Tally.of(byTruck, truck.id()).total());
  }

  private void checkHandling(int period, List<Move> moves) {
    Tally handled = new Tally();
    for (Move move : moves) {
      handle(move.from(), move, handled);
      handle(move.to(), move, handled);
    }
    Tally byArea = new Tally();
    for (String truck : handled.names()) {
      Docking docking = Objects.requireNonNull(dockings.get(truck));
      if (!docking.slot().contains(period)) {
        faults.add(
            "truck " + truck + " moves pallets in period " + period + ", when it is not docked");
      }
      long pallets = handled.of(truck);
      limit("truck ", truck, period, pallets, "doorRate", instance.doorRate().orElse(NO_LIMIT));
      String area = instance.namedDoor(docking.door()).flatMap(NamedDoor::area).orElse(null);
      if (area != null) {
        byArea.add(area, pallets);
      }
    }
    for (String area : byArea.names()) {
      int capacity = instance.areaCapacity().getOrDefault(area, NO_LIMIT);
      limit("area ", area, period, byArea.of(area), "areaCapacity", capacity);
    }
  }

  private void handle(@Nullable String truck, Move move, Tally handled) {
    if (truck != null) {
      Tally.of(byTruck, truck).add(move.destination(), move.pallets());
      handled.add(truck, move.pallets());
    }
  }

  private void checkPairs(int period, List<Move> moves) {
    Map<String, Tally> withTrucks = new HashMap<>();
    Map<String, Tally> withStorage = new HashMap<>();
    Tally handled = new Tally();
    for (Move move : moves) {
      String[] ends = {move.from(), move.to()};
      for (int end = 0; end < 2; end++) {
        String truck = ends[end];
        String other = ends[1 - end];
        if (truck != null) {
          handled.add(truck, move.pallets());
          Tally.of(other == null ? withStorage : withTrucks, truck)
              .add(other == null ? move.destination() : other, move.pallets());
        }
      }
    }
    for (String truck : handled.names()) {
      long largest = Tally.of(withTrucks, truck).max() + Tally.of(withStorage, truck).max();
      limit("truck ", truck, period, largest, "pairLimit", instance.pairLimit().getAsInt());
    }
  }

  private Workload checkSite(int period, List<Move> moves) {
    long direct = 0;
    long stored = 0;
    Tally taken = new Tally();
    for (Move move : moves) {
      if (move.isDirect()) {
        direct += move.pallets();
      } else if (move.to() == null) {
        stored += move.pallets();
        stock.add(move.destination(), move.pallets());
      } else {
        taken.add(move.destination(), move.pallets());
        stock.add(move.destination(), -move.pallets());
      }
    }
    for (String destination : taken.names()) {
      long left = stock.of(destination);
      if (left < 0) {
        faults.add("the stock for " + destination + " is " + left + " in period " + period);
      }
    }
    int room = instance.storageCapacity().orElse(NO_LIMIT);
    limit("", "storage", period, stock.total(), "storageCapacity", room);
    if (instance.moveCapacity().isPresent()) {
      int capacity = instance.moveCapacity().get().at(period);
      limit("", "the site", period, direct + stored + taken.total(), "moveCapacity", capacity);
    }
    return new Workload(
        period, narrow(direct), narrow(stored), narrow(taken.total()), narrow(stock.total()));
  }

  private void checkUnloaded(InboundTruck truck) {
    Tally unloaded = Tally.of(byTruck, truck.id());
    Tally brought = byDestination(truck.load(), truck.shipments());
    boolean exact = unloaded.total() == brought.total();
    for (String destination : brought.names()) {
      exact &= unloaded.of(destination) == brought.of(destination);
    }
    if (!exact) {
      faults.add(
          truck
              + " brings "
              + brought.counts()
              + " but unloads "
              + new TreeMap<>(unloaded.counts()));
    }
  }

  private void checkLoaded(OutboundTruck truck, Window slot) {
    Tally loaded = Tally.of(byTruck, truck.id());
    long forItsStops = 0;
    for (String destination : truck.destinations()) {
      forItsStops += loaded.of(destination);
    }
    if (forItsStops != loaded.total()) {
      String stops = String.join(", ", truck.destinations());
      faults.add(truck + " goes to " + stops + " but loads " + loaded.counts());
    }
    int least = instance.weights().shortLoad().isPresent() ? 0 : truck.minLoad();
    if (slot.end() > factsBefore && (loaded.total() < least || loaded.total() > truck.capacity())) {
      faults.add(
          truck
              + " loads "
              + loaded.total()
              + " pallets; it needs "
              + least
              + " and holds "
              + truck.capacity());
    }
  }

  /** Trucks that had already docked may pass a door's limit, but no later truck may add to it. */
  private void checkPalletLimits() {
    if (instance.namedDoors().isEmpty()) {
      return;
    }
    Tally byDoor = new Tally();
    Set<String> judged = new HashSet<>();
    for (Docking docking : dockings.values()) {
      String door = instance.doorName(docking.door());
      long pallets = Tally.of(byTruck, docking.truck()).total();
      byDoor.add(door, pallets);
      if (pallets > 0 && docking.slot().start() >= factsBefore) {
        judged.add(door);
      }
    }
    for (NamedDoor door : instance.namedDoors()) {
      long pallets = byDoor.of(door.id());
      int limit = door.palletLimit().orElse(NO_LIMIT);
      if (limit != NO_LIMIT && pallets > limit && judged.contains(door.id())) {
        faults.add(door + " exceeds its palletLimit: " + pallets + " against " + limit);
      }
    }
  }

  private void limit(String kind, String who, int period, long pallets, String rule, int limit) {
    if (limit != NO_LIMIT && pallets > limit && period >= factsBefore) {
      faults.add(
          kind
              + who
              + " exceeds "
              + rule
              + " in period "
              + period
              + ": "
              + pallets
              + " against "
              + limit);
    }
  }

  private static Tally byDestination(Map<String, Integer> load, List<Shipment> shipments) {
    Tally pallets = new Tally();
    for (Map.Entry<String, Integer> lot : load.entrySet()) {
      pallets.add(lot.getKey(), lot.getValue());
    }
    for (Shipment shipment : shipments) {
      pallets.add(shipment.destination(), shipment.pallets());
    }
    return pallets;
  }

  private static int narrow(long pallets) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, pallets));
  }
}
