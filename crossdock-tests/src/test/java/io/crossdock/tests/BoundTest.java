package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Ending;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.internal.bound.PriceAscent;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Annealer;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound in which every truck plans for itself. */
class BoundTest {
  @Property(tries = 40, seed = "41")
  void holdsOnRandomDays(@ForAll(supplier = RandomDays.Small.class) Instance instance) {
    assertHolds(Day.of(instance));
  }

  @Property(tries = 40, seed = "42")
  void holdsOnRandomSites(@ForAll(supplier = RandomSites.Small.class) Instance instance) {
    assertHolds(Day.of(instance));
  }

  @Property(tries = 30, seed = "43")
  void holdsInAReplan(
      @ForAll(supplier = RandomSites.Small.class) Instance instance,
      @ForAll @IntRange(max = 3) int now) {
    Day day = Day.of(instance);
    List<Solution> found = new ArrayList<>();
    Budget budget = Budget.counted(1, () -> false);
    new Annealer(day, 1, found::add).run(1, 10, budget, budget);
    if (!found.isEmpty()) {
      Plan first = DoorAssigner.plan(day, found.get(0)).build();
      assertHolds(Day.of(instance, Replanning.of(first, Math.min(now, instance.periods()))));
    }
  }

  private static void assertHolds(Day day) {
    if (Diagnosis.isRefuted(day)) {
      return;
    }
    double optimum =
        AgreementTest.solveBare(CompactModel.of(day).build(1)).orElse(Double.POSITIVE_INFINITY);
    List<Double> bounds = new ArrayList<>();
    // Time enough for fees, and steps enough to get past their first ones.
    AtomicInteger steps = new AtomicInteger();
    new PriceAscent(day).raise(Budget.counted(1, () -> steps.incrementAndGet() > 400), bounds::add);
    assertThat(bounds)
        .isNotEmpty()
        .allMatch(bound -> bound <= optimum + 1e-4, "at most " + optimum);
    Statistics.label("beats counting")
        .collect(bounds.get(bounds.size() - 1) > QuickBound.of(day))
        .coverage(c -> c.check(true).percentage(p -> p > 10));
  }

  @ParameterizedTest
  @CsvSource({"shapes, fine-80, 380", "real-large, freight-200, 890", "real-large, doors-200, 815"})
  @Tag("slow")
  void comesCloseOnALargeDay(String folder, String name, double least) {
    List<Double> bounds = new ArrayList<>();
    new PriceAscent(Day.of(Cases.day(folder, name)))
        .raise(Budget.counted(0.4, () -> false), bounds::add);
    assertThat(bounds.get(bounds.size() - 1)).isGreaterThan(least);
  }

  /** With one price of rate for a period, site-80 ends at 454; without fees, site-30 at 126. */
  @ParameterizedTest
  @CsvSource({"site-80, 457, 479", "site-30, 132, 144"})
  void seesTheRateAtTheEndsOfSlotsAndPartsOfLots(String name, double least, double plan) {
    List<Double> bounds = new ArrayList<>();
    Budget budget = Budget.counted(2, () -> false);
    new PriceAscent(Day.of(Cases.day("large", name)))
        .raise(
            budget.until(() -> !bounds.isEmpty() && bounds.get(bounds.size() - 1) > least),
            bounds::add);
    assertThat(bounds.get(bounds.size() - 1)).isBetween(least, plan);
  }

  /** With ordinary prices the bound is 254, and a plan that pays none of these costs 277. */
  @ParameterizedTest
  @ValueSource(strings = {"lateCost", "leftBehind", "shortLoad"})
  void aHugePriceThatPlansAvoidSpoilsNoBound(String price) {
    Instance given = Cases.day("faults", "one-dear-truck-generated");
    Truck dear = given.truck("O6").orElseThrow();
    Truck.Builder<?> truck = dear.toBuilder().lateCost(1);
    Weights.Builder weights = given.weights().toBuilder();
    switch (price) {
      case "lateCost" -> truck.lateCost(1e9);
      case "leftBehind" -> weights.leftBehind(1e9);
      default -> weights.shortLoad(1e9);
    }
    Day day = Day.of(given.toBuilder().replace(truck.build()).weights(weights.build()).build());
    List<Double> bounds = new ArrayList<>();
    new PriceAscent(day).raise(Budget.counted(0.05, () -> false), bounds::add);
    assertThat(bounds.get(bounds.size() - 1)).isBetween(240.0, 277.0);
    new Relaxation(day, CompactModel.relaxed(day))
        .tighten(1, Budget.counted(0.2, () -> false), bounds::add);
    assertThat(bounds.get(bounds.size() - 1)).isBetween(170.0, 277.0);
  }

  @Test
  void oneThatEveryPlanPaysHidesNoneOfTheRest() {
    Instance given = Cases.day("faults", "one-dear-truck-generated");
    Truck dear = given.truck("I1").orElseThrow().toBuilder().stayCost(1e9).build();
    List<Double> bounds = new ArrayList<>();
    new PriceAscent(Day.of(given.toBuilder().replace(dear).build()))
        .raise(Budget.counted(0.05, () -> false), bounds::add);
    assertThat(bounds.get(bounds.size() - 1) - 1e9 * dear.minStay()).isBetween(240.0, 300.0);
  }

  @Test
  void aHeuristicHasItWhenItsSecondStepIsSettledAtOnce() {
    Plan plan =
        Planner.plan(
            Cases.day("large", "site-30"),
            Strategy.H1,
            Cases.counted(3000).solver("highs").build());
    assertThat(plan.ending()).contains(Ending.EXHAUSTED);
    assertThat(plan.bound().orElseThrow()).isGreaterThan(115);
  }

  @Test
  void aReplanHasItForTheRevisionAndForTheWholeDay() {
    Instance day = Cases.day("large", "site-80");
    Plan morning = Planner.plan(day, Strategy.AUTO, Cases.counted(200).build());
    Plan revised =
        Planner.plan(
            day, Strategy.AUTO, Cases.counted(400).replanning(Replanning.of(morning, 4)).build());
    assertThat(revised.bound().orElseThrow()).isGreaterThan(400);
    assertThat(revised.revision().orElseThrow().bound()).isGreaterThan(440);
  }

  @Test
  void exactHasItWhenTheSolverHasNone() {
    Solver idle =
        new Solver() {
          @Override
          public String name() {
            return "idle";
          }

          @Override
          public String load() {
            return name();
          }

          @Override
          public SolveResult solve(LinearModel model, SolveRequest request) {
            return SolveResult.limited(SolveResult.Limit.NODES, null, Double.NEGATIVE_INFINITY);
          }
        };
    Plan plan =
        Planner.plan(
            Cases.day("large", "site-80"),
            Strategy.EXACT,
            Cases.counted(1500).solver(idle).build());
    assertThat(plan.bound().orElseThrow()).isGreaterThan(430);
  }
}
