package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PlanChecker;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds every way in which an updated instance contradicts a past that went as planned. */
final class PastValidator {
  private static final String OR_FACTS = ", or say what really happened in the facts";

  private final Instance instance;
  private final int now;
  private final Words words;
  private final List<String> faults;

  PastValidator(Instance instance, int now, List<String> faults) {
    this.instance = instance;
    this.now = now;
    this.faults = faults;
    words = new Words(instance);
  }

  void trucks(Map<String, Docking> announced, List<Move> moves) {
    Map<String, Map<String, Integer>> moved = byTruck(moves);
    for (Docking docking : announced.values()) {
      if (docking.slot().start() < now && instance.truck(docking.truck()).isEmpty()) {
        fault(
            docking.truck(),
            "docked " + at(docking.slot().start()) + " but is missing from the day",
            "keep it");
      }
    }
    for (Truck truck : instance.trucks()) {
      Docking docking = announced.get(truck.id());
      if (docking != null && docking.slot().start() < now) {
        slot(truck, docking.slot());
        load(
            truck,
            new TreeMap<>(moved.getOrDefault(truck.id(), Map.of())),
            docking.slot().end() <= now);
      } else if (truck.skipCost().isEmpty()
          && truck.pinned().isPresent()
          && truck.pinned().get().start() < now) {
        fault(
            truck.id(),
            "has not docked but is pinned to " + words.window(truck.pinned().get()),
            "pin it from " + words.time(now) + " on");
      }
    }
  }

  /** Returns the pallets that each truck has moved before now, by destination. */
  private Map<String, Map<String, Integer>> byTruck(List<Move> moves) {
    Map<String, Map<String, Integer>> moved = new HashMap<>();
    for (Move move : moves) {
      for (String truck : new @Nullable String[] {move.from(), move.to()}) {
        if (truck != null && move.period() < now) {
          moved
              .computeIfAbsent(truck, id -> new HashMap<>())
              .merge(move.destination(), move.pallets(), Integer::sum);
        }
      }
    }
    return moved;
  }

  private String at(int period) {
    return words.during(new Window(period, period + 1));
  }

  private void slot(Truck truck, Window slot) {
    SlotRange range = SlotRange.of(truck, 0, instance.periods());
    String rule =
        truck.pinned().isPresent()
            ? "its pinned slot " + words.window(truck.pinned().get())
            : ("its allowed window "
                    + words.window(truck.allowed().orElse(new Window(0, instance.periods()))))
                + (" with minStay " + words.length(truck.minStay()))
                + (truck.maxStay().isPresent()
                    ? " and maxStay " + words.length(truck.maxStay().getAsInt())
                    : "");
    int last = range.lastDepartureAfter(slot.start());
    if (slot.end() <= now && !range.contains(slot.start(), slot.end())) {
      fault(
          truck.id(),
          "held its door for " + words.window(slot) + ", against " + rule,
          "undo that change");
    } else if (slot.end() > now && (!range.contains(slot.start(), last) || last < now)) {
      fault(
          truck.id(),
          "has been docked since " + words.time(slot.start()) + ", against " + rule,
          "undo that change");
    }
  }

  private void load(Truck truck, Map<String, Integer> moved, boolean left) {
    String id = truck.id();
    if (truck instanceof InboundTruck in) {
      Map<String, Integer> brought = new HashMap<>(in.load());
      in.shipments()
          .forEach(each -> brought.merge(each.destination(), each.pallets(), Integer::sum));
      brought.keySet().forEach(destination -> moved.putIfAbsent(destination, 0));
      moved.forEach(
          (destination, pallets) -> {
            int load = brought.getOrDefault(destination, 0);
            if (pallets > load || (left && pallets < load)) {
              fault(
                  id,
                  (left ? "left after unloading " : "has unloaded ")
                      + (pallets + " pallets for " + destination + ", but its load is " + load),
                  "correct the load");
            }
          });
    } else if (truck instanceof OutboundTruck out) {
      int loaded = moved.values().stream().mapToInt(Integer::intValue).sum();
      moved.keySet().removeAll(out.destinations());
      if (!moved.isEmpty()) {
        fault(
            id,
            "has loaded " + moved + " but goes to " + String.join(", ", out.destinations()),
            "undo that change");
      } else if (loaded > out.capacity()) {
        fault(id, "has loaded " + loaded + ", over its capacity of " + out.capacity(), "raise it");
      } else if (left && loaded < out.minLoad() && instance.weights().shortLoad().isEmpty()) {
        fault(id, "left with " + loaded + ", under its minLoad of " + out.minLoad(), "lower it");
      }
    }
  }

