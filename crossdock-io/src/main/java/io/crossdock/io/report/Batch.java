package io.crossdock.io.report;

import io.crossdock.Route;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Routes that are alike enough to share a line, as many one-pallet shipments do. */
record Batch(List<Route> routes) {
  /** Groups routes by a key, in the order in which the keys first occur. */
  static List<Batch> of(List<Route> routes, Function<Route, Object> key) {
    Map<Object, Batch> batches = new LinkedHashMap<>();
    for (Route route : routes) {
      batches
          .computeIfAbsent(key.apply(route), k -> new Batch(new ArrayList<>()))
          .routes
          .add(route);
    }
    return new ArrayList<>(batches.values());
  }

  Route first() {
    return routes.get(0);
  }

  long pallets() {
    return routes.stream().mapToLong(Route::pallets).sum();
  }

  /** Returns the pallets of each shipment among them. */
  Map<String, Integer> shipments() {
    Map<String, Integer> pallets = new LinkedHashMap<>();
    for (Route route : routes) {
      route.shipment().ifPresent(id -> pallets.merge(id, route.pallets(), Integer::sum));
    }
    return pallets;
  }

  /** Lists the shipments, with their pallets where those are neither all of these nor one. */
  String shipmentList() {
    long all = pallets();
    List<String> names = new ArrayList<>();
    shipments().forEach((id, n) -> names.add(n == all || n == 1 ? id : id + " ×" + n));
    return String.join(", ", names);
  }
}
