package io.crossdock.scip;

import io.crossdock.SolverException;
import java.util.Optional;

/**
 * One native SCIP object, as thin as two bindings allow. Variables are numbered as they are added.
 * Only {@link #interrupt()} may be called from another thread.
 */
interface ScipProblem extends AutoCloseable {
  /** SCIP takes any number from this size on as infinite. */
  double INFINITY = 1e20;

  /** The statuses that this back end's settings can bring about, by SCIP's own names. */
  enum Status {
    OPTIMAL,
    GAPLIMIT,
    INFEASIBLE,
    UNBOUNDED,
    INFORUNBD,
    TIMELIMIT,
    TOTALNODELIMIT,
    USERINTERRUPT
  }

  /** SCIP's variable types, by its own names and in its own order. */
  enum VariableType {
    BINARY,
    INTEGER,
    IMPLINT,
    CONTINUOUS
  }

  /** Hears of progress on the solving thread, where it may query the problem. It never throws. */
  interface Listener {
    void onProgress(boolean newSolution);
  }

  void setBool(String parameter, boolean value);

  void setInt(String parameter, int value);

  void setLong(String parameter, long value);

  void setReal(String parameter, double value);

  void addVariable(VariableType type, double lower, double upper, double cost);

  void addRow(double lower, int[] columns, double[] coefficients, double upper);

  void addSolution(double[] values);

  /** Does what must be done before {@link #interrupt()} is safe. The problem is then complete. */
  void prepare();

  void solve(Listener listener);

  void interrupt();

  Status status();

  Optional<double[]> bestSolution();

  double dualBound();

  @Override
  void close();

  static SolverException failure(String what) {
    return new SolverException("SCIP failed: " + what + "; try another solver");
  }
}
