package io.crossdock.internal.strategy;

import io.crossdock.FirstStep;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.day.Anchors;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.GoalStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's best plan so far, and what may truthfully be said about it. Thread-safe. */
final class Outcome {
  private final Strategy strategy;

  /** For a replanned day: the bound and step of the whole instance, as if nothing had happened. */
  private final double instanceBound;

  private final @Nullable GoalStep instanceStep;
  private @Nullable Plan plan;
  private @Nullable FixedSide fixed;
  private int released = Integer.MAX_VALUE;
  private double goal = Double.POSITIVE_INFINITY;
  private boolean buffered;

  Outcome(Day day, Strategy strategy) {
    this.strategy = strategy;
    Day whole = day.anchors().length == 0 ? null : Day.of(day.instance());
    instanceStep = whole == null ? null : GoalStep.of(whole);
    instanceBound = whole == null ? 0 : GoalStep.of(whole).roundUp(QuickBound.of(whole));
  }

  /** Takes a plan unless one with fewer releases, or as many and a lower goal, is held. */
  synchronized void offer(Plan candidate, double candidateGoal, @Nullable FixedSide side) {
    int count = side == null ? Integer.MAX_VALUE : released(side, candidate).size();
    if (count < released || (count == released && candidateGoal <= goal)) {
      plan = candidate;
      goal = candidateGoal;
      released = count;
      fixed = side;
    }
  }

  /** Puts a plan with slack in the place of the best one. */
  synchronized void buffer(Plan robust) {
    plan = robust;
    buffered = true;
  }

  synchronized @Nullable Plan plan() {
    return plan;
  }

  /** Returns the bound on the whole instance's cost, given the board of the run's day. */
  double bound(Board board) {
    return instanceStep == null ? board.bound() : instanceBound;
  }

  /** Returns the best plan with its proofs and remarks, ready for its last details. */
  synchronized Plan.@Nullable Builder describe(Board board) {
    if (plan == null) {
      return null;
    }
    Plan.Builder builder = plan.toBuilder().strategy(strategy);
    double cost = plan.objective();
    double bound = bound(board);
    boolean optimal = (instanceStep == null ? board.step : instanceStep).proves(bound, cost);
    builder
        .status(optimal ? Status.OPTIMAL : Status.FEASIBLE)
        .bound(optimal ? cost : Math.min(bound, cost));
    if (instanceStep != null) {
      builder.revision(revision(plan, board));
    }
    if (fixed != null) {
      describeFirstStep(builder, fixed, released(fixed, plan));
    } else if (strategy == Strategy.H1 || strategy == Strategy.H2) {
      builder.note("The first step had not ended, so this plan comes from local search alone.");
    }
    if (buffered) {
      builder.note("Some cost was traded for slack against delays.");
    }
    return builder;
  }

  private static Revision revision(Plan plan, Board board) {
    Anchors announced = board.day.anchors()[0];
    List<String> changed = announced.leftIn(plan);
    double sum = board.day.goal(plan);
    boolean optimal = board.step.proves(board.bound(), sum);
    return new Revision(
        board.day.now(),
        changed,
        announced.price() * changed.size(),
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        optimal ? sum : Math.min(sum, board.bound()));
  }

  private void describeFirstStep(Plan.Builder builder, FixedSide side, List<String> left) {
    String program = strategy == Strategy.H1 ? "IP1" : "IP2";
    builder.firstStep(new FirstStep(side.objective, side.optimal, left));
    if (!side.optimal) {
      builder.note(
          program
              + (instanceStep == null
                  ? " was not solved to optimality within its share of the limit."
                  : " was not solved: in a replan, a search that prices changes fixes its side."));
    }
    if (!left.isEmpty() && !buffered) {
      builder.note(
          ("No plan was found that keeps every slot from " + program + ", so ")
              + (left.size() == 1
                  ? "1 truck was released."
                  : left.size() + " trucks were released."));
    }
  }

  private static List<String> released(FixedSide side, Plan plan) {
    return new Anchors(side.slots, 0).leftIn(plan);
  }
}
