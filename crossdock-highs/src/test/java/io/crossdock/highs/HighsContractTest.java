package io.crossdock.highs;

import io.crossdock.contract.SolverContract;
import io.crossdock.spi.Solver;

class HighsContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new HighsSolver();
  }
}
