package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.random.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a day, in two stages where it has many classes of doors: first slots and legs with the
 * doors merely counted, which lets trucks move freely, then everything together. For one thread.
 */
public final class Search {
  private final Day day;
  private final Day coarseDay;
  private final Annealer exact;
  private final @Nullable Annealer coarse;
  private @Nullable Solution start;
  private @Nullable Solution coarseBest;

  /** Prepares to search for a day's lowest goal. */
  public Search(Day day, long seed, Annealer.Sink sink) {
    this.day = day;
    coarseDay = day.withGrain(DoorClasses.Grain.COARSE);
    boolean revises = false;
    for (int t = 0; t < day.truckCount(); t++) {
      revises |= day.announcedClass(t) != Day.NONE;
    }
    boolean staged = !revises && coarseDay.doors().count() < day.doors().count();
    coarse = staged ? new Annealer(coarseDay, Seeds.mix(seed), this::keep) : null;
    Annealer annealer = new Annealer(day, seed, sink);
    exact = staged ? annealer.refining() : revises ? annealer.keepingDoors() : annealer;
  }

  private boolean keep(Solution solution) {
    coarseBest = solution;
    return true;
  }

  /** See {@link Annealer#audited()}. */
  public Search audited() {
    exact.audited();
    if (coarse != null) {
      coarse.audited();
    }
    return this;
  }

  /** See {@link Annealer#isViable()}. */
  public boolean isViable() {
    return exact.isViable();
  }

  /** See {@link Annealer#bestGoal()}. */
  public double bestGoal() {
    return exact.bestGoal();
  }

  /** See {@link Annealer#isUnderWay()}. */
  public boolean isUnderWay() {
    return exact.isUnderWay();
  }

  /** See {@link Annealer#startFrom}. */
  public void startFrom(@Nullable Solution solution) {
    start = solution;
    exact.startFrom(solution);
  }

  /** Anneals once, as {@link Annealer#run} does. A mild anneal of a given start has one stage. */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    Annealer first = coarse;
    Solution given = start;
    start = null;
    // A change of door costs a fraction of a change of slot, and there are more of them to try.
    double factor = day.pricesTravel() ? Series.SWEEPS_WITH_TRAVEL : 1;
    if (first == null || (given != null && heat <= Series.MILD_HEAT)) {
      return exact.run(heat, factor * sweeps, pace, overtime) / factor;
    }
    if (given != null && !first.isUnderWay()) {
      first.startFrom(given.reclassed(day.doors(), coarseDay.doors()));
    }
    double share = day.pricesTravel() ? Series.COARSE_WITH_TRAVEL : Series.COARSE;
    double done =
        first.run(heat, sweeps, pace.share(share), overtime.until(() -> first.bestGoal() <= 0));
    if (coarseBest != null) {
      exact.startFrom(coarseBest.reclassed(coarseDay.doors(), day.doors()));
    }
    return Math.max(done, exact.run(heat, factor * sweeps, pace, overtime) / factor);
  }
}
