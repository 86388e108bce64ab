package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Simulated annealing with adaptive penalties: cools a plan from hot to cold, and reports the valid
 * plans that it meets. For one thread, which may lead a {@link Team}.
 */
public final class Annealer {
  /** The share to cool in, for an anneal that has a budget to itself. */
  public static final double OWN_SLICE_PACE = 0.9;

  /** What a unit of {@link SearchState#work} stands for in a counted budget. */
  static final double SECONDS_PER_WORK = 40e-9;

  /** The share of an anneal that may go to the pallets' best ways in its first slots. */
  private static final double FIRST_REROUTING = 0.3;

  /** A short anneal shortens its rounds so as to have this many. */
  private static final int FEWEST_ROUNDS = 40;

  /**
   * The rounds that a cold search may add to reach a valid plan. They grow to a few sweeps each.
   */
  private static final int EXTRA_ROUNDS = 150;

  private static final double EXTRA_ROUNDS_PER_LENGTH = 25;
  private static final double LONGEST_EXTRA_ROUND = 3;

  /** A sweep counts as at least this much work for each truck, however cheap its steps are. */
  private static final int LEAST_WORK_PER_STEP = 40;

  /** Threads exchange their steps as seldom as on a day of so many trucks, or more. */
  private static final int FEWEST_TRUCKS = 400;

  /** Takes the plans that a search finds. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a solution that is better than the last one taken. Returns false to refuse it. */
    boolean take(Solution solution);

    /**
     * Tells whether a solution with this objective may be optimal, and should be reported at once.
     */
    default boolean awaits(double objective) {
      return false;
    }

