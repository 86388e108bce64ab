package io.crossdock.internal.strategy;

import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.formulation.CompactModel;
import io.crossdock.internal.formulation.DayModel;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import org.jspecify.annotations.Nullable;

/** Hands one model of a day to the solver, and puts what comes back on the board. */
final class Attempt {
  private static final double WHOLE = 1e-4;
  private static final double FRACTIONAL_SHARE = 0.93;

  private final Backend backend;
  private final DayModel model;
  private final Board board;
  private final boolean proves;
  private final double unit;
  private final LinearModel whole;

  /** The bound of the last solve that ran to its end. */
  private double finished = Double.NEGATIVE_INFINITY;

  /** The latest solution, if it has fractions of pallets: its slots may still be good. */
  private double @Nullable [] unfinished;

  private boolean done;

  private Attempt(Backend backend, DayModel model, Board board, boolean proves) {
    this.backend = backend;
    this.model = model;
    this.board = board;
    this.proves = proves;
    unit = board.step.size();
    whole = model.build(unit);
  }

  /** For a model of the board's own day, whose bounds and proofs carry over. */
  static Attempt toProve(Backend backend, DayModel model, Board board) {
    return new Attempt(backend, model, board, true);
  }

  /** Finds the best moves for a draft's slots, which is quick. It proves nothing about the day. */
  static void solveMoves(Backend backend, Draft draft, Board board, Budget budget) {
    if (!budget.isOver()) {
      Day fixed = board.day.fixedTo(draft.slots().toArray(new Window[0]));
      new Attempt(backend, CompactModel.of(fixed), board, false).solve(budget);
    }
  }

  /** Tries fractional pallets first, and whole ones only if that ends on fractions. */
  void solve(Budget budget) {
    LinearModel fractional = model.withFractionalPallets(whole).orElse(null);
    if (fractional == null) {
      solve(whole, budget);
    } else {
      boolean optimal = solve(fractional, budget.slice(FRACTIONAL_SHARE * budget.remaining()));
      if (proves && !done && unfinished != null) {
        solveMoves(
            backend,
            model.read(unfinished),
            board,
            budget.slice(budget.remaining() / (optimal ? 2 : 1)));
      }
      if (optimal && !done) {
        solve(whole, budget);
      }
    }
    if (backend.failure() != null) {
      board.dropClaims();
    }
  }

  /** Returns whether the solver reached the optimum of this program. */
  private boolean solve(LinearModel program, Budget budget) {
    // The search may find a better start while the solver loads.
    backend.solver();
    SolveRequest.Builder request =
        SolveRequest.builder().absoluteGap(board.step.gap()).monitor(monitor(budget));
    Draft start = board.checkpoint();
    if (start != null) {
      model.start(start).ifPresent(request::start);
    }
    SolveResult result = backend.solve(program, request, budget);
    boolean optimal = result.outcome() == SolveResult.Outcome.OPTIMAL;
    finished = optimal ? unit * result.bound() : finished;
    result.values().ifPresent(this::offer);
    claim(result.bound());
    return optimal;
  }

  private SolveMonitor monitor(Budget budget) {
    return new SolveMonitor() {
      @Override
      public boolean stopRequested() {
        return done || budget.isStopped() || backend.failure() != null;
      }

      @Override
      public void onSolution(double[] values) {
        offer(values);
      }

      @Override
      public void onBound(double bound) {
        claim(bound);
      }
    };
  }

  private void claim(double bound) {
    if (proves) {
      board.claim(unit * bound);
    }
  }

  private void offer(double[] values) {
    if (!whole.isSatisfiedBy(values, WHOLE)) {
      unfinished = values;
      return;
    }
    unfinished = null;
    Board.Entry entry = board.offer(model.read(values));
    if (entry == null) {
      String solver = backend.solver().name();
      backend.fail(
          new SolverException(
              "The checker refused an answer of solver " + solver + "; try another solver"));
    } else if (board.step.proves(finished, entry.goal())) {
      done = true;
      if (proves) {
        board.close(entry);
      }
    }
  }
}
