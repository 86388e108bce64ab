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
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Past;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lowest objective of a tiny day, by trying every slot and door for every truck, or none, and
 * then every route for every pallet. Only the checker knows the rules here. In a replan, {@link
 * Day} says what has happened, and when a docked truck may leave.
 */
final class RouteBruteForce {
  private final Instance day;
  private final Day rest;
  private final Past past;
  private final Predicate<Schedule> permitted;

  /** By truck, the day up to it without freight. No plan with its dockings costs less. */
  private final List<Instance> bare = new ArrayList<>();

  private final List<Priced> choices = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private record Priced(List<Docking> dockings, double cost) {}

  private RouteBruteForce(Day rest, Predicate<Schedule> permitted) {
    this.rest = rest;
    this.permitted = permitted;
    day = rest.instance();
    past = rest.past();
    Instance.Builder empty = day.toBuilder().clearStock();
    day.inbound()
        .forEach(truck -> empty.replace(truck.toBuilder().clearLoad().clearShipments().build()));
    day.outbound().forEach(truck -> empty.replace(truck.toBuilder().minLoad(0).build()));
    for (int t = day.trucks().size() - 1; t >= 0; t--) {
      bare.add(0, empty.build());
      empty.remove(day.trucks().get(t).id());
    }
  }

  /** Returns the lowest objective among permitted plans; infinite if there is none. */
  static double optimum(Day day, Predicate<Schedule> permitted) {
    RouteBruteForce search = new RouteBruteForce(day, permitted);
    search.dock(0, List.of(), 0);
    search.choices.sort(Comparator.comparingDouble(Priced::cost));
    List<Route> done = day.past().routes().stream().filter(way -> way.to().isPresent()).toList();
    for (Priced choice : search.choices) {
      if (choice.cost < search.best) {
        search.route(choice, search.pallets(choice.dockings), 0, 0, new ArrayList<>(done));
      }
    }
    return search.best;
  }

  private void dock(int next, List<Docking> dockings, double cost) {
    if (next == day.trucks().size()) {
      choices.add(new Priced(dockings, cost + changes(dockings)));
      return;
    }
    Truck truck = day.trucks().get(next);
    List<List<Docking>> longer = new ArrayList<>();
    if (truck.skipCost().isPresent() && past.docked(truck.id()) == null) {
      longer.add(dockings);
    }
    for (Docking docking : dockings(next)) {
      longer.add(Stream.concat(dockings.stream(), Stream.of(docking)).toList());
    }
    for (List<Docking> each : longer) {
      double sum = cost(bare.get(next), each, List.of());
      if (Double.isFinite(sum)) {
        dock(next + 1, each, sum);
      }
    }
  }

  private List<Docking> dockings(int number) {
    Truck truck = day.trucks().get(number);
    Docking docked = past.docked(truck.id());
    List<Docking> dockings = new ArrayList<>();
    for (int from = 0; from < day.periods(); from++) {
      for (int to = from + 1; to <= day.periods(); to++) {
        Window slot = new Window(from, to);
        if (docked != null && rest.range(number).contains(from, to)) {
          dockings.add(new Docking(truck.id(), slot, docked.door()));
        }
        for (DoorPool pool : List.of(truck.side(), DoorPool.FLEXIBLE)) {
          int doors = docked == null && from >= rest.now() ? day.doors(pool).max() : 0;
          for (int door = 1; door <= doors; door++) {
            dockings.add(new Docking(truck.id(), slot, new Door(pool, door)));
          }
        }
      }
    }
    return dockings;
  }

  private double changes(List<Docking> dockings) {
    double price = 0;
    for (Truck truck : day.trucks()) {
      Docking was = past.announced(truck.id());
      if (was != null
          && dockings.stream()
              .noneMatch(is -> is.truck().equals(truck.id()) && is.slot().equals(was.slot()))) {
        price += rest.anchors().get(0).price();
      }
    }
    return price;
  }

  /** Returns the routes that each pallet can take. Pallets that are alike share one list. */
  private List<List<Route>> pallets(List<Docking> dockings) {
    List<List<Route>> pallets = new ArrayList<>();
    for (Route stored : past.routes()) {
      if (stored.to().isEmpty()) {
        add(pallets, stored.pallets(), List.of(stored.toBuilder().pallets(1).build()), dockings);
      }
    }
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

  /** Adds the pallets of a lot that have not moved yet. */
  private void add(List<List<Route>> pallets, Route lot, Docking source, List<Docking> dockings) {
    Optional<String> truck = Optional.ofNullable(source).map(Docking::truck);
    int moved =
        past.routes().stream()
            .filter(way -> way.from().equals(truck) && way.shipment().equals(lot.shipment()))
            .filter(way -> way.destination().equals(lot.destination()))
            .mapToInt(Route::pallets)
            .sum();
    Route one = lot.toBuilder().pallets(1).build();
    List<Route> unloadings =
        source == null
            ? List.of(one)
            : IntStream.range(Math.max(rest.now(), source.slot().start()), source.slot().end())
                .mapToObj(h -> one.toBuilder().from(source.truck(), h).build())
                .toList();
    add(pallets, lot.pallets() - moved, unloadings, dockings);
  }

  private void add(
      List<List<Route>> pallets, int count, List<Route> unloadings, List<Docking> dockings) {
    List<Route> routes = new ArrayList<>(unloadings);
    for (Route stays : unloadings) {
      for (Docking out : dockings) {
        if (day.truck(out.truck()).orElseThrow() instanceof OutboundTruck truck
            && truck.destinations().contains(stays.destination())) {
          int first =
              Math.max(rest.now(), Math.max(stays.unloaded().orElse(0), out.slot().start()));
          for (int h = first; h < out.slot().end(); h++) {
            routes.add(stays.toBuilder().to(out.truck(), h).build());
          }
        }
      }
    }
    pallets.addAll(Collections.nCopies(count, routes));
  }

  private void route(
      Priced choice, List<List<Route>> pallets, int pallet, int previous, List<Route> routes) {
    if (pallet == pallets.size()) {
      best = Math.min(best, cost(day, choice.dockings, routes) + changes(choice.dockings));
      return;
    }
    boolean alike = pallet > 0 && pallets.get(pallet) == pallets.get(pallet - 1);
    for (int k = alike ? previous : 0; k < pallets.get(pallet).size() && choice.cost < best; k++) {
      routes.add(pallets.get(pallet).get(k));
      route(choice, pallets, pallet + 1, k, routes);
      routes.remove(routes.size() - 1);
    }
  }

  private double cost(Instance part, List<Docking> dockings, List<Route> routes) {
    int factsBefore = past.isFromFacts() ? past.now() : 0;
    Schedule schedule = new Schedule(dockings, moves(routes));
    PlanCheck check = PlanChecker.check(part, schedule, routes, factsBefore);
    return check.isValid() && permitted.test(schedule)
        ? check.cost().orElseThrow().total()
        : Double.POSITIVE_INFINITY;
  }

  private static List<Move> moves(List<Route> routes) {
    List<Move> moves = new ArrayList<>();
    for (Route route : routes) {
      String from = route.from().orElse(null);
      String to = route.to().orElse(null);
      if (route.isDirect()) {
        moves.add(
            new Move(route.loaded().getAsInt(), from, to, route.destination(), route.pallets()));
      } else {
        route
            .unloaded()
            .ifPresent(
                h -> moves.add(new Move(h, from, null, route.destination(), route.pallets())));
        route
            .loaded()
            .ifPresent(h -> moves.add(new Move(h, null, to, route.destination(), route.pallets())));
      }
    }
    return moves;
  }
}
