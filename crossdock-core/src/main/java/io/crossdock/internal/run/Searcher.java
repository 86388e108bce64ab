package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Worth;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.search.Search;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * The stages of the local search. Its anneals grow in length, so that there is a good plan early
 * and most of the time still goes to the last one.
 */
final class Searcher implements Annealer.Sink {
  /** On a smaller day, anneals grow as long as on one of this many trucks. */
  private static final int FEWEST_TRUCKS = 20;

  /** The anneal that mends a first plan aims at these seconds. */
  private static final double MENDING_SECONDS = 0.4;

  /** The sweeps of the first short anneal, and the factor for each further one. */
  private static final double FIRST_SWEEPS = 40;

  private static final double BRIEF_GROWTH = 8;

  // The anneals of a tiny day, before the solver is asked.
  private static final double RESTART_SWEEPS = 150;
  private static final double RESTART_HEAT = 0.8;

  /** Until it is measured: the seconds of a step with the usual lots for each truck. */
  private static final double SECONDS_PER_STEP = 3e-6;

  /** A plan has few costs if they are worth less than this many periods for each truck. */
  private static final double FEW_COSTS = 1;

  private static final double USUAL_LOTS = 3;
  private static final double SHORTEST_SECONDS = 0.05;

  // To reach a valid plan and report it, an anneal keeps some seconds, and a multiple of what the
  // one before needed, up to a share of its time.
  private static final double SPARE_SECONDS = 0.04;
  private static final double SETTLING_MARGIN = 2;
  private static final double MOST_KEPT = 0.2;

  /** Once anneals stop growing, one in so many stays near the best plan. */
  private static final int NEAR_BEST_ONE_IN = 3;

  /** After so many of the longest in vain, the processor is left to a solver that is at work. */
  private static final int FRUITLESS_BESIDE_SOLVER = 25;

  private final Incumbent incumbent;
  private final Tuning tuning;
  private final Search search;

  /** Whether the search prices plans as the incumbent does. */
  private final boolean samePrices;

  /** The most sweeps of any anneal, and of the next. */
  private final double longest;

  private double sweeps = FIRST_SWEEPS;
  private double secondsPerSweep;
  private IntSupplier threads = () -> 1;

  /** The seconds of all anneals so far. */
  private double spent;

  private int anneals;

  /** The anneals of full length. */
  private int runs;

  /** The anneals of full length since the last better plan. */
  private int fruitless;

  /** The lowest objective of this searcher's plans that passed the checker. Only they can prove. */
  private double checkedObjective = Double.POSITIVE_INFINITY;

  /** {@code day} has the incumbent's rules, but may price anchors more mildly. */
  Searcher(Day day, Incumbent incumbent, Tuning tuning, long seed) {
    this.tuning = tuning;
    this.incumbent = incumbent;
    samePrices = day.equals(incumbent.day);
    longest = tuning.of(Parameter.LONGEST_ANNEAL) * Math.max(FEWEST_TRUCKS, day.truckCount());
    search = new Search(day, tuning, seed, this);
    double lots = Math.max(1, day.lotCount() / (USUAL_LOTS * day.truckCount()));
    secondsPerSweep = SECONDS_PER_STEP * day.truckCount() * lots * Math.sqrt(lots);
  }

  @Override
  public boolean take(Solution solution) {
    Incumbent.Entry entry = incumbent.offer(solution);
    if (entry != null && entry.objective() < checkedObjective) {
      checkedObjective = entry.objective();
      fruitless = 0;
    }
    return entry != null;
  }

  @Override
  public boolean awaits(double objective) {
    return incumbent.proves(objective);
  }

  @Override
  public boolean hasBetter(double objective) {
    return samePrices && incumbent.checkpointObjective() < objective - 1e-6 * incumbent.step.size();
  }

  /** Has the search use as many threads as are free at each moment. */
  void useThreads(IntSupplier free) {
    threads = free;
  }

  /** Dispatches the trucks, or mends the start, and anneals only as long as a rule is broken. */
  Stage firstPlan() {
    return stage(
        "a first plan",
        budget -> {
          double before = budget.elapsed();
          search.startFrom(incumbent.searchStart());
          search.findAny(Math.min(MENDING_SECONDS, budget.remaining() / 2), budget);
          spent += budget.elapsed() - before;
        });
  }

