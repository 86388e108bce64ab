package io.crossdock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Checks a schedule against every rule of an instance, and prices it. It shares no code with the
 * search or the formulations. Thread-safe.
 */
public final class PlanChecker {
  private PlanChecker() {}

  /** Returns every broken rule, and the cost. */
  public static PlanCheck check(Instance instance, Schedule schedule) {
    List<String> faults = new ArrayList<>();
    Map<String, Docking> dockings = index(instance, schedule, faults);
    for (Move move : schedule.moves()) {
      checkForm(instance, move, faults);
    }
    if (!faults.isEmpty()) {
      return new PlanCheck(faults, null, List.of(), List.of());
    }
    DockingRules.check(instance, schedule.dockings(), faults);
    MoveRules moves = new MoveRules(instance, dockings, faults);
    List<Workload> workload = moves.check(schedule.moves());
    List<Visit> visits = new ArrayList<>();
    for (Truck truck : instance.trucks()) {
      Docking docking = Objects.requireNonNull(dockings.get(truck.id()));
      visits.add(new Visit(instance, truck, docking, moves.handled(truck)));
    }
    return new PlanCheck(faults, price(instance.weights(), visits, workload), visits, workload);
  }

  private static Map<String, Docking> index(
      Instance instance, Schedule schedule, List<String> faults) {
    Map<String, Docking> dockings = new HashMap<>();
    for (Docking docking : schedule.dockings()) {
      Window slot = docking.slot();
      if (instance.truck(docking.truck()).isEmpty()) {
        faults.add("truck " + docking.truck() + " has a slot but is not part of the day");
      } else if (dockings.put(docking.truck(), docking) != null) {
        faults.add("truck " + docking.truck() + " is listed more than once");
      } else if (slot.start() < 0
          || slot.end() <= slot.start()
          || slot.end() > instance.periods()) {
        faults.add(
            "truck " + docking.truck() + " has slot " + slot + ", not a window of the horizon");
      }
    }
    for (Truck truck : instance.trucks()) {
      if (!dockings.containsKey(truck.id())) {
        faults.add("truck " + truck.id() + " has no slot");
      }
    }
    return dockings;
  }

  private static void checkForm(Instance instance, Move move, List<String> faults) {
    String from = move.from();
    String to = move.to();
    if (move.pallets() <= 0 || move.pallets() > Limits.MAX_PALLETS) {
      faults.add(move + " must carry 1 to " + Limits.MAX_PALLETS + " pallets");
    }
    if (move.period() < 0 || move.period() >= instance.periods()) {
      faults.add(move + " lies outside the horizon");
    }
    if (from == null && to == null) {
      faults.add(move + " goes from storage to storage");
    }
    if (from != null && !(instance.truck(from).orElse(null) instanceof InboundTruck)) {
      faults.add(move + " comes from " + from + ", which is no inbound truck of the day");
    }
    if (to != null && !(instance.truck(to).orElse(null) instanceof OutboundTruck)) {
      faults.add(move + " goes to " + to + ", which is no outbound truck of the day");
    }
  }

  private static Cost price(Weights weights, List<Visit> visits, List<Workload> workload) {
    double inbound = 0;
    double outbound = 0;
    for (Visit visit : visits) {
      Truck truck = visit.truck();
      double penalty = visit.earliness() * truck.earlyCost() + visit.tardiness() * truck.lateCost();
      if (truck instanceof InboundTruck) {
        inbound += penalty;
      } else {
        outbound += penalty;
      }
    }
    long stored = 0;
    int peak = 0;
    for (Workload period : workload) {
      stored += period.toStorage();
      peak = Math.max(peak, period.total());
    }
    return new Cost(
        weights.inbound() * inbound,
        weights.outbound() * outbound,
        weights.storage() * stored,
        weights.leftBehind() * workload.get(workload.size() - 1).stock(),
        weights.peak() * peak);
  }
}
