package io.crossdock.internal.robust;

import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.finish.MoveTidying;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.simulate.Dispatch;
import io.crossdock.internal.simulate.Disturbances;
import io.crossdock.internal.simulate.Sampler;
import io.crossdock.internal.simulate.Script;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Trades cost for slack. The objective is a plan's cost plus {@code level} times what delays are
 * expected to add. Gentle anneals lower an estimate of that, and simulation judges each result.
 */
public final class SlackSearch {

  /** Sweeps in each anneal. A short one comes first, as time may end at any moment. */
  private static final List<Integer> SWEEPS =
      List.of(20, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000);

  /** More heat undoes the work of the main search. */
  private static final double HEAT = 0.15;

  /** Trucks times runs in one judgement by simulation, and the range of the runs. */
  private static final int SIMULATED_TRUCKS = 60_000;

  private static final int FEWEST_RUNS = 12;
  private static final int MOST_RUNS = 400;

  /** A judgement takes about this many times as long as if all runs were like the fastest. */
  private static final double JUDGING_MARGIN = 1.5;

  private static final double SECONDS_PER_SIMULATED_TRUCK = 0.8e-6;

  private static final Disturbances DELAYS = Disturbances.DEFAULT.delaysOnly();

  /**
   * Every pallet pays something for expected delays, whatever its way, so a repair expects less
   * from another partner. And plans differ by far less than the day's finest price, so anneals end
   * colder.
   */
  private static final Tuning TUNING =
      Tuning.DEFAULT
          .with(Parameter.PREMIUM_WON_BACK, 0.1)
          .with(Parameter.PREMIUM_SAVED, 0.02)
          .with(Parameter.COLDEST, 0.035);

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
    double bestObjective = simulatedObjective(script);
    Annealer annealer =
        new Annealer(rules, new Exposure(script, DELAYS, level), TUNING, seed, this::take);
    annealer.startFrom(script.solution);
    for (int k = 0;
        k < SWEEPS.size() && budget.remaining() > 2 * judging && !budget.isStopped();
        k++) {
      Budget rest = budget.slice(budget.remaining() - judging);
      annealer.run(
          HEAT, SWEEPS.get(k), rest.slice(Annealer.OWN_SLICE_PACE * rest.remaining()), rest);
      Solution solution = found;
      found = null;
      if (solution != null) {
        // The floor can reassign pallets until they move, so late moves leave it more choices.
        Plan.Builder builder =
            DoorAssigner.plan(rules.day(), MoveTidying.postponed(rules, solution));
        best.revision().ifPresent(builder::revision);
        Plan candidate = builder.build();
        double objective = simulatedObjective(new Script(candidate));
        best = objective < bestObjective ? candidate : best;
        bestObjective = Math.min(objective, bestObjective);
      }
    }
    return best;
  }

  private boolean take(Solution solution) {
    found = solution;
    return true;
  }

  /**
   * Every candidate meets the same delays. The objective is infinite if the call is stopped first.
   */
  private double simulatedObjective(Script candidate) {
    Sampler sampler = new Sampler(candidate, DELAYS, seed, Sampler.Purpose.PLANNING);
    int trucks = candidate.day.truckCount();
    int runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, SIMULATED_TRUCKS / trucks));
    double planned = candidate.plan.objective();
    double extra = 0;
    judging = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      double before = budget.elapsed();
      if (budget.isStopped()) {
        return Double.POSITIVE_INFINITY;
      }
      extra += Dispatch.play(candidate, sampler.scenario(run)).cost() - planned;
      budget.spend((trucks + candidate.day.periods()) * SECONDS_PER_SIMULATED_TRUCK);
      // The first runs are of code that the JIT compiler has not seen, so the fastest tells more.
      judging = Math.min(judging, JUDGING_MARGIN * runs * (budget.elapsed() - before));
    }
    return planned + level * extra / runs;
  }
}
