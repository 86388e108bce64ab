package io.crossdock.benchmarks.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TimefoldPeerTest {
  @Test
  void itsIncrementalScoreIsSoundAndItsSlotsHaveAPlan() throws IOException {
    Instance day = InstanceJson.read(Path.of("../cases/large/site-30.json"));
    // This mode throws if the incremental score ever differs from a fresh one.
    TimefoldPeer.pinned(
        day, new TerminationConfig().withMoveCountLimit(500L), EnvironmentMode.FULL_ASSERT, 1);
    Instance pinned =
        TimefoldPeer.pinned(
                day,
                new TerminationConfig().withMoveCountLimit(50_000L),
                EnvironmentMode.NO_ASSERT,
                1)
            .findFirst()
            .orElseThrow();

    Plan plan = Planner.plan(pinned, Strategy.EXACT);
    assertThat(plan.objective()).isBetween(144.0, 220.0);
  }
}
