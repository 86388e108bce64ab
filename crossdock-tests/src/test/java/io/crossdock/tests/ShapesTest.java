package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Regridded;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Days that differ from the generator's in their grid, their length or how tight they are. */
class ShapesTest {
  private static double searched(Instance day, double seconds) {
    Search search = new Search(Day.of(day), 1, solution -> true);
    Budget budget = Budget.counted(2 * seconds, () -> false);
    search.run(1, Double.POSITIVE_INFINITY, budget.slice(seconds), budget);
    return search.bestObjective();
  }

  @Test
  void aFinerGridGivesACheaperPlan() {
    assertThat(searched(Cases.day("shapes", "fine-80"), 0.4)).isLessThan(480);
  }

  @Test
  @Tag("slow")
  void aWeekIsNotLeftWithTheSameShortageEveryDay() {
    assertThat(searched(Cases.day("shapes", "week-1000"), 1)).isLessThan(5200);
  }

  @Test
  @Tag("slow")
  void busyTrucksRetimeTheirMovesForOneAnother() {
    assertThat(searched(Cases.day("shapes", "packed-950"), 1)).isLessThan(15);
  }

  @Test
  @Tag("slow")
  void theSolverSendsTheLastTrucksHome() {
    Plan plan =
        Planner.plan(Cases.day("shapes", "packed-950"), Strategy.AUTO, Cases.counted(6000).build());
    assertThat(plan.objective()).isZero();
  }

  @Property(tries = 40, seed = "51")
  void longerPeriodsTakeEveryRuleAndGiveAStart(
      @ForAll(supplier = RandomSites.Small.class) Instance instance,
      @ForAll @IntRange(min = 2, max = 3) int factor) {
    Day day = Day.of(instance);
    Assume.that(new Annealer(day, 1, solution -> true).isViable());
    Day coarse = Regridded.of(day, factor);
    assertThat(coarse.periods()).isEqualTo((day.periods() + factor - 1) / factor);
    List<Solution> found = new ArrayList<>();
    Budget budget = Budget.counted(1, () -> false);
    new Annealer(coarse, 1, found::add).run(1, 10, budget, budget);
    if (!found.isEmpty()) {
      List<Plan> plans = new ArrayList<>();
      Annealer fine =
          new Annealer(day, 1, solution -> plans.add(DoorAssigner.plan(day, solution).build()))
              .audited();
      fine.startFrom(Regridded.restate(found.get(0), 1.0 / factor));
      fine.run(0, 5, budget, budget);
      double cheapest =
          plans.stream().mapToDouble(Plan::objective).min().orElse(Double.POSITIVE_INFINITY);
      assertThat(fine.bestObjective()).isCloseTo(cheapest, within(1e-6));
      Statistics.label("the start leads to a plan")
          .collect(!plans.isEmpty())
          .coverage(c -> c.check(true).percentage(share -> share > 50));
    }
  }
}
