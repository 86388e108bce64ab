package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Shipment;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Workload;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
  @Property(tries = 100, seed = "5")
  void theSearchPricesItsPlansAsTheCheckerAndTheModelDo(
      @ForAll(supplier = RandomDays.Small.class) Instance instance) {
    Statistics.label("priced")
        .collect(pricesAgree(instance))
        .coverage(c -> c.check(true).percentage(p -> p > 30));
  }

  /**
   * Audits a short search and compares the prices of its best plan. Returns false if it has none.
   */
  static boolean pricesAgree(Instance instance) {
    Day day = Day.of(instance);
    List<Solution> solutions = new ArrayList<>();
    Search annealer = new Search(day, 1, solutions::add).audited();
    Budget budget = Budget.counted(1, () -> false);
    annealer.run(1, 40, budget, budget);
    boolean priced = !solutions.isEmpty();

    if (priced) {
      Solution best = solutions.get(solutions.size() - 1);
      Plan plan = DoorAssigner.plan(day, best).build();
      assertThat(annealer.bestObjective()).isCloseTo(plan.objective(), within(1e-6));
      CompactModel model = CompactModel.of(day);
      double[] start = model.start(best).orElseThrow();
      assertThat(model.build(1).isSatisfiedBy(start, 1e-9)).isTrue();
      // The model sends direct what the search stores and fetches in one period, so it may save.
      double read = DoorAssigner.plan(day, model.read(start)).build().objective();
      assertThat(model.build(1).objectiveAt(start)).isBetween(read - 1e-6, plan.objective() + 1e-6);
    }
    return priced;
  }

  @ParameterizedTest
  @CsvSource({"site-80, 507, 384.644", "site-200, 980, 695.03"})
  void autoBeatsAPlainAnnealerAndThePlainRelaxation(String name, double annealed, double relaxed) {
    Plan plan = Planner.plan(Cases.day("large", name), Strategy.AUTO, Cases.counted(1000).build());
    assertThat(plan.objective()).isLessThanOrEqualTo(annealed);
    assertThat(plan.bound().orElseThrow()).isGreaterThan(relaxed);
  }

  /** With no time kept to get back within the door limits, its last anneal is lost: 18,330. */
  @Test
  @Tag("slow")
  void theLastAnnealOfALargeSiteEndsOnAValidPlan() {
    Plan plan =
        Planner.plan(
            Cases.day("real-large", "site-1000"),
            Strategy.AUTO,
            Cases.counted(8000).seed(1).build());
    assertThat(plan.objective()).isLessThan(17_700);
  }

  @Test
  void autoProvesALargeDayOfThePaper() {
    Plan plan =
        Planner.plan(
            Cases.day("large", "paper-500d-2000t"), Strategy.AUTO, Cases.counted(5000).build());
    assertThat(plan.objective()).isZero();
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aDayWhoseLotsMustBeSharedUnderThePairLimitGetsAPlan() {
    Plan plan =
        Planner.plan(
            Cases.day("large", "refused-draft"), Strategy.AUTO, Cases.counted(500).build());
    assertThat(plan.visits()).hasSameSizeAs(plan.instance().trucks());
  }

  @Test
  void aDayWithADueTimeOnEachPalletGetsAPlanSoon() {
    Instance plain = Cases.day("large", "site-80");
    Instance.Builder day = plain.toBuilder();
    Random random = new Random(1);
    for (InboundTruck truck : plain.inbound()) {
      InboundTruck.Builder dated = truck.toBuilder().clearLoad();
      truck
          .load()
          .forEach(
              (place, pallets) -> {
                for (int k = 0; k < pallets; k++) {
                  dated.add(
                      Shipment.builder(truck.id() + place + "-" + k)
                          .destination(place)
                          .pallets(1)
                          .due(1 + random.nextInt(plain.periods()))
                          .build());
                }
              });
      day.replace(dated.build());
    }
    Plan plan = Planner.plan(day.build(), Strategy.AUTO, Cases.counted(60).build());
    assertThat(plan.cost().overdue()).isPositive();
    assertThat(plan.objective() - plan.cost().overdue()).isLessThan(1000);
  }

  @Test
  void aBindingRuleCostsALittleMore() {
    Instance day = Cases.day("large", "site-200");
    Plan free = Planner.plan(day, Strategy.AUTO, Cases.counted(400).build());
    PerPeriod closures =
        PerPeriod.of(IntStream.range(0, 32).mapToObj(h -> h / 4 == 3 ? 12 : 25).toList());
    List<Instance.Builder> variants =
        List.of(
            day.toBuilder().storageCapacity(most(free, Workload::stock) * 9 / 10),
            day.toBuilder().moveCapacity(most(free, Workload::total) * 9 / 10),
            day.toBuilder().doors(DoorPool.INBOUND, closures).doors(DoorPool.OUTBOUND, closures),
            day.toBuilder()
                .doors(DoorPool.INBOUND, 15)
                .doors(DoorPool.OUTBOUND, 15)
                .doors(DoorPool.FLEXIBLE, 10));
    for (Instance.Builder variant : variants) {
      Plan plan = Planner.plan(variant.build(), Strategy.AUTO, Cases.counted(400).build());
      assertThat(plan.objective()).isLessThan(1.2 * free.objective());
    }
  }

  @Test
  void aLotOverThePairLimitIsSharedAmongTrucks() {
    Instance.Builder day = Cases.day("large", "site-80").toBuilder().pairLimit(10);
    day.add(InboundTruck.builder("big").wish(0, 1).pinned(0, 1).load("Lyon", 20).build());
    for (String id : List.of("half", "other half")) {
      day.add(
          OutboundTruck.builder(id)
              .wish(0, 1)
              .pinned(0, 1)
              .destination("Lyon")
              .capacity(10)
              .build());
    }
    Plan plan = Planner.plan(day.build(), Strategy.AUTO, Cases.counted(400).build());
    assertThat(plan.moves()).contains(new Move(0, "big", "half", "Lyon", 10));
  }

  @Test
  void aLotOverThePairLimitNeedsNoLongerStayWhenTrucksTakeLessThanIt() {
    Instance.Builder day = Cases.day("large", "paper-80d-320t").toBuilder();
    day.add(InboundTruck.builder("big").wish(4, 5).load("Lyon", 8).build());
    for (String id : List.of("half", "other half")) {
      day.add(OutboundTruck.builder(id).wish(4, 5).destination("Lyon").capacity(4).build());
    }
    assertThat(Planner.plan(day.build(), Strategy.AUTO, Cases.counted(1000).build()).objective())
        .isZero();
  }

  @Test
  void theLargestWorkLimitIsNoLimit() {
    Plan plan =
        Planner.plan(
            Cases.day("rules", "rules-017"), Strategy.EXACT, Cases.counted(Long.MAX_VALUE).build());
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  private static int most(Plan plan, ToIntFunction<Workload> measure) {
    return plan.workload().stream().mapToInt(measure).max().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aWorkLimitGivesTheSamePlanEveryTime(Strategy strategy) {
    Instance day = Cases.day("large", strategy == Strategy.AUTO ? "site-80" : "paper-80d-320t");
    Instance small = Cases.day("rules", "rules-016");
    for (Instance instance : strategy == Strategy.H1 ? List.of(small) : List.of(day, small)) {
      PlanOptions options = Cases.counted(400).threads(3).seed(7).build();
      Plan first = Planner.plan(instance, strategy, options);
      Plan second = Planner.plan(instance, strategy, options);
      assertThat(second.schedule()).isEqualTo(first.schedule());
      assertThat(second.bound()).isEqualTo(first.bound());
    }
  }
}
