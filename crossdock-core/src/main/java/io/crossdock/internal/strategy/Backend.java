package io.crossdock.internal.strategy;

import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.formulation.DayModel;
import io.crossdock.internal.random.Seeds;
import io.crossdock.internal.solving.SolverGate;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One run's use of the solver, which loads while the search starts. Thread-safe. */
final class Backend {
  /** Turns counted seconds into nodes, roughly. */
  private static final double NODE_NONZEROS_PER_SECOND = 5e5;

  private final Future<Solver> loading;
  private final int seed;
  private volatile @Nullable RuntimeException refusal;
  private volatile @Nullable SolverException failure;

  Backend(PlanOptions options) {
    seed = (int) (Seeds.mix(options.seed()) >>> 34);
    loading = Threads.compute("load", () -> choose(options));
  }

  private Solver choose(PlanOptions options) {
    try {
      return Solvers.choose(options);
    } catch (RuntimeException e) {
      refusal = e;
      throw e;
    }
  }

  /** Waits for the solver. */
  Solver solver() {
    return Threads.join(loading);
  }

  /** Returns why there is no solver, if that is already known. */
  @Nullable RuntimeException refusal() {
    return refusal;
  }

  /** Returns how the solver failed, after which it is not asked again. */
  @Nullable SolverException failure() {
    return failure;
  }

  /** Returns the solver's description, or null while there is none. */
  @Nullable String description() {
    return loading.isDone() && refusal == null ? solver().load() : null;
  }

  /** Solves a model of the board's own day, so that bounds and proofs carry over. */
  void prove(Supplier<DayModel> formulation, Board board, Budget budget) {
    solve(formulation, board, budget, true);
  }

  /** Solves a model of a narrowed day, which can only yield better plans. */
  void improve(Supplier<DayModel> formulation, Board board, Budget budget) {
    solve(formulation, board, budget, false);
  }

  private void solve(Supplier<DayModel> formulation, Board board, Budget budget, boolean whole) {
    if (failure != null || budget.isOver()) {
      return;
    }
    DayModel model = formulation.get();
    double unit = board.step.size();
    SolveRequest.Builder request = SolveRequest.builder().absoluteGap(board.step.gap());
    Draft start = board.checkpoint();
    if (start != null) {
      model.start(start).ifPresent(request::start);
    }
    SolveMonitor monitor =
        new SolveMonitor() {
          @Override
          public boolean stopRequested() {
            return budget.isStopped() || failure != null;
          }

          @Override
          public void onSolution(double[] values) {
            offer(model, values, board);
          }

          @Override
          public void onBound(double bound) {
            if (whole) {
              board.claim(unit * bound);
            }
          }
        };
    SolveResult result = solve(model.build(unit), request.monitor(monitor), budget);
    Board.Entry entry = result.values().map(values -> offer(model, values, board)).orElse(null);
    if (failure != null) {
      board.dropClaims();
    } else if (whole) {
      board.claim(unit * result.bound());
      if (entry != null && result.outcome() == SolveResult.Outcome.OPTIMAL) {
        board.close(entry);
      }
    }
  }

  private Board.@Nullable Entry offer(DayModel model, double[] values, Board board) {
    Board.Entry entry = board.offer(model.read(values));
    if (entry == null) {
      fail(
          new SolverException(
              "The checker refused an answer of solver "
                  + solver().name()
                  + "; try another solver"));
    }
    return entry;
  }

  /** Solves within a budget. A failure counts as nothing found, and is remembered. */
  SolveResult solve(LinearModel model, SolveRequest.Builder request, Budget budget) {
    Solver solver = solver();
    if (failure == null && !budget.isOver()) {
      double seconds = budget.remaining();
      if (budget.isTimed()) {
        request.timeLimit(Duration.ofNanos((long) (1e9 * seconds)));
      } else {
        request.nodeLimit(
            1 + (long) (seconds * NODE_NONZEROS_PER_SECOND / (100 + model.nonzeroCount())));
      }
      try {
        SolveResult result = SolverGate.solve(solver, model, request.seed(seed).build());
        budget.spend(
            result.limit().isPresent()
                ? seconds
                : Math.min(seconds / 2, 1e-5 * model.nonzeroCount()));
        return result;
      } catch (SolverException e) {
        fail(e);
      }
    }
    return SolveResult.limited(SolveResult.Limit.STOP, null, Double.NEGATIVE_INFINITY);
  }

  private void fail(SolverException cause) {
    failure = cause;
    LoggerFactory.getLogger(Backend.class).warn("Planning goes on without the solver", cause);
  }
}
