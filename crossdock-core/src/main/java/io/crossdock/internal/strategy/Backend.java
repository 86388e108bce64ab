package io.crossdock.internal.strategy;

import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.random.Seeds;
import io.crossdock.internal.solving.SolverGate;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One run's use of the solver, which loads while the search starts. Thread-safe. */
final class Backend {
  /** Turns counted seconds into nodes, roughly. */
  private static final double NODE_NONZEROS_PER_SECOND = 3e6;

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

  /** Solves within a budget. A failure counts as nothing found, and is remembered. */
  SolveResult solve(LinearModel model, SolveRequest.Builder request, Budget budget) {
    Solver solver = solver();
    if (failure == null && !budget.isOver()) {
      double seconds = budget.remaining();
      if (budget.isTimed()) {
        request.timeLimit(Duration.ofNanos((long) (1e9 * seconds)));
      } else {
        request.nodeLimit(
            (long) (1 + seconds * NODE_NONZEROS_PER_SECOND / (100 + model.nonzeroCount())));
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

  /** Stops using a solver that has shown itself wrong. */
  void fail(SolverException cause) {
    failure = cause;
    LoggerFactory.getLogger(Backend.class).warn("Planning goes on without the solver", cause);
  }
}
