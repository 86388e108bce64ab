package io.crossdock.generate;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Shipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a hidden plan out pallet by pallet, so that the checker can judge it. */
final class HiddenRoutes {
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Object, List<Edge>> open = new HashMap<>();

  /** One pallet's move within a slot, between two trucks or a truck and a place of its own. */
  private static final class Edge {
    private final Object one;
    private final Object other;
    private int offset = -1;

    Edge(Object one, Object other) {
      this.one = one;
      this.other = other;
    }
  }

  private record Pallet(Consignment lot, Route.Builder route, Edge off, Edge on) {}

  private HiddenRoutes() {}

  static Plan plan(SiteDay day) {
    HiddenRoutes graph = new HiddenRoutes();
    List<Pallet> pallets = new ArrayList<>();
    day.hidden().freight.forEach(lot -> graph.add(lot, pallets));
    graph.split();
    List<Route> routes = new ArrayList<>();
    Map<Move, Integer> sums = new HashMap<>();
    for (Pallet pallet : pallets) {
      Booking<?> from = pallet.lot.from;
      Booking<?> to = pallet.lot.to;
      if (from != null) {
        pallet.route.from(from.id, from.slot.start() + pallet.off.offset);
      }
      Route route = pallet.route.to(to.id, to.slot.start() + pallet.on.offset).build();
      routes.add(route);
      String source = route.from().orElse(null);
      if (source != null && !route.isDirect()) {
        sums.merge(
            new Move(route.unloaded().orElseThrow(), source, null, route.destination(), 0),
            1,
            Integer::sum);
      }
      sums.merge(
          new Move(
              route.loaded().orElseThrow(),
              route.isDirect() ? source : null,
              to.id,
              route.destination(),
              0),
          1,
          Integer::sum);
    }
    List<Move> moves = new ArrayList<>();
    sums.forEach((m, n) -> moves.add(new Move(m.period(), m.from(), m.to(), m.destination(), n)));
    List<Docking> dockings =
        day.hidden().bookings().stream()
            .filter(booking -> !booking.skipped)
            .map(booking -> new Docking(booking.id, booking.slot, booking.door))
            .toList();
    return Plan.builder(day.instance(), new Schedule(dockings, moves), routes).build();
  }

  private void add(Consignment lot, List<Pallet> pallets) {
    for (int k = 0; k < lot.pallets; k++) {
      Route.Builder route = Route.builder(Loads.destinationName(lot.destination), 1);
      if (!lot.shipments.isEmpty()) {
        Shipment shipment = lot.shipments.get(k % lot.shipments.size());
        route.shipment(shipment.id());
      }
      Booking<?> from = lot.from;
      if (from != null && from.slot.equals(lot.to.slot)) {
        Edge direct = edge(from, lot.to);
        pallets.add(new Pallet(lot, route, direct, direct));
      } else {
        Edge off = edge(from == null ? new Object() : from, new Object());
        pallets.add(new Pallet(lot, route, off, edge(new Object(), lot.to)));
      }
    }
  }

  private Edge edge(Object one, Object other) {
    Edge edge = new Edge(one, other);
    edges.add(edge);
    at(one).add(edge);
    at(other).add(edge);
    return edge;
  }

  private List<Edge> at(Object end) {
    return open.computeIfAbsent(end, e -> new ArrayList<>());
  }

  /** Alternates the periods along trails: first between ends of odd degree, then closed ones. */
  private void split() {
    for (Edge edge : edges) {
      for (Object end : List.of(edge.one, edge.other)) {
        if (at(end).size() % 2 == 1) {
          walk(end);
        }
      }
    }
    edges.forEach(edge -> walk(edge.one));
  }

  private void walk(Object start) {
    Object end = start;
    for (int offset = 0; !at(end).isEmpty(); offset = 1 - offset) {
      Edge edge = at(end).remove(0);
      edge.offset = offset;
      end = edge.one.equals(end) ? edge.other : edge.one;
      at(end).remove(edge);
    }
  }
}
