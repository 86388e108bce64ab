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
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The optimum of a tiny day, by trying every route for every pallet and every slot and door for
 * every truck. Only the checker knows the rules here.
 */
final class BruteForce {
  private final Instance day;
  private final Instance anyDoors;
  private final List<Docking> allDay = new ArrayList<>();
  private final List<List<List<Move>>> routes = new ArrayList<>();

  /** The cheapest valid moves for each pattern of first and last busy periods of the trucks. */
  private final Map<Map<String, Window>, Priced> cheapest = new HashMap<>();

  private double best = Double.POSITIVE_INFINITY;

  private record Priced(List<Move> moves, double cost) {}

  private BruteForce(Instance day) {
    this.day = day;
    Instance.Builder open = day.toBuilder().doors(DoorPool.FLEXIBLE, day.trucks().size());
    for (Truck truck : day.trucks()) {
      open.replace(truck.toBuilder().pinned(0, day.periods()).earlyCost(0).lateCost(0).build());
      Door door = new Door(DoorPool.FLEXIBLE, allDay.size() + 1);
      allDay.add(new Docking(truck.id(), new Window(0, day.periods()), door));
    }
    anyDoors = open.build();
    day.initialStock()
        .forEach((place, count) -> addPallets(count, fromStorage(place, 0, List.of())));
    for (InboundTruck truck : day.inbound()) {
      truck.load().forEach((place, count) -> addPallets(count, fromTruck(truck.id(), place)));
    }
  }

  static OptionalDouble optimum(Instance day) {
    BruteForce search = new BruteForce(day);
    search.route(0, 0, new ArrayList<>());
    search.cheapest.forEach(
        (busy, priced) -> search.dock(new ArrayList<>(), busy, priced, priced.cost));
    return Double.isFinite(search.best) ? OptionalDouble.of(search.best) : OptionalDouble.empty();
  }

  private void addPallets(int count, List<List<Move>> choices) {
    for (int k = 0; k < count; k++) {
      routes.add(choices);
    }
  }

  private List<List<Move>> fromTruck(String truck, String place) {
    List<List<Move>> choices = new ArrayList<>();
    for (int h = 0; h < day.periods(); h++) {
      choices.addAll(fromStorage(place, h, List.of(new Move(h, truck, null, place, 1))));
      for (OutboundTruck out : day.outbound()) {
        if (out.destination().equals(place)) {
          choices.add(List.of(new Move(h, truck, out.id(), place, 1)));
        }
      }
    }
    return choices;
  }

  private List<List<Move>> fromStorage(String place, int since, List<Move> before) {
    List<List<Move>> choices = new ArrayList<>(List.of(before));
    for (OutboundTruck out : day.outbound()) {
      for (int h = since; h < day.periods() && out.destination().equals(place); h++) {
        List<Move> route = new ArrayList<>(before);
        route.add(new Move(h, null, out.id(), place, 1));
        choices.add(route);
      }
    }
    return choices;
  }

  private void route(int pallet, int previousChoice, List<Move> moves) {
    if (pallet == routes.size()) {
      PlanCheck check = PlanChecker.check(anyDoors, new Schedule(allDay, moves));
      if (check.isValid()) {
        Priced priced = new Priced(List.copyOf(moves), check.cost().orElseThrow().total());
        cheapest.merge(busyPeriods(moves), priced, (a, b) -> a.cost <= b.cost ? a : b);
      }
      return;
    }
    // Pallets of one lot are alike, so their order does not matter.
    boolean alike = pallet > 0 && routes.get(pallet) == routes.get(pallet - 1);
    for (int k = alike ? previousChoice : 0; k < routes.get(pallet).size(); k++) {
      List<Move> more = new ArrayList<>(moves);
      more.addAll(routes.get(pallet).get(k));
      route(pallet + 1, k, more);
    }
  }

  private static Map<String, Window> busyPeriods(List<Move> moves) {
    Map<String, Window> busy = new HashMap<>();
    for (Move move : moves) {
      for (String truck : new String[] {move.from(), move.to()}) {
        busy.merge(
            String.valueOf(truck),
            new Window(move.period(), move.period() + 1),
            (a, b) -> new Window(Math.min(a.start(), b.start()), Math.max(a.end(), b.end())));
      }
    }
    return busy;
  }

  private void dock(List<Docking> dockings, Map<String, Window> busy, Priced moves, double cost) {
    if (cost >= best) {
      return;
    }
    if (dockings.size() == day.trucks().size()) {
      PlanCheck check = PlanChecker.check(day, new Schedule(dockings, moves.moves));
      best = check.isValid() ? check.cost().orElseThrow().total() : best;
      return;
    }
    Truck truck = day.trucks().get(dockings.size());
    Window needed = busy.getOrDefault(truck.id(), new Window(day.periods() - 1, 1));
    for (int from = 0; from <= needed.start(); from++) {
      for (int to = Math.max(from + 1, needed.end()); to <= day.periods(); to++) {
        Window slot = new Window(from, to);
        double penalty =
            truck.earlyCost() * day.penalty().earliness(slot, truck.wish())
                + truck.lateCost() * day.penalty().tardiness(slot, truck.wish());
        for (DoorPool pool : List.of(truck.side(), DoorPool.FLEXIBLE)) {
          for (int number = 1; number <= day.doors(pool).max(); number++) {
            dockings.add(new Docking(truck.id(), slot, new Door(pool, number)));
            dock(dockings, busy, moves, cost + day.weights().of(truck) * penalty);
            dockings.remove(dockings.size() - 1);
          }
        }
      }
    }
  }
}
