package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.problem.Day;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Random mixes of the rules of format 2. */
class RealSitePropertiesTest {
  @Property(tries = 30, seed = "22")
  void theSearchPricesItsPlansAsTheCheckerAndTheModelDo(
      @ForAll(supplier = RandomSites.Small.class) Instance instance) {
    cover(SearchTest.pricesAgree(instance));
  }

  @Property(tries = 16, seed = "23")
  void everyStrategyGivesAPlanWithinItsBoundsOrARemedyThatWorks(
      @ForAll(supplier = RandomSites.Small.class) Instance day) {
    PlanOptions options = Cases.unhurried("scip").build();
    try {
      Plan best = Planner.plan(day, Strategy.EXACT, options);
      cover(true);
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(QuickBound.of(Day.of(day))).isLessThanOrEqualTo(best.objective() + 1e-9);
      for (Strategy heuristic : List.of(Strategy.H1, Strategy.H2)) {
        Plan plan = Planner.plan(day, heuristic, options);
        assertThat(best.objective()).isBetween(plan.bound().orElseThrow(), plan.objective());
      }

    } catch (InfeasibleException e) {
      cover(false);
      assertThat(e.reasons()).isNotEmpty();
      Instance remedied = e.remedy().orElseThrow().applyTo(day);
      assertThat(Planner.plan(remedied, Strategy.AUTO, options).instance()).isEqualTo(remedied);
    }
  }

  private static void cover(boolean planned) {
    Statistics.label("has a plan")
        .collect(planned)
        .coverage(c -> c.check(true).percentage(p -> p > 30 && p < 95));
  }
}
