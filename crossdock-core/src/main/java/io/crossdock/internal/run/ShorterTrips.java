package io.crossdock.internal.run;

import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.finish.MoveTidying;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.search.Annealer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where doors have positions and travel has no price, lets travel break the ties of a plan. */
final class ShorterTrips implements Stage {
  /**
   * The price of the longest trip, in the objective's smallest step: too little to buy anything
   * with.
   */
  private static final double TOKEN_PRICE = 1e-3;

  private static final double SWEEPS = 2_000;

  private final Call call;

  ShorterTrips(Call call) {
    this.call = call;
  }

  static boolean applyTo(Instance instance, PlanOptions options) {
    return instance.hasDistances()
        && instance.weights().travel() == 0
        && options.replanning().isEmpty();
  }

  @Override
  public String name() {
    return "shorter trips";
  }

  @Override
  public void run(Budget budget) {
    Plan plan = call.answer.plan();
    if (plan != null) {
      call.answer.replace(shortened(plan, call.incumbent.step.size(), call.options.seed(), budget));
    }
  }

  /**
   * Returns a plan with the same slots, no higher a cost and less travel, or else the given one.
   */
  private static Plan shortened(Plan plan, double step, long seed, Budget budget) {
    Instance instance = plan.instance();
    double longest = 0;
    for (int door = 0; door < instance.namedDoors().size(); door++) {
      longest = Math.max(longest, Math.max(instance.distance(0, door), instance.distance(door, 0)));
    }
    double price = Math.min(Limits.MAX_WEIGHT, TOKEN_PRICE * step / (longest > 0 ? longest : 1));
    Day priced =
        Day.of(
            instance.toBuilder()
                .weights(instance.weights().toBuilder().travel(price).build())
                .build());
    Solution start = Solution.of(priced, plan.schedule(), plan.routes());
    Day day = priced.fixedTo(start.slots().toArray(new Window[0]));
    List<Solution> found = new ArrayList<>();
    Annealer annealer = new Annealer(day, seed, found::add);
    annealer.startFrom(start);
    annealer.run(1, SWEEPS, budget.share(Annealer.OWN_SLICE_PACE), budget);
    if (found.isEmpty()) {
      return plan;
    }
    Solution best = MoveTidying.apply(new Rules(day), found.get(found.size() - 1), Set.of());
    Plan shorter =
        Plan.builder(instance, DoorAssigner.schedule(day, best), DoorAssigner.routes(day, best))
            .build();
    return shorter.objective() <= plan.objective() ? shorter : plan;
  }
}
