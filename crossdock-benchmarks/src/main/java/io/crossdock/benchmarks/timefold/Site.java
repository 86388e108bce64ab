package io.crossdock.benchmarks.timefold;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.List;
import java.util.stream.IntStream;

/** The facts of a day, by number. Scores are in thousandths. */
final class Site {
  static final double UNIT = 1000;

  final Instance day;
  final int inbound;
  final int rate;

  /** By truck: its shortest stay, and the destinations in which it has a part. */
  final int[] minStay;

  final int[][] destinationsOf;

  /** By destination: the trucks that bring pallets, how many each, and the trucks that go there. */
  final int[][] sources;

  final int[][] pallets;
  final int[][] holds;

  /** Half of a typical shortest stay. */
  final int stride;

  Site(Instance day) {
    if (!supports(day)) {
      throw new IllegalArgumentException("the Timefold model lacks a rule of this day");
    }
    this.day = day;
    inbound = day.inbound().size();
    rate = day.doorRate().orElse(1_000_000);
    List<String> places = day.destinations();
    int trucks = day.trucks().size();
    minStay = new int[trucks];
    destinationsOf = new int[trucks][];
    for (int t = 0; t < trucks; t++) {
      int load = t < inbound ? day.inbound().get(t).pallets() : outbound(t).minLoad();
      minStay[t] = Math.max(day.trucks().get(t).minStay(), (load + rate - 1) / rate);
      destinationsOf[t] =
          (t < inbound ? day.inbound().get(t).load().keySet() : outbound(t).destinations())
              .stream().mapToInt(places::indexOf).toArray();
    }
    sources = new int[places.size()][];
    pallets = new int[places.size()][];
    holds = new int[places.size()][];
    for (int d = 0; d < sources.length; d++) {
      String place = places.get(d);
      sources[d] =
          IntStream.range(0, inbound)
              .filter(t -> day.inbound().get(t).load().containsKey(place))
              .toArray();
      pallets[d] =
          IntStream.of(sources[d])
              .map(t -> day.inbound().get(t).load().getOrDefault(place, 0))
              .toArray();
      holds[d] =
          IntStream.range(inbound, trucks)
              .filter(t -> outbound(t).destination().equals(place))
              .toArray();
    }
    stride = Math.max(1, IntStream.of(minStay).sorted().toArray()[trucks / 2] / 2);
  }

  static boolean supports(Instance day) {
    return day.format2Fields().isEmpty()
        && day.pairLimit().isEmpty()
        && day.moveCapacity().isEmpty()
        && day.storageCapacity().isEmpty()
        && day.initialStock().isEmpty()
        && day.weights().peak() == 0
        && day.penalty() == PenaltyRule.DEVIATION
        && day.doors(DoorPool.FLEXIBLE).max() == 0
        && day.trucks().stream().allMatch(truck -> truck.pinned().isEmpty());
  }

  OutboundTruck outbound(int truck) {
    return day.outbound().get(truck - inbound);
  }

  /** Returns the open slot that is nearest to one. */
  Window nearest(Appointment slot, int from, int to) {
    int start = Math.max(slot.earliest, Math.min(from, slot.latest - minStay[slot.truck]));
    return new Window(start, Math.max(start + minStay[slot.truck], Math.min(to, slot.latest)));
  }

  long penalty(int number, int from, int to) {
    Truck truck = day.trucks().get(number);
    return Math.round(
        UNIT
            * day.weights().of(truck)
            * (truck.earlyCost() * Math.max(0, truck.wish().start() - from)
                + truck.lateCost() * Math.max(0, to - truck.wish().end())));
  }
}
