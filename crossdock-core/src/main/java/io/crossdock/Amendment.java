package io.crossdock;

import io.crossdock.Remedy.Change;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the changes of a {@link Remedy}. A rule that is loose enough already stays as it is. */
final class Amendment {
  private final Instance base;
  private final Map<String, Truck> changed = new HashMap<>();
  private final Set<String> removed = new LinkedHashSet<>();
  private final Map<String, NamedDoor> changedDoors = new HashMap<>();
  private final Map<String, Integer> areas = new HashMap<>();
  private final Map<DoorPool, List<Integer>> doors = new EnumMap<>(DoorPool.class);
  private @Nullable List<Integer> moves;
  private int storageCapacity;
  private int doorRate;
  private int pairLimit;

  Amendment(Instance base) {
    this.base = base;
  }

  void make(Change change) {
    String id = change.truck().orElse("");
    Window periods = change.periods().orElse(new Window(0, 0));
    int value = change.value().orElse(0);
    switch (change.kind()) {
      case ALLOWED -> allow(id, periods);
      case PINNED -> pin(id, periods);
      case MIN_STAY -> minStay(id, value);
      case MIN_LOAD -> minLoad(id, value);
      case REMOVE_TRUCK -> remove(id);
      case DOORS -> doors(change.pool().orElseThrow(), periods, value);
      case MOVE_CAPACITY -> moveCapacity(periods, value);
      case STORAGE_CAPACITY -> storageCapacity(value);
      case DOOR_RATE -> doorRate(value);
      case PAIR_LIMIT -> pairLimit(value);
      case MAX_STAY -> maxStay(id, value);
      case ANY_DOOR ->
          changed.put(id, truck(id).toBuilder().needs(List.of()).doors(List.of()).build());
      case SEPARATE -> changed.put(id, separate(truck(id)));
      case OPEN_DOOR -> open(door(change.door().orElseThrow()), periods);
      case PALLET_LIMIT -> palletLimit(door(change.door().orElseThrow()), value);
      case AREA_CAPACITY ->
          areas.merge(change.area().orElseThrow(), Math.min(value, Limits.MAX_PALLETS), Math::max);
    }
  }

  /** Returns a truck as it now stands. */
  private Truck truck(String id) {
    if (base.truck(id).isEmpty()) {
      throw misfit("truck " + id);
    }
    return changed.getOrDefault(id, base.truck(id).get());
  }

  /** Widens a truck's allowed window to hold these periods. */
  private void allow(String id, Window periods) {
    Truck truck = truck(id);
    Window old = truck.allowed().orElse(periods);
    if (periods.start() < old.start() || periods.end() > old.end()) {
      int start = Math.min(old.start(), periods.start());
      changed.put(id, truck.toBuilder().allowed(start, Math.max(old.end(), periods.end())).build());
    }
  }

  private void pin(String id, Window slot) {
    changed.put(id, truck(id).toBuilder().pinned(slot.start(), slot.end()).build());
  }

  private void minStay(String id, int periods) {
    if (periods < truck(id).minStay()) {
      changed.put(id, truck(id).toBuilder().minStay(periods).build());
    }
  }

  private void maxStay(String id, int periods) {
    if (periods > truck(id).maxStay().orElse(Limits.MAX_PERIODS)) {
      changed.put(id, truck(id).toBuilder().maxStay(Math.min(periods, Limits.MAX_PERIODS)).build());
    }
  }

  private static Truck separate(Truck truck) {
    return truck instanceof OutboundTruck out ? out.toBuilder().clearFollows().build() : truck;
  }

  private NamedDoor door(String id) {
    NamedDoor door = base.door(id).flatMap(base::namedDoor).orElseThrow(() -> misfit("door " + id));
    return changedDoors.getOrDefault(id, door);
  }

  private void open(NamedDoor door, Window periods) {
    NamedDoor.Builder opened = door.toBuilder().clearClosed();
    for (Window closed : door.closed()) {
      if (closed.start() < periods.start()) {
        opened.closed(closed.start(), Math.min(closed.end(), periods.start()));
      }
      if (Math.max(closed.start(), periods.end()) < Math.min(closed.end(), base.periods())) {
        opened.closed(Math.max(closed.start(), periods.end()), closed.end());
      }
    }
    changedDoors.put(door.id(), opened.build());
  }

  private void palletLimit(NamedDoor door, int pallets) {
    if (pallets > door.palletLimit().orElse(Limits.MAX_PALLETS)) {
      changedDoors.put(
          door.id(), door.toBuilder().palletLimit(Math.min(pallets, Limits.MAX_PALLETS)).build());
    }
  }

