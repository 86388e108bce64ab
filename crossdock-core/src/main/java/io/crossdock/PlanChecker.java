package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Checks a schedule against every rule of an instance, and prices it. A truck with no docking is
 * skipped. It shares no code with the search or the formulations. Thread-safe.
 */
public final class PlanChecker {
  private PlanChecker() {}

  /**
   * Returns every broken rule, and the cost.
   *
   * @throws InvalidInputException if the day has {@link Instance#format2Fields()}, and so needs
   *     routes
   */
  public static PlanCheck check(Instance instance, Schedule schedule) {
    requireNoRoutes(instance, "PlanChecker.check");
    return check(instance, schedule, List.of());
  }

  /**
   * Returns every broken rule, and the cost. On a day without {@link Instance#format2Fields()} the
   * routes may be empty.
   */
  public static PlanCheck check(Instance instance, Schedule schedule, List<Route> routes) {
    return check(instance, schedule, routes, 0);
  }

  /**
   * Checks a plan whose periods before {@code factsBefore} record what really happened. Limits
   * apply from that period on, and a truck that docked before it is not judged by the rules on its
   * slot and door. The impossible is a fault at any time, and the cost is that of the whole day.
   *
   * @throws InvalidInputException if the period is negative
   */
  public static PlanCheck check(
      Instance instance, Schedule schedule, List<Route> routes, int factsBefore) {
    if (factsBefore < 0) {
      throw Arguments.refusal("factsBefore is " + factsBefore + "; give a period from 0");
    }
    List<String> faults = new ArrayList<>();
    Map<String, Docking> dockings =
        new FormRules(given(instance, "instance"), faults)
            .check(given(schedule, "schedule"), allGiven(routes, "routes"));
    if (!faults.isEmpty()) {
      return new PlanCheck(faults, null, List.of(), List.of(), 0);
    }
    new DockingRules(instance, dockings, factsBefore, faults).check(schedule.dockings());
    MoveRules moves = new MoveRules(instance, dockings, factsBefore, faults);
    List<Workload> workload = moves.check(schedule.moves());
    RouteRules ways = new RouteRules(instance, dockings, factsBefore, faults);
    if (!routes.isEmpty() || !instance.format2Fields().isEmpty()) {
      ways.check(routes, schedule.moves());
    }
    List<Visit> visits = new ArrayList<>();
    double skipped = 0;
    for (Truck truck : instance.trucks()) {
      Docking docking = dockings.get(truck.id());
      if (docking == null) {
        skipped += truck.skipCost().orElseThrow();
      } else {
        visits.add(new Visit(instance, truck, docking, moves.handled(truck)));
      }
    }
    Cost cost = price(instance.weights(), visits, workload, ways, skipped);
    return new PlanCheck(faults, cost, visits, workload, ways.distance());
  }

  static void requireNoRoutes(Instance instance, String method) {
    List<String> fields = given(instance, "instance").format2Fields();
    if (!fields.isEmpty()) {
      throw Arguments.refusal(
          "the day uses "
              + String.join(", ", fields)
              + ", so its plan needs routes; call "
              + method
              + "(instance, schedule, routes)");
    }
  }

  private static Cost price(
      Weights weights,
      List<Visit> visits,
      List<Workload> workload,
      RouteRules ways,
      double skipped) {
    double inbound = 0;
    double outbound = 0;
    double stay = 0;
    long missing = 0;
    for (Visit visit : visits) {
      Truck truck = visit.truck();
      double penalty = visit.earliness() * truck.earlyCost() + visit.tardiness() * truck.lateCost();
      if (truck instanceof InboundTruck) {
        inbound += penalty;
      } else {
        outbound += penalty;
      }
      stay += truck.stayCost() * visit.slot().length();
      missing += visit.shortBy();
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
        weights.peak() * peak,
        weights.overdue() * ways.overdue(),
        weights.shortLoad().orElse(0) * missing,
        stay,
        skipped,
        weights.travel() * ways.distance());
  }
}