    /** Tells whether a better solution than one with this objective is known from elsewhere. */
    default boolean hasBetter(double objective) {
      return false;
    }
  }

  final SearchSpace space;

  private final SplittableRandom random;
  private final Best best;
  private final Team team;
  private IntSupplier threads = () -> 1;
  private Cooling.Style style = new Cooling.Style(false, false, false);
  private boolean audited;
  private @Nullable Solution start;
  private @Nullable Solution startDoors;
  private @Nullable Stepper current;
  private double doorPrice;
  private double settling;
  private long steps;
  private long stepsAtBuild;

  /** Prepares to search for a day's lowest objective. */
  public Annealer(Day day, long seed, Sink sink) {
    this(new Rules(day), new Prices(day), seed, sink);
  }

  /** Prepares to search under given limits and prices. */
  public Annealer(Rules rules, Prices prices, long seed, Sink sink) {
    this(rules, prices, Tuning.DEFAULT, seed, sink);
  }

  /** The same, with other than the default parameters. */
  public Annealer(Rules rules, Prices prices, Tuning tuning, long seed, Sink sink) {
    space = new SearchSpace(rules, prices, tuning);
    random = new SplittableRandom(seed);
    team = new Team(space, random);
    best = new Best(space, sink);
  }

  /**
   * Has the search recompute its state after every step and undo, and throw an {@link
   * AssertionError} where that differs. It changes no result, and is far too slow for a real day.
   */
  public Annealer audited() {
    audited = true;
    return this;
  }

  /** Has each round use as many threads as are free at its start, this one included. */
  void useThreads(IntSupplier free) {
    threads = free;
  }

  void use(Cooling.Style next) {
    style = next;
  }

  /** Tells whether every truck has a slot that is long enough for its load. */
  public boolean isViable() {
    return space.isViable();
  }

  /** Returns the lowest objective of a solution that was not refused; infinite if there is none. */
  public double bestObjective() {
    return best.objective();
  }

  /** Tells whether the last anneal ended on a valid plan, from which the next one would go on. */
  public boolean isUnderWay() {
    return current != null;
  }

  /** Returns the steps that all threads have taken so far. */
  long steps() {
    return steps;
  }

  /** Returns the seconds that the last anneal took to hand over a valid plan once it was cold. */
  double settling() {
    return settling;
  }

  /** Returns the best valid solution so far, or else where the last anneal ended, if any has. */
  @Nullable Solution reached() {
    return best.solution();
  }

  /** Has the next anneal begin at a solution, or with null at the anchors and wishes. */
  public void startFrom(@Nullable Solution solution) {
    startFrom(solution, null);
  }

  /** The same, with each truck that has no door there as near as may be to its door in another. */
  void startFrom(@Nullable Solution solution, @Nullable Solution doors) {
    current = null;
    start = solution;
    startDoors = doors;
  }

  /**
   * Anneals once.
   *
   * @param heat from 0, which only descends, to 1, which forgets the start
   * @param sweeps the steps to take for each truck, unless {@code pace} runs out first
   * @param pace the part of {@code overtime} within which to cool
   * @param overtime the budget that may be used after that to reach a valid plan
   * @return the sweeps taken
   */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    if (!space.isViable() || overtime.isOver()) {
      return 0;
    }
    long first = steps;
    int trucks = Math.max(1, space.movable.length);
    settling = 0;
    Stepper stepper = current == null ? build(start, style.queueing()) : current;
    Penalties penalties = Penalties.open(space, stepper.state, doorPrice, style.queueing());
    best.record(stepper);
    best.reportFirst(stepper, pace);
    if (current == null || steps == stepsAtBuild) {
      reroute(stepper, pace.share(FIRST_REROUTING));
      best.reportIfDue(stepper, pace);
    }
    if (stepper.canStep()) {
      Cooling cooling = new Cooling(space, style, heat, doorPrice);
      try (team) {
        cool(stepper, penalties, cooling, sweeps * trucks, pace.slice(pace.remaining()), overtime);
      }
    }
    double cooled = overtime.elapsed();
    if (stepper.state.doorExcess() > 0
        && stepper.objective() < best.objective()
        && !overtime.isStopped()) {
      // Letting the last trucks wait for their doors loses less than dropping the whole anneal.
      stepper = build(Snapshot.solutionOf(space, stepper.state), true);
      best.record(stepper);
    }
    current = stepper.state.isValid() ? stepper : null;
    best.keepIfNone(stepper);
    best.report(stepper, pace);
    settling += overtime.elapsed() - cooled;
    LoggerFactory.getLogger(Annealer.class)
        .trace(
            "{} sweeps from heat {}, {}: {}",
            (steps - first) / trucks,
            heat,
            style,
            best.objective());
    return (steps - first) / (double) trucks;
  }

  private Stepper build(@Nullable Solution from, boolean queues) {
    Stepper stepper = new Stepper(space, random).build(from, startDoors, queues);
    if (audited) {
      stepper.audit();
    }
    doorPrice = stepper.doorPrice();
    if (doorPrice > 0 && style.sketched()) {
      // Shorter stays leave more of the good doors free.
      stepper.trimSlots();
    }
    best.watch(stepper);
    stepsAtBuild = steps;
    return stepper;
  }

  /** Finds the pallets their best ways for the slots as they stand. */
  private void reroute(Stepper stepper, Budget budget) {
    int holds = space.whole.holds.length;
    Budget forLong = budget.share(space.tuning.of(Parameter.LONG_CYCLES) > 0 ? 0.7 : 0);
    for (int inVain = 0; inVain < holds && !forLong.isOver(); stepper.pay(forLong)) {
      inVain = stepper.rerouter.advanceLongCycles() ? 0 : inVain + 1;
    }
    for (int inVain = 0; inVain < holds && !budget.isOver(); stepper.pay(budget)) {
      inVain = stepper.rerouter.next(space.whole) ? 0 : inVain + 1;
    }
    stepper.state.commit();
    best.record(stepper);
  }

  private void cool(
      Stepper stepper,
      Penalties penalties,
      Cooling cooling,
      double length,
      Budget pace,
      Budget overtime) {
    long first = steps;
    long firstWork = stepper.state.work;
    double progress = 0;
    int rounds = 0;
    int extraRounds = 0;
    while (!overtime.isOver()) {
      stepper.set(cooling.at(progress, stepper.state));
      double began = overtime.elapsed();
      double workPerStep = (100.0 + stepper.state.work - firstWork) / (1 + steps - first);
      double all = Math.min(length * workPerStep, pace.total() / SECONDS_PER_WORK);
      round(stepper, roundWork(workPerStep, all, extraRounds), pace, overtime);
      settling += extraRounds > 0 ? overtime.elapsed() - began : 0;
      double before = progress;
      progress =
          pace.remaining() == 0
              ? 1
              : Math.min(1, Math.max((steps - first) / length, pace.elapsed() / pace.total()));
      if (before >= 1 && (stepper.state.isValid() || ++extraRounds > EXTRA_ROUNDS)) {
        return;
      }
      penalties.adapt(progress, ++rounds);
      if (progress < 1) {
        best.reportIfDue(stepper, pace);
      }
    }
  }

  /** A round takes longer than it does to adapt the penalties and look the state over. */
  private long roundWork(double workPerStep, double all, int extraRounds) {
    double usual =
        space.tuning.of(Parameter.SWEEPS_PER_ROUND)
            * space.movable.length
            * Math.max(workPerStep, LEAST_WORK_PER_STEP);
    double upkeep = space.day.doors().count() * (space.periods / 2.0) + 2 * space.size.length;
    double extra = usual * Math.min(LONGEST_EXTRA_ROUND, extraRounds / EXTRA_ROUNDS_PER_LENGTH);
    return 1 + (long) Math.max(Math.max(upkeep, extra), Math.min(usual, all / FEWEST_ROUNDS));
  }

  /**
   * Counted work gives every thread the same amount. With a clock, helpers work for as long as the
   * leader does, and it does not wait idly for one that is held up.
   */
  private void round(Stepper stepper, long work, Budget pace, Budget overtime) {
    team.beginRound(stepper, threads.getAsInt() - 1);
    double longest =
        space.tuning.of(Parameter.WORK_PER_EXCHANGE)
            * Math.max(FEWEST_TRUCKS, space.movable.length);
    long turn = work / (1 + (long) (work / longest));
    for (long done = 0; done + turn / 2 < work && !overtime.isOver(); ) {
      long before = stepper.state.work;
      team.send(stepper, pace.isTimed() ? Integer.MAX_VALUE : turn);
      do {
        steps += stepper.batch();
      } while (stepper.state.work < before + turn
          || (pace.isTimed() && !team.recall() && !overtime.isOver()));
      steps += team.gather(stepper);
      stepper.pay(pace);
      done += stepper.state.work - before;
    }
    best.record(stepper);
  }
}
