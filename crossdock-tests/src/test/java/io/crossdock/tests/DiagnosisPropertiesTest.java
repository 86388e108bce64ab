package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.PlanChecker;
import io.crossdock.PlanOptions;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.solving.SolverGate;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** The planner trusts the counts, so here brute force or the bare solver says what has a plan. */
class DiagnosisPropertiesTest {
  private static final Solver SOLVER = Solvers.choose(Cases.unhurried("highs").build());

  @Property(tries = 40, seed = "11")
  void countingRefutesNoDayThatBruteForcePlans(
      @ForAll(supplier = RandomDays.Tiny.class) Instance day) {
    boolean refuted = Diagnosis.isRefuted(Day.of(day));
    cover("refuted", refuted);
    if (refuted) {
      assertThat(BruteForce.optimum(day)).isEmpty();
    }
  }

  @Property(tries = 25, seed = "12")
  void aDayHasEitherAPlanThatNoCountRefutesOrARemedyThatWorks(
      @ForAll(supplier = RandomDays.Small.class) Instance instance) {
    Day day = Day.of(instance);
    Optional<Solution> solution = anyPlan(day);
    cover("has a plan", solution.isPresent());
    if (solution.isEmpty()) {
      assertRemedied(instance, Day::of);
      return;
    }
    assertThat(Diagnosis.isRefuted(day)).isFalse();
    assertThat(Diagnosis.isRefuted(day.fixedTo(solution.get().slots().toArray(Window[]::new))))
        .isFalse();
    Schedule schedule = DoorAssigner.schedule(day, solution.get());
    for (int now = 1; now <= instance.periods(); now++) {
      assertThat(Diagnosis.isRefuted(Day.of(instance, Replanning.of(schedule, now)))).isFalse();
    }
  }

  @Property(tries = 50, seed = "13")
  void aRemedyForAReplanLeavesThePastStanding(
      @ForAll(supplier = RandomDays.Small.class) Instance instance,
      @ForAll @IntRange(min = 1, max = 6) int now,
      @ForAll @IntRange(min = 1, max = 6) int deadline,
      @ForAll @IntRange(min = 1, max = 9) int pallets) {
    Optional<Solution> solution = anyPlan(Day.of(instance));
    Assume.that(solution.isPresent());
    Replanning replanning =
        Replanning.of(DoorAssigner.schedule(Day.of(instance), solution.get()), now);
    InboundTruck added =
        InboundTruck.builder("added")
            .wish(0, 1)
            .allowed(0, deadline)
            .load("North", pallets)
            .build();
    Instance updated = instance.toBuilder().add(added).build();
    boolean hasPlan = anyPlan(Day.of(updated, replanning)).isPresent();
    cover("has a plan", hasPlan);
    if (hasPlan) {
      assertThat(Diagnosis.isRefuted(Day.of(updated, replanning))).isFalse();
    } else {
      // Day.of refuses an instance that contradicts the past.
      assertRemedied(updated, changed -> Day.of(changed, replanning));
    }
  }

  private static void assertRemedied(Instance instance, Function<Instance, Day> toDay) {
    List<InfeasibleException> given = new ArrayList<>();
    Budget budget = Budget.counted(0.3, () -> false);
    Diagnosis.explain(
        toDay.apply(instance),
        new Backend(PlanOptions.builder().solver(SOLVER).build()),
        budget,
        1,
        given::add);
    InfeasibleException found = given.get(given.size() - 1);
    for (Reason reason : found.reasons()) {
      assertThat(reason.needed()).as("%s", reason).isGreaterThan(reason.available());
    }
    Remedy remedy = found.remedy().orElseThrow();
    assertThat(remedy.isVerified()).isTrue();
    Day changed = toDay.apply(remedy.applyTo(instance));
    Schedule schedule = DoorAssigner.schedule(changed, anyPlan(changed).orElseThrow());
    assertThat(PlanChecker.check(changed.instance(), schedule).faults()).isEmpty();
  }

  private static Optional<Solution> anyPlan(Day day) {
    if (!day.hasPlaceForEach()) {
      return Optional.empty();
    }
    CompactModel model = CompactModel.of(day);
    SolveRequest first = SolveRequest.builder().absoluteGap(1e9).build();
    return SolverGate.solve(SOLVER, model.build(1), first).values().map(model::read);
  }

  private static void cover(String label, boolean value) {
    Statistics.label(label)
        .collect(value)
        .coverage(c -> c.check(true).percentage(p -> p > 10 && p < 90));
  }
}
