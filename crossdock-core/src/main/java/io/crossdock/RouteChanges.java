package io.crossdock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the routes of shipments that one plan has and another lacks. */
final class RouteChanges {
  /** What one truck sees of a route: not what becomes of a pallet beyond storage. */
  private record Task(String truck, String shipment, int period, Optional<String> partner) {}

  private RouteChanges() {}

  /** Returns them under each truck whose own work they change. */
  static Map<String, List<Route>> surplusByTruck(List<Route> routes, List<Route> others) {
    Map<Route, Integer> byRoute = new LinkedHashMap<>();
    Map<Task, Integer> byTask = new HashMap<>();
    count(routes, 1, byRoute, byTask);
    count(others, -1, byRoute, byTask);
    Map<String, List<Route>> byTruck = new HashMap<>();
    byRoute.forEach(
        (way, pallets) -> {
          for (Task task : tasks(way)) {
            int changed = Math.min(pallets, byTask.getOrDefault(task, 0));
            if (changed > 0) {
              byTask.merge(task, -changed, Integer::sum);
              byTruck
                  .computeIfAbsent(task.truck(), unused -> new ArrayList<>())
                  .add(way.toBuilder().pallets(changed).build());
            }
          }
        });
    return byTruck;
  }

  private static void count(
      List<Route> routes, int sign, Map<Route, Integer> byRoute, Map<Task, Integer> byTask) {
    for (Route route : routes) {
      if (route.shipment().isPresent()) {
        byRoute.merge(route.toBuilder().pallets(0).build(), sign * route.pallets(), Integer::sum);
        tasks(route).forEach(task -> byTask.merge(task, sign * route.pallets(), Integer::sum));
      }
    }
  }

  private static List<Task> tasks(Route route) {
    String shipment = route.shipment().orElseThrow();
    List<Task> tasks = new ArrayList<>(2);
    if (route.from().isPresent()) {
      Optional<String> partner = route.isDirect() ? route.to() : Optional.empty();
      tasks.add(new Task(route.from().get(), shipment, route.unloaded().getAsInt(), partner));
    }
    if (route.to().isPresent()) {
      Optional<String> partner = route.isDirect() ? route.from() : Optional.empty();
      tasks.add(new Task(route.to().get(), shipment, route.loaded().getAsInt(), partner));
    }
    return tasks;
  }
}