  /** Has the checker judge the past as a day of its own, in which trucks carry what they moved. */
  void site(Past past) {
    Map<Parcel, Integer> unmoved = Parcel.all(instance);
    Map<String, InboundTruck.Builder> bringers = new HashMap<>();
    Map<Parcel, Integer> moved = new LinkedHashMap<>();
    past.routes().forEach(route -> moved.merge(Parcel.of(route), route.pallets(), Integer::sum));
    Instance.Builder sofar = instance.toBuilder().clearStock();
    List<Docking> dockings = new ArrayList<>();
    for (Truck truck : instance.trucks()) {
      Docking docking = past.docked(truck.id());
      if (docking == null) {
        sofar.remove(truck.id());
      } else {
        Window slot = new Window(docking.slot().start(), Math.min(docking.slot().end(), now));
        dockings.add(new Docking(truck.id(), slot, docking.door()));
        if (truck instanceof InboundTruck in) {
          bringers.put(
              in.id(),
              in.toBuilder().clearLoad().clearShipments().pinned(slot.start(), slot.end()));
        } else {
          sofar.replace(
              ((OutboundTruck) truck)
                  .toBuilder().minLoad(0).pinned(slot.start(), slot.end()).build());
        }
      }
    }
    List<Route> routes = new ArrayList<>(past.routes());
    unmoved.forEach(
        (parcel, pallets) -> {
          int done = moved.getOrDefault(parcel, 0);
          if (parcel.truck() == null && pallets > done) {
            routes.add(parcel.route(pallets - done, 0).build());
          }
          InboundTruck.Builder truck = parcel.truck() == null ? null : bringers.get(parcel.truck());
          if (parcel.shipment() == null && truck != null) {
            truck.load(parcel.destination(), done);
          } else if (parcel.shipment() != null && truck != null) {
            truck.add(asMoved(parcel.shipment(), past).pallets(done).build());
          } else if (parcel.shipment() != null && parcel.truck() == null) {
            sofar.addStock(asMoved(parcel.shipment(), past).build());
          }
        });
    bringers.values().forEach(truck -> sofar.replace(truck.build()));
    if (now > 0) {
      boolean routed = !instance.format2Fields().isEmpty();
      PlanChecker.check(
              sofar.build(), new Schedule(dockings, past.moves()), routed ? routes : List.of())
          .faults()
          .forEach(this::contradicts);
    }
    for (Route route : past.routes()) {
      String assigned =
          route.shipment().flatMap(instance::shipment).flatMap(Shipment::truck).orElse(null);
      if (assigned != null && past.docked(assigned) == null && route.to().isPresent()) {
        fault(
            route.to().get(),
            "has loaded shipment "
                + route.shipment().orElseThrow()
                + ", which is assigned to "
                + assigned,
            "undo that change");
      }
    }
  }

  private Shipment.Builder asMoved(String id, Past past) {
    Shipment shipment = instance.shipment(id).orElseThrow();
    return shipment.truck().map(past::docked).isPresent()
        ? shipment.toBuilder()
        : shipment.toBuilder().clearTruck();
  }

  void contradicts(String fault) {
    faults.add(
        ("the past contradicts the day: " + fault + "; let the change start at " + words.time(now))
            + (" (doors and moveCapacity take one value for each period), undo it" + OR_FACTS));
  }

  private void fault(String truck, String fact, String remedy) {
    faults.add(
        "truck "
            + truck
            + " "
            + fact
            + "; the time before "
            + words.time(now)
            + " stands, so "
            + remedy
            + OR_FACTS);
  }
}
