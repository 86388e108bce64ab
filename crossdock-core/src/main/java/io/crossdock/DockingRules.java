package io.crossdock;

import java.util.ArrayList;
import java.util.List;

/** The checker's rules on slots and doors. */
final class DockingRules {
  private DockingRules() {}

  static void check(Instance instance, List<Docking> dockings, List<String> faults) {
    for (Docking docking : dockings) {
      checkSlot(instance.truck(docking.truck()).orElseThrow(), docking.slot(), faults);
    }
    for (DoorPool pool : DoorPool.values()) {
      List<Docking> inPool = new ArrayList<>();
      for (Docking docking : dockings) {
        if (docking.door().pool() == pool) {
          inPool.add(docking);
        }
      }
      checkDoorsExist(instance, pool, inPool, faults);
      checkOneTruckPerDoor(inPool, faults);
      checkDoorsOpen(instance, pool, inPool, faults);
    }
  }

  private static void checkSlot(Truck truck, Window slot, List<String> faults) {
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
  }

  private static void checkDoorsExist(
      Instance instance, DoorPool pool, List<Docking> dockings, List<String> faults) {
    int doors = instance.doors(pool).max();
    for (Docking docking : dockings) {
      Truck truck = instance.truck(docking.truck()).orElseThrow();
      if (pool != DoorPool.FLEXIBLE && pool != truck.side()) {
        faults.add(truck + " is at " + docking.door() + ", a door of the other side");
      }
      if (docking.door().number() < 1 || docking.door().number() > doors) {
        faults.add(truck + " is at " + docking.door() + ", which the site does not have");
      }
    }
  }

  private static void checkOneTruckPerDoor(List<Docking> dockings, List<String> faults) {
    dockings.sort(
        (a, b) ->
            a.door().number() != b.door().number()
                ? Integer.compare(a.door().number(), b.door().number())
                : Integer.compare(a.slot().start(), b.slot().start()));
    Docking holder = null;
    for (Docking next : dockings) {
      if (holder == null || holder.door().number() != next.door().number()) {
        holder = next;
        continue;
      }
      if (next.slot().start() < holder.slot().end()) {
        faults.add(
            "trucks "
                + holder.truck()
                + " and "
                + next.truck()
                + " are both at "
                + next.door()
                + " in period "
                + next.slot().start());
      }
      if (next.slot().end() > holder.slot().end()) {
        holder = next;
      }
    }
  }

  private static void checkDoorsOpen(
      Instance instance, DoorPool pool, List<Docking> dockings, List<String> faults) {
    int[] docked = new int[instance.periods()];
    for (Docking docking : dockings) {
      for (int h = docking.slot().start(); h < docking.slot().end(); h++) {
        docked[h]++;
      }
    }
    for (int h = 0; h < docked.length; h++) {
      int open = instance.doors(pool).at(h);
      if (docked[h] > open) {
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
