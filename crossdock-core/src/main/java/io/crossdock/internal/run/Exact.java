package io.crossdock.internal.run;

import io.crossdock.Formulation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.mip.ModelSize;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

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
    long size = ModelSize.of(incumbent.day);
    for (int k = 0; k < (Models.isTiny(size) ? 1 : 2); k++) {
      if (incumbent.best() == null || budget.elapsed() < Time.EXACT_QUICK_START * budget.total()) {
        searcher.next(
            budget.share(Time.EXACT_START).slice(Time.EXACT_START_SECONDS * size),
            Time.OWN_SLICE_PACE);
      }
    }
    inRounds(call, incumbent, budget, !Models.isTiny(size));
  }

  /** Solves with no help. */
  static void alone(Call call, Incumbent incumbent, Budget budget) {
    inRounds(call, incumbent, budget, false);
  }

  private static void inRounds(Call call, Incumbent incumbent, Budget budget, boolean bounded) {
    AtomicLong tried = new AtomicLong(-1);
    call.earlyEnd.run(
        incumbent,
        call.earlyEnd.watch(budget),
        (round, longer) -> {
          // From the same start and within the same limit, the solver would only repeat itself.
          long plans = call.answer.improvements();
          if (tried.getAndSet(plans) != plans || longer) {
            solve(call, incumbent, round, bounded && longer);
          }
        });
  }

  private static void solve(Call call, Incumbent incumbent, Budget budget, boolean bounded) {
    incumbent.pause();
    if (incumbent.isSettled() || budget.isOver()) {
      return;
    }
    Formulation formulation = call.options.formulation();
    long size =
        Models.size(incumbent.day, formulation) + (bounded ? TruckBound.nonzeros(call, budget) : 0);
    Consumer<Budget> solver =
        own -> Attempt.prove(call, () -> Models.of(incumbent.day, formulation), incumbent, own);
    try (Memory.Claim room = call.room.forRequired("the solver", size, budget)) {
      if (room == null) {
        return;
      }
      if (bounded && call.room.allowsHelper(budget)) {
        Threads.beside(solver, own -> TruckBound.raise(call, own), budget, incumbent::callsOff);
        return;
      }
      if (bounded) {
        TruckBound.raise(call, budget.share(Time.EXACT_BOUND));
      }
      solver.accept(budget);
    }
  }
}
