package io.crossdock;

import static io.crossdock.FieldChecks.shorten;

import io.crossdock.Fault.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds every fault of a new instance in one pass. A day with no plan is not a fault. */
final class InstanceValidator {
  private final Instance day;
  private final FieldChecks check;
  private final DoorValidator doors;
  private final Set<String> shipmentIds = new HashSet<>();
  private final Map<String, String> followers = new HashMap<>();

  private InstanceValidator(Instance day) {
    this.day = day;
    check = new FieldChecks(day.periods());
    doors = new DoorValidator(day, check);
  }

  static void validate(Instance day) {
    InstanceValidator validator = new InstanceValidator(day);
    validator.doors.site();
    validator.site();
    validator.weights();
    validator.trucks();
    DaySize.check(day, validator.check);
    validator.check.conclude();
  }

  private void site() {
    check.whole("pairLimit", day.pairLimit().orElse(1), 1, Limits.MAX_PALLETS);
    if (day.pairLimit().isPresent() && !day.format2Fields().isEmpty()) {
      check.add(
          Kind.CONFLICT,
          "pairLimit",
          "is for the paper's instances, and this day uses "
              + String.join(", ", day.format2Fields())
              + "; remove pairLimit, and limit handling with doorRate");
    }
    check.whole("doorRate", day.doorRate().orElse(1), 1, Limits.MAX_PALLETS);
    check.pallets("storageCapacity", day.storageCapacity().orElse(0));
    if (day.moveCapacity().isPresent()) {
      check.perPeriod("moveCapacity", day.moveCapacity().get(), Limits.MAX_PALLETS);
    }
    check.whole("changeover", day.changeover(), 0, Limits.MAX_PERIODS);
    check.whole("maxStay", day.maxStay().orElse(1), 1, Limits.MAX_PERIODS);
    check.byDestination("initialStock", day.initialStock());
    shipments(check.ofStock(), day.stock());
  }

  private void weights() {
    Weights weights = day.weights();
    check.price("weights.inbound", weights.inbound());
    check.price("weights.outbound", weights.outbound());
    check.price("weights.storage", weights.storage());
    check.price("weights.leftBehind", weights.leftBehind());
    check.price("weights.peak", weights.peak());
    check.price("weights.overdue", weights.overdue());
    check.price("weights.shortLoad", weights.shortLoad().orElse(0));
    check.price("weights.travel", weights.travel());
  }

  private void trucks() {
    Set<String> ids = new HashSet<>();
    for (Truck truck : day.trucks()) {
      check.id("truck", truck.id());
      FieldChecks of = check.ofTruck(truck.id());
      if (!ids.add(truck.id())) {
        of.add(Kind.DUPLICATE, "id", "is a duplicate; give each truck its own id, over both sides");
      }
      slot(of, truck);
      doors.truck(of, truck);
      if (truck instanceof InboundTruck in) {
        of.byDestination("load", in.load());
        shipments(of, in.shipments());
      } else if (truck instanceof OutboundTruck out) {
        outbound(of, out);
      }
    }
  }

  private static void slot(FieldChecks of, Truck truck) {
    of.window("wish", truck.wish(), false);
    truck.allowed().ifPresent(allowed -> of.window("allowed", allowed, false));
    truck.pinned().ifPresent(pinned -> of.window("pinned", pinned, true));
    boolean shortest = of.whole("minStay", truck.minStay(), 1, Limits.MAX_PERIODS);
    int longest = truck.maxStay().orElse(Limits.MAX_PERIODS);
    if (of.whole("maxStay", longest, 1, Limits.MAX_PERIODS)
        && shortest
        && longest < truck.minStay()
        && truck.pinned().isEmpty()) {
      of.refuse(
          Kind.CONFLICT,
          "maxStay",
          longest,
          ", below its minStay of " + truck.minStay() + " periods; raise maxStay or lower minStay");
    }
    of.price("earlyCost", truck.earlyCost());
    of.price("lateCost", truck.lateCost());
    of.price("stayCost", truck.stayCost());
    of.price("skipCost", truck.skipCost().orElse(0));
  }

  private void outbound(FieldChecks of, OutboundTruck truck) {
    if (truck.destinations().size() == 1) {
      of.name("destination", truck.destination());
    } else {
      of.names("destinations", truck.destinations());
    }
    if (truck.destinations().isEmpty() && truck.capacity() > 0) {
      of.add(Kind.MISSING, "destination", "is missing; add it, or remove the capacity");
    }
    if (of.pallets("capacity", truck.capacity())) {
      of.whole("minLoad", truck.minLoad(), 0, truck.capacity());
    }
    if (truck.follows().isEmpty()) {
      return;
    }
    String id = truck.follows().get();
    String other = followers.putIfAbsent(id, truck.id());
    if (!(day.truck(id).orElse(null) instanceof InboundTruck first)) {
      of.refuse(
          Kind.UNKNOWN,
          "follows",
          shorten(id),
          ", which is no inbound truck of the day; check the id, or remove follows");
    } else if (other != null) {
      of.refuse(
          Kind.CONFLICT,
          "follows",
          shorten(id),
          ", as for " + shorten(other) + "; let one truck follow it");
    } else if (first.skipCost().isPresent() || truck.skipCost().isPresent()) {
      of.refuse(
          Kind.CONFLICT,
          "follows",
          shorten(id),
          ", so neither may be skipped; remove skipCost from both");
    }
  }

  private void shipments(FieldChecks holder, List<Shipment> shipments) {
    for (Shipment shipment : shipments) {
      holder.id("shipment", shipment.id());
      FieldChecks of = holder.ofShipment(shipment.id());
      if (!shipmentIds.add(shipment.id())) {
        of.add(
            Kind.DUPLICATE,
            "id",
            "is a duplicate; give each shipment its own id, over trucks and stock");
      }
      of.name("destination", shipment.destination());
      of.pallets("pallets", shipment.pallets());
      of.whole("due", shipment.due().orElse(0), 0, Limits.MAX_DUE);
      shipment.truck().ifPresent(id -> assignment(of, shipment, id));
    }
  }

  private void assignment(FieldChecks of, Shipment shipment, String id) {
    if (!(day.truck(id).orElse(null) instanceof OutboundTruck truck)) {
      of.refuse(
          Kind.UNKNOWN,
          "truck",
          shorten(id),
          ", which is no outbound truck of the day; check the id, or remove truck");
    } else if (!truck.destinations().contains(shipment.destination())) {
      of.refuse(
          Kind.CONFLICT,
          "truck",
          shorten(id),
          ", which does not go to "
              + shorten(shipment.destination())
              + "; add that to its destinations, or assign another truck");
    }
  }
}
