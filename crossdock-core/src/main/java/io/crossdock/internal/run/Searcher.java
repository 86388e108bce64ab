package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.search.Search;

/** One thread's series of anneals: short ones for an early plan, then long ones for a good plan. */
final class Searcher implements Annealer.Sink {
  /** On a smaller day, anneals grow as long as on one of this many trucks. */
  private static final int FEWEST_TRUCKS = 20;

  private final Incumbent incumbent;
  private final Search annealer;
  private final double longest;
  private double sweeps = Series.FIRST_SWEEPS;
  private double secondsPerSweep;
  private double settling;
  private int runs;
  private int fruitless;

  /** The lowest goal of this searcher's plans that passed the checker. Only they can prove. */
  private double checkedGoal = Double.POSITIVE_INFINITY;

  /** {@code day} has the incumbent's rules, but may price anchors more mildly. */
  Searcher(Day day, Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    longest = Series.LONGEST * Math.max(FEWEST_TRUCKS, day.truckCount());
    annealer = new Search(day, seed, this);
  }

  @Override
  public boolean take(Solution solution) {
    Incumbent.Entry entry = incumbent.offer(solution);
    if (entry != null && entry.goal() < checkedGoal) {
      checkedGoal = entry.goal();
      fruitless = 0;
    }
    return entry != null;
  }

  @Override
  public boolean awaits(double goal) {
    return incumbent.proves(goal);
  }

  /** Returns the anneals of full length since this searcher last bettered a plan of its own. */
  int fruitless() {
    return fruitless;
  }

  /** Returns a searcher for another thread that goes on from where this one is in the series. */
  Searcher sibling(Day day, long seed) {
    Searcher sibling = new Searcher(day, incumbent, seed);
    sibling.annealer.follow(annealer);
    sibling.sweeps = sweeps;
    sibling.settling = settling;
    sibling.secondsPerSweep = secondsPerSweep;
    return sibling;
  }

  /**
   * Anneals once, aiming at a share of the budget but using more if it has no valid plan by then.
   */
  void next(Budget budget, double share) {
    Budget limit = untilProven(budget);
    anneal(limit.share(share), limit, sweeps);
  }

  /**
   * Anneals briefly several times, which finds a tiny day's optimum sooner than one long anneal.
   */
  void restarts(Budget budget) {
    Budget limit = untilProven(budget);
    for (int k = 0; k < Series.RESTARTS && !limit.isOver(); k++) {
      chooseStart(false);
      annealer.run(
          Series.RESTART_HEAT, Series.RESTART_SWEEPS, limit.share(Series.LATE_SHARE), limit);
    }
  }

  /** Anneals until the budget ends. */
  void search(Budget budget) {
    Budget limit = untilProven(budget);
    while (!limit.isOver() && annealer.isViable()) {
      double affordable = limit.remaining() / secondsPerSweep;
      boolean growing = sweeps < longest;
      boolean planned = incumbent.checkpoint() != null;
      if (!planned || affordable > (growing ? Series.GROWTH : Series.LAST_ANNEAL) * sweeps) {
        next(limit, growing && planned ? Series.EARLY_SHARE : Series.LATE_SHARE);
      } else {
        sweeps = Math.max(2, Math.min(longest, affordable));
        // An anneal that ends over a limit is lost whole, so it keeps what the one before needed.
        double kept =
            Math.min(
                Series.LAST_SECONDS + Series.SETTLING_MARGIN * settling,
                (1 - Series.LATE_SHARE) * limit.remaining());
        anneal(limit.slice(Series.LAST_SHARE * limit.remaining() - kept), limit, 2 * longest);
      }
    }
  }

  private Budget untilProven(Budget budget) {
    return budget.until(() -> incumbent.proves(checkedGoal));
  }

  /** An anneal goes on from the one before, if that ended on a valid plan. */
  private void chooseStart(boolean atBest) {
    if (atBest || !annealer.isUnderWay()) {
      annealer.startFrom(incumbent.searchStart());
    }
  }

  private void anneal(Budget pace, Budget overtime, double mostSweeps) {
    double heat =
        Math.min(1, StrictMath.log(sweeps / 2) / StrictMath.log(Series.SWEEPS_FOR_FULL_HEAT));
    boolean nearBest = sweeps >= longest && (runs + 1) % Series.NEAR_BEST_ONE_IN == 0;
    chooseStart(nearBest);
    double before = overtime.elapsed();
    double done = annealer.run(nearBest ? heat / 2 : heat, mostSweeps, pace, overtime);
    settling = annealer.settling();
    secondsPerSweep = (overtime.elapsed() - before) / Math.max(1, done);
    secondsPerSweep /=
        runs++ == 0 && sweeps == Series.FIRST_SWEEPS && overtime.isTimed() ? Series.WARM_UP : 1;
    fruitless += sweeps >= longest && checkedGoal < Double.POSITIVE_INFINITY ? 1 : 0;
    sweeps = Math.min(longest, sweeps * Series.GROWTH);
  }
}
