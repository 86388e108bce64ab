package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.run.Run;
import io.crossdock.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days on which trucks queue, limits are tight, or tours tie thousands of shipments together. */
class CrowdedDockTest {
  private static Search search(Instance day) {
    return new Search(Day.of(day), 1, solution -> true);
  }

  @ParameterizedTest
  @CsvSource({"queues, queue-22", "queues, queue-480", "tight, groupage-300"})
  void dispatchingAloneGivesAPlan(String folder, String name) {
    Search search = search(Cases.day(folder, name));
    Budget budget = Budget.counted(1, () -> false);

    search.findAny(1, budget);

    assertThat(search.bestObjective()).isFinite();
    assertThat(search.steps()).isZero();
  }

  @Property(tries = 20, seed = "71")
  void aQueueAtOneDoorFindsItsBestOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Instance.Builder day =
        Instance.builder().periods(400).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 0);
    List<Truck> trucks = new ArrayList<>();
    for (int k = 0; k < 8; k++) {
      int stay = 5 + random.nextInt(35);
      int release = random.nextInt(60);
      trucks.add(
          InboundTruck.builder("I" + k)
              .wish(release, release + stay + random.nextInt(30))
              .allowed(release, 400)
              .minStay(stay)
              .lateCost(1 + random.nextInt(9))
              .build());
      day.add(trucks.get(k));
    }
    Search search = search(day.build());
    Budget budget = Budget.counted(1, () -> false);

    for (int k = 0; k < 3; k++) {
      search.run(1, 1000, budget, budget);
    }

    assertThat(search.bestObjective()).isEqualTo(cheapestOrder(trucks, 0));
  }

  private static double cheapestOrder(List<Truck> waiting, int free) {
    double least = waiting.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (Truck next : waiting) {
      int leaves = Math.max(free, next.wish().start()) + next.minStay();
      List<Truck> rest = waiting.stream().filter(truck -> !truck.equals(next)).toList();
      double late = next.lateCost() * Math.max(0, leaves - next.wish().end());
      least = Math.min(least, late + cheapestOrder(rest, leaves));
    }
    return least;
  }

  @Test
  void aQueueIsCheaperThanListSchedulingAndEachGainIsPublished() {
    Run run =
        new Run(
            Cases.day("queues", "queue-100"), Strategy.AUTO, Cases.counted(400).build(), () -> {});

    assertThat(run.execute().objective()).isLessThan(0.95 * 9579);
    assertThat(run.improvements()).isGreaterThan(5);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "queues, queue-480, 25572",
    "tight, limits-400, 2303",
    "tight, groupage-600, 4876",
    "tight, parcels-200, 10013"
  })
  void aLargeDayBeatsItsKnownPlan(String folder, String name, double known) {
    Plan plan = Planner.plan(Cases.day(folder, name), Strategy.AUTO, Cases.counted(3000).build());

    assertThat(plan.objective()).isLessThan(known);
  }

  @Test
  void aTruckThatMayNeverBeLateSpoilsNoPlan() {
    Instance plain = SiteGenerator.builder().trucks(60).build().generate(1);
    Truck dear = plain.truck("O6").orElseThrow().toBuilder().lateCost(1e9).build();

    Plan plan =
        Planner.plan(
            plain.toBuilder().replace(dear).build(), Strategy.AUTO, Cases.counted(300).build());

    assertThat(plan.objective()).isLessThan(1.05 * 277);
  }

  @Test
  void withNoTimeAReplanFromFactsKeepsAPlanThatStillHolds() {
    Instance day = Cases.day("tight", "groupage-300");
    Plan morning = Planner.plan(day, Strategy.AUTO, Cases.counted(300).build());
    Replanning noNews = Replanning.of(morning, 100).withFacts(Facts.builder().build());

    Plan again = Planner.plan(day, Strategy.AUTO, Cases.counted(1).replanning(noNews).build());

    assertThat(again.objective()).isLessThanOrEqualTo(morning.objective());
    assertThat(again.revision().orElseThrow().changed()).isEmpty();
  }

  @Test
  void withNoTimeAReplanMendsThePlanAroundALateTruck() {
    Instance day =
        SiteGenerator.builder()
            .trucks(120)
            .with(SiteRule.freight())
            .with(SiteRule.CLOSURES, SiteRule.CHANGEOVER)
            .build()
            .generate(1);
    Plan morning = Planner.plan(day, Strategy.AUTO, Cases.counted(100).build());
    String late =
        morning.visits().stream()
            .filter(visit -> visit.truck() instanceof InboundTruck && visit.slot().start() == 7)
            .findFirst()
            .orElseThrow()
            .truck()
            .id();
    Replanning news = Replanning.of(morning, 8).withFacts(Facts.builder().notDocked(late).build());

    Plan mended = Planner.plan(day, Strategy.AUTO, Cases.counted(1).replanning(news).build());

    assertThat(mended.revision().orElseThrow().changed()).contains(late).hasSizeLessThan(5);
  }
}
