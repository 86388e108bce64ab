package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The audit recomputes the search's state after every step, on every thread. The checker then has
 * to accept each plan that the search reports, at the search's own price.
 */
class AuditedSearchTest {
  /** Small days then get helpers, whose steps clash all the time, and queue if they wait at all. */
  private static final Tuning CROWDED =
      Tuning.DEFAULT.with(Parameter.TRUCKS_PER_THREAD, 1).with(Parameter.QUEUEING_FROM, 0);

  private static Optional<Plan> audited(
      Day day, @Nullable Solution start, int threads, double sweeps) {
    List<Plan> plans = new ArrayList<>();
    Search search =
        new Search(day, CROWDED, 1, solution -> plans.add(DoorAssigner.plan(day, solution).build()))
            .audited();
    search.useThreads(() -> threads);
    search.startFrom(start);
    Budget budget = Budget.counted(sweeps * day.truckCount() * 1e-5, () -> false);
    search.findAny(0.2 * budget.remaining(), budget.share(0.5));
    search.run(1, sweeps, budget.share(0.7), budget);
    Optional<Plan> best = plans.stream().reduce((earlier, later) -> later);
    best.ifPresent(
        plan ->
            assertThat(search.bestObjective())
                .isCloseTo(new Prices(day).objective(plan), within(1e-6)));
    return best;
  }

  private static void cover(boolean planned) {
    Statistics.label("has a plan")
        .collect(planned)
        .coverage(c -> c.check(true).percentage(p -> p > 30));
  }

  @Property(tries = 25, seed = "61")
  void threadsKeepOneStateSoundUnderEveryRule(
      @ForAll(supplier = RandomSites.Small.class) Instance instance) {
    cover(audited(Day.of(instance), null, 3, 30).isPresent());
  }

  @Property(tries = 40, seed = "62", maxDiscardRatio = 10)
  void aReplanKeepsItsStateSound(
      @ForAll(supplier = RandomSites.Small.class) Instance instance, @ForAll long seed) {
    Plan morning = audited(Day.of(instance), null, 1, 5).orElse(null);
    Assume.that(morning != null);
    Random random = new Random(seed);
    RandomChanges changes = new RandomChanges(random);
    int now = random.nextInt(instance.periods());
    Replanning replanning = Replanning.of(morning, now);
    if (random.nextBoolean()) {
      replanning = replanning.withFacts(changes.facts(morning, now));
    }
    Day day;
    try {
      day = Day.of(changes.withNews(morning, now, true), replanning);
    } catch (InvalidInputException contradictsThePast) {
      Assume.that(false);
      return;
    }

    cover(
        audited(
                day,
                Solution.of(day, morning.schedule(), morning.routes()),
                1 + random.nextInt(2),
                20)
            .isPresent());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGroupOfSeveralClustersKeepsItsStateSound(boolean tours) {
    Instance given =
        SiteGenerator.builder()
            .trucks(140)
            .destinations(tours ? 6 : 1)
            .with(SiteRule.DUE_TIMES)
            .build()
            .generate(1);
    Instance.Builder instance = given.toBuilder();
    List<String> places = given.destinations();
    for (OutboundTruck truck : tours ? given.outbound() : List.<OutboundTruck>of()) {
      String next = places.get((places.indexOf(truck.destination()) + 1) % places.size());
      instance.replace(truck.toBuilder().destinations(List.of(truck.destination(), next)).build());
    }
    Day day = Day.of(instance.weights(given.weights().toBuilder().shortLoad(5).build()).build());
    assertThat(day.cargo().holdsIn(0)).hasSize(70);

    assertThat(audited(day, null, 2, 15)).isPresent();
  }

  @Test
  void longQueuesKeepTheirStateSound() {
    assertThat(audited(Day.of(Cases.day("queues", "queue-44")), null, 2, 15)).isPresent();
  }
}
