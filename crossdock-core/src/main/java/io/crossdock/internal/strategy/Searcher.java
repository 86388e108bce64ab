package io.crossdock.internal.strategy;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.search.Annealer;
import org.jspecify.annotations.Nullable;

/** One thread's series of anneals: short ones for an early plan, then long ones for a good plan. */
final class Searcher {
  private static final double FIRST_SWEEPS = 24;
  private static final double GROWTH = 12;

  /** Beyond this, several anneals do better than one longer one. */
  private static final double MOST_SWEEPS = 40_000;

  /** An anneal this long recovers from full heat. */
  private static final double SWEEPS_FOR_FULL_HEAT = 2_000;

  private final Board board;
  private final Annealer annealer;
  private @Nullable Draft last;
  private double sweeps = FIRST_SWEEPS;
  private double secondsPerSweep;
  private int runs;

  /** {@code day} has the board's rules, but may price anchors more mildly. */
  Searcher(Day day, Board board, long seed) {
    this.board = board;
    annealer = new Annealer(day, seed, this::report);
  }

  private void report(Draft draft) {
    last = draft;
    board.offer(draft);
  }

  /** Returns a searcher for another thread that goes on from where this one is. */
  Searcher sibling(Day day, long seed) {
    Searcher sibling = new Searcher(day, board, seed);
    sibling.last = last;
    sibling.sweeps = sweeps;
    sibling.secondsPerSweep = secondsPerSweep;
    return sibling;
  }

  /** Anneals briefly, to have a plan at all. It may overrun {@code pace} until it has one. */
  void firstPlan(double pace, Budget budget) {
    Budget limit = untilProven(budget);
    anneal(limit.slice(pace), limit, sweeps);
  }

  /** Anneals with the next length of the series. */
  void next(Budget budget) {
    Budget limit = untilProven(budget);
    anneal(limit.slice(0.9 * limit.remaining()), limit, sweeps);
  }

  /** Anneals until the budget ends. */
  void search(Budget budget) {
    Budget limit = untilProven(budget);
    while (!limit.isOver() && annealer.isViable()) {
      double affordable = limit.remaining() / secondsPerSweep;
      boolean isLast =
          last != null && affordable < (sweeps < MOST_SWEEPS ? GROWTH / 2 : 1.5) * sweeps;
      if (isLast) {
        sweeps = Math.max(FIRST_SWEEPS, Math.min(MOST_SWEEPS, affordable));
      }
      anneal(limit.slice(0.97 * limit.remaining()), limit, isLast ? 2 * MOST_SWEEPS : sweeps);
    }
  }

  private Budget untilProven(Budget budget) {
    return budget.until(() -> board.proves(annealer.bestGoal()));
  }

  private void anneal(Budget pace, Budget overtime, double mostSweeps) {
    double heat = Math.min(1, StrictMath.log(sweeps / 2) / StrictMath.log(SWEEPS_FOR_FULL_HEAT));
    // Once anneals stop growing, every other one stays near the best plan.
    heat *= sweeps >= MOST_SWEEPS && runs++ % 2 == 1 ? 0.5 : 1;
    double before = overtime.elapsed();
    double done =
        annealer.run(last == null ? board.checkpoint() : last, heat, mostSweeps, pace, overtime);
    secondsPerSweep = (overtime.elapsed() - before) / Math.max(1, done);
    sweeps = Math.min(MOST_SWEEPS, sweeps * GROWTH);
  }
}
