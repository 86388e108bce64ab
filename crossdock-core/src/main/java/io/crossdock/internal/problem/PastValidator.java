package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.OutboundTruck;
import io.crossdock.PlanChecker;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds every way in which an updated instance contradicts what has already happened. */
final class PastValidator {
  private final Instance instance;
  private final Past past;
  private final List<String> faults = new ArrayList<>();

  private PastValidator(Instance instance, Past past) {
    this.instance = instance;
    this.past = past;
  }

  static Past validate(Instance instance, Replanning replanning) {
    int now = replanning.now();
    if (now > instance.periods()) {
      throw new InvalidInputException(
          List.of("now is " + now + "; give a period from 0 to " + instance.periods()));
    }
    PastValidator validator =
        new PastValidator(instance, new Past(instance, replanning.previous(), now));
    validator.trucks(replanning.previous());
    if (validator.faults.isEmpty() && (now > 0 || !validator.past.moves().isEmpty())) {
      validator.site();
    }
    if (!validator.faults.isEmpty()) {
      throw new InvalidInputException(validator.faults);
    }
    return validator.past;
  }

  private void trucks(Schedule previous) {
    Set<String> seen = new HashSet<>();
    for (Docking docking : previous.dockings()) {
      String id = docking.truck();
      Window slot = docking.slot();
      if (!seen.add(id)) {
        faults.add("truck " + id + " is twice in the previous plan; list it once");
      } else if (slot.start() < 0 || slot.length() < 1) {
        faults.add(
            "truck " + id + " has slot " + slot + " in the previous plan; give a valid plan");
      } else if (slot.start() < past.now() && instance.truck(id).isEmpty()) {
        fault(id, "docked in period " + slot.start() + " but is missing from the day", "keep it");
      }
    }
    for (Truck truck : instance.trucks()) {
      Docking docking = past.docked(truck.id());
      if (docking != null) {
        slot(truck, docking.slot());
        load(truck);
      } else if (truck.pinned().isPresent() && truck.pinned().get().start() < past.now()) {
        fault(
            truck.id(),
            "has not docked but is pinned to " + truck.pinned().get(),
            "pin it from period " + past.now() + " on");
      }
    }
  }

  private void slot(Truck truck, Window slot) {
    SlotRange range = SlotRange.of(truck, 0, instance.periods());
    String rule =
        truck.pinned().isPresent()
            ? "its pinned slot " + truck.pinned().get()
            : "its allowed window "
                + truck.allowed().orElse(new Window(0, instance.periods()))
                + " with minStay "
                + truck.minStay();
    if (past.hasLeft(truck.id())) {
      if (!range.contains(slot.start(), slot.end())) {
        fault(truck.id(), "held its door for " + slot + ", against " + rule, "undo that change");
      }
    } else if (!range.contains(slot.start(), range.lastDeparture())
        || range.lastDeparture() < past.now()) {
      fault(
          truck.id(),
          "has been docked since period " + slot.start() + ", against " + rule,
          "undo that change, or if it has not come, replan from period " + slot.start());
    }
  }

  private void load(Truck truck) {
    String id = truck.id();
    Map<String, Integer> moved = new TreeMap<>(past.moved(id));
    if (truck instanceof InboundTruck in) {
      for (String destination : in.load().keySet()) {
        moved.putIfAbsent(destination, 0);
      }
      for (Map.Entry<String, Integer> lot : moved.entrySet()) {
        int load = in.load().getOrDefault(lot.getKey(), 0);
        if (lot.getValue() > load || (past.hasLeft(id) && lot.getValue() < load)) {
          fault(
              id,
              (past.hasLeft(id) ? "left after unloading " : "has unloaded ")
                  + (lot.getValue() + " pallets for " + lot.getKey() + ", but its load is " + load),
              "correct the load");
        }
      }
    } else if (truck instanceof OutboundTruck out) {
      int loaded = moved.getOrDefault(out.destination(), 0);
      moved.remove(out.destination());
      if (!moved.isEmpty()) {
        fault(id, "has loaded " + moved + " but goes to " + out.destination(), "undo that change");
      } else if (loaded > out.capacity()) {
        fault(id, "has loaded " + loaded + ", over its capacity of " + out.capacity(), "raise it");
      } else if (past.hasLeft(id) && loaded < out.minLoad()) {
        fault(id, "left with " + loaded + ", under its minLoad of " + out.minLoad(), "lower it");
      }
    }
  }

  /** Has the checker judge the past as a day of its own, in which trucks carry what they moved. */
  private void site() {
    Instance.Builder sofar = instance.toBuilder();
    List<Docking> dockings = new ArrayList<>();
    for (Truck truck : instance.trucks()) {
      Docking docking = past.docked(truck.id());
      if (docking == null) {
        sofar.remove(truck.id());
        continue;
      }
      Window slot = new Window(docking.slot().start(), Math.min(docking.slot().end(), past.now()));
      dockings.add(new Docking(truck.id(), slot, docking.door()));
      sofar.replace(asMoved(truck).pinned(slot.start(), slot.end()).build());
    }
    Schedule happened = new Schedule(dockings, past.moves());
    for (String fault : PlanChecker.check(sofar.build(), happened).faults()) {
      faults.add(
          "the past contradicts the day: "
              + fault
              + "; let the change start at period "
              + past.now()
              + " (doors and moveCapacity take one value for each period), or undo it");
    }
  }

  private Truck.Builder<?> asMoved(Truck truck) {
    if (truck instanceof InboundTruck in) {
      InboundTruck.Builder builder = in.toBuilder().clearLoad();
      for (String destination : in.load().keySet()) {
        builder.load(destination, past.moved(truck.id(), destination));
      }
      return builder;
    }
    return ((OutboundTruck) truck).toBuilder().minLoad(0);
  }

  private void fault(String truck, String fact, String remedy) {
    faults.add(
        "truck "
            + truck
            + " "
            + fact
            + "; the time before period "
            + past.now()
            + " stands, so "
            + remedy);
  }
}
