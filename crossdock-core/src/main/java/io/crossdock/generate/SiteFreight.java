package io.crossdock.generate;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Shipment;
import io.crossdock.Weights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Draws the rules on freight and trucks, and hands the hidden plan's pallets to their trucks. */
final class SiteFreight {
  private static final int MOST_STOPS = 3;
  private static final int PART_LOAD = 28;
  private static final double SHORT_LOAD_PRICE = 5;
  private static final int LONGEST_STAY = 8;
  private static final double STAY_PRICE = 0.5;
  private static final double SKIP_PRICE_INBOUND = 200;
  private static final double SKIP_PRICE_OUTBOUND = 20;

  private final HiddenPlan plan;
  private final Draws draws;
  private int shipments;

  SiteFreight(HiddenPlan plan, Draws draws) {
    this.plan = plan;
    this.draws = draws;
  }

  void draw(int[] firstStops, int destinations, Instance.Builder day, Weights.Builder weights) {
    tours(firstStops, destinations);
    skippable();
    partLoads(weights);
    stays();
    stock();
    handOut(day);
  }

  private void tours(int[] firstStops, int destinations) {
    Set<Booking<?>> touring = new HashSet<>(draws.some(SiteRule.TOURS, 5, plan.outbound));
    Random random = draws.of(SiteRule.TOURS);
    Map<Booking<?>, Integer> stops = new HashMap<>();
    for (int o = 0; o < firstStops.length; o++) {
      Booking<OutboundTruck.Builder> booking = plan.outbound.get(o);
      int count = touring.contains(booking) ? 2 + random.nextInt(MOST_STOPS - 1) : 1;
      List<String> names = new ArrayList<>();
      for (int stop = 0; stop < Math.min(count, destinations); stop++) {
        names.add(Loads.destinationName((firstStops[o] + stop) % destinations));
      }
      booking.truck.destinations(names).capacity(HiddenPlan.TRAILER);
      stops.put(booking, names.size());
    }
    for (Consignment lot : plan.freight) {
      int stop = random.nextInt(stops.getOrDefault(lot.to, 1));
      lot.destination = (lot.destination + stop) % destinations;
    }
  }

  /** The freight of a spare outbound truck never comes. The first truck is never spare. */
  private void skippable() {
    for (Booking<?> booking :
        draws.some(SiteRule.SKIP_COST, 20, HiddenPlan.unlinked(plan.inbound))) {
      booking.truck.skipCost(SKIP_PRICE_INBOUND);
    }
    List<? extends Booking<?>> outbound = HiddenPlan.unlinked(plan.outbound);
    for (Booking<?> spare :
        draws.some(SiteRule.SKIP_COST, 20, outbound.subList(1, outbound.size()))) {
      spare.truck.skipCost(SKIP_PRICE_OUTBOUND);
      spare.skipped = true;
    }
    plan.freight.removeIf(lot -> lot.to.skipped);
  }

  private void partLoads(Weights.Builder weights) {
    if (!draws.has(SiteRule.PART_LOADS)) {
      return;
    }
    weights.shortLoad(SHORT_LOAD_PRICE);
    plan.outbound.forEach(booking -> booking.truck.minLoad(PART_LOAD));
    Set<Booking<?>> light = new HashSet<>(draws.some(SiteRule.PART_LOADS, 5, plan.outbound));
    for (Consignment lot : plan.freight) {
      lot.pallets -= light.contains(lot.to) ? lot.pallets / 3 : 0;
    }
  }

  private void stays() {
    if (draws.has(SiteRule.MAX_STAY)) {
      plan.bookings().forEach(booking -> booking.truck.maxStay(LONGEST_STAY));
    }
    for (Booking<?> booking : draws.some(SiteRule.STAY_COST, 3, plan.bookings())) {
      booking.truck.stayCost(STAY_PRICE);
    }
  }

  /** Each inbound truck keeps its first consignment, so that stock empties none. */
  private void stock() {
    Set<Booking<?>> seen = new HashSet<>();
    List<Consignment> further = new ArrayList<>();
    for (Consignment lot : plan.freight) {
      if (lot.from != null && !seen.add(lot.from)) {
        further.add(lot);
      }
    }
    draws.some(SiteRule.STOCK, 20, further).forEach(lot -> lot.from = null);
  }

  private void handOut(Instance.Builder day) {
    // A site would promise a truck or a time only to freight that is expected before then.
    List<Consignment> timely =
        plan.freight.stream()
            .filter(lot -> lot.from == null || lot.from.wish.end() <= lot.to.wish.end())
            .toList();
    Set<Consignment> due = new HashSet<>(draws.some(SiteRule.DUE_TIMES, 3, timely));
    Set<Consignment> assigned = new HashSet<>(draws.some(SiteRule.ASSIGNED_TRUCKS, 10, timely));
    List<Consignment> inOrder = new ArrayList<>(plan.freight);
    inOrder.sort(Comparator.comparingInt(lot -> lot.destination));
    for (Consignment lot : inOrder) {
      Booking<InboundTruck.Builder> from = lot.from;
      if (from != null && !draws.has(SiteRule.SHIPMENTS)) {
        from.truck.addLoad(Loads.destinationName(lot.destination), lot.pallets);
      } else {
        name(lot, due.contains(lot), assigned.contains(lot));
        lot.shipments.forEach(from == null ? day::addStock : from.truck::add);
      }
    }
  }

  private void name(Consignment lot, boolean isDue, boolean isAssigned) {
    int size = draws.has(SiteRule.SINGLE_PALLETS) ? 1 : lot.pallets;
    for (int named = 0; named < lot.pallets; named += size) {
      shipments++;
      Shipment.Builder shipment = Shipment.builder("S" + shipments).pallets(size);
      if (isDue) {
        shipment.due(lot.to.wish.end());
      }
      if (isAssigned) {
        shipment.truck(lot.to.id);
      }
      lot.shipments.add(shipment.destination(Loads.destinationName(lot.destination)).build());
    }
  }
}
