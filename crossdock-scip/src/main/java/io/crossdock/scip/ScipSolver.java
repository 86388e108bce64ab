package io.crossdock.scip;

import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Solves with SCIP: the library that the system property {@code crossdock.scip.library} names, else
 * JSCIPOpt if it is on the classpath and loads, else the bundled library. Thread-safe.
 */
public final class ScipSolver implements Solver {
  static final String NAME = "scip";

  private static @Nullable ScipBinding chosen;

  private final @Nullable ScipBinding given;

  /** Creates the solver, and loads nothing yet. */
  public ScipSolver() {
    given = null;
  }

  ScipSolver(ScipBinding binding) {
    given = binding;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String load() {
    return binding().description();
  }

  @Override
  public SolveResult solve(LinearModel model, SolveRequest request) {
    return new ScipSolve(model, request).run(binding());
  }

  private ScipBinding binding() {
    try {
      return given == null ? choose() : given;
    } catch (IOException | LinkageError e) {
      throw NativeFiles.loadFailure(NAME, e);
    }
  }

  private static synchronized ScipBinding choose() throws IOException {
    if (chosen == null && NativeFiles.named(NAME).isEmpty()) {
      chosen = JscipBinding.find().orElse(null);
    }
    if (chosen == null) {
      chosen = JnaBinding.load();
    }
    return chosen;
  }
}
