package io.crossdock.internal.strategy;

import io.crossdock.Formulation;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.formulation.FirstStepGoal;
import io.crossdock.internal.formulation.FirstStepModel;
import io.crossdock.internal.formulation.ModelSize;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The first step of H1 or H2: the slots that IP1 or IP2 gives one side. */
final class FixedSide {
  /** A slot for each truck of the side, and null for the others. */
  final @Nullable Window[] slots;

  final double objective;
  final boolean optimal;

  private FixedSide(
      FirstStepGoal goal, IntFunction<Window> slotOf, double objective, boolean optimal) {
    slots = new Window[goal.day().truckCount()];
    for (int t = 0; t < slots.length; t++) {
      slots[t] = goal.places(t) ? slotOf.apply(t) : null;
    }
    this.objective = Math.rint(objective * 1e6) / 1e6;
    this.optimal = optimal;
  }

  /** Returns null if nothing was found, and tells the run's board if nothing exists. */
  static @Nullable FixedSide choose(Run run, FirstStepGoal goal, Budget budget) {
    Day day = goal.day();
    Draft start = run.board.bestDraft();
    FixedSide fallback = null;
    if (start != null) {
      FirstStepDescent descent = new FirstStepDescent(goal, start);
      if (run.board.isSettled() && descent.objective() == 0) {
        // These slots are optimal for this step and lead to an optimal plan: no tie is better.
        return new FixedSide(goal, start::slot, 0, true);
      }
      if (day.anchors().length > 0) {
        // IP1 and IP2 know nothing of announced slots, and would disturb carriers for free.
        return new FixedSide(goal, start::slot, descent.objective(), descent.objective() == 0);
      }
      start = descent.descend(budget.slice(budget.remaining() / 2));
      fallback = new FixedSide(goal, start::slot, descent.objective(), descent.objective() == 0);
    }
    if (budget.isOver() || ModelSize.relaxed(day) / 2 > ModelSize.limit()) {
      return fallback;
    }
    Formulation formulation = run.options.formulation();
    FirstStepModel model = new FirstStepModel(goal, formulation);
    double[] values = start == null ? null : model.start(start);
    SolveResult result = solve(run, model.build(), values, budget.slice(0.75 * budget.remaining()));
    if (result.outcome() == SolveResult.Outcome.INFEASIBLE) {
      run.board.claim(Double.POSITIVE_INFINITY);
    }
    double[] first = result.values().orElse(null);
    if (first == null) {
      return fallback;
    }
    boolean optimal =
        result.outcome() == SolveResult.Outcome.OPTIMAL || model.objective(first) < 1e-9;
    double[] chosen =
        optimal ? solve(run, model.buildTies(first), first, budget).values().orElse(first) : first;
    return new FixedSide(
        goal, truck -> model.read(truck, chosen), model.objective(chosen), optimal);
  }

  private static SolveResult solve(
      Run run, LinearModel model, double @Nullable [] start, Budget budget) {
    SolveRequest.Builder request =
        SolveRequest.builder()
            .monitor(
                new SolveMonitor() {
                  @Override
                  public boolean stopRequested() {
                    return budget.isStopped();
                  }
                });
    return run.backend.solve(model, start == null ? request : request.start(start), budget);
  }
}
