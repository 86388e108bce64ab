package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.Ending;
import io.crossdock.Formulation;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.ModelTooLargeException;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Progress;
import io.crossdock.SolverException;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Limits here are an hour or the solver never returns, so ending at all is the evidence. */
@Timeout(120)
class EmbeddingTest {
  private static final Instance SITE = Cases.day("large", "site-200");
  private static final Instance SMALL = Cases.day("rules", "rules-016");
  private static final double SMALL_OPTIMUM = 83;
  private static final PlanOptions AN_HOUR =
      PlanOptions.builder().timeLimit(Duration.ofHours(1)).build();

  private record Fake(String name, BiFunction<LinearModel, SolveRequest, SolveResult> answer)
      implements Solver {
    @Override
    public String load() {
      return name;
    }

    @Override
    public SolveResult solve(LinearModel model, SolveRequest request) {
      return answer.apply(model, request);
    }
  }

  private static void awaitPlan(PlanJob job) {
    CompletableFuture<Progress> planned = new CompletableFuture<>();
    job.onProgress(progress -> progress.objective().ifPresent(cost -> planned.complete(progress)));
    planned.join();
  }

  @ParameterizedTest
  @EnumSource
  void stopReturnsTheBestPlanSoFarWhateverTheListenersDo(Strategy strategy) {
    CompletableFuture<Void> never = new CompletableFuture<>();
    PlanJob job = Planner.start(SITE, strategy, AN_HOUR);
    job.onProgress(progress -> never.join());
    job.onProgress(
        progress -> {
          throw new AssertionError("a listener's own fault");
        });
    awaitPlan(job);
    assertThat(job.best()).isPresent();
    job.stop();
    Plan plan = job.await();
    never.complete(null);
    assertThat(plan.strategy()).hasValue(strategy);
    assertThat(job.best()).containsSame(plan);
  }

  @Test
  void awaitGivesThePlanAfterATimeoutOnTheFutureButNotAfterACancel() {
    PlanJob timedOut = Planner.start(SITE, Strategy.AUTO, AN_HOUR);
    PlanJob cancelled = Planner.start(SITE, Strategy.AUTO, AN_HOUR);
    awaitPlan(timedOut);
    cancelled.future().cancel(true);

    assertThatThrownBy(() -> timedOut.future().orTimeout(1, TimeUnit.MILLISECONDS).join())
        .hasCauseInstanceOf(TimeoutException.class);
    assertThat(timedOut.await()).isSameAs(timedOut.best().orElseThrow());
    assertThatThrownBy(cancelled::await).isInstanceOf(CancellationException.class);
  }

