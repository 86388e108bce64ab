package io.crossdock.internal.strategy;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.search.Annealer;
import org.jspecify.annotations.Nullable;

/** One thread's series of anneals: short ones for an early plan, then long ones for a good plan. */
final class Searcher {
  private static final double FIRST_SWEEPS = 40;
  private static final double GROWTH = 8;

  /** Beyond this many sweeps for each truck, several anneals do better than one longer one. */
  private static final double LONGEST = 200;

  /** An anneal this long recovers from full heat. */
  private static final double SWEEPS_FOR_FULL_HEAT = 1_000;

  /** How much faster the search gets once the JIT compiler has seen the first anneal. */
  private static final double WARM_UP = 4;

  private final Board board;
  private final Annealer annealer;
  private final boolean samePrices;
  private final double longest;
  private double sweeps = FIRST_SWEEPS;
  private double secondsPerSweep;
  private int runs;
  private @Nullable Draft refused;
  private double lowestGoal = Double.POSITIVE_INFINITY;

  /** {@code day} has the board's rules, but may price anchors more mildly. */
  Searcher(Day day, Board board, long seed) {
    this.board = board;
    longest = LONGEST * Math.max(20, day.truckCount());
    samePrices = day.equals(board.day);
    annealer = new Annealer(day, seed, this::offer);
  }

  private void offer(Draft draft) {
    Board.Entry entry = board.offer(draft);
    if (entry == null) {
      refused = draft;
    } else {
      lowestGoal = Math.min(lowestGoal, entry.goal());
    }
  }

  /** Returns a searcher for another thread that goes on from where this one is in the series. */
  Searcher sibling(Day day, long seed) {
    Searcher sibling = new Searcher(day, board, seed);
    sibling.sweeps = sweeps;
    sibling.secondsPerSweep = secondsPerSweep;
    return sibling;
  }

  /**
   * Anneals once, aiming at a share of the budget but using more if it has no valid plan by then.
   */
  void next(Budget budget, double share) {
    Budget limit = untilProven(budget);
    anneal(limit.slice(share * limit.remaining()), limit, sweeps);
  }

  /** Returns the last draft that the checker refused, which only the pair limit can cause. */
  @Nullable Draft refused() {
    return refused;
  }

  /** Anneals until the budget ends. */
  void search(Budget budget) {
    Budget limit = untilProven(budget);
    while (!limit.isOver() && annealer.isViable()) {
      double affordable = limit.remaining() / secondsPerSweep;
      if (board.checkpoint() == null
          || affordable > (sweeps < longest ? GROWTH / 2 : 1.5) * sweeps) {
        next(limit, sweeps < longest && board.checkpoint() != null ? 0.25 : 0.8);
      } else {
        sweeps = Math.max(2, Math.min(longest, affordable));
        anneal(
            limit.slice(0.99 * limit.remaining() - Math.min(0.04, 0.2 * limit.remaining())),
            limit,
            2 * longest);
      }
    }
  }

  private Budget untilProven(Budget budget) {
    return budget.until(() -> board.proves(samePrices ? annealer.bestGoal() : lowestGoal));
  }

  private void anneal(Budget pace, Budget overtime, double mostSweeps) {
    double heat = Math.min(1, StrictMath.log(sweeps / 2) / StrictMath.log(SWEEPS_FOR_FULL_HEAT));
    // Once anneals stop growing, every third one stays near the best plan of all threads.
    boolean nearBest = sweeps >= longest && runs % 3 == 2;
    if (nearBest || !annealer.isUnderWay()) {
      annealer.startFrom(board.checkpoint());
    }
    double before = overtime.elapsed();
    double done = annealer.run(nearBest ? heat / 2 : heat, mostSweeps, pace, overtime);
    secondsPerSweep = (overtime.elapsed() - before) / Math.max(1, done);
    secondsPerSweep /= runs++ == 0 && sweeps == FIRST_SWEEPS && overtime.isTimed() ? WARM_UP : 1;
    sweeps = Math.min(longest, sweeps * GROWTH);
  }
}
