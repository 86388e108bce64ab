package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.simulate.StressReport;
import io.crossdock.simulate.StressTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SlackTest {
  @Test
  void aRobustPlanOfAGeneratedDayCostsLessOnceTrucksAreLate() {
    Instance day = SiteGenerator.builder().trucks(61).build().generate(2);
    PlanOptions.Builder options = PlanOptions.builder().workLimit(700).threads(1);
    StressTest delays = StressTest.builder().loadDifferenceProbability(0).build();

    Plan plain = Planner.plan(day, Strategy.AUTO, options.build());
    Plan robust = Planner.plan(day, Strategy.AUTO, options.robustness(1).build());

    StressReport without = delays.run(plain);
    StressReport with = delays.run(robust);
    assertThat(with.cost().mean()).isLessThan(without.cost().mean());
    assertThat(with.extraStorage().mean()).isLessThan(without.extraStorage().mean());
  }
}
