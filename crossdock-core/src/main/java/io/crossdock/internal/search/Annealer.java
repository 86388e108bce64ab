package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning.Cooling;
import io.crossdock.internal.budget.Tuning.Slack;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing with adaptive penalties: cools a plan from hot to cold, and reports the valid
 * plans that it meets. For one thread.
 */
public final class Annealer {
  /** Takes the plans that a search finds. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a solution that is better than the last one taken. Returns false to refuse it. */
    boolean take(Solution solution);

    /**
     * Tells whether a solution with this goal should be reported at once, as one that may be
     * optimal.
     */
    default boolean awaits(double goal) {
      return false;
    }
  }

  /**
   * Quantiles of the exponential distribution: Metropolis acceptance with no logarithm per step.
   */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 1024).mapToDouble(k -> -StrictMath.log((k + 0.5) / 1024)).toArray();

  final SearchSpace space;
  private final SplittableRandom random;
  private final Sink sink;
  private final Snapshot best = new Snapshot();

  private boolean audited;
  private boolean refining;
  private double coldest = Cooling.COLDEST;
  private double premiumShare = 1;
  private boolean doorsStay;
  private @Nullable Solution start;
  private @Nullable Stepper current;
  private double bestGoal = Double.POSITIVE_INFINITY;
  private double takenGoal = Double.POSITIVE_INFINITY;
  private double settling;
  private long steps;
  private long stepsAtCopy;
  private long stepsAtEarlyReport;
  private long workCounted;

  /** Prepares to search for a day's lowest goal. */
  public Annealer(Day day, long seed, Sink sink) {
    this(new Rules(day), new Prices(day), seed, sink);
  }

  /** Prepares to search under given limits and prices. */
  public Annealer(Rules rules, Prices prices, long seed, Sink sink) {
    space = new SearchSpace(rules, prices);
    random = new SplittableRandom(seed);
    this.sink = sink;
  }

  /** Draws what a step may add, in temperatures. */
  static double luck(SplittableRandom random) {
    return ALLOWANCES[random.nextInt(ALLOWANCES.length)];
  }

  /**
   * Has the search recompute its state after every step and undo, and throw an {@link
   * AssertionError} where that differs. It changes no result, and is far too slow for a real day.
   */
  public Annealer audited() {
    audited = true;
    return this;
  }

  /**
   * Has the search take its start's slots as nearly right, so that heat goes mostly to the doors.
   */
  Annealer refining() {
    refining = true;
    return this;
  }

  /**
   * Sets the search for premiums that every pallet pays: few pallets can be rid of them, and they
   * differ by less than the day's finest price.
   */
  public Annealer forSlack() {
    coldest = Slack.COLDEST;
    premiumShare = Slack.HOPE;
    return this;
  }

  /** Has the search change a door only for a gain. */
  public Annealer keepingDoors() {
    doorsStay = true;
    return this;
  }

  /** Tells whether every truck has a slot that is long enough for its load. */
  public boolean isViable() {
    return space.isViable();
  }

  /** Returns the lowest goal of a solution that was not refused; infinite if there is none. */
  public double bestGoal() {
    return bestGoal;
  }

  /** Tells whether the last anneal ended on a valid plan, from which the next one would go on. */
  public boolean isUnderWay() {
    return current != null;
  }

  /** Returns the seconds that the last anneal took to hand over a valid plan once it was cold. */
  double settling() {
    return settling;
  }

  /** Returns the best valid solution so far, or else where the last anneal ended, if any has. */
  @Nullable Solution reached() {
    return best.isEmpty() ? null : best.toSolution();
  }

  /** Has the next anneal begin at a solution, or with null at the anchors and wishes. */
  public void startFrom(@Nullable Solution solution) {
    current = null;
    start = solution;
  }

  /**
   * Anneals once.
   *
   * @param heat from 0, which only descends, to 1, which forgets the start
   * @param sweeps the steps to take for each truck, unless {@code pace} runs out first
   * @param pace the budget within which to cool
   * @param overtime the budget that may be used after that to reach a valid plan
   * @return the sweeps taken
   */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    if (!space.isViable() || overtime.isOver()) {
      return 0;
    }
    long first = steps;
    settling = 0;
    int trucks = Math.max(1, space.movable.length);
    Stepper stepper = current == null ? new Stepper(space, start, random, premiumShare) : current;
    workCounted = current == null ? 0 : workCounted;
    Penalties penalties = Penalties.open(space, stepper);
    record(stepper);
    if (refining && Double.isInfinite(takenGoal)) {
      // An earlier stage's plan may be the first, and one round here can be long.
      report();
    }
    while (current == null && !overtime.isOver() && !pace.isOver() && stepper.reroute()) {
      count(stepper, pace);
    }
    record(stepper);
    if (stepper.canStep()) {
      cool(stepper, penalties, heat, sweeps * trucks, pace.slice(pace.remaining()), overtime);
    }
    current = stepper.state.isValid() ? stepper : null;
    if (Double.isInfinite(bestGoal)) {
      best.copy(space, stepper.state);
    }
    // Checking a plan costs about as much for each leg as a step does.
    stepper.state.work += 25L * (100 + best.legCount());
    count(stepper, pace);
    double cooled = overtime.elapsed();
    report();
    settling += overtime.elapsed() - cooled;
    return (steps - first) / (double) trucks;
  }

  private void cool(
      Stepper stepper,
      Penalties penalties,
      double heat,
      double length,
      Budget pace,
      Budget overtime) {
    long first = steps;
    double progress = 0;
    double reported = pace.elapsed();
    int rounds = 0;
    int extraRounds = 0;
    while (!overtime.isOver()) {
      heat(stepper, heat, progress);
      double began = overtime.elapsed();
      round(stepper, rounds, pace, overtime);
      settling += extraRounds > 0 ? overtime.elapsed() - began : 0;
      double before = progress;
      progress =
          pace.remaining() == 0
              ? 1
              : Math.min(1, Math.max((steps - first) / length, pace.elapsed() / pace.total()));
      if (before >= 1 && (stepper.state.isValid() || ++extraRounds > Cooling.EXTRA_ROUNDS)) {
        return;
      }
      penalties.adapt(progress, ++rounds);
      if (bestGoal < takenGoal && pace.elapsed() > reported + Cooling.SECONDS_BETWEEN_REPORTS) {
        report();
        reported = pace.elapsed();
      }
    }
  }

  /**
   * Cools geometrically. Doors whose travel has a price have a range of their own, often hotter.
   */
  private void heat(Stepper stepper, double heat, double progress) {
    // On a large day some truck is always up a step by chance, until the heat is all but off.
    double quench =
        Math.max(
            Cooling.LEAST_HEAT,
            Math.min(1, 1 + (1 - progress - Cooling.QUENCH_FROM) / Cooling.QUENCH_OVER));
    double cold = coldest * space.finestPrice;
    double range = Math.max(1, Cooling.HOTTEST * space.slotPrice / cold);
    double slotHeat = refining ? Cooling.REFINING * heat : heat;
    double slots = cold * StrictMath.pow(range, slotHeat * (1 - progress));
    double doors = slots;
    boolean doorsOnly = false;
    if (stepper.doorPrice > 0 && !doorsStay) {
      double hottest = cold * StrictMath.pow(range, slotHeat);
      doors =
          Cooling.COLDEST_DOORS
              * stepper.doorPrice
              * StrictMath.pow(
                  Cooling.HOTTEST_DOORS / Cooling.COLDEST_DOORS, heat * (1 - progress));
      doorsOnly = doors > Cooling.DOORS_FIRST * hottest && progress < Cooling.DOORS_FIRST_UNTIL;
      slots = Math.min(hottest, space.slotsMove ? Math.max(slots, doors) : doors);
    }
    stepper.heat(doorsStay ? 0 : quench * doors, quench * slots, doorsOnly);
  }

  private void round(Stepper stepper, int number, Budget pace, Budget overtime) {
    if (stepper.doorPrice == 0 || number % Cooling.ROUNDS_PER_REROUTE_WITH_TRAVEL == 0) {
      stepper.reroute();
    }
    stepper.refresh();
    long copyEvery = best.legCount() / Cooling.LEGS_COPIED_PER_STEP;
    int batches = 1 + Cooling.SWEEPS_PER_ROUND * space.movable.length / Cooling.STEPS_PER_POLL;
    for (int batch = 0; batch < batches && !overtime.isOver(); batch++) {
      for (int k = 0; k < Cooling.STEPS_PER_POLL; k++) {
        step(stepper, luck(random));
        if (++steps > stepsAtCopy + copyEvery) {
          record(stepper);
        }
      }
      count(stepper, pace);
    }
    record(stepper);
  }

  private void step(Stepper stepper, double luck) {
    if (!audited) {
      stepper.step(luck);
      return;
    }
    Solution before = Audit.check(space, stepper.state);
    boolean kept = stepper.step(luck);
    Solution after = Audit.check(space, stepper.state);
    Audit.require(kept || before.equals(after), "undo", steps);
  }

  private void count(Stepper stepper, Budget pace) {
    pace.spend((stepper.state.work - workCounted) * Cooling.SECONDS_PER_WORK);
    workCounted = stepper.state.work;
  }

  private void record(Stepper stepper) {
    if (stepper.state.isValid() && stepper.goal() < bestGoal - 1e-6 * space.finestPrice) {
      bestGoal = stepper.goal();
      best.copy(space, stepper.state);
      stepsAtCopy = steps;
      // Each false alarm doubles the wait, so that they take a bounded share of the time.
      if (steps >= 2 * stepsAtEarlyReport && sink.awaits(bestGoal)) {
        stepsAtEarlyReport = steps + 1;
        report();
      }
    }
  }

  private void report() {
    if (bestGoal < takenGoal) {
      takenGoal = sink.take(best.toSolution()) ? bestGoal : takenGoal;
      bestGoal = takenGoal;
    }
  }
}
