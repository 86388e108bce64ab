package io.crossdock.highs;

import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.io.IOException;

/**
 * Solves with HiGHS: the bundled library, or the one that the system property {@code
 * crossdock.highs.library} names. Thread-safe.
 */
public final class HighsSolver implements Solver {
  static final String NAME = "highs";

  /** Creates the solver, and loads nothing yet. */
  public HighsSolver() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String load() {
    try {
      return HighsLibrary.load();
    } catch (IOException | LinkageError e) {
      throw NativeFiles.loadFailure(NAME, e);
    }
  }

  @Override
  public SolveResult solve(LinearModel model, SolveRequest request) {
    HighsSolve solve = new HighsSolve(model, request);
    load();
    return solve.run();
  }
}
