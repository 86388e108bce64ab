package io.crossdock.internal.bound;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.SlotRange;

/** A bound by counting alone, so that every plan has one however short the limit. */
public final class QuickBound {
  private QuickBound() {}

  /** Returns a lower bound on the goal of a day. */
  public static double of(Day day) {
    double bound = day.weights().storage() * day.past().stored();
    for (int t = 0; t < day.truckCount(); t++) {
      bound += cheapestSlot(day, t);
    }
    long work = 0;
    for (int d = 0; d < day.destinationCount(); d++) {
      long supply = 0;
      long room = 0;
      long demand = 0;
      for (int lot : day.inboundLots(d)) {
        supply += day.lot(lot).max();
      }
      for (int lot : day.outboundLots(d)) {
        room += day.lot(lot).max();
        demand += day.lot(lot).min();
      }
      bound += day.weights().storage() * Math.max(0, supply - room);
      bound += day.weights().leftBehind() * Math.max(0, day.stock(d) + supply - room);
      work += Math.max(supply, demand);
    }
    double evenWork = Math.ceil(work / (double) Math.max(1, day.periods() - day.now()));
    return bound + day.weights().peak() * Math.max(day.past().peak(), evenWork);
  }

  private static double cheapestSlot(Day day, int truck) {
    SlotRange range = day.range(truck);
    double cheapest = Double.POSITIVE_INFINITY;
    // Leaving later never lowers a penalty, so only an anchor can beat the shortest stay.
    for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
      cheapest = Math.min(cheapest, day.slotCost(truck, a, range.firstDepartureAfter(a)));
    }
    for (var anchors : day.anchors()) {
      var slot = anchors.slot(truck);
      if (slot != null && range.contains(slot.start(), slot.end())) {
        cheapest = Math.min(cheapest, day.slotCost(truck, slot.start(), slot.end()));
      }
    }
    return range.isEmpty() ? 0 : cheapest;
  }
}