  /**
   * Frees what was tied to a removed truck: a vehicle's second half, and shipments assigned to it.
   */
  private void untie(Instance.Builder day) {
    for (Truck given : base.trucks()) {
      Truck truck = truck(given.id());
      if (truck instanceof OutboundTruck out
          && out.follows().filter(removed::contains).isPresent()) {
        day.replace(separate(out));
      } else if (truck instanceof InboundTruck in && !in.shipments().isEmpty()) {
        InboundTruck.Builder freed = in.toBuilder().clearShipments();
        in.shipments().forEach(shipment -> freed.add(untied(shipment)));
        day.replace(freed.build());
      }
    }
    day.clearStock();
    base.stock().forEach(shipment -> day.addStock(untied(shipment)));
  }

  private Shipment untied(Shipment shipment) {
    return shipment.truck().filter(removed::contains).isPresent()
        ? shipment.toBuilder().clearTruck().build()
        : shipment;
  }

  private void minLoad(String id, int pallets) {
    if (truck(id) instanceof OutboundTruck out && pallets < out.minLoad()) {
      changed.put(id, out.toBuilder().minLoad(pallets).build());
    }
  }

  private void remove(String id) {
    removed.add(id);
  }

  private void doors(DoorPool pool, Window periods, int count) {
    List<Integer> counts = doors.computeIfAbsent(pool, unused -> listed(base.doors(pool)));
    raise(counts, periods, Math.min(count, Limits.MAX_DOORS));
  }

  private void moveCapacity(Window periods, int pallets) {
    if (base.moveCapacity().isPresent()) {
      moves = moves == null ? listed(base.moveCapacity().get()) : moves;
      raise(moves, periods, Math.min(pallets, Limits.MAX_PALLETS));
    }
  }

  private void storageCapacity(int pallets) {
    storageCapacity = Math.max(storageCapacity, Math.min(pallets, Limits.MAX_PALLETS));
  }

  private void doorRate(int pallets) {
    doorRate = Math.max(doorRate, Math.min(pallets, Limits.MAX_PALLETS));
  }

  private void pairLimit(int pallets) {
    pairLimit = Math.max(pairLimit, Math.min(pallets, Limits.MAX_PALLETS));
  }

  Instance toInstance() {
    Instance.Builder builder = base.toBuilder();
    changed.values().forEach(builder::replace);
    if (!removed.isEmpty()) {
      untie(builder);
    }
    removed.forEach(builder::remove);
    changedDoors.values().forEach(builder::replace);
    areas.forEach(
        (area, pallets) -> {
          if (pallets > base.areaCapacity().getOrDefault(area, Limits.MAX_PALLETS)) {
            builder.areaCapacity(area, pallets);
          }
        });
    doors.forEach((pool, counts) -> builder.doors(pool, packed(counts, base.doors(pool))));
    if (moves != null) {
      builder.moveCapacity(packed(moves, base.moveCapacity().orElseThrow()));
    }
    if (storageCapacity > base.storageCapacity().orElse(Integer.MAX_VALUE)) {
      builder.storageCapacity(storageCapacity);
    }
    if (doorRate > base.doorRate().orElse(Integer.MAX_VALUE)) {
      builder.doorRate(doorRate);
    }
    if (pairLimit > base.pairLimit().orElse(Integer.MAX_VALUE)) {
      builder.pairLimit(pairLimit);
    }
    return builder.build();
  }

  private List<Integer> listed(PerPeriod counts) {
    return new ArrayList<>(
        counts.isConstant() ? Collections.nCopies(base.periods(), counts.at(0)) : counts.values());
  }

  private static PerPeriod packed(List<Integer> counts, PerPeriod old) {
    boolean even = Collections.frequency(counts, counts.get(0)) == counts.size();
    return even && old.isConstant() ? PerPeriod.constant(counts.get(0)) : PerPeriod.of(counts);
  }

  private static void raise(List<Integer> counts, Window periods, int value) {
    if (periods.start() < 0 || periods.end() > counts.size()) {
      throw misfit("the periods " + periods);
    }
    for (int h = periods.start(); h < periods.end(); h++) {
      counts.set(h, Math.max(counts.get(h), value));
    }
  }

  private static InvalidInputException misfit(String what) {
    return new InvalidInputException(
        List.of("the day lacks " + what + "; apply the remedy to the day it was found for"));
  }
}
