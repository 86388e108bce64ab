package io.crossdock.internal.robust;

import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.budget.Tuning.Slack;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.finish.MoveTidying;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.simulate.Dispatch;
import io.crossdock.internal.simulate.Disturbances;
import io.crossdock.internal.simulate.Sampler;
import io.crossdock.internal.simulate.Script;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Trades cost for slack. The goal is a plan's cost plus {@code level} times what delays are
 * expected to add. Gentle anneals lower an estimate of that, and simulation judges each result.
 */
public final class SlackSearch {
  private static final Disturbances DELAYS = Disturbances.DEFAULT.delaysOnly();

  private final Script script;
  private final Rules rules;
  private final double level;
  private final long seed;
  private final Budget budget;
  private @Nullable Solution found;

  /** The seconds that the next judgement should take. */
  private double judging;

  private SlackSearch(Plan plan, double level, long seed, Budget budget) {
    this.level = level;
    this.seed = seed;
    this.budget = budget;
    script = new Script(plan);
    Optional<Set<String>> changed = plan.revision().map(Revision::changed).map(Set::copyOf);
    @Nullable Window[] kept = new Window[script.day.truckCount()];
    for (int t = 0; t < kept.length; t++) {
      kept[t] =
          !script.solution.skips(t)
                  && (changed.isEmpty() || changed.get().contains(script.day.truck(t).id()))
              ? null
              : script.solution.slot(t);
    }
    rules = new Rules(script.day.keepingDoors().fixedTo(kept)).keepingPeakOf(script.solution);
  }

  /**
   * Returns a checked plan with slack, or the given one if no better one was found. In a revised
   * plan the past stands, and only trucks whose slot has changed already may change it again.
   */
  public static Plan improve(Plan plan, double level, long seed, Budget budget) {
    return plan.visits().isEmpty() || budget.isOver()
        ? plan
        : new SlackSearch(plan, level, seed, budget).run();
  }

  private Plan run() {
    Plan best = script.plan;
    double bestGoal = simulatedGoal(script);
    Annealer annealer =
        new Annealer(rules, new Exposure(script, DELAYS, level), seed, this::take).forSlack();
    annealer.startFrom(script.solution);
    for (int k = 0;
        k < Slack.SWEEPS.size() && budget.remaining() > 2 * judging && !budget.isStopped();
        k++) {
      Budget rest = budget.slice(budget.remaining() - judging);
      annealer.run(
          Slack.HEAT,
          Slack.SWEEPS.get(k),
          rest.slice(Time.OWN_SLICE_PACE * rest.remaining()),
          rest);
      Solution solution = found;
      found = null;
      if (solution != null) {
        // The floor can reassign pallets until they move, so late moves leave it more choices.
        Plan.Builder builder =
            DoorAssigner.plan(rules.day(), MoveTidying.postponed(rules, solution));
        best.revision().ifPresent(builder::revision);
        Plan candidate = builder.build();
        double goal = simulatedGoal(new Script(candidate));
        best = goal < bestGoal ? candidate : best;
        bestGoal = Math.min(goal, bestGoal);
      }
    }
    return best;
  }

  private boolean take(Solution solution) {
    found = solution;
    return true;
  }

  /** Every candidate meets the same delays. The goal is infinite if the call is stopped first. */
  private double simulatedGoal(Script candidate) {
    Sampler sampler = new Sampler(candidate, DELAYS, seed, Sampler.Purpose.PLANNING);
    int trucks = candidate.day.truckCount();
    int runs =
        Math.max(Slack.FEWEST_RUNS, Math.min(Slack.MOST_RUNS, Slack.SIMULATED_TRUCKS / trucks));
    double planned = candidate.plan.objective();
    double extra = 0;
    judging = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      double before = budget.elapsed();
      if (budget.isStopped()) {
        return Double.POSITIVE_INFINITY;
      }
      extra += Dispatch.play(candidate, sampler.scenario(run)).cost() - planned;
      budget.spend((trucks + candidate.day.periods()) * Slack.SECONDS_PER_SIMULATED_TRUCK);
      // The first runs are of code that the JIT compiler has not seen, so the fastest tells more.
      judging = Math.min(judging, Slack.JUDGING_MARGIN * runs * (budget.elapsed() - before));
    }
    return planned + level * extra / runs;
  }
}
