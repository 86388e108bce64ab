package io.crossdock.internal.run;

import io.crossdock.Formulation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.budget.Tuning.Time;
import io.crossdock.internal.mip.ModelSize;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Strategy EXACT: one model, handed to the solver. */
final class Exact {
  private Exact() {}

  /**
   * Solves from a short search's plan, without which a solver finds none on a real day. On a large
   * one it has no bound either until its first linear program is solved, so that comes from
   * elsewhere.
   */
  static void withStart(Call call, Incumbent incumbent, Budget budget) {
    incumbent.pause();
    Searcher searcher = new Searcher(incumbent.day, incumbent, call.options.seed());
    // The first anneal may take as long again to reach a valid plan.
    searcher.next(budget.share(2 * Time.EXACT_START), 0.5);
    if (incumbent.best() == null
        || budget.elapsed() < Series.EARLY_SHARE * Time.EXACT_START * budget.total()) {
      double seconds = Time.EXACT_START_SECONDS * ModelSize.of(incumbent.day);
      searcher.next(budget.share(Time.EXACT_START).slice(seconds), Time.OWN_SLICE_PACE);
    }
    incumbent.pause();
    if (ModelSize.of(incumbent.day) <= Time.TINY_MODEL || incumbent.isSettled()) {
      alone(call, incumbent, budget);
    } else if (call.room.threads() > 1 && budget.isTimed()) {
      AtomicBoolean solved = new AtomicBoolean();
      Threads.sideBySide(
          List.of(
              own -> {
                alone(call, incumbent, own);
                solved.set(true);
              },
              own -> TruckBound.raise(call, own)),
          budget,
          () -> solved.get() || incumbent.callsOff());
    } else {
      TruckBound.raise(call, budget.share(Time.EXACT_BOUND));
      alone(call, incumbent, budget);
    }
  }

  /** Solves with no help. */
  static void alone(Call call, Incumbent incumbent, Budget budget) {
    AtomicLong tried = new AtomicLong(-1);
    call.earlyEnd.run(
        incumbent,
        call.earlyEnd.watch(budget),
        (round, longer) -> {
          // From the same start and within the same limit, the solver would only repeat itself.
          long plans = call.answer.improvements();
          if (tried.getAndSet(plans) != plans || longer) {
            solve(call, incumbent, round);
          }
        });
  }

  private static void solve(Call call, Incumbent incumbent, Budget budget) {
    incumbent.pause();
    if (incumbent.isSettled() || budget.isOver()) {
      return;
    }
    Formulation formulation = call.options.formulation();
    try (Memory.Claim room =
        call.room.forRequired("the solver", Models.size(incumbent.day, formulation), budget)) {
      if (room != null) {
        Attempt.prove(call, () -> Models.of(incumbent.day, formulation), incumbent, budget);
      }
    }
  }
}
