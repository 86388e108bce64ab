package io.crossdock;

import io.crossdock.Remedy.Change;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the changes of a {@link Remedy}. A rule that is loose enough already stays as it is. */
final class Amendment {
  private final Instance base;
  private final Map<String, Truck> changed = new HashMap<>();
  private final List<String> removed = new ArrayList<>();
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
    removed.forEach(builder::remove);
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
