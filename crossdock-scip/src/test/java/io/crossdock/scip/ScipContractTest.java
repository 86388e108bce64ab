package io.crossdock.scip;

import io.crossdock.contract.SolverContract;
import io.crossdock.spi.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Tests the bundled library, even with JSCIPOpt on the classpath. */
class ScipContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    try {
      return new ScipSolver(JnaBinding.load());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
