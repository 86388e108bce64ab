package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rule that moves are the sums of routes. */
final class RouteSums {
  private static final int ROUTED = 0;
  private static final int MOVED = 1;

  private final Map<Leg, long[]> pallets = new LinkedHashMap<>();

  private RouteSums() {}

  static List<Move> of(List<Route> routes) {
    RouteSums sums = new RouteSums();
    routes.forEach(sums::add);
    List<Move> moves = new ArrayList<>();
    sums.pallets.forEach((leg, counts) -> moves.add(leg.carrying(counts[ROUTED])));
    moves.sort(Comparator.comparingInt(Move::period));
    return moves;
  }

  static void compare(List<Route> routes, List<Move> moves, List<String> faults) {
    RouteSums sums = new RouteSums();
    for (Route route : routes) {
      sums.add(route);
    }
    for (Move move : moves) {
      sums.add(
          new Leg(move.period(), move.from(), move.to(), move.destination()),
          MOVED,
          move.pallets());
    }
    for (Map.Entry<Leg, long[]> sum : sums.pallets.entrySet()) {
      long[] counts = sum.getValue();
      if (counts[ROUTED] != counts[MOVED]) {
        faults.add(
            "the moves are not the sum of the routes: "
                + sum.getKey()
                + " they carry "
                + counts[MOVED]
                + " pallets, and the routes "
                + counts[ROUTED]);
      }
    }
  }

  private void add(Route route) {
    String from = route.from().orElse(null);
    String to = route.to().orElse(null);
    String destination = route.destination();
    if (from != null) {
      String target = route.isDirect() ? to : null;
      add(new Leg(route.unloaded().getAsInt(), from, target, destination), ROUTED, route.pallets());
    }
    if (to != null && !route.isDirect()) {
      add(new Leg(route.loaded().getAsInt(), null, to, destination), ROUTED, route.pallets());
    }
  }

  private void add(Leg leg, int side, int count) {
    pallets.computeIfAbsent(leg, unused -> new long[2])[side] += count;
  }

  private record Leg(int period, @Nullable String from, @Nullable String to, String destination) {
    Move carrying(long pallets) {
      if (pallets != (int) pallets) {
        throw Arguments.refusal(
            "the routes " + this + " carry " + pallets + " pallets; check their counts");
      }
      return new Move(period, from, to, destination, (int) pallets);
    }

    /** Ids that count upward would collide under the usual factor of 31. */
    @Override
    public int hashCode() {
      int factor = 0x9E3779B1;
      int ends = Objects.hashCode(from) * factor + Objects.hashCode(to);
      return (ends * factor + destination.hashCode()) * factor + period;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Leg that
          && period == that.period
          && Objects.equals(from, that.from)
          && Objects.equals(to, that.to)
          && destination.equals(that.destination);
    }

    @Override
    public String toString() {
      return "from "
          + Objects.requireNonNullElse(from, "storage")
          + " to "
          + Objects.requireNonNullElse(to, "storage")
          + " for "
          + destination
          + " in period "
          + period;
    }
  }
}
