package io.crossdock.internal.strategy;

import io.crossdock.Formulation;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.formulation.CompactModel;
import io.crossdock.internal.formulation.ModelSize;
import io.crossdock.internal.random.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Strategy AUTO, and the second step of H1 and H2. Every thread searches, except that one also
 * works on the proof: first on the bound, then with the solver if the model is small enough to pay.
 */
final class Optimiser {
  /** Up to this many nonzeros the solver usually ends at once, so it is asked at once. */
  private static final long TINY = 12_000;

  private static final double TINY_SECONDS = 2;

  // Seconds that a task needs for each nonzero of the model before it is worth starting.
  private static final double SOLVER_SECONDS = 1.5e-4;
  private static final double BOUND_SECONDS = 3e-6;
  private static final double MOVES_SECONDS = 1.5e-6;

  /** For about this long the JIT compiler makes better use of a spare core than more work does. */
  private static final double WARM_UP_SECONDS = 1;

  /** The relaxation, with its cuts and the iteration's copies, against the plain model. */
  private static final int RELAXATION_GROWTH = 2;

  private final Run run;
  private final Day searchDay;
  private final Board board;
  private final long size;
  private final List<Searcher> searchers = new ArrayList<>();
  private @Nullable Relaxation tightened;

  /** {@code searchDay} has the board's rules, but may price anchors more mildly. */
  Optimiser(Run run, Day searchDay, Board board) {
    this.run = run;
    this.searchDay = searchDay;
    this.board = board;
    size = ModelSize.of(board.day, Formulation.COMPACT);
    searchers.add(new Searcher(searchDay, board, run.options.seed()));
  }

  /** Works until the board is settled or the budget ends. */
  void optimise(Budget budget) {
    start(budget.slice(0.95 * budget.remaining()), 0.7);
    finish(budget);
  }

  /** Looks for a first plan, aiming at a share of the budget. Returns whether there is one. */
  boolean start(Budget budget, double share) {
    board.pause();
    searchers.get(0).next(budget, share);
    if (board.best() == null && size > TINY) {
      pairBySolver(budget);
    }
    board.pause();
    return board.best() != null;
  }

  /** The search does not pair trucks, so its slots may work where its moves do not. */
  private void pairBySolver(Budget budget) {
    Draft slots = searchers.get(0).refused();
    if (slots != null) {
      Attempt.solveMoves(run.backend, slots, board, budget);
    }
  }

  /** Goes on after {@link #start} until the board is settled or the budget ends. */
  void finish(Budget budget) {
    boolean solvable = size <= ModelSize.limit() && SOLVER_SECONDS * size <= budget.remaining();
    if (size <= TINY) {
      // More search beside so short a solve would only take processor time from it.
      searchers.get(0).next(budget.slice(budget.remaining() / 4), 0.9);
      board.pause();
      prove(budget.slice(Math.min(TINY_SECONDS, 0.8 * budget.remaining())));
    }
    if (size <= TINY || solvable) {
      phase(budget.slice(Math.min(0.4 * budget.remaining(), SOLVER_SECONDS * size)), this::bound);
      phase(budget, this::prove);
    } else {
      double forMoves = MOVES_SECONDS * size + 0.1;
      boolean moves = size <= ModelSize.limit() && 8 * forMoves <= budget.remaining();
      phase(budget.slice(budget.remaining() - (moves ? forMoves : 0)), this::boundOrRescue);
      Draft best = board.bestDraft();
      if (moves && best != null && !board.isSettled()) {
        Attempt.solveMoves(run.backend, best, board, budget);
      }
    }
  }

  private void phase(Budget budget, Consumer<Budget> proof) {
    board.pause();
    if (board.isSettled() || budget.isOver()) {
      return;
    }
    int threads = run.options.threads();
    if (threads == 1) {
      Budget alone = budget.until(board::callsOff);
      proof.accept(alone.slice(0.4 * alone.remaining()));
      board.pause();
      searchers.get(0).search(alone);
    } else {
      boolean brief = budget.isTimed() && budget.remaining() < WARM_UP_SECONDS;
      List<Consumer<Budget>> lanes = new ArrayList<>();
      for (int k = 0; k < threads; k++) {
        if (k == searchers.size()) {
          searchers.add(searchers.get(0).sibling(searchDay, Seeds.mix(run.options.seed()) + k));
        }
        Consumer<Budget> search = searchers.get(k)::search;
        if (k == 1) {
          lanes.add(brief ? proof : proof.andThen(search));
        } else if (k == 0 || !brief) {
          lanes.add(search);
        }
      }
      Threads.sideBySide(lanes, budget, board::callsOff);
    }
    board.pause();
  }

  /** The bound is for the run's whole day, also when this board holds a narrowed one. */
  private void bound(Budget budget) {
    Board whole = run.board;
    long relaxedSize = ModelSize.relaxed(whole.day);
    double needed = BOUND_SECONDS * relaxedSize;
    if (needed + Math.min(WARM_UP_SECONDS, 2.5 * needed) > budget.remaining()
        || RELAXATION_GROWTH * relaxedSize > ModelSize.limit()) {
      return;
    }
    boolean forSolver = whole == board && size <= 4 * relaxedSize;
    Relaxation relaxation =
        new Relaxation(
            whole.day, forSolver ? CompactModel.of(whole.day) : CompactModel.relaxed(whole.day));
    relaxation.tighten(whole.step.size(), budget, whole::raise);
    tightened = forSolver ? relaxation : null;
  }

  /** A day on which the search finds nothing may have no plan, which only the solver can show. */
  private void boundOrRescue(Budget budget) {
    bound(budget.slice(budget.remaining() * (board.checkpoint() == null ? 0.4 : 0.9)));
    // Nothing ends a root node under a work limit, so there the model must be within reach.
    boolean affordable = budget.isTimed() || SOLVER_SECONDS * size <= 10 * budget.total();
    if (board.checkpoint() == null && size <= ModelSize.limit() && affordable) {
      prove(budget.until(() -> budget.isTimed() && board.best() != null));
    }
  }

  private void prove(Budget budget) {
    Relaxation model = tightened;
    if (!budget.isOver() && !board.callsOff()) {
      Attempt.toProve(run.backend, model == null ? CompactModel.of(board.day) : model, board)
          .solve(budget);
    }
  }
}
