package io.crossdock.internal.run;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.paper.FirstStepDescent;
import io.crossdock.internal.paper.FirstStepGoal;
import io.crossdock.internal.paper.FirstStepModel;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Worth;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import org.jspecify.annotations.Nullable;

/**
 * The paper's heuristics: fix one side's slots, then plan the rest. Where that leaves no plan, as
 * few fixed trucks as possible are released.
 */
final class TwoStep {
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
      double seconds = Time.LATE_BOUND_SECONDS + Time.LATE_BOUND * budget.elapsed();
      TruckBound.claimAndRaise(call, budget.slice(seconds).until(whole::isSettled));
    }
  }

  private void inTwoSteps(DoorPool side, Budget budget) {
    if (!asPrinted) {
      anyPlan(budget);
    }
    FixedSide fixed =
        firstStep(new FirstStepGoal(day, side), call.earlyEnd.paced(budget.share(Time.FIRST_STEP)));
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
    Optimiser optimiser = new Optimiser(call, day, whole);
    optimiser.start(budget.share(Time.OPENING), Time.OPENING_PACE);
    Incumbent.Entry best = whole.best();
    if (best != null && best.goal() - whole.bound() <= NEAR_MISS * whole.step.size()) {
      optimiser.start(budget.share(Time.NEAR_MISS), Time.OWN_SLICE_PACE);
    }
  }

  /** Returns null if nothing was found, and tells the day's incumbent if nothing exists. */
  private @Nullable FixedSide firstStep(FirstStepGoal goal, Budget budget) {
    Solution start = whole.bestSolution();
    FixedSide fallback = null;
    if (start != null) {
      FirstStepDescent descent = new FirstStepDescent(goal, start);
      // Slots that are optimal for this step and lead to an optimal plan have no better tie. And
      // IP1 and IP2 know nothing of announced slots, so they would disturb carriers for free.
      boolean stands = !day.anchors().isEmpty() || (whole.isSettled() && descent.objective() == 0);
      if (!stands) {
        descent.descend(budget.share(Time.DESCENT));
        start = descent.solution();
      }
      fallback = new FixedSide(goal, start::slot, descent.objective(), false);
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
      return room == null ? fallback : solveFirstStep(goal, start, fallback, budget);
    }
  }

  private @Nullable FixedSide solveFirstStep(
      FirstStepGoal goal, @Nullable Solution start, @Nullable FixedSide fallback, Budget budget) {
    FirstStepModel model = new FirstStepModel(goal, call.options.formulation());
    SolveRequest.Builder request = SolveRequest.builder();
    SolveResult result =
        call.backend.solve(
            model.build(),
            start == null ? request : request.start(model.start(start)),
            budget.share(Time.FIRST_STEP_SOLVE));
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
        goal, truck -> model.read(truck, chosen), model.objective(chosen), optimal);
  }

  /** Runs the second step as the paper has it, and returns whether that gave a plan. */
  private boolean keepAll(Incumbent incumbent, Budget budget) {
    if (asPrinted) {
      Exact.alone(call, incumbent, budget);
      return incumbent.best() != null;
    }
    Optimiser optimiser = new Optimiser(call, incumbent.day, incumbent);
    if (!optimiser.start(budget.share(Time.KEEP_ALL), Time.KEEP_ALL_PACE)) {
      return false;
    }
    optimiser.finish(budget);
    return true;
  }

  private void solve(Day searchDay, Incumbent incumbent, Budget budget) {
    if (asPrinted) {
      Exact.alone(call, incumbent, budget);
    } else {
      new Optimiser(call, searchDay, incumbent).optimise(budget);
    }
  }

  /** More than any two plans differ by, so that fewer releases always win. */
  private double releasePrice() {
    double step = whole.step.size();
    return step * (Math.ceil(whole.prices.ceiling() / step) + 1);
  }
}
