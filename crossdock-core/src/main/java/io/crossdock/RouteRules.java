package io.crossdock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checker's rules on routes. It also sums what only routes can tell: lateness and travel. */
final class RouteRules {
  /** No truck has a blank id. */
  private static final String STOCK = "";

  private final Instance instance;
  private final Map<String, Docking> dockings;
  private final int factsBefore;
  private final List<String> faults;

  /** By the truck that brings them, or {@link #STOCK}: the routed pallets of each shipment. */
  private final Map<String, Tally> ofShipments = new HashMap<>();

  /** Likewise, the routed pallets that belong to no shipment, by destination. */
  private final Map<String, Tally> anonymous = new HashMap<>();

  private double overdue;
  private double distance;

  RouteRules(
      Instance instance, Map<String, Docking> dockings, int factsBefore, List<String> faults) {
    this.instance = instance;
    this.dockings = dockings;
    this.factsBefore = factsBefore;
    this.faults = faults;
  }

  void check(List<Route> routes, List<Move> moves) {
    for (Route route : routes) {
      String from = route.from().orElse(STOCK);
      if (route.shipment().isPresent()) {
        Tally.of(ofShipments, from).add(route.shipment().get(), route.pallets());
        checkShipment(route, instance.shipment(route.shipment().get()).orElseThrow());
      } else {
        Tally.of(anonymous, from).add(route.destination(), route.pallets());
      }
      if (instance.hasDistances()) {
        distance += route.pallets() * trip(route);
      }
    }
    checkRouted(null, instance.initialStock(), instance.stock());
    for (InboundTruck truck : instance.inbound()) {
      if (dockings.containsKey(truck.id())) {
        checkRouted(truck, truck.load(), truck.shipments());
      }
    }
    RouteSums.compare(routes, moves, faults);
  }

  /** Returns the periods by which pallets are overdue, summed over the pallets. */
  double overdue() {
    return overdue;
  }

  /** Returns the distance that pallets travel, summed over the pallets. */
  double distance() {
    return distance;
  }

  private void checkShipment(Route route, Shipment shipment) {
    if (!shipment.destination().equals(route.destination())) {
      faults.add("the route of " + route + " is wrong: it is bound for " + shipment.destination());
    }
    String to = route.to().orElse(null);
    if (to != null
        && !to.equals(shipment.truck().orElse(to))
        && route.loaded().getAsInt() >= factsBefore) {
      faults.add(shipment + " goes on " + to + " but is assigned to " + shipment.truck().get());
    }
    int leaves = to == null ? instance.periods() : docking(to).slot().end();
    overdue += (double) route.pallets() * Math.max(0, leaves - shipment.due().orElse(leaves));
  }

  private double trip(Route route) {
    int from = doorIndex(route.from().orElse(null));
    int to = doorIndex(route.to().orElse(null));
    if (!route.isDirect() && instance.storageAt().isPresent()) {
      return toStorage(from) + toStorage(to);
    }
    return from < 0 || to < 0 ? 0 : instance.distance(from, to);
  }

  private double toStorage(int door) {
    return door < 0
        ? 0
        : instance
            .namedDoors()
            .get(door)
            .at()
            .orElseThrow()
            .distanceTo(instance.storageAt().orElseThrow());
  }

  private int doorIndex(@Nullable String truck) {
    return truck == null ? -1 : instance.layout().indexOf(docking(truck).door());
  }

  private Docking docking(String truck) {
    return Objects.requireNonNull(dockings.get(truck));
  }

  private void checkRouted(
      @Nullable InboundTruck truck, Map<String, Integer> load, List<Shipment> shipments) {
    String id = truck == null ? STOCK : truck.id();
    Tally byShipment = Tally.of(ofShipments, id);
    for (Shipment shipment : shipments) {
      byShipment.add(shipment.id(), -shipment.pallets());
    }
    Tally byDestination = Tally.of(anonymous, id);
    for (Map.Entry<String, Integer> lot : load.entrySet()) {
      byDestination.add(lot.getKey(), -lot.getValue());
    }
    checkBalanced(truck, byShipment, " of shipment ");
    checkBalanced(truck, byDestination, " without a shipment for ");
  }

  private void checkBalanced(@Nullable InboundTruck truck, Tally surplus, String kind) {
    for (String name : surplus.names()) {
      long pallets = surplus.of(name);
      if (pallets != 0) {
        faults.add(
            "the routes from "
                + (truck == null ? "stock" : truck)
                + (pallets > 0 ? " carry " : " leave out ")
                + Math.abs(pallets)
                + " pallets"
                + kind
                + name
                + (pallets > 0 ? " that it does not have" : ""));
      }
    }
  }
}
