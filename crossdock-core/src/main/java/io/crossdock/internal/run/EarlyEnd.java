package io.crossdock.internal.run;

import io.crossdock.Ending;
import io.crossdock.PlanOptions;
import io.crossdock.internal.budget.Budget;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Ends a search on no improvement or on a gap. A timed search is watched all the time. A counted
 * one runs in rounds and is judged between them, where every thread has stopped. Thread-safe.
 */
final class EarlyEnd {
  /** The first round's seconds, and its share if that is less. Each next one is twice as long. */
  private static final double FIRST_ROUND = 0.5;

  private static final double FIRST_ROUND_SHARE = 1.0 / 15;
  private static final double ROUNDING = 1e-9;

  /** Some of the work of a search. */
  interface Round {
    /** What cannot be resumed is worth starting again only in a round that is {@code longer}. */
    void run(Budget budget, boolean longer);
  }

  private final Answer answer;
  private final Incumbent whole;
  private final OptionalDouble gap;

  /** The seconds that may pass with no better plan. */
  private final double patience;

  private @Nullable Budget clock;
  private long improvements;
  private double improvedAt;
  private volatile @Nullable Ending reason;

  EarlyEnd(PlanOptions options, Answer answer, Incumbent whole) {
    this.answer = answer;
    this.whole = whole;
    gap = options.targetGap();
    patience =
        options.noImprovementWork().isPresent()
            ? options.noImprovementWork().getAsLong() / Budget.WORK_UNITS_PER_SECOND
            : options
                .noImprovementTime()
                .map(time -> time.getSeconds() + 1e-9 * time.getNano())
                .orElse(Double.POSITIVE_INFINITY);
  }

  /** Starts to watch a strategy's last stage, and returns its budget, which ends with the watch. */
  synchronized Budget watch(Budget budget) {
    if (!isSet()) {
      return budget;
    }
    Budget watched = budget.until(() -> reason != null || (budget.isTimed() && review()));
    clock = watched;
    improvements = -1;
    review();
    return watched;
  }

  /** Returns a part so short that a stage which yields only at its end is not cut off. */
  Budget paced(Budget budget) {
    return patience < Double.POSITIVE_INFINITY ? budget.slice(patience / 2) : budget;
  }

  /** Does some work within a watched budget, until that ends or the incumbent is settled. */
  void run(Incumbent incumbent, Budget budget, Round work) {
    if (!isSet() || budget.isTimed()) {
      work.run(budget, true);
      return;
    }
    double length = Math.min(FIRST_ROUND, FIRST_ROUND_SHARE * budget.remaining());
    double longest = 0;
    while (!review()
        && budget.remaining() > ROUNDING
        && !budget.isOver()
        && !incumbent.isSettled()) {
      Budget round = budget.slice(budget.remaining() < 2 * length ? budget.remaining() : length);
      round = incumbent.best() == null ? round : paced(round);
      work.run(round, round.total() > longest);
      round.spend(round.remaining());
      longest = Math.max(longest, round.total());
      length *= 2;
    }
  }

  /** Returns why the search was ended, if it was. */
  @Nullable Ending reason() {
    return reason;
  }

  private boolean isSet() {
    return gap.isPresent() || patience < Double.POSITIVE_INFINITY;
  }

  private synchronized boolean review() {
    double objective = answer.objective();
    if (reason == null && clock != null && objective < Double.POSITIVE_INFINITY) {
      long count = answer.improvements();
      if (count != improvements) {
        improvements = count;
        improvedAt = clock.elapsed();
      }
      if (gap.isPresent()
          && objective - whole.bound() <= (gap.getAsDouble() + ROUNDING) * objective) {
        reason = Ending.GAP;
      } else if (clock.elapsed() - improvedAt >= patience * (1 - ROUNDING)) {
        reason = Ending.NO_IMPROVEMENT;
      }
    }
    return reason != null;
  }
}
