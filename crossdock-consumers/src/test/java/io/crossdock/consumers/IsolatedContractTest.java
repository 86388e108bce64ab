package io.crossdock.consumers;

import io.crossdock.PlanOptions;
import io.crossdock.contract.SolverContract;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.spi.Solver;
import org.junit.jupiter.api.Nested;

class IsolatedContractTest {
  private static final Solver HIGHS = isolated("highs");
  private static final Solver SCIP = isolated("scip");

  private static Solver isolated(String name) {
    return Solvers.choose(PlanOptions.builder().solver(name).isolate(true).build());
  }

  @Nested
  class Highs extends SolverContract {
    @Override
    protected Solver solver() {
      return HIGHS;
    }
  }

  @Nested
  class Scip extends SolverContract {
    @Override
    protected Solver solver() {
      return SCIP;
    }
  }
}
