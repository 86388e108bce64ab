package io.crossdock.internal.strategy;

import io.crossdock.Formulation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.formulation.DayModel;
import io.crossdock.internal.formulation.ModelSize;

/** Strategy EXACT: one model, handed to the solver. */
final class Exact {
  /** The share of the budget, and the seconds for each nonzero, that a start may take. */
  private static final double START_SHARE = 0.3;

  private static final double START_SECONDS = 3e-6;

  private Exact() {}

  /** Solves from a short search's plan, without which a solver finds none on a real day. */
  static void withStart(Run run, Board board, Budget budget) {
    Searcher searcher = new Searcher(board.day, board, run.options.seed());
    long size = ModelSize.of(board.day, Formulation.COMPACT);
    searcher.next(budget.slice(2 * START_SHARE * budget.remaining()), 0.5);
    if (board.best() == null || budget.elapsed() < START_SHARE * budget.total() / 4) {
      searcher.next(
          budget.slice(Math.min(START_SECONDS * size, START_SHARE * budget.remaining())), 0.9);
    }
    alone(run, board, budget);
  }

  /** Solves with no help. */
  static void alone(Run run, Board board, Budget budget) {
    board.pause();
    if (!board.isSettled() && !budget.isOver()) {
      Attempt.toProve(run.backend, DayModel.of(board.day, run.options.formulation()), board)
          .solve(budget);
    }
  }
}
