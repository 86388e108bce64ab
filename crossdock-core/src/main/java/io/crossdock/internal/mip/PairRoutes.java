package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Batch;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.Transfer;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Moves with a named partner, for just those batches where a limit or a price tells partners apart.
 */
final class PairRoutes {
  private static final int STORAGE = Day.NONE;

  private final Day day;
  private final Pools pools;
  private final BatchProgress progress;
  private final boolean[] routed;
  private final Map<Route, Variable> routes = new LinkedHashMap<>();
  private final Map<Long, List<Route>> byBatchAndPeriod = new HashMap<>();

  private record Route(int period, int from, int to) {}

  PairRoutes(
      Day day,
      Pools pools,
      LinearModel.Builder model,
      BatchProgress progress,
      Predicate<Batch> chosen) {
    this.day = day;
    this.pools = pools;
    this.progress = progress;
    routed = new boolean[pools.batchCount()];
    for (int b = 0; b < routed.length; b++) {
      routed[b] = chosen.test(pools.batch(b));
    }
    for (int b = 0; b < routed.length; b++) {
      for (int h = progress.first(b); routed[b] && h < progress.end(b); h++) {
        addRoutes(model, b, h);
      }
    }
    for (int b = 0; b < routed.length; b++) {
      for (int h = progress.first(b); !routes.isEmpty() && h < progress.end(b); h++) {
        if (!routesOf(b, h).isEmpty()) {
          model.between("paired", 0, pooled(b, h), routed[b] ? 0 : Double.POSITIVE_INFINITY);
        }
      }
    }
  }

  private void addRoutes(LinearModel.Builder model, int batch, int period) {
    int pool = pools.batch(batch).pool();
    boolean inbound = pools.batch(batch).inbound();
    addRoute(
        model, inbound ? new Route(period, batch, STORAGE) : new Route(period, STORAGE, batch));
    for (int partner : inbound ? pools.outbound(pool) : pools.inbound(pool)) {
      if (progress.isOpen(partner, period) && (inbound || !routed[partner])) {
        addRoute(model, new Route(period, inbound ? batch : partner, inbound ? partner : batch));
      }
    }
  }

  private void addRoute(LinearModel.Builder model, Route route) {
    int most = Day.UNLIMITED;
    for (int batch : new int[] {route.from, route.to}) {
      if (batch != STORAGE) {
        most = Math.min(most, pools.batch(batch).max());
        byBatchAndPeriod
            .computeIfAbsent(key(batch, route.period), k -> new ArrayList<>())
            .add(route);
      }
    }
    routes.put(route, model.integer("pair", 0, most));
  }

  /** Adds each truck's largest direct move plus its largest move with storage to a limit. */
  void addLargestMoves(LimitRows rows, DerivedVariables derived) {
    for (int t = 0; t < day.truckCount() && !routes.isEmpty(); t++) {
      for (int h = day.firstWorkPeriod(t); h < day.range(t).lastDeparture(); h++) {
        List<Expression> direct = new ArrayList<>();
        List<Expression> storage = new ArrayList<>();
        int most = 0;
        for (int batch : pools.batchesOf(t)) {
          most = Math.max(most, pools.batch(batch).max());
          for (Route route : routed[batch] ? routesOf(batch, h) : List.<Route>of()) {
            (route.from == STORAGE || route.to == STORAGE ? storage : direct).add(pallets(route));
          }
        }
        if (!storage.isEmpty()) {
          Expression sum = Expression.of(derived.above("largestDirect", most, direct));
          sum.add(1, derived.above("largestWithStorage", most, storage));
          rows.add(t, h, sum);
        }
      }
    }
  }

  /** Returns the pallets of a batch that move in a period through the pool, on no named route. */
  Expression pooled(int batch, int period) {
    Expression rest = progress.in(batch, period);
    for (Route route : routesOf(batch, period)) {
      rest.add(-1, pallets(route));
    }
    return rest;
  }

  /** Returns the pallets that a batch sends to storage on a named route. */
  Expression stored(int batch, int period) {
    return routed[batch] ? pallets(new Route(period, batch, STORAGE)) : new Expression();
  }

  /** Returns the pallets that go straight from one batch to another in the whole day. */
  Expression direct(int from, int to) {
    Expression sum = new Expression();
    for (int h = progress.first(from); h < progress.end(from); h++) {
      sum.add(1, pallets(new Route(h, from, to)));
    }
    return sum;
  }

  /** Tells whether a batch moves on named routes alone. */
  boolean isRouted(int batch) {
    return routed[batch];
  }

  List<Transfer> read(double[] values) {
    List<Transfer> transfers = new ArrayList<>();
    for (Map.Entry<Route, Variable> entry : routes.entrySet()) {
      int pallets = (int) Math.round(values[entry.getValue().index()]);
      Route route = entry.getKey();
      if (pallets > 0) {
        transfers.add(Pairing.transfer(pools, route.period, route.from, route.to, pallets));
      }
    }
    return transfers;
  }

  /** Adds a move between two batches to start values. */
  void write(int period, int from, int to, int pallets, double[] values) {
    Variable route = routes.get(new Route(period, from, to));
    if (route != null) {
      values[route.index()] += pallets;
    }
  }

  private Expression pallets(Route route) {
    Variable variable = routes.get(route);
    return variable == null ? new Expression() : Expression.of(variable);
  }

  private List<Route> routesOf(int batch, int period) {
    return routes.isEmpty()
        ? List.of()
        : byBatchAndPeriod.getOrDefault(key(batch, period), List.of());
  }

  private long key(int batch, int period) {
    return (long) batch * day.periods() + period;
  }
}
