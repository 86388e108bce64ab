package io.crossdock.highs;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import java.util.Optional;

/** One solve: as many runs of HiGHS as it takes to get an answer that can be trusted. */
final class HighsSolve {
  private final LinearModel model;
  private final SolveRequest request;
  private final NativeSolve progress;

  HighsSolve(LinearModel model, SolveRequest request) {
    this.model = model;
    this.request = request;
    progress = new NativeSolve(model, request);
  }

  SolveResult run() {
    Optional<SolveResult> trivial = progress.trivialAnswer();
    if (trivial.isPresent()) {
      return trivial.get();
    }
    int status = attempt(HighsRun.Mode.NORMAL);
    if (status != HighsApi.STATUS_OPTIMAL && limit(status).isEmpty()) {
      // Presolve has called feasible models infeasible, and is the usual cause of other failures.
      status = attempt(HighsRun.Mode.NO_PRESOLVE);
    }
    if (status == HighsApi.STATUS_UNBOUNDED_OR_INFEASIBLE) {
      status = attempt(HighsRun.Mode.FEASIBILITY);
      if (status == HighsApi.STATUS_OPTIMAL) {
        return SolveResult.unbounded();
      }
    }
    Optional<Limit> limit = limit(status);
    if (limit.isPresent()) {
      return progress.limited(progress.stopRequested() ? Limit.STOP : limit.get());
    }
    return switch (status) {
      case HighsApi.STATUS_OPTIMAL -> progress.optimal();
      case HighsApi.STATUS_INFEASIBLE -> SolveResult.infeasible();
      case HighsApi.STATUS_UNBOUNDED -> SolveResult.unbounded();
      case HighsApi.STATUS_MEMORY_LIMIT ->
          throw new SolverException(
              "HiGHS ran out of memory on " + model + "; give it more, or plan with AUTO");
      default ->
          throw new SolverException(
              "HiGHS ended with model status " + status + " on " + model + "; try another solver");
    };
  }

  private int attempt(HighsRun.Mode mode) {
    if (progress.limitReached().isPresent()) {
      return HighsApi.STATUS_TIME_LIMIT;
    }
    try (HighsRun run = new HighsRun(model, request, progress, mode)) {
      return run.solve();
    }
  }

  private static Optional<Limit> limit(int status) {
    return switch (status) {
      case HighsApi.STATUS_TIME_LIMIT -> Optional.of(Limit.TIME);
      case HighsApi.STATUS_SOLUTION_LIMIT -> Optional.of(Limit.NODES);
      case HighsApi.STATUS_INTERRUPT -> Optional.of(Limit.STOP);
      default -> Optional.empty();
    };
  }
}
