package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Prices;

/** A bound by counting alone, so that every plan has one however short the limit. */
public final class QuickBound {
  private QuickBound() {}

  /** Returns a lower bound on the goal of a day. */
  public static double of(Day day) {
    Prices prices = new Prices(day);
    double bound = prices.past();
    for (int t = 0; t < day.truckCount(); t++) {
      bound += cheapestSlot(day, prices, t);
    }
    Pools pools = new Pools(day);
    long work = 0;
    for (int pool = 0; pool < pools.count(); pool++) {
      long supply = 0;
      long room = 0;
      long demand = 0;
      for (int batch : pools.inbound(pool)) {
        supply += pools.batch(batch).max();
      }
      for (int batch : pools.outbound(pool)) {
        room += pools.batch(batch).max();
        demand += pools.batch(batch).min();
      }
      bound += day.weights().storage() * Math.max(0, supply - room);
      bound += day.weights().leftBehind() * Math.max(0, pools.stock(pool) + supply - room);
      work += Math.max(supply, demand);
    }
    return bound + prices.peak(Math.ceil(work / (double) Math.max(1, day.periods() - day.now())));
  }

  private static double cheapestSlot(Day day, Prices prices, int truck) {
    SlotRange range = day.range(truck);
    double cheapest = Double.POSITIVE_INFINITY;
    // Leaving later never lowers a penalty, so only an anchor can beat the shortest stay.
    for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
      cheapest = Math.min(cheapest, prices.slot(truck, a, range.firstDepartureAfter(a)));
    }
    for (var anchors : day.anchors()) {
      var slot = anchors.slot(truck);
      if (slot != null && range.contains(slot.start(), slot.end())) {
        cheapest = Math.min(cheapest, prices.slot(truck, slot.start(), slot.end()));
      }
    }
    return range.isEmpty() ? 0 : cheapest;
  }
}
