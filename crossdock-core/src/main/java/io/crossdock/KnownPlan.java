package io.crossdock;

import java.util.List;
import java.util.OptionalInt;

/**
 * The plan that verified a remedy, as the remedied day carries it to the planner.
 *
 * @param separated the trucks that followed another before the remedy, and no longer do
 */
record KnownPlan(Plan plan, List<String> separated) {
  /** Takes a plan of a day that a remedy made from another. */
  static KnownPlan of(Plan plan, Instance before) {
    return new KnownPlan(
        plan,
        plan.instance().outbound().stream()
            .filter(truck -> truck.follows().isEmpty() && followsIn(before, truck.id()))
            .map(Truck::id)
            .toList());
  }

  private static boolean followsIn(Instance day, String id) {
    return day.truck(id).orElse(null) instanceof OutboundTruck truck && truck.follows().isPresent();
  }

  /** Returns the options for planning a day: with its known plan as the start, if they lack one. */
  static PlanOptions addTo(PlanOptions options, Instance day) {
    KnownPlan known = day.knownPlan();
    Replanning replanning = options.replanning().orElse(null);
    if (known == null
        || options.start().isPresent()
        || (replanning == null && known.plan.isFromFacts())) {
      return options;
    }
    PlanOptions.Builder changed = options.toBuilder().start(Start.of(known.plan));
    return PlanOptions.unchecked(
        replanning == null ? changed : changed.replanning(known.keepingPast(replanning)));
  }

  /**
   * Facts need not say that the second half of a late vehicle has not docked. Once it is a truck by
   * itself they must, or it would count as having come as planned.
   */
  private Replanning keepingPast(Replanning replanning) {
    Facts facts = replanning.facts().orElse(null);
    if (facts == null || !plan.factsBefore().equals(OptionalInt.of(replanning.now()))) {
      return replanning;
    }
    Facts.Builder stated = facts.toBuilder();
    separated.stream().filter(id -> !facts.trucks().contains(id)).forEach(stated::notDocked);
    return replanning.withFacts(stated.build());
  }
}