  @Test
  void anInterruptStopsPlanningAndStaysSet() {
    PlanJob job = Planner.start(SITE, Strategy.AUTO, AN_HOUR);
    awaitPlan(job);
    Thread.currentThread().interrupt();
    assertThat(job.await().status()).isEqualTo(Status.FEASIBLE);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
    try {
      // The dispatcher may have a plan before the call sees the interrupt.
      Plan hurried = Planner.plan(Cases.day("large", "site-1000"), Strategy.AUTO, AN_HOUR);
      assertThat(hurried.ending()).contains(Ending.STOPPED);
    } catch (NoPlanFoundException e) {
      assertThat(e).hasMessageContaining("allow more time");
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aListenerEndsOnTheFinalState() throws InterruptedException {
    BlockingQueue<Progress> seen = new LinkedBlockingQueue<>();
    Planner.start(SMALL, Strategy.AUTO, AN_HOUR).onProgress(seen::add).await();
    Progress progress = seen.take();
    while (progress.bound() < SMALL_OPTIMUM) {
      progress = seen.take();
    }
    assertThat(progress.bound()).isEqualTo(SMALL_OPTIMUM);
  }

  @Test
  void aJobFailsAsTheCallWould() {
    PlanJob job = Planner.start(Cases.day("rules", "rules-040"), Strategy.AUTO, AN_HOUR);
    assertThatThrownBy(job::await).isInstanceOf(InfeasibleException.class);
    assertThat(job.future()).isCompletedExceptionally();
    assertThat(job.best()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aSolverThatNeverReturnsDoesNotHoldTheCaller(Strategy strategy) {
    CompletableFuture<SolveResult> never = new CompletableFuture<>();
    PlanJob job =
        Planner.start(
            SMALL,
            strategy,
            AN_HOUR.toBuilder()
                .solver(new Fake("stuck", (model, request) -> never.join()))
                .build());
    awaitPlan(job);
    job.stop();
    assertThat(job.await().objective()).isGreaterThanOrEqualTo(SMALL_OPTIMUM);
    PlanOptions brief =
        PlanOptions.builder()
            .timeLimit(Duration.ofMillis(100))
            .formulation(Formulation.PAPER)
            .solver(new Fake("stuck", (model, request) -> never.join()))
            .build();
    assertThatThrownBy(
            () -> Planner.plan(Cases.day("paper", "paper-2d-8t-m4-6"), Strategy.EXACT, brief))
        .isInstanceOf(NoPlanFoundException.class);
    never.complete(SolveResult.infeasible());
  }

  static Stream<Fake> aWrongAnswerNeverBecomesAPlanOrAProof() {
    return Stream.of(
        new Fake(
            "zeros", (model, request) -> SolveResult.optimal(new double[model.variableCount()], 0)),
        new Fake("denier", (model, request) -> SolveResult.infeasible()),
        new Fake(
            "braggart", (model, request) -> SolveResult.limited(SolveResult.Limit.TIME, null, 1e6)),
        new Fake(
            "crasher",
            (model, request) -> {
              throw new UnsatisfiedLinkError("gone");
            }));
  }

  @ParameterizedTest
  @MethodSource
  void aWrongAnswerNeverBecomesAPlanOrAProof(Fake solver) {
    Plan plan = Planner.plan(SMALL, Strategy.EXACT, Cases.counted(1000).solver(solver).build());
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(SMALL_OPTIMUM).isBetween(plan.bound().orElseThrow(), plan.objective());
    assertThat(plan.notes())
        .singleElement()
        .asString()
        .contains("without the solver", solver.name());
  }

  @Test
  void aFailedSolverIsReportedWhenNothingElseGaveAPlan() {
    Fake zeros =
        new Fake(
            "zeros", (model, request) -> SolveResult.optimal(new double[model.variableCount()], 0));
    PlanOptions options = AN_HOUR.toBuilder().formulation(Formulation.PAPER).solver(zeros).build();
    assertThatThrownBy(
            () -> Planner.plan(Cases.day("paper", "paper-2d-8t-m4-6"), Strategy.EXACT, options))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("zeros gave a wrong answer");
  }

  @Test
  void aModelTooLargeIsRefusedWithItsSize() {
    PlanOptions options = AN_HOUR.toBuilder().formulation(Formulation.PAPER).build();
    assertThatThrownBy(() -> Planner.plan(SITE, Strategy.EXACT, options))
        .isInstanceOf(ModelTooLargeException.class)
        .hasMessageMatching(".*about \\d{8,} nonzeros.*use strategy AUTO with formulation COMPACT");
  }

  @Test
  void manyPlansAtOnceOnBothSolversAreEachRight() throws Exception {
    List<Callable<Boolean>> calls = new ArrayList<>();
    for (String[] row : Cases.expected("rules").subList(0, 16)) {
      for (String solver : row[1].equals("infeasible") ? List.<String>of() : Cases.SOLVERS) {
        Instance day = Cases.day("rules", row[0]);
        calls.add(
            () ->
                Planner.plan(day, Strategy.EXACT, Cases.unhurried(solver).build()).objective()
                    == Double.parseDouble(row[1]));
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Boolean> right : pool.invokeAll(calls)) {
        assertThat(right.get()).isTrue();
      }
    } finally {
      pool.shutdown();
    }
  }
}
