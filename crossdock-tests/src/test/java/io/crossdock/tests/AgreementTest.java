package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Formulation;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class AgreementTest {
  /** The model goes to the solver bare, so that no plan from the search can hide a fault in it. */
  @Property(tries = 60, seed = "1")
  void theCompactModelAndAutoAgreeWithBruteForce(
      @ForAll(supplier = RandomDays.Tiny.class) Instance day) {
    OptionalDouble optimum = BruteForce.optimum(day);
    Statistics.label("has a plan")
        .collect(optimum.isPresent())
        .coverage(c -> c.check(true).percentage(p -> p > 40 && p < 95));
    assertThat(optimum(day, Strategy.AUTO, Cases.unhurried("scip"))).isEqualTo(optimum);
    if (Day.of(day).hasPlaceForEach()) {
      assertThat(solveBare(Planner.model(day, Formulation.COMPACT))).isEqualTo(optimum);
    }
  }

  @Property(tries = 15, seed = "2")
  void formulationsAndSolversAgree(@ForAll(supplier = RandomDays.ForPaper.class) Instance day) {
    OptionalDouble optimum = optimum(day, Strategy.AUTO, Cases.unhurried("highs"));
    for (String solver : Cases.SOLVERS) {
      for (Formulation formulation : Formulation.values()) {
        assertThat(optimum(day, Strategy.EXACT, Cases.unhurried(solver).formulation(formulation)))
            .isEqualTo(optimum);
      }
    }
  }

  @Property(tries = 25, seed = "3")
  void heuristicsPlanWheneverAPlanExistsAndNeverBeatTheOptimum(
      @ForAll(supplier = RandomDays.Small.class) Instance day) {
    OptionalDouble optimum = optimum(day, Strategy.EXACT, Cases.unhurried("highs"));
    assertThat(optimum(day, Strategy.AUTO, Cases.unhurried("scip").threads(1))).isEqualTo(optimum);
    for (Strategy heuristic : new Strategy[] {Strategy.H1, Strategy.H2}) {
      try {
        Plan plan = Planner.plan(day, heuristic, Cases.unhurried("scip").build());
        assertThat(optimum.orElseThrow()).isBetween(plan.bound().orElseThrow(), plan.objective());
      } catch (InfeasibleException e) {
        assertThat(optimum).isEmpty();
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void boundsHoldAndCutsKeepTheOptimum(
      @ForAll(supplier = RandomDays.Small.class) Instance instance) {
    Day day = Day.of(instance);
    if (day.hasPlaceForEach()) {
      OptionalDouble optimum = solveBare(CompactModel.of(day).build(1));
      double ceiling = optimum.orElse(Double.POSITIVE_INFINITY) + 1e-9;
      assertThat(QuickBound.of(day)).isLessThanOrEqualTo(ceiling);
      Relaxation relaxation = new Relaxation(day, CompactModel.of(day));
      relaxation.tighten(
          1,
          Budget.counted(0.02, () -> false),
          bound -> assertThat(bound).isLessThanOrEqualTo(ceiling));
      assertThat(solveBare(relaxation.build(1))).isEqualTo(optimum);
    }
  }

  static OptionalDouble solveBare(LinearModel model) {
    return Solvers.choose(Cases.unhurried("scip").build())
        .solve(model, SolveRequest.builder().build())
        .values()
        .map(values -> OptionalDouble.of(Math.round(model.objectiveAt(values) * 1e4) / 1e4))
        .orElse(OptionalDouble.empty());
  }

  static OptionalDouble optimum(Instance day, Strategy strategy, PlanOptions.Builder options) {
    try {
      Plan plan = Planner.plan(day, strategy, options.build());
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(plan.notes()).isEmpty();
      return OptionalDouble.of(plan.objective());
    } catch (InfeasibleException e) {
      return OptionalDouble.empty();
    }
  }
}
