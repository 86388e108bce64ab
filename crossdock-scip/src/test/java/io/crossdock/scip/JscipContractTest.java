package io.crossdock.scip;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.contract.SolverContract;
import io.crossdock.spi.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf(
    value = "hasJscip",
    disabledReason = "JSCIPOpt is not on the classpath; see docs/solvers.md")
class JscipContractTest extends SolverContract {
  static boolean hasJscip() {
    return JscipContractTest.class.getResource("/jscip/Scip.class") != null;
  }

  @BeforeEach
  void doesNotFallBackOnTheBundledLibrary() {
    assertThat(solver().load()).contains("JSCIPOpt");
  }

  @Override
  protected Solver solver() {
    return new ScipSolver();
  }

  /** JSCIPOpt does not wrap SCIPinterruptLP. */
  @Override
  protected boolean stopsInsideLinearProgrammes() {
    return false;
  }
}
