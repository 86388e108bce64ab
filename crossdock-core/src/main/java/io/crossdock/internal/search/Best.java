package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The best valid state that an annealer has met. It is handed over as soon as it is found, unless
 * checking plans would then take much of the time.
 */
final class Best {
  /** Between two reports the search runs at least this many times as long as one takes. */
  private static final int SEARCH_PER_REPORT = 20;

  /** The work for each leg between two copies within a round, and that of checking a plan. */
  private static final long WORK_PER_COPIED_LEG = 20;

  private static final long WORK_PER_CHECKED_LEG = 25;

  private final SearchSpace space;
  private final Annealer.Sink sink;
  private final Snapshot snapshot = new Snapshot();
  private double objective = Double.POSITIVE_INFINITY;
  private double takenObjective = Double.POSITIVE_INFINITY;
  private long workAtCopy;
  private long records;
  private long recordsAtAlarm;

  /** The seconds that the last report took, and the clock of the budget that it was made in. */
  private double reporting;

  private @Nullable Budget clock;
  private double reportedAt;

  Best(SearchSpace space, Annealer.Sink sink) {
    this.space = space;
    this.sink = sink;
  }

  double objective() {
    return objective;
  }

  /** Returns the best valid solution, or else one that was kept for want of any. */
  @Nullable Solution solution() {
    return snapshot.isEmpty() ? null : snapshot.toSolution();
  }

  /** Has a stepper's states recorded as it steps. A large one is copied only now and then. */
  void watch(Stepper stepper) {
    workAtCopy = 0;
    stepper.afterKeptSteps(
        () -> {
          if (stepper.state.work > workAtCopy + WORK_PER_COPIED_LEG * snapshot.legCount()) {
            record(stepper);
          }
        });
  }

  void record(Stepper stepper) {
    if (stepper.state.isValid() && stepper.objective() < objective - space.tolerance) {
      objective = stepper.objective();
      snapshot.copy(space, stepper.state);
      workAtCopy = stepper.state.work;
      // Each false alarm doubles the wait, so that they take a bounded share of the time.
      if (sink.awaits(objective) && ++records >= 2 * recordsAtAlarm) {
        recordsAtAlarm = records;
        offer();
      }
    }
  }

  /** Keeps even a state that breaks a limit, while there is no other. */
  void keepIfNone(Stepper stepper) {
    if (Double.isInfinite(objective)) {
      snapshot.copy(space, stepper.state);
    }
  }

  /** Reports at once if nothing has been taken yet. */
  void reportFirst(Stepper stepper, Budget budget) {
    if (Double.isInfinite(takenObjective)) {
      report(stepper, budget);
    }
  }

  void reportIfDue(Stepper stepper, Budget budget) {
    double waited = budget.elapsed() - (budget.equals(clock) ? reportedAt : 0);
    // The report at the end of the anneal must not have to wait for this one.
    if (Double.isInfinite(takenObjective)
        || Math.min(waited, 4 * budget.remaining()) >= SEARCH_PER_REPORT * reporting) {
      report(stepper, budget);
    }
  }

  /** Hands over the best solution, if it is news. */
  void report(Stepper stepper, Budget budget) {
    if (objective < takenObjective && !sink.hasBetter(objective)) {
      double before = budget.elapsed();
      offer();
      stepper.state.work += WORK_PER_CHECKED_LEG * (100 + snapshot.legCount());
      stepper.pay(budget);
      clock = budget;
      reportedAt = budget.elapsed();
      reporting = reportedAt - before;
    }
  }

  private void offer() {
    takenObjective = sink.take(snapshot.toSolution()) ? objective : takenObjective;
    objective = takenObjective;
  }
}
