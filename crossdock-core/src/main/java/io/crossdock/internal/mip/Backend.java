package io.crossdock.internal.mip;

import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.isolation.IsolatedSolver;
import io.crossdock.internal.isolation.RecordMethods;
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
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One run's use of the solver, which loads while the search starts. Thread-safe. */
public final class Backend {

  /** Under a work limit, what a second buys: nodes of the tree times nonzeros. */
  private static final double NODE_NONZEROS_PER_SECOND = 3e6;

  /** About what a solver needs for a model that takes no branching. */
  public static final double SOLVED_SECONDS_PER_NONZERO = 1e-5;

  private static final SolveMonitor NO_MONITOR = new SolveMonitor() {};

  private final Future<Solver> loading;
  private final int seed;
  private volatile @Nullable RuntimeException refusal;
  private volatile @Nullable SolverException failure;

  /** Starts to load the solver that some options choose. */
  public Backend(PlanOptions options) {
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
  public Solver solver() {
    return Threads.join(loading);
  }

  /** Returns why there is no solver, if that is already known. */
  public @Nullable RuntimeException refusal() {
    return refusal;
  }

  /** Ends the run's use of the solver. After an isolated one, nothing holds the class loader. */
  public void release() {
    if (loading.isDone() && refusal == null && solver() instanceof IsolatedSolver) {
      RecordMethods.forget();
    }
  }

  /** Returns how the solver failed, after which it is not asked again. */
  public @Nullable SolverException failure() {
    return failure;
  }

  /** Returns the solver's description, or null while there is none. */
  public @Nullable String description() {
    return loading.isDone() && refusal == null ? solver().load() : null;
  }

  /** Solves with nobody listening. */
  public SolveResult solve(LinearModel model, SolveRequest.Builder request, Budget budget) {
    return solve(model, request, budget, NO_MONITOR);
  }

  /** Solves within a budget. A failure counts as nothing found, and is remembered. */
  public SolveResult solve(
      LinearModel model, SolveRequest.Builder request, Budget budget, SolveMonitor monitor) {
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
        SolveResult result =
            SolverGate.solve(
                solver, model, request.seed(seed).monitor(stoppable(monitor, budget)).build());
        double solved = Math.min(seconds / 2, SOLVED_SECONDS_PER_NONZERO * model.nonzeroCount());
        budget.spend(result.limit().isPresent() ? seconds : solved);
        return result;
      } catch (SolverException e) {
        fail(e);
      }
    }
    return SolveResult.limited(SolveResult.Limit.STOP, null, Double.NEGATIVE_INFINITY);
  }

  private SolveMonitor stoppable(SolveMonitor monitor, Budget budget) {
    return new SolveMonitor() {
      @Override
      public boolean stopRequested() {
        return monitor.stopRequested() || budget.isStopped() || failure != null;
      }

      @Override
      public void onSolution(double[] values) {
        monitor.onSolution(values);
      }

      @Override
      public void onBound(double bound) {
        monitor.onBound(bound);
      }
    };
  }

  /** Stops using a solver that has shown itself wrong. */
  public void fail(SolverException cause) {
    failure = cause;
    LoggerFactory.getLogger(Backend.class).warn("Planning goes on without the solver", cause);
  }
}
