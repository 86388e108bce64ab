package io.crossdock;

import static io.crossdock.FieldChecks.shorten;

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
    if (!validator.check.faults.isEmpty()) {
      throw new InvalidInputException(validator.check.faults);
    }
  }

  private void site() {
    check.whole("pairLimit", day.pairLimit().orElse(1), 1, Limits.MAX_PALLETS);
    if (day.pairLimit().isPresent() && !day.format2Fields().isEmpty()) {
      check.add(
          "pairLimit is for the paper's instances, and this day uses "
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
    shipments("stock: ", day.stock());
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
      check.name("a truck's id", truck.id());
      String of = "truck " + shorten(truck.id()) + ": ";
      if (!ids.add(truck.id())) {
        check.add(of + "id is a duplicate; give each truck its own id, over both sides");
      }
      slot(of, truck);
      doors.truck(of, truck);
      if (truck instanceof InboundTruck in) {
        check.byDestination(of + "load", in.load());
        shipments(of, in.shipments());
      } else if (truck instanceof OutboundTruck out) {
        outbound(of, out);
      }
    }
  }

  private void slot(String of, Truck truck) {
    check.window(of + "wish", truck.wish(), false);
    truck.allowed().ifPresent(allowed -> check.window(of + "allowed", allowed, false));
    truck.pinned().ifPresent(pinned -> check.window(of + "pinned", pinned, true));
    boolean shortest = check.whole(of + "minStay", truck.minStay(), 1, Limits.MAX_PERIODS);
    int longest = truck.maxStay().orElse(Limits.MAX_PERIODS);
    if (check.whole(of + "maxStay", longest, 1, Limits.MAX_PERIODS)
        && shortest
        && longest < truck.minStay()
        && truck.pinned().isEmpty()) {
      check.add(
          of
              + "maxStay is "
              + longest
              + ", below its minStay of "
              + truck.minStay()
              + " periods; raise maxStay or lower minStay");
    }
    check.price(of + "earlyCost", truck.earlyCost());
    check.price(of + "lateCost", truck.lateCost());
    check.price(of + "stayCost", truck.stayCost());
    check.price(of + "skipCost", truck.skipCost().orElse(0));
  }

  private void outbound(String of, OutboundTruck truck) {
    if (truck.destinations().size() == 1) {
      check.name(of + "destination", truck.destination());
    } else {
      check.names(of + "destinations", truck.destinations());
    }
    if (check.pallets(of + "capacity", truck.capacity())) {
      check.whole(of + "minLoad", truck.minLoad(), 0, truck.capacity());
    }
    if (truck.follows().isEmpty()) {
      return;
    }
    String id = truck.follows().get();
    String follows = of + "follows is " + shorten(id);
    String other = followers.putIfAbsent(id, truck.id());
    if (!(day.truck(id).orElse(null) instanceof InboundTruck first)) {
      check.add(
          follows + ", which is no inbound truck of the day; check the id, or remove follows");
    } else if (other != null) {
      check.add(follows + ", as for " + shorten(other) + "; let one truck follow it");
    } else if (first.skipCost().isPresent() || truck.skipCost().isPresent()) {
      check.add(follows + ", so neither may be skipped; remove skipCost from both");
    }
  }

  private void shipments(String holder, List<Shipment> shipments) {
    for (Shipment shipment : shipments) {
      check.name(holder + "a shipment's id", shipment.id());
      String of = holder + "shipment " + shorten(shipment.id()) + ": ";
      if (!shipmentIds.add(shipment.id())) {
        check.add(of + "id is a duplicate; give each shipment its own id, over trucks and stock");
      }
      check.name(of + "destination", shipment.destination());
      check.pallets(of + "pallets", shipment.pallets());
      check.whole(of + "due", shipment.due().orElse(0), 0, Limits.MAX_DUE);
      shipment.truck().ifPresent(id -> assignment(of + "truck is " + shorten(id), shipment, id));
    }
  }

  private void assignment(String is, Shipment shipment, String id) {
    if (!(day.truck(id).orElse(null) instanceof OutboundTruck truck)) {
      check.add(is + ", which is no outbound truck of the day; check the id, or remove truck");
    } else if (!truck.destinations().contains(shipment.destination())) {
      check.add(
          is
              + ", which does not go to "
              + shorten(shipment.destination())
              + "; add that to its destinations, or assign another truck");
    }
  }
}
