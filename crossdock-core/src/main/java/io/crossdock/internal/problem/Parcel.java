package io.crossdock.internal.problem;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Route;
import io.crossdock.Shipment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pallets of one shipment, or those for one destination that belong to none, as a day lists
 * them.
 *
 * @param truck the inbound truck that brings them, or null for stock
 */
record Parcel(@Nullable String truck, @Nullable String shipment, String destination) {

  static Parcel of(Route route) {
    return new Parcel(
        route.from().orElse(null), route.shipment().orElse(null), route.destination());
  }

  /** Returns the pallets of every parcel of a day: the stock first, then truck by truck. */
  static Map<Parcel, Integer> all(Instance instance) {
    Map<Parcel, Integer> parcels = new LinkedHashMap<>();
    add(null, instance.initialStock(), instance.stock(), parcels);
    for (InboundTruck truck : instance.inbound()) {
      add(truck.id(), truck.load(), truck.shipments(), parcels);
    }
    return parcels;
  }

  private static void add(
      @Nullable String truck,
      Map<String, Integer> load,
      List<Shipment> shipments,
      Map<Parcel, Integer> parcels) {
    for (Map.Entry<String, Integer> entry : load.entrySet()) {
      parcels.put(new Parcel(truck, null, entry.getKey()), entry.getValue());
    }
    for (Shipment each : shipments) {
      parcels.put(new Parcel(truck, each.id(), each.destination()), each.pallets());
    }
  }

  /**
   * Starts the route of some of these pallets, which a truck unloads in a period if there is one.
   */
  Route.Builder route(int pallets, int unloaded) {
    Route.Builder route = Route.builder(destination, pallets);
    if (shipment != null) {
      route.shipment(shipment);
    }
    return truck == null ? route : route.from(truck, unloaded);
  }

  // A record's own methods are slow until they are compiled, and a day's first plan waits for
  // these.
  @Override
  public boolean equals(Object other) {
    return other instanceof Parcel that
        && destination.equals(that.destination)
        && Objects.equals(truck, that.truck)
        && Objects.equals(shipment, that.shipment);
  }

  @Override
  public int hashCode() {
    return 8191 * (8191 * Objects.hashCode(truck) + Objects.hashCode(shipment))
        + destination.hashCode();
  }
}
