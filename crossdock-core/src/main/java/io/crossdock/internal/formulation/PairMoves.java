package io.crossdock.internal.formulation;

import static io.crossdock.internal.day.Transfer.STORAGE;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Transfer;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pair limit. Only lots on which it can bind get a variable for each partner and period. */
final class PairMoves {
  private final Day day;
  private final LotProgress lots;
  private final boolean[] limited;
  private final Map<Route, Variable> routes = new LinkedHashMap<>();
  private final Map<Long, List<Route>> byLotAndPeriod = new HashMap<>();

  private record Route(int period, int from, int to) {}

  /** With {@code enforced} false this adds nothing, which relaxes the model. */
  PairMoves(Day day, LinearModel.Builder model, LotProgress lots, boolean enforced) {
    this.day = day;
    this.lots = lots;
    limited = new boolean[day.lotCount()];
    for (int l = 0; l < limited.length; l++) {
      limited[l] = enforced && day.pairLimitCanBind(l);
    }
    for (int l = 0; l < limited.length; l++) {
      for (int h = lots.first(l); limited[l] && h < lots.end(l); h++) {
        addRoutes(model, l, h);
      }
    }
    for (int l = 0; l < limited.length; l++) {
      for (int h = lots.first(l); !routes.isEmpty() && h < lots.end(l); h++) {
        if (!routesOf(l, h).isEmpty()) {
          model.between("paired", 0, pooled(l, h), limited[l] ? 0 : Double.POSITIVE_INFINITY);
        }
      }
    }
  }

  private void addRoutes(LinearModel.Builder model, int lot, int period) {
    int destination = day.lot(lot).destination();
    boolean inbound = day.lot(lot).inbound();
    addRoute(model, inbound ? new Route(period, lot, STORAGE) : new Route(period, STORAGE, lot));
    for (int partner : inbound ? day.outboundLots(destination) : day.inboundLots(destination)) {
      if (lots.isOpen(partner, period) && (inbound || !limited[partner])) {
        addRoute(model, new Route(period, inbound ? lot : partner, inbound ? partner : lot));
      }
    }
  }

  private void addRoute(LinearModel.Builder model, Route route) {
    int most = Day.UNLIMITED;
    for (int lot : new int[] {route.from, route.to}) {
      if (lot != STORAGE) {
        most = Math.min(most, day.lot(lot).max());
        byLotAndPeriod.computeIfAbsent(key(lot, route.period), k -> new ArrayList<>()).add(route);
      }
    }
    routes.put(route, model.integer("pair", 0, most));
  }

  /** Adds the limit itself: largest direct move plus largest storage move, per truck and period. */
  void limit(LinearModel.Builder model, Slots slots, Floors floors, Leeway leeway) {
    for (int t = 0; t < day.truckCount() && !routes.isEmpty(); t++) {
      for (int h = day.firstWorkPeriod(t); h < day.range(t).lastDeparture(); h++) {
        List<Expression> direct = new ArrayList<>();
        List<Expression> storage = new ArrayList<>();
        int most = 0;
        for (int lot : day.lotsOf(t)) {
          most = Math.max(most, day.lot(lot).max());
          for (Route route : limited[lot] ? routesOf(lot, h) : List.<Route>of()) {
            (route.from == STORAGE || route.to == STORAGE ? storage : direct).add(pallets(route));
          }
        }
        if (!storage.isEmpty()) {
          Expression sum = Expression.of(floors.above("largestDirect", most, direct));
          sum.add(1, floors.above("largestWithStorage", most, storage));
          sum.add(-day.pairLimit(), slots.present(t, h));
          model.atMost("pairLimit", sum.add(-1, leeway.pairLimit()), 0);
        }
      }
    }
  }

  /** Returns the pallets of a lot that move in a period through the pool, on no named route. */
  Expression pooled(int lot, int period) {
    Expression rest = lots.in(lot, period);
    for (Route route : routesOf(lot, period)) {
      rest.add(-1, pallets(route));
    }
    return rest;
  }

  /** Returns the pallets that a lot sends to storage on a named route. */
  Expression stored(int lot, int period) {
    return limited[lot] ? pallets(new Route(period, lot, STORAGE)) : new Expression();
  }

  /** Tells whether a lot moves on named routes alone. */
  boolean isLimited(int lot) {
    return limited[lot];
  }

  List<Transfer> read(double[] values) {
    List<Transfer> transfers = new ArrayList<>();
    for (Map.Entry<Route, Variable> entry : routes.entrySet()) {
      int pallets = (int) Math.round(values[entry.getValue().index()]);
      Route route = entry.getKey();
      if (pallets > 0) {
        transfers.add(new Transfer(route.period, route.from, route.to, pallets));
      }
    }
    return transfers;
  }

  void write(Draft draft, double[] values) {
    for (Transfer transfer : routes.isEmpty() ? List.<Transfer>of() : draft.transfers()) {
      Variable route =
          routes.get(new Route(transfer.period(), transfer.fromLot(), transfer.toLot()));
      if (route != null) {
        values[route.index()] += transfer.pallets();
      }
    }
  }

  private Expression pallets(Route route) {
    Variable variable = routes.get(route);
    return variable == null ? new Expression() : Expression.of(variable);
  }

  private List<Route> routesOf(int lot, int period) {
    return routes.isEmpty() ? List.of() : byLotAndPeriod.getOrDefault(key(lot, period), List.of());
  }

  private long key(int lot, int period) {
    return (long) lot * day.periods() + period;
  }
}
