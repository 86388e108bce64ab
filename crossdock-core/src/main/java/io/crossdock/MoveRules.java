package io.crossdock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The checker's rules on moves, loads and storage. It plays the day period by period. */
final class MoveRules {
  private final Instance instance;
  private final Map<String, Docking> dockings;
  private final List<String> faults;
  private final Map<String, Tally> byTruck = new HashMap<>();
  private final Tally stock = new Tally();

  MoveRules(Instance instance, Map<String, Docking> dockings, List<String> faults) {
    this.instance = instance;
    this.dockings = dockings;
    this.faults = faults;
  }

  List<Workload> check(List<Move> moves) {
    List<List<Move>> byPeriod = new ArrayList<>();
    for (int h = 0; h < instance.periods(); h++) {
      byPeriod.add(new ArrayList<>());
    }
    for (Move move : moves) {
      byPeriod.get(move.period()).add(move);
    }
    for (Map.Entry<String, Integer> lot : instance.initialStock().entrySet()) {
      stock.add(lot.getKey(), lot.getValue());
    }
    List<Workload> workload = new ArrayList<>();
    for (int h = 0; h < instance.periods(); h++) {
      checkHandling(h, byPeriod.get(h));
      workload.add(checkSite(h, byPeriod.get(h)));
    }
    checkLoads();
    return workload;
  }

  int handled(Truck truck) {
    return narrow(tally(byTruck, truck.id()).total);
  }

  private void checkHandling(int period, List<Move> moves) {
    Map<String, Tally> withTrucks = new HashMap<>();
    Map<String, Tally> withStorage = new HashMap<>();
    Tally handled = new Tally();
    for (Move move : moves) {
      String[] ends = {move.from(), move.to()};
      for (int end = 0; end < 2; end++) {
        String truck = ends[end];
        String other = ends[1 - end];
        if (truck != null) {
          tally(byTruck, truck).add(move.destination(), move.pallets());
          handled.add(truck, move.pallets());
          tally(other == null ? withStorage : withTrucks, truck)
              .add(other == null ? move.destination() : other, move.pallets());
        }
      }
    }
    for (String truck : handled.counts.keySet()) {
      String who = "truck " + truck;
      if (!Objects.requireNonNull(dockings.get(truck)).slot().contains(period)) {
        faults.add(who + " moves pallets in period " + period + ", when it is not docked");
      }
      limit(who, period, handled.of(truck), "doorRate", instance.doorRate().orElse(-1));
      long largest = tally(withTrucks, truck).max() + tally(withStorage, truck).max();
      limit(who, period, largest, "pairLimit", instance.pairLimit().orElse(-1));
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
    for (String destination : taken.counts.keySet()) {
      if (stock.of(destination) < 0) {
        faults.add(
            "the stock for "
                + destination
                + " is "
                + stock.of(destination)
                + " in period "
                + period);
      }
    }
    limit("storage", period, stock.total, "storageCapacity", instance.storageCapacity().orElse(-1));
    if (instance.moveCapacity().isPresent()) {
      int capacity = instance.moveCapacity().get().at(period);
      limit("the site", period, direct + stored + taken.total, "moveCapacity", capacity);
    }
    return new Workload(
        period, narrow(direct), narrow(stored), narrow(taken.total), narrow(stock.total));
  }

  private void checkLoads() {
    for (InboundTruck truck : instance.inbound()) {
      Tally unloaded = tally(byTruck, truck.id());
      boolean exact = unloaded.total == truck.pallets();
      for (Map.Entry<String, Integer> lot : truck.load().entrySet()) {
        exact &= unloaded.of(lot.getKey()) == lot.getValue();
      }
      if (!exact) {
        faults.add(
            truck + " brings " + truck.load() + " but unloads " + new TreeMap<>(unloaded.counts));
      }
    }
    for (OutboundTruck truck : instance.outbound()) {
      Tally loaded = tally(byTruck, truck.id());
      if (loaded.of(truck.destination()) != loaded.total) {
        faults.add(truck + " goes to " + truck.destination() + " but loads " + loaded.counts);
      }
      if (loaded.total < truck.minLoad() || loaded.total > truck.capacity()) {
        faults.add(
            truck
                + " loads "
                + loaded.total
                + " pallets; it needs "
                + truck.minLoad()
                + " and holds "
                + truck.capacity());
      }
    }
  }

  /** A negative limit is no limit. */
  private void limit(String who, int period, long pallets, String rule, int limit) {
    if (limit >= 0 && pallets > limit) {
      faults.add(
          who + " exceeds " + rule + " in period " + period + ": " + pallets + " against " + limit);
    }
  }

  private static Tally tally(Map<String, Tally> tallies, String truck) {
    return tallies.computeIfAbsent(truck, unused -> new Tally());
  }

  private static int narrow(long pallets) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, pallets));
  }

  /** Pallets counted by name, in longs so that a hostile schedule cannot overflow them. */
  private static final class Tally {
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private long total;

    void add(String name, long pallets) {
      counts.put(name, of(name) + pallets);
      total += pallets;
    }

    long of(String name) {
      return counts.getOrDefault(name, 0L);
    }

    long max() {
      long max = 0;
      for (long count : counts.values()) {
        max = Math.max(max, count);
      }
      return max;
    }
  }
}
