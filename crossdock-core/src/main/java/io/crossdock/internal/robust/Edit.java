package io.crossdock.internal.robust;

import static io.crossdock.internal.robust.Flow.NONE;

import io.crossdock.internal.robust.Flow.Leg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Changes slots and flows on trial. A trial is priced first as if every overlap could be used, and
 * only a promising one gets its moves timed. Between trials the network is a valid plan.
 */
final class Edit {
  private record TruckWas(int truck, int start, int end, double cost) {}

  private record FlowWas(Flow flow, int pallets, List<Leg> legs, double cost) {}

  final Network network;
  final Exposure exposure;
  final DoorLoad doors;
  private final Timetable timetable;
  private final double[] truckCost;
  private final long[] truckEdit;
  private final List<TruckWas> trucks = new ArrayList<>();
  private final List<FlowWas> flows = new ArrayList<>();
  private final List<Flow> toTime = new ArrayList<>();
  private final Comparator<Flow> tightestFirst;
  private long edit = 1;
  private double crowding;
  private long effort;

  Edit(Network network, Exposure exposure, Timetable timetable, DoorLoad doors) {
    this.network = network;
    this.exposure = exposure;
    this.timetable = timetable;
    this.doors = doors;
    truckCost = new double[network.start.length];
    truckEdit = new long[truckCost.length];
    for (int t = 0; t < truckCost.length; t++) {
      truckCost[t] = exposure.of(t);
      for (Flow flow : network.flowsOf(t)) {
        flow.cost = exposure.of(flow);
      }
    }
    tightestFirst =
        Comparator.comparingInt(
            flow -> {
              int overlap = network.overlap(flow.from, flow.to);
              return overlap > 0 ? overlap : Integer.MAX_VALUE;
            });
  }

  /** Returns the trucks and flows touched by all trials so far: a measure of work. */
  long effort() {
    return effort;
  }

  void reslot(int truck, int start, int end) {
    touch(truck);
    crowding += doors.move(truck, network.start[truck], network.end[truck], start, end);
    network.start[truck] = start;
    network.end[truck] = end;
    for (Flow flow : network.flowsOf(truck)) {
      touch(flow);
    }
  }

  /** Lets two flows of one destination trade receivers, for as many pallets as both have. */
  void exchange(Flow one, Flow other) {
    int pallets = Math.min(one.pallets, other.pallets);
    add(one, -pallets);
    add(other, -pallets);
    add(network.flow(one.destination, one.fromLot, other.toLot), pallets);
    add(network.flow(one.destination, other.fromLot, one.toLot), pallets);
  }

  /** Keeps the trial if it is valid and adds no more than {@code allowance} to the goal. */
  void settle(double allowance) {
    double change = doors.fits() ? crowding : Double.POSITIVE_INFINITY;
    double hope = 0;
    for (FlowWas was : flows) {
      Flow flow = was.flow();
      hope += exposure.hopeFor(flow.from, flow.to, flow.pallets) - was.cost();
    }
    for (TruckWas was : trucks) {
      truckCost[was.truck()] = exposure.of(was.truck());
      change += truckCost[was.truck()] - was.cost();
    }
    double left = allowance - change;
    if (hope > left || !(retime(false, left) || retime(true, left))) {
      undo();
    }
    for (FlowWas was : flows) {
      if (was.flow().pallets == 0) {
        network.remove(was.flow());
      }
    }
    effort += 1 + trucks.size() + flows.size();
    trucks.clear();
    flows.clear();
    crowding = 0;
    edit++;
  }

  /** Times every flow anew, as late as the others let it, unless more would go through storage. */
  void postponeMoves() {
    for (int d = 0; d < network.day.destinationCount(); d++) {
      for (Flow flow : network.flowsFor(d)) {
        List<Leg> legs = flow.legs;
        int direct = flow.directPallets();
        timetable.replace(flow, List.of());
        if (!timetable.route(flow) || flow.directPallets() < direct) {
          timetable.replace(flow, legs);
        }
        flow.cost = exposure.of(flow);
      }
    }
  }

  /** Times the flows that need it or, to make room, every flow of the trucks at their ends. */
  private boolean retime(boolean widely, double allowance) {
    if (widely) {
      for (Flow flow : toTime) {
        network.flowsOf(flow.from).forEach(this::touch);
        network.flowsOf(flow.to).forEach(this::touch);
      }
    }
    toTime.clear();
    for (FlowWas was : flows) {
      if (widely || was.flow().pallets != was.pallets() || !isWellTimed(was.flow())) {
        timetable.replace(was.flow(), List.of());
        toTime.add(was.flow());
      }
    }
    effort += toTime.size();
    toTime.sort(tightestFirst);
    for (Flow flow : toTime) {
      if (!timetable.route(flow)) {
        return false;
      }
    }
    double change = 0;
    for (FlowWas was : flows) {
      was.flow().cost = exposure.of(was.flow());
      change += was.flow().cost - was.cost();
    }
    return change <= allowance;
  }

  private boolean isWellTimed(Flow flow) {
    for (Leg leg : flow.legs) {
      if (!isDocked(flow.from, leg.unloaded())
          || !isDocked(flow.to, leg.loaded())
          || leg.direct() != overlaps(flow)) {
        return false;
      }
    }
    return true;
  }

  private boolean isDocked(int truck, int period) {
    return truck == NONE || (network.start[truck] <= period && period < network.end[truck]);
  }

  private boolean overlaps(Flow flow) {
    return network.overlap(flow.from, flow.to) > 0;
  }

  @SuppressWarnings("ReferenceEquality") // Only a flow that was timed anew has another list.
  private void undo() {
    for (TruckWas was : trucks) {
      int t = was.truck();
      if (network.start[t] != was.start() || network.end[t] != was.end()) {
        doors.move(t, network.start[t], network.end[t], was.start(), was.end());
        network.start[t] = was.start();
        network.end[t] = was.end();
      }
      truckCost[t] = was.cost();
    }
    for (FlowWas was : flows) {
      was.flow().pallets = was.pallets();
      was.flow().cost = was.cost();
      if (was.flow().legs != was.legs()) {
        timetable.replace(was.flow(), was.legs());
      }
    }
  }

  private void add(Flow flow, int pallets) {
    touch(flow);
    flow.pallets += pallets;
  }

  private void touch(Flow flow) {
    if (flow.edit != edit) {
      flow.edit = edit;
      flows.add(new FlowWas(flow, flow.pallets, flow.legs, flow.cost));
    }
  }

  private void touch(int truck) {
    if (truckEdit[truck] != edit) {
      truckEdit[truck] = edit;
      trucks.add(new TruckWas(truck, network.start[truck], network.end[truck], truckCost[truck]));
    }
  }
}
