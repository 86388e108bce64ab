package io.crossdock.internal.bound;

import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Prices;

/** A bound by counting alone, so that every plan has one however short the limit. */
public final class QuickBound {
  private QuickBound() {}

  /** Returns a lower bound on the objective of a day. */
  public static double of(Day day) {
    Prices prices = new Prices(day);
    double bound = prices.past() + prices.leastOverdue();
    for (int t = 0; t < day.truckCount(); t++) {
      double skipped = day.maySkip(t) ? prices.slot(t, 0, 0) : Double.POSITIVE_INFINITY;
      bound += day.isAbsent(t) ? skipped : Math.min(skipped, cheapestSlot(day, prices, t));
    }
    Pools pools = Pools.byGroup(day);
    Weights weights = day.weights();
    double trip = prices.leastTravel();
    long work = 0;
    for (int pool = 0; pool < pools.count(); pool++) {
      long certain = 0;
      long possible = pools.stock(pool);
      long room = 0;
      long demand = 0;
      long wanted = 0;
      for (int batch : pools.inbound(pool)) {
        certain += day.maySkip(pools.batch(batch).truck()) ? 0 : pools.batch(batch).max();
        possible += pools.batch(batch).max();
      }
      for (int hold : day.cargo().holdsIn(pool)) {
        room += day.cargo().most(hold);
        demand += day.maySkip(hold) ? 0 : day.cargo().least(hold);
        wanted += day.maySkip(hold) ? 0 : day.cargo().wanted(hold);
      }
      long left = Math.max(0, pools.stock(pool) + certain - room);
      bound += weights.storage() * Math.max(0, certain - room) + weights.leftBehind() * left;
      bound += prices.shortLoad() * Math.max(0, wanted - possible);
      // Pallets from trucks travel, or are left behind too; those that a hold needs travel.
      long needed = Math.max(0, demand - pools.stock(pool));
      bound +=
          trip * needed
              + Math.min(trip, weights.leftBehind()) * Math.max(0, certain - left - needed);
      work += Math.max(certain, demand);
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