  /**
   * Anneals once, aiming at a share of the budget but using more if it has no valid plan by then.
   */
  Stage oneAnneal(double share) {
    return stage("a short search", budget -> anneal(budget.share(share), budget));
  }

  /**
   * Anneals briefly several times, which finds a tiny day's optimum sooner than one long anneal.
   */
  Stage restarts() {
    return stage(
        "a short search",
        budget -> {
          for (int k = 0; k < tuning.of(Parameter.RESTARTS) && !budget.isOver(); k++) {
            chooseStart(false);
            search.run(
                RESTART_HEAT,
                k == 0 ? FIRST_SWEEPS : RESTART_SWEEPS,
                budget.share(1 - MOST_KEPT),
                budget);
          }
        });
  }

  /** Anneals until the budget ends. */
  Stage series() {
    return stage("further search", this::annealUntilOver);
  }

  /** The same, but leaves the processor to others after many long anneals in vain. */
  Stage seriesThatRests() {
    return stage(
        "further search",
        budget -> annealUntilOver(budget.until(() -> fruitless >= FRUITLESS_BESIDE_SOLVER)));
  }

  private Stage stage(String name, Consumer<Budget> work) {
    return new Stage() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void run(Budget budget) {
        work.accept(budget.until(() -> incumbent.proves(checkedObjective)));
      }

      @Override
      public boolean isOptional() {
        return false;
      }

      @Override
      public long steps() {
        return search.steps();
      }
    };
  }

  /**
   * Each anneal ends at a fixed multiple of the time at which the one before it did, counted back
   * from the end of the budget.
   */
  private void annealUntilOver(Budget budget) {
    double growth = tuning.of(Parameter.GROWTH);
    double shortest =
        Math.max(
            SHORTEST_SECONDS, tuning.of(Parameter.SHORTEST_ANNEAL) * incumbent.day.truckCount());
    shortest *= WarmUp.isCold(budget) ? WarmUp.SLOWNESS : 1;
    // Where few trucks have a cost, a short anneal often reaches the bound and ends the call.
    sweeps =
        incumbent.checkpointObjective()
                < FEW_COSTS * Worth.of(incumbent.day).period() * incumbent.day.truckCount()
            ? sweeps
            : longest;
    boolean last = false;
    while (!last && !budget.isOver() && search.isViable()) {
      double all = spent + budget.remaining();
      double end = all;
      while (end / growth > Math.max(shortest, Math.sqrt(growth) * spent)) {
        end /= growth;
      }
      double seconds = end - spent;
      // An anneal that ends over a limit loses much, so it keeps what the one before needed.
      double kept =
          Math.min(SPARE_SECONDS + SETTLING_MARGIN * search.settling(), MOST_KEPT * seconds);
      Budget pace = budget.slice(seconds - kept);
      anneal(pace, budget);
      // What the last anneal leaves over is too little for another, unless there is no plan yet.
      last = end == all && pace.isOver() && incumbent.checkpoint() != null;
    }
  }

  /** An anneal goes on from the one before, if that ended on a valid plan. */
  private void chooseStart(boolean atBest) {
    if (atBest || !search.isUnderWay()) {
      search.startFrom(incumbent.searchStart());
    }
  }

  private void anneal(Budget pace, Budget overtime) {
    boolean cold = WarmUp.isCold(overtime);
    search.useThreads(cold ? () -> 1 : threads);
    double slowness = cold && anneals++ == 0 ? WarmUp.SLOWNESS : 1;
    double expected = Math.min(sweeps, pace.remaining() / secondsPerSweep / slowness);
    double full = StrictMath.log(tuning.of(Parameter.SWEEPS_FOR_FULL_HEAT));
    double heat = Math.max(0, Math.min(1, StrictMath.log(expected / 2) / full));
    boolean nearBest = expected >= longest && ++runs % NEAR_BEST_ONE_IN == 0;
    chooseStart(nearBest);
    double before = overtime.elapsed();
    double done = search.run(nearBest ? heat / 2 : heat, sweeps, pace, overtime);
    double seconds = overtime.elapsed() - before;
    spent += seconds;
    WarmUp.searched(overtime, seconds);
    secondsPerSweep = seconds / Math.max(1, done) / Math.sqrt(slowness);
    fruitless += sweeps >= longest && checkedObjective < Double.POSITIVE_INFINITY ? 1 : 0;
    sweeps = Math.min(longest, sweeps * BRIEF_GROWTH);
  }
}
