package io.crossdock.internal.strategy;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.Weights;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Anchors;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.SlotRange;
import io.crossdock.internal.diagnosis.Diagnosis;
import io.crossdock.internal.formulation.FirstStepGoal;
import io.crossdock.internal.search.Annealer;

/**
 * The paper's heuristics: fix one side's slots, then plan the rest. Where that leaves no plan, as
 * few fixed trucks as possible are released.
 */
final class TwoStep {
  /** What a release costs the search, in the prices of a period of one truck. */
  private static final double MILD_RELEASE = 100;

  private static final int NEAR_MISS = 3;

  private final Run run;
  private final Day day;
  private final boolean asPrinted;

  TwoStep(Run run) {
    this.run = run;
    day = run.board.day;
    asPrinted = run.options.formulation() == Formulation.PAPER;
  }

  void plan(DoorPool side, Budget budget) {
    if (!asPrinted) {
      anyPlan(budget);
    }
    FixedSide fixed =
        FixedSide.choose(run, new FirstStepGoal(day, side), budget.slice(0.4 * budget.remaining()));
    if (fixed == null) {
      if (!asPrinted) {
        solve(day, run.board, budget);
      }
      return;
    }
    Board released = run.newBoard(day.anchoredTo(new Anchors(fixed.slots, releasePrice())), fixed);
    Draft any = run.board.bestDraft();
    if (any != null) {
      released.offer(any);
    }
    if (released.isSettled()) {
      return;
    }
    Day narrowed = day.fixedTo(fixed.slots);
    if (Diagnosis.isRefuted(narrowed) || !keepAll(run.newBoard(narrowed, fixed), budget)) {
      double mild = Math.min(releasePrice(), MILD_RELEASE * Annealer.periodPrice(day));
      solve(day.anchoredTo(new Anchors(fixed.slots, mild)), released, budget);
      if (released.isInfeasible()) {
        run.board.claim(Double.POSITIVE_INFINITY);
      }
    }
  }

  /** It seeds the first step, and is the answer if time runs out. */
  private void anyPlan(Budget budget) {
    Optimiser optimiser = new Optimiser(run, day, run.board);
    optimiser.start(budget.slice(0.6 * budget.remaining()), 0.3);
    Board.Entry best = run.board.best();
    // A plan that meets the bound can end the call, so a near miss is worth one more anneal.
    if (best != null && best.goal() - run.board.bound() <= NEAR_MISS * run.board.step.size()) {
      optimiser.start(budget.slice(0.1 * budget.remaining()), 0.9);
    }
  }

  /** Runs the second step as the paper has it, and returns whether that gave a plan. */
  private boolean keepAll(Board board, Budget budget) {
    if (asPrinted) {
      Exact.alone(run, board, budget);
      return board.best() != null;
    }
    Optimiser optimiser = new Optimiser(run, board.day, board);
    if (!optimiser.start(budget.slice(0.4 * budget.remaining()), 0.5)) {
      return false;
    }
    optimiser.finish(budget);
    return true;
  }

  private void solve(Day searchDay, Board board, Budget budget) {
    if (asPrinted) {
      Exact.alone(run, board, budget);
    } else {
      new Optimiser(run, searchDay, board).optimise(budget);
    }
  }

  /** More than any two plans differ by, so that fewer releases always win. */
  private double releasePrice() {
    Weights weights = day.weights();
    double most = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      SlotRange range = day.range(t);
      most += day.slotCost(t, range.firstArrival(), range.lastDeparture());
      for (Anchors anchors : day.anchors()) {
        most += anchors.price();
      }
    }
    for (int lot = 0; lot < day.lotCount(); lot++) {
      double each = day.lot(lot).inbound() ? weights.storage() : weights.leftBehind();
      most += (each + weights.peak()) * day.lot(lot).max();
    }
    double step = run.board.step.size();
    return step * (Math.ceil(most / step) + 1);
  }
}
