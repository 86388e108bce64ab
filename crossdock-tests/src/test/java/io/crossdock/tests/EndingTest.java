package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.Ending;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Start;
import io.crossdock.Strategy;
import io.crossdock.io.PlanJson;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Limits here are an hour or counted, so no outcome depends on the speed of the machine. */
@Timeout(120)
class EndingTest {
  private static final Instance SITE = Cases.day("large", "site-30");
  private static final long AN_HOUR = 3_600_000;

  private static PlanOptions.Builder timed() {
    return PlanOptions.builder().threads(2).timeLimit(Duration.ofMillis(AN_HOUR));
  }

  @ParameterizedTest
  @EnumSource(
      value = Strategy.class,
      names = {"AUTO", "H2"})
  void countedWorkWithNoImprovementEndsOnTheSamePlan(Strategy strategy) {
    PlanOptions options = Cases.counted(400).noImprovementWork(10).build();
    Plan plan = Planner.plan(SITE, strategy, options);

    assertThat(plan.ending()).contains(Ending.NO_IMPROVEMENT);
    assertThat(Planner.plan(SITE, strategy, options).schedule()).isEqualTo(plan.schedule());
    assertThat(PlanJson.parse(PlanJson.toJson(plan)).toPlan(SITE).ending())
        .isEqualTo(plan.ending());
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void timeWithNoImprovementEndsTheCallAndNoPlanIsDearerThanTheStart(Strategy strategy) {
    Plan start = Planner.plan(SITE, Strategy.AUTO, Cases.counted(50).build());
    PlanOptions options =
        timed().noImprovementTime(Duration.ofMillis(20)).start(Start.of(start)).build();
    Plan plan = Planner.plan(SITE, strategy, options);

    assertThat(start.ending()).contains(Ending.WORK_LIMIT);
    assertThat(plan.ending()).contains(Ending.NO_IMPROVEMENT);
    assertThat(plan.objective()).isLessThanOrEqualTo(start.objective());
  }

  @Test
  void aGapEndsTheCallAndListenersGetEverBetterPlans() throws InterruptedException {
    BlockingQueue<Plan> told = new LinkedBlockingQueue<>();
    PlanJob job =
        Planner.start(SITE, Strategy.AUTO, timed().targetGap(0.8).build())
            .onPlan(
                plan -> {
                  told.add(plan);
                  throw new IllegalStateException("the listener's own fault");
                });
    Plan plan = job.await();

    assertThat(plan.ending()).contains(Ending.GAP);
    assertThat(plan.bound().orElseThrow()).isGreaterThanOrEqualTo(0.2 * plan.objective() - 1e-6);
    double before = Double.POSITIVE_INFINITY;
    Plan next;
    while ((next = told.take()).ending().isEmpty()) {
      assertThat(next.objective()).isLessThan(before);
      before = next.objective();
    }
    assertThat(next).isSameAs(plan);
  }

  @Test
  void aStartOfSlotsAloneGuidesTheSearchAndIsNoted() {
    Plan good = Planner.plan(SITE, Strategy.AUTO, Cases.counted(400).build());
    Start slots = Start.of(new Schedule(good.schedule().dockings(), List.of()));
    Plan guided = Planner.plan(SITE, Strategy.AUTO, Cases.counted(10).start(slots).build());
    Plan unguided = Planner.plan(SITE, Strategy.AUTO, Cases.counted(10).build());

    assertThat(guided.objective()).isLessThan(unguided.objective());
    assertThat(guided.notes())
        .anyMatch(note -> note.startsWith("The start is no plan of this day"));
  }

  @Test
  void optionsThatCannotWorkTogetherAreRefused() {
    Schedule empty = new Schedule(List.of(), List.of());
    PlanOptions.Builder options =
        Cases.counted(10)
            .noImprovementTime(Duration.ofSeconds(1))
            .targetGap(5)
            .start(Start.of(empty))
            .replanning(Replanning.of(empty, 0));

    assertThat(catchThrowableOfType(InvalidInputException.class, options::build).details())
        .map(fault -> fault.field().orElseThrow())
        .containsExactly("noImprovementTime", "targetGap", "start");
  }
}
