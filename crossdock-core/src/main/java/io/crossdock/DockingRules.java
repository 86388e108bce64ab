package io.crossdock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The checker's rules on slots and doors. A truck that docked before {@code factsBefore} is not
 * judged, but later trucks must make room for it.
 */
final class DockingRules {
  private static final Comparator<Docking> BY_DOOR_AND_START =
      Comparator.<Docking>comparingInt(docking -> docking.door().number())
          .thenComparingInt(docking -> docking.slot().start());

  private final Instance instance;
  private final Map<String, Docking> byTruck;
  private final int factsBefore;
  private final List<String> faults;

  DockingRules(
      Instance instance, Map<String, Docking> byTruck, int factsBefore, List<String> faults) {
    this.instance = instance;
    this.byTruck = byTruck;
    this.factsBefore = factsBefore;
    this.faults = faults;
  }

  void check(List<Docking> dockings) {
    for (Docking docking : dockings) {
      if (isJudged(docking)) {
        checkSlot(truckOf(docking), docking.slot());
        checkFollows(docking);
      }
    }
    for (DoorPool pool : DoorPool.values()) {
      List<Docking> inPool = new ArrayList<>();
      for (Docking docking : dockings) {
        if (docking.door().pool() == pool) {
          inPool.add(docking);
          if (isJudged(docking)) {
            checkDoor(truckOf(docking), docking);
          }
        }
      }
      checkOneTruckPerDoor(inPool);
      if (instance.namedDoors().isEmpty()) {
        checkDoorsOpen(pool, inPool);
      }
    }
  }

  private boolean isJudged(Docking docking) {
    return docking.slot().start() >= factsBefore;
  }

  private Truck truckOf(Docking docking) {
    return instance.truck(docking.truck()).orElseThrow();
  }

  private void checkSlot(Truck truck, Window slot) {
    Window allowed = truck.allowed().orElse(slot);
    if (truck.pinned().isPresent()) {
      Window pinned = truck.pinned().get();
      if (slot.start() != pinned.start() || slot.end() != pinned.end()) {
        faults.add(truck + " has slot " + slot + " but is pinned to " + pinned);
      }
      return;
    }
    if (slot.start() < allowed.start() || slot.end() > allowed.end()) {
      faults.add(truck + " has slot " + slot + ", outside its allowed window " + allowed);
    }
    if (slot.length() < truck.minStay()) {
      faults.add(truck + " has slot " + slot + ", shorter than its minStay of " + truck.minStay());
    }
    int longest = truck.maxStay().orElse(Integer.MAX_VALUE);
    if (slot.length() > longest) {
      faults.add(truck + " has slot " + slot + ", longer than its maxStay of " + longest);
    }
  }

  private void checkFollows(Docking docking) {
    if (truckOf(docking) instanceof OutboundTruck truck && truck.follows().isPresent()) {
      Docking first = Objects.requireNonNull(byTruck.get(truck.follows().get()));
      if (!first.door().equals(docking.door()) || first.slot().end() != docking.slot().start()) {
        faults.add(
            truck
                + " follows "
                + first.truck()
                + ", so it must start in period "
                + first.slot().end()
                + " at door "
                + instance.doorName(first.door()));
      }
    }
  }

  private void checkDoor(Truck truck, Docking docking) {
    Door door = docking.door();
    if (door.pool() != DoorPool.FLEXIBLE && door.pool() != truck.side()) {
      faults.add(truck + " is at " + instance.doorName(door) + ", a door of the other side");
    }
    NamedDoor named = instance.namedDoor(door).orElse(null);
    if (named == null) {
      if (!instance.layout().has(door)) {
        faults.add(atUnknownDoor(truck, door));
      }
      return;
    }
    if (!truck.doors().isEmpty() && !truck.doors().contains(named.id())) {
      faults.add(truck + " is at " + named + " but may only use " + truck.doors());
    }
    for (String need : truck.needs()) {
      if (!named.features().contains(need)) {
        faults.add(truck + " needs " + need + ", which " + named + " lacks");
      }
    }
    Window slot = docking.slot();
    for (Window closed : named.closed()) {
      if (slot.start() < closed.end() && closed.start() < slot.end()) {
        faults.add(truck + " has slot " + slot + " at " + named + ", which is closed in " + closed);
      }
    }
  }

  static String atUnknownDoor(Truck truck, Door door) {
    return truck + " is at " + door + ", which the site does not have";
  }

  private void checkOneTruckPerDoor(List<Docking> dockings) {
    dockings.sort(BY_DOOR_AND_START);
    Docking holder = null;
    for (Docking next : dockings) {
      if (holder == null || holder.door().number() != next.door().number()) {
        holder = next;
        continue;
      }
      if (isJudged(next)) {
        checkGap(holder, next);
      }
      if (next.slot().end() >= holder.slot().end()) {
        holder = next;
      }
    }
  }

  private void checkGap(Docking holder, Docking next) {
    int gap = next.slot().start() - holder.slot().end();
    if (gap < 0) {
      faults.add(
          "trucks "
              + holder.truck()
              + " and "
              + next.truck()
              + " are both at "
              + instance.doorName(next.door())
              + " in period "
              + next.slot().start());
    } else if (gap < instance.changeover()
        && !(truckOf(next) instanceof OutboundTruck truck
            && holder.truck().equals(truck.follows().orElse(null)))) {
      faults.add(
          "truck "
              + next.truck()
              + " comes to "
              + instance.doorName(next.door())
              + " "
              + gap
              + " periods after "
              + holder.truck()
              + " leaves, within the changeover of "
              + instance.changeover());
    }
  }

  private void checkDoorsOpen(DoorPool pool, List<Docking> dockings) {
    int[] docked = new int[instance.periods()];
    boolean[] judged = new boolean[instance.periods()];
    for (Docking docking : dockings) {
      for (int h = docking.slot().start(); h < docking.slot().end(); h++) {
        docked[h]++;
        judged[h] |= isJudged(docking);
      }
    }
    for (int h = 0; h < docked.length; h++) {
      int open = instance.doors(pool).at(h);
      if (docked[h] > open && judged[h]) {
        faults.add(
            docked[h]
                + " trucks are at "
                + pool.label()
                + " doors in period "
                + h
                + ", when "
                + open
                + " are open");
      }
    }
  }
}
