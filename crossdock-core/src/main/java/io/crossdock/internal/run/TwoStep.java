package io.crossdock.internal.run;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.paper.FirstStepCosts;
import io.crossdock.internal.paper.FirstStepDescent;
import io.crossdock.internal.paper.FirstStepModel;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Worth;
import io.crossdock.internal.search.Annealer;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import org.jspecify.annotations.Nullable;

/**
 * The paper's heuristics: fix one side's slots, then plan the rest. Where that leaves no plan, as
 * few fixed trucks as possible are released.
 */
final class TwoStep {

  // Shares of what is left: the opening search, the first step, its parts, and the try that
  // releases nobody.
  private static final double OPENING = 0.6;
  private static final double OPENING_PACE = 0.3;
  private static final double AFTER_NEAR_MISS = 0.1;
  private static final double FIRST_STEP = 0.4;
  private static final double DESCENT = 0.5;
  private static final double FIRST_STEP_SOLVE = 0.75;
  private static final double KEEP_ALL = 0.4;
  private static final double KEEP_ALL_PACE = 0.5;

  // The bound after a second step that ended without one: a share of the time spent, and seconds.
  private static final double LATE_BOUND = 0.25;
  private static final double LATE_BOUND_SECONDS = 0.3;

  /** What a release costs the search, in the prices of a period of one truck. */
  private static final double MILD_RELEASE = 100;

  /**
   * A plan this many steps above the bound is worth one more anneal, as meeting it ends the call.
   */
  private static final int NEAR_MISS = 3;

  private final Call call;
  private final Incumbent whole;
  private final Day day;
  private final boolean asPrinted;

  TwoStep(Call call) {
    this.call = call;
    whole = call.incumbent;
    day = whole.day;
    asPrinted = call.options.formulation() == Formulation.PAPER;
  }

  void plan(DoorPool side, Budget budget) {
    inTwoSteps(side, budget);
    if (!asPrinted && !call.bounded && call.earlyEnd.reason() == null) {
      // A second step can be settled before any stage has bounded the whole day.
      double seconds = LATE_BOUND_SECONDS + LATE_BOUND * budget.elapsed();
      call.perform(TruckBound.inOwnMemory(call), budget.slice(seconds).until(whole::isSettled));
    }
  }

  private void inTwoSteps(DoorPool side, Budget budget) {
    if (!asPrinted) {
      anyPlan(budget);
    }
    FixedSide fixed =
        firstStep(new FirstStepCosts(day, side), call.earlyEnd.paced(budget.share(FIRST_STEP)));
    if (fixed == null) {
      if (!asPrinted) {
        solve(day, whole, budget);
      }
      return;
    }
    Incumbent released =
        call.newIncumbent(day.anchoredTo(new Anchors(fixed.slots, releasePrice())), fixed);
    Solution any = whole.bestSolution();
    if (any != null) {
      released.offer(any);
    }
    if (released.isSettled()) {
      return;
    }
    Day narrowed = day.fixedTo(fixed.slots);
    if (Diagnosis.isRefuted(narrowed) || !keepAll(call.newIncumbent(narrowed, fixed), budget)) {
      double mild = Math.min(releasePrice(), MILD_RELEASE * Worth.of(day).period());
      solve(day.anchoredTo(new Anchors(fixed.slots, mild)), released, budget);
      if (released.isInfeasible()) {
        whole.claim(Double.POSITIVE_INFINITY);
      }
    }
  }

  /** It seeds the first step, and is the answer if time runs out. */
  private void anyPlan(Budget budget) {
    Agenda agenda = new Agenda(call, day, whole);
    agenda.searchBriefly(budget.share(OPENING), OPENING_PACE);
    Incumbent.Entry best = whole.best();
    if (best != null && best.objective() - whole.bound() <= NEAR_MISS * whole.step.size()) {
      agenda.searchBriefly(budget.share(AFTER_NEAR_MISS), Annealer.OWN_SLICE_PACE);
    }
  }

  /** Returns null if nothing was found, and tells the day's incumbent if nothing exists. */
  private @Nullable FixedSide firstStep(FirstStepCosts costs, Budget budget) {
    Solution start = whole.bestSolution();
    FixedSide fallback = null;
    if (start != null) {
      FirstStepDescent descent = new FirstStepDescent(costs, start);
      // Slots that are optimal for this step and lead to an optimal plan have no better tie. And
      // IP1 and IP2 know nothing of announced slots, so they would disturb carriers for free.
      boolean stands = !day.anchors().isEmpty() || (whole.isSettled() && descent.objective() == 0);
      if (!stands) {
        descent.descend(budget.share(DESCENT));
        start = descent.solution();
      }
      fallback = new FixedSide(costs, start::slot, descent.objective(), false);
      if (stands) {
        return fallback;
      }
    }
    long size = ModelSize.relaxed(day) / 2;
    if (budget.isOver() || size > ModelSize.limit(budget)) {
      return fallback;
    }
    String stage = "the solver in the first step";
    try (Memory.Claim room =
        fallback == null
            ? call.room.forRequired(stage, size, budget)
            : call.room.forOptional(stage, size, budget)) {
      return room == null ? fallback : solveFirstStep(costs, start, fallback, budget);
    }
  }

  private @Nullable FixedSide solveFirstStep(
      FirstStepCosts costs, @Nullable Solution start, @Nullable FixedSide fallback, Budget budget) {
    FirstStepModel model = new FirstStepModel(costs, call.options.formulation());
    SolveRequest.Builder request = SolveRequest.builder();
    SolveResult result =
        call.backend.solve(
            model.build(),
            start == null ? request : request.start(model.start(start)),
            budget.share(FIRST_STEP_SOLVE));
    if (result.outcome() == SolveResult.Outcome.INFEASIBLE) {
      whole.claim(Double.POSITIVE_INFINITY);
    }
    double[] first = result.values().orElse(null);
    if (first == null) {
      return fallback;
    }
    boolean optimal =
        result.outcome() == SolveResult.Outcome.OPTIMAL || model.objective(first) < 1e-9;
    double[] chosen =
        optimal
            ? call.backend
                .solve(model.buildTies(first), SolveRequest.builder().start(first), budget)
                .values()
                .orElse(first)
            : first;
    return new FixedSide(
        costs, truck -> model.read(truck, chosen), model.objective(chosen), optimal);
  }

  /** Runs the second step as the paper has it, and returns whether that gave a plan. */
  private boolean keepAll(Incumbent incumbent, Budget budget) {
    if (asPrinted) {
      Agenda.solve(call, incumbent, budget, false);
      return incumbent.best() != null;
    }
    Agenda agenda = new Agenda(call, incumbent.day, incumbent);
    if (!agenda.searchBriefly(budget.share(KEEP_ALL), KEEP_ALL_PACE)) {
      return false;
    }
    agenda.improve(budget);
    return true;
  }

  private void solve(Day searchDay, Incumbent incumbent, Budget budget) {
    if (asPrinted) {
      Agenda.solve(call, incumbent, budget, false);
    } else {
      new Agenda(call, searchDay, incumbent).auto(budget);
    }
  }

  /** More than any two plans differ by, so that fewer releases always win. */
  private double releasePrice() {
    double step = whole.step.size();
    return step * (Math.ceil(whole.prices.ceiling() / step) + 1);
  }
}
