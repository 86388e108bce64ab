package io.crossdock.spi;

/** Follows and stops a running solve. A back end may call it from any thread. */
public interface SolveMonitor {
  /** Polled by the back end, which ends the solve as soon as it can once this is true. */
  default boolean stopRequested() {
    return false;
  }

  /** Receives an improving solution, one value for each variable. A back end may report none. */
  default void onSolution(double[] values) {}

  /** Receives a proven lower bound on the objective. A back end may report none. */
  default void onBound(double bound) {}
}
