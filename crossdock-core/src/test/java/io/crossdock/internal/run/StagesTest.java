package io.crossdock.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.PlanOptions;
import io.crossdock.Strategy;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.solving.FakeSolver;
import io.crossdock.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static final Instance DAY = SiteGenerator.builder().trucks(12).build().generate(1);

  private static Call call() {
    Solver unasked =
        new FakeSolver(
            "unasked",
            request -> {
              throw new UnsupportedOperationException();
            });
    PlanOptions options = PlanOptions.builder().solver(unasked).workLimit(10).build();
    return new Call(
        Day.of(DAY), Strategy.AUTO, options, Tuning.DEFAULT, new Backend(options), () -> {});
  }

  @Test
  void aStageThatRunsOutOfMemoryLeavesThePlanWithANote() {
    Call call = call();
    Budget budget = Budget.counted(1, () -> false);
    call.perform(
        new Searcher(call.incumbent.day, call.incumbent, call.tuning, 1).firstPlan(), budget);

    call.perform(
        Stage.of(
            "the solver",
            own -> {
              throw new OutOfMemoryError();
            }),
        budget);

    assertThat(call.answer.describe(call.incumbent).build().notes())
        .containsExactly(
            "Planning went on without the solver: it ran out of memory; give the JVM a larger heap.");
  }

  @Test
  void aRefusedSolutionDoesNotCountAsFound() {
    AtomicBoolean accepts = new AtomicBoolean();
    List<Solution> offered = new ArrayList<>();
    Annealer annealer =
        new Annealer(Day.of(DAY), 1, solution -> offered.add(solution) && accepts.get());
    Budget budget = Budget.counted(1, () -> false);

    annealer.run(0, 20, budget, budget);
    assertThat(offered).isNotEmpty();
    assertThat(annealer.bestObjective()).isInfinite();

    accepts.set(true);
    annealer.run(0, 20, budget, budget);
    assertThat(annealer.bestObjective()).isFinite();
  }

  @Test
  void timeIsKeptBackOnlyOnceThereIsAPlan() {
    AtomicBoolean planned = new AtomicBoolean();
    Budget budget = Budget.counted(10, () -> false).shortenedOnce(planned::get, 0.7);
    budget.spend(8);
    assertThat(budget.remaining()).isEqualTo(2);
    planned.set(true);
    assertThat(budget.isOver()).isTrue();
  }

  @Test
  void aCountedRunSizesItsModelsWithoutLookingAtTheHeap() {
    assertThat(ModelSize.limit(Budget.counted(1, () -> false))).isEqualTo((512L << 20) / 200);
  }
}
