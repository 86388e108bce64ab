package io.crossdock.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CpSatSolverTest {
  @Test
  void thePeerProvesAKnownOptimum() throws IOException {
    Plan plan =
        Planner.plan(
            InstanceJson.read(Path.of("../cases/rules/rules-017.json")),
            Strategy.EXACT,
            Contender.of(Strategy.EXACT, CpSatSolver.NAME).options(60, 0).build());
    assertThat(plan.objective()).isEqualTo(43);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.solver()).hasValue("OR-Tools CP-SAT");
  }
}
