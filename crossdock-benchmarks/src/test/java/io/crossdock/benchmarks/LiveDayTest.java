package io.crossdock.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanChecker;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Whole disturbed days, replanned every few periods from what happened. */
class LiveDayTest {
  @Property(tries = 8, seed = "31", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void everyPlanIsValidKeepsTheFactsAndAccountsForEveryPallet(
      @ForAll long seed,
      @ForAll Set<SiteRule> rules,
      @ForAll @IntRange(min = 2, max = 5) int every) {
    Instance day =
        SiteGenerator.builder().trucks(14).periods(12).with(rules).build().generate(seed);
    PlanOptions options = PlanOptions.builder().threads(1).workLimit(40).build();
    Plan morning = Planner.plan(day, Strategy.AUTO, options);
    Plan evening = new LiveDay(morning, seed).play(every, options, LiveDayTest::assertSound);
    assertThat(evening.factsBefore()).hasValue(day.periods());
    Statistics.label("went otherwise")
        .collect(!evening.schedule().equals(morning.schedule()))
        .coverage(c -> c.check(true).percentage(p -> p > 80));
  }

  private static void assertSound(Facts facts, Plan plan) {
    Instance day = plan.instance();
    int now = plan.revision().orElseThrow().now();
    // Format 1 is checked by its moves, from which its routes are traced.
    List<Route> routes = day.format2Fields().isEmpty() ? List.of() : plan.routes();
    assertThat(PlanChecker.check(day, plan.schedule(), routes, now).faults()).isEmpty();
    for (Truck skipped : plan.skipped()) {
      assertThat(facts.hasNotDocked(skipped.id())).isTrue();
    }
    for (Visit visit : plan.visits()) {
      String id = visit.truck().id();
      if (facts.hasNotDocked(id)) {
        assertThat(visit.slot().start()).isGreaterThanOrEqualTo(now);
      } else {
        assertThat(facts.docked(id)).hasValue(visit.slot().start());
        assertThat(facts.door(id)).hasValue(visit.doorName());
        assertThat(visit.slot().end())
            .isBetween(facts.left(id).orElse(now + 1), facts.left(id).orElse(day.periods()));
      }
    }
    assertThat(handled(plan.routes(), now)).isEqualTo(handled(facts.routes().orElseThrow(), now));
    int brought =
        plan.visits().stream()
            .map(Visit::truck)
            .mapToInt(truck -> truck instanceof InboundTruck in ? in.pallets() : 0)
            .sum();
    int inStock =
        day.stock().stream().mapToInt(Shipment::pallets).sum()
            + day.initialStock().values().stream().mapToInt(count -> count).sum();
    int taken =
        plan.visits().stream()
            .filter(visit -> visit.truck() instanceof OutboundTruck)
            .mapToInt(Visit::pallets)
            .sum();
    assertThat(taken + plan.leftBehind().stream().mapToInt(Route::pallets).sum())
        .isEqualTo(brought + inStock);
  }

  /**
   * Counts the pallets that each truck gave or took before a period, by shipment or destination.
   */
  private static Map<String, Integer> handled(List<Route> routes, int now) {
    Map<String, Integer> handled = new TreeMap<>();
    for (Route route : routes) {
      String lot = " " + route.shipment().orElse(route.destination()) + " in ";
      if (route.unloaded().orElse(now) < now) {
        handled.merge(route.from().get() + lot + route.unloaded(), route.pallets(), Integer::sum);
      }
      if (route.loaded().orElse(now) < now) {
        handled.merge(route.to().get() + lot + route.loaded(), route.pallets(), Integer::sum);
      }
    }
    return handled;
  }
}
