package io.crossdock.tests;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PlanCheck;
import io.crossdock.PlanChecker;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The optimum of a tiny day of format 2, by trying every slot and door for every truck, or none,
 * and then every route for every pallet. Only the checker knows the rules here.
 */
final class RouteBruteForce {
  private final Instance day;

  /** The day without freight, whose cost no plan with the same dockings can beat. */
  private final Instance bare;

  private final List<Priced> choices = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private record Priced(List<Docking> dockings, double cost) {}

  private RouteBruteForce(Instance day) {
    this.day = day;
    Instance.Builder empty = day.toBuilder().clearStock();
    day.inbound()
        .forEach(truck -> empty.replace(truck.toBuilder().clearLoad().clearShipments().build()));
    day.outbound().forEach(truck -> empty.replace(truck.toBuilder().minLoad(0).build()));
    bare = empty.build();
  }

  static OptionalDouble optimum(Instance day) {
    RouteBruteForce search = new RouteBruteForce(day);
    search.dock(0, new ArrayList<>());
    search.choices.sort(Comparator.comparingDouble(Priced::cost));
    for (Priced choice : search.choices) {
      if (choice.cost < search.best) {
        search.route(choice.dockings, search.pallets(choice.dockings), 0, new ArrayList<>());
      }
    }
    return Double.isFinite(search.best) ? OptionalDouble.of(search.best) : OptionalDouble.empty();
  }

  private void dock(int next, List<Docking> dockings) {
    if (next == day.trucks().size()) {
      double cost = cost(bare, dockings, List.of());
      if (Double.isFinite(cost)) {
        choices.add(new Priced(List.copyOf(dockings), cost));
      }
      return;
    }
    Truck truck = day.trucks().get(next);
    if (truck.skipCost().isPresent()) {
      dock(next + 1, dockings);
    }
    for (int from = 0; from < day.periods(); from++) {
      for (int to = from + 1; to <= day.periods(); to++) {
        for (DoorPool pool : List.of(truck.side(), DoorPool.FLEXIBLE)) {
          for (int number = 1; number <= day.doors(pool).max(); number++) {
            dockings.add(new Docking(truck.id(), new Window(from, to), new Door(pool, number)));
            dock(next + 1, dockings);
            dockings.remove(dockings.size() - 1);
          }
        }
      }
    }
  }

  /** Returns the routes that each pallet can take. Pallets that are alike share one list. */
  private List<List<Route>> pallets(List<Docking> dockings) {
    List<List<Route>> pallets = new ArrayList<>();
    day.stock().forEach(shipment -> add(pallets, whole(shipment), null, dockings));
    for (Docking docking : dockings) {
      if (day.truck(docking.truck()).orElseThrow() instanceof InboundTruck truck) {
        truck.shipments().forEach(shipment -> add(pallets, whole(shipment), docking, dockings));
        truck
            .load()
            .forEach(
                (place, count) ->
                    add(pallets, Route.builder(place, count).build(), docking, dockings));
      }
    }
    return pallets;
  }

  private static Route whole(Shipment shipment) {
    return Route.builder(shipment.destination(), shipment.pallets())
        .shipment(shipment.id())
        .build();
  }

  private void add(List<List<Route>> pallets, Route lot, Docking source, List<Docking> dockings) {
    List<Route> routes = new ArrayList<>();
    Window unloading = source == null ? new Window(0, 1) : source.slot();
    for (int h = unloading.start(); h < unloading.end(); h++) {
      Route.Builder one = lot.toBuilder().pallets(1);
      Route stays = (source == null ? one : one.from(source.truck(), h)).build();
      routes.add(stays);
      for (Docking out : dockings) {
        if (day.truck(out.truck()).orElseThrow() instanceof OutboundTruck truck
            && truck.destinations().contains(lot.destination())) {
          for (int k = Math.max(h, out.slot().start()); k < out.slot().end(); k++) {
            routes.add(stays.toBuilder().to(out.truck(), k).build());
          }
        }
      }
    }
    pallets.addAll(Collections.nCopies(lot.pallets(), routes));
  }

  private void route(
      List<Docking> dockings, List<List<Route>> pallets, int previous, List<Route> routes) {
    int pallet = routes.size();
    if (pallet == pallets.size()) {
      best = Math.min(best, cost(day, dockings, routes));
      return;
    }
    boolean alike = pallet > 0 && pallets.get(pallet) == pallets.get(pallet - 1);
    for (int k = alike ? previous : 0; k < pallets.get(pallet).size(); k++) {
      routes.add(pallets.get(pallet).get(k));
      route(dockings, pallets, k, routes);
      routes.remove(pallet);
    }
  }

  private static double cost(Instance day, List<Docking> dockings, List<Route> routes) {
    PlanCheck check = PlanChecker.check(day, new Schedule(dockings, moves(routes)), routes);
    return check.isValid() ? check.cost().orElseThrow().total() : Double.POSITIVE_INFINITY;
  }

  private static List<Move> moves(List<Route> routes) {
    List<Move> moves = new ArrayList<>();
    for (Route route : routes) {
      String from = route.from().orElse(null);
      String to = route.to().orElse(null);
      if (route.isDirect()) {
        moves.add(new Move(route.loaded().getAsInt(), from, to, route.destination(), 1));
      } else {
        route.unloaded().ifPresent(h -> moves.add(new Move(h, from, null, route.destination(), 1)));
        route.loaded().ifPresent(h -> moves.add(new Move(h, null, to, route.destination(), 1)));
      }
    }
    return moves;
  }
}
