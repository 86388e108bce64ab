package io.crossdock.internal.solving;

import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.time.Duration;

/** The one place that every solve passes through. Thread-safe. */
public final class SolverGate {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private SolverGate() {}

  /**
   * Solves on a daemon thread, and returns a checked answer on time whatever the solver does.
   *
   * <p>The call returns within about 100 ms of the time limit, of the monitor's request to stop, or
   * of an interrupt, which stays set. A solve that has not ended by then is abandoned, and the
   * result holds the best of a feasible start and what the solver reported. While abandoned solves
   * crowd the solver, a call waits within its own limit, and finds nothing if no place comes free.
   * With no time limit it waits for 10 s, and then fails.
   *
   * <p>The request's monitor is called on the calling thread only, with checked solutions and
   * bounds that each improve on the last and on a feasible start. With no time limit the solver
   * waits for each such call, so that a monitor may stop it reproducibly.
   *
   * @throws io.crossdock.SolverException if the solver fails, gives a wrong answer or stays crowded
   */
  public static SolveResult solve(Solver solver, LinearModel model, SolveRequest request) {
    return new GuardedSolve(solver, model, request, PATIENCE).call();
  }
}
