package io.crossdock.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Plan;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.simulate.RandomPlans;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class KeptMovesTest {
  /** The limits fit the given plan tightly, so the announced legs often break them. */
  @Property(tries = 300, seed = "1")
  @StatisticsReport(onFailureOnly = true)
  void givesAValidPlanThatIsNoDearer(@ForAll long seed) {
    Plan plan = RandomPlans.of(seed);
    Day day = Day.of(plan.instance());
    Solution given = Solution.of(day, plan.schedule(), plan.routes());
    Random random = new Random(seed);
    List<Leg> announced = given.legs().stream().filter(leg -> random.nextBoolean()).toList();

    Solution kept = KeptMoves.apply(new Rules(day), new Prices(day), given, announced);

    assertThat(kept.slots()).isEqualTo(given.slots());
    assertThat(DoorAssigner.plan(day, kept).build().objective())
        .isLessThan(plan.objective() + 1e-6);
    Statistics.collect(Set.copyOf(kept.legs()).equals(Set.copyOf(given.legs())));
    Statistics.coverage(unchanged -> unchanged.check(false).percentage(share -> share > 25));
  }
}
