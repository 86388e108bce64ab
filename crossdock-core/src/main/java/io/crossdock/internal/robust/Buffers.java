package io.crossdock.internal.robust;

import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Weights;
import io.crossdock.Workload;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.dispatch.Disturbances;
import io.crossdock.internal.dispatch.Floor;
import io.crossdock.internal.dispatch.Sampler;
import io.crossdock.internal.dispatch.Script;
import io.crossdock.internal.doors.DoorAssigner;
import io.crossdock.internal.random.Seeds;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/**
 * Trades cost for slack. The goal is a plan's cost plus {@code level} times what delays are
 * expected to add. Rounds of gentle annealing lower an estimate of that, and simulation judges each
 * result.
 */
public final class Buffers {
  private static final Disturbances DELAYS = Disturbances.DEFAULT.delaysOnly();

  /** Steps per truck in each round. Short rounds come first, as time may end at any moment. */
  private static final int[] ROUNDS = {20, 100, 300, 600, 1000, 1000, 1000, 1000, 1000, 1000};

  /** Temperatures, in the day's finest price. More heat undoes the work of the main search. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.06;
  private static final double LEAST_GAIN = 0.02;
  private static final int STEPS_PER_POLL = 32;

  /** Trucks times runs in one judgement. */
  private static final int SIMULATED_TRUCKS = 60_000;

  private static final int FEWEST_RUNS = 12;
  private static final int MOST_RUNS = 400;
  private static final double WORK_UNITS_PER_SECOND = 1000;
  private static final double SECONDS_PER_EFFORT = 50e-9;
  private static final double SECONDS_PER_SIMULATED_TRUCK = 0.8e-6;

  private final Script script;
  private final double level;
  private final long seed;
  private final Budget budget;
  private final double finestPrice;
  private final Edit edit;
  private final SlackSearch search;

  private Buffers(Plan plan, double level, long seed, Budget budget) {
    this.level = level;
    this.seed = seed;
    this.budget = budget;
    script = new Script(plan);
    Day day = Day.of(plan.instance(), Replanning.of(plan.schedule(), script.now));
    Weights weights = day.weights();
    finestPrice =
        DoubleStream.of(weights.inbound(), weights.outbound(), weights.storage())
            .filter(price -> price > 0)
            .min()
            .orElse(0);
    // A priced peak is not traded: it just may not rise.
    int peak = plan.workload().stream().mapToInt(Workload::total).max().orElseThrow();
    Network network = new Network(day, script);
    edit =
        new Edit(
            network,
            new Exposure(network, script, DELAYS, level),
            new Timetable(network, weights.peak() > 0 ? peak : Day.UNLIMITED),
            new DoorLoad(network, level));
    search = new SlackSearch(edit, movable(plan), LEAST_GAIN * finestPrice, Seeds.stream(seed));
  }

  /**
   * Returns a valid schedule with slack, or the plan's own if no better one was found. In a revised
   * plan the past stands, and only trucks whose slot has changed already may change it again.
   *
   * @param work the limit on counted work, of which 1,000 units take about a second
   * @param stop polled often; unless it ends the call, the same arguments give the same schedule
   */
  public static Schedule add(Plan plan, double level, long seed, long work, BooleanSupplier stop) {
    Budget budget = Budget.counted(work / WORK_UNITS_PER_SECOND, stop);
    if (plan.visits().isEmpty() || budget.isOver()) {
      return plan.schedule();
    }
    return new Buffers(plan, level, seed, budget).run();
  }

  private Schedule run() {
    Schedule best = script.plan.schedule();
    double bestGoal = simulatedGoal(script);
    for (int sweeps : ROUNDS) {
      if (!anneal((long) sweeps * script.trucks)) {
        break;
      }
      edit.postponeMoves();
      Schedule schedule = DoorAssigner.schedule(edit.network.day, edit.network.draft());
      Plan.Builder candidate = Plan.builder(script.day, schedule);
      script.plan.revision().ifPresent(candidate::revision);
      double goal = simulatedGoal(new Script(candidate.build()));
      if (goal < bestGoal) {
        bestGoal = goal;
        best = schedule;
      }
    }
    return best;
  }

  /** Returns whether the round was completed. */
  private boolean anneal(long steps) {
    for (long step = 0; step < steps && !budget.isOver(); step += STEPS_PER_POLL) {
      double temperature = finestPrice * HOT * StrictMath.pow(COLD / HOT, (double) step / steps);
      long effort = search.effort();
      for (int k = 0; k < STEPS_PER_POLL; k++) {
        search.step(temperature);
      }
      budget.spend((search.effort() - effort) * SECONDS_PER_EFFORT);
    }
    return !budget.isOver();
  }

  /** Every candidate meets the same delays. The goal is infinite if the call is stopped first. */
  private double simulatedGoal(Script candidate) {
    Sampler sampler = new Sampler(candidate, DELAYS, seed, Sampler.Purpose.PLANNING);
    int runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, SIMULATED_TRUCKS / candidate.trucks));
    double planned = candidate.plan.objective();
    double extra = 0;
    for (int run = 0; run < runs; run++) {
      if (budget.isStopped()) {
        return Double.POSITIVE_INFINITY;
      }
      extra += Floor.play(candidate, sampler.scenario(run)).cost() - planned;
      budget.spend((candidate.trucks + candidate.periods) * SECONDS_PER_SIMULATED_TRUCK);
    }
    return planned + level * extra / runs;
  }

  private static boolean[] movable(Plan plan) {
    Optional<Set<String>> changed = plan.revision().map(Revision::changed).map(Set::copyOf);
    boolean[] movable = new boolean[plan.visits().size()];
    for (int t = 0; t < movable.length; t++) {
      movable[t] = changed.isEmpty() || changed.get().contains(plan.visits().get(t).truck().id());
    }
    return movable;
  }
}
