package io.crossdock.spi;

import io.crossdock.linear.LinearModel;

/**
 * A mixed-integer solver, found by {@link java.util.ServiceLoader}.
 *
 * <p>One instance serves many threads at once. Its constructor must be cheap and must not fail:
 * native code is loaded by {@link #load()}.
 */
public interface Solver {
  /** Returns the short lower-case name that selects this solver, such as {@code highs}. */
  String name();

  /**
   * Makes the solver ready. Calls after the first are cheap.
   *
   * @return the product, its version and how it is bound, for people to read
   * @throws io.crossdock.SolverException if it cannot run here, with the cause
   */
  String load();

  /**
   * Minimises the model on the calling thread, with one solver thread and a relative gap of zero.
   *
   * @throws io.crossdock.SolverException if the solver fails
   */
  SolveResult solve(LinearModel model, SolveRequest request);
}
