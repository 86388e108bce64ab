package io.crossdock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Traces the routes of a checked plan that has only moves: storage is first in, first out. */
final class RouteTracer {
  private final List<Route> routes = new ArrayList<>();
  private final Map<String, Deque<Route>> stored = new LinkedHashMap<>();

  private RouteTracer() {}

  static List<Route> trace(Instance instance, List<Move> moves) {
    RouteTracer tracer = new RouteTracer();
    instance
        .initialStock()
        .forEach(
            (destination, pallets) -> {
              if (pallets > 0) {
                tracer.queue(destination).add(Route.builder(destination, pallets).build());
              }
            });
    List<Move> inOrder = new ArrayList<>(moves);
    // Within a period, pallets reach storage before any leave it.
    inOrder.sort(Comparator.comparingInt(Move::period).thenComparing(move -> move.from() == null));
    inOrder.forEach(tracer::follow);
    tracer.stored.values().forEach(tracer.routes::addAll);
    return List.copyOf(tracer.routes);
  }

  private void follow(Move move) {
    String from = move.from();
    String to = move.to();
    if (from != null) {
      Route.Builder route =
          Route.builder(move.destination(), move.pallets()).from(from, move.period());
      if (to == null) {
        queue(move.destination()).add(route.build());
      } else {
        routes.add(route.to(to, move.period()).build());
      }
    } else if (to != null) {
      Deque<Route> queue = queue(move.destination());
      int wanted = move.pallets();
      while (wanted > 0) {
        Route oldest = queue.removeFirst();
        int taken = Math.min(wanted, oldest.pallets());
        routes.add(oldest.toBuilder().pallets(taken).to(to, move.period()).build());
        if (taken < oldest.pallets()) {
          queue.addFirst(oldest.toBuilder().pallets(oldest.pallets() - taken).build());
        }
        wanted -= taken;
      }
    }
  }

  private Deque<Route> queue(String destination) {
    return stored.computeIfAbsent(destination, unused -> new ArrayDeque<>(2));
  }
}
