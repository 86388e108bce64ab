package io.crossdock;

import io.crossdock.Warning.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns what a plan leaves behind into the next day's stock. */
final class CarryOver {
  private final Instance today;
  private final Instance next;
  private final List<Shipment> unassigned = new ArrayList<>();

  private CarryOver(Instance today, Instance next) {
    this.today = today;
    this.next = next;
  }

  static Instance into(Instance next, Plan plan, Consumer<? super Warning> warnings) {
    CarryOver carry = new CarryOver(plan.instance(), next);
    Map<String, Integer> anonymous = new LinkedHashMap<>(next.initialStock());
    Map<String, Integer> byShipment = new LinkedHashMap<>();
    for (Route route : plan.leftBehind()) {
      (route.shipment().isPresent() ? byShipment : anonymous)
          .merge(route.shipment().orElse(route.destination()), route.pallets(), Integer::sum);
    }
    Instance.Builder day = next.toBuilder();
    anonymous.forEach(day::initialStock);
    byShipment.forEach((id, pallets) -> day.addStock(carry.rest(id, pallets)));
    Instance stocked = day.build();
    carry.warnOfLostTrucks(warnings);
    carry.warnOfSkipped(plan.skipped(), warnings);
    return stocked;
  }

  private Shipment rest(String id, int pallets) {
    Shipment shipment = today.shipment(id).orElseThrow();
    Shipment.Builder rest = shipment.toBuilder().pallets(pallets);
    if (shipment.due().isPresent()) {
      int due = shipment.due().getAsInt();
      if (today.clock().isPresent() && next.clock().isPresent()) {
        rest.due(next.clock().get(), today.clock().get().timeOf(due));
      } else {
        rest.due(Math.max(0, due - today.periods()));
      }
    }
    if (shipment.truck().isPresent()
        && !(next.truck(shipment.truck().get()).orElse(null) instanceof OutboundTruck truck
            && truck.destinations().contains(shipment.destination()))) {
      unassigned.add(shipment);
      rest.clearTruck();
    }
    return rest.build();
  }

  private void warnOfLostTrucks(Consumer<? super Warning> warnings) {
    if (unassigned.isEmpty()) {
      return;
    }
    String text =
        "shipments left behind may now go on any truck, since the next day lacks theirs: "
            + Warnings.some(unassigned, s -> s.id() + " (" + s.truck().orElseThrow() + ")")
            + "; assign them anew if that matters";
    warnings.accept(
        Warning.builder(Kind.NOT_CARRIED_OVER, text)
            .fields(List.of("truck"))
            .shipments(unassigned.stream().map(Shipment::id).toList())
            .trucks(unassigned.stream().flatMap(s -> s.truck().stream()).distinct().toList())
            .build());
  }

  private void warnOfSkipped(List<Truck> skipped, Consumer<? super Warning> warnings) {
    List<String> ids =
        skipped.stream()
            .filter(truck -> truck instanceof InboundTruck in && in.pallets() > 0)
            .map(Truck::id)
            .filter(id -> next.truck(id).isEmpty())
            .toList();
    if (!ids.isEmpty()) {
      String text =
          "the freight of skipped trucks never came, so it is not in stock: "
              + Warnings.some(ids, id -> id)
              + "; add them to the day for which they are rebooked";
      warnings.accept(Warning.builder(Kind.NOT_CARRIED_OVER, text).trucks(ids).build());
    }
  }
}
