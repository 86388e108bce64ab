package io.crossdock.internal.run;

import io.crossdock.FirstStep;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.ObjectiveStep;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run's best plan so far, and what may truthfully be said about it. Thread-safe. */
final class Answer {
  private final Strategy strategy;

  /** For a replanned day: the bound and step of the whole instance, as if nothing had happened. */
  private final @Nullable Bounds instanceBounds;

  private final @Nullable ObjectiveStep instanceStep;
  private final @Nullable Day unrevised;
  private @Nullable Plan plan;
  private @Nullable FixedSide fixed;
  private int released = Integer.MAX_VALUE;
  private double objective = Double.POSITIVE_INFINITY;
  private boolean buffered;
  private long improvements;

  /** The objective of the caller's start, which outranks keeping the first step's slots. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private final Set<String> notes = new LinkedHashSet<>();

  Answer(Day day, Strategy strategy) {
    this.strategy = strategy;
    Day whole = day.anchors().isEmpty() ? null : Day.of(day.instance());
    // Facts may break the instance's rules, and then no bound on its plans holds for the day's.
    unrevised = day.past().isFromFacts() ? null : whole;
    instanceStep = whole == null ? null : ObjectiveStep.of(whole);
    instanceBounds =
        instanceStep == null
            ? null
            : new Bounds(
                instanceStep,
                unrevised == null ? 0 : instanceStep.roundUp(QuickBound.of(unrevised)));
  }

  /** Returns a replanned day as if nothing had happened, if a bound on that holds for its plan. */
  @Nullable Day unrevised() {
    return unrevised;
  }

  /** Takes a bound on that day. */
  void raiseUnrevised(double bound) {
    if (instanceBounds != null && instanceStep != null) {
      instanceBounds.raise(instanceStep.roundUp(bound));
    }
  }

  synchronized void note(String remark) {
    notes.add(remark);
  }

  /** Returns the remarks so far, each on a new line. */
  synchronized String notes() {
    return notes.stream().map(remark -> "\n" + remark).collect(Collectors.joining());
  }

  /** Takes a plan unless one with fewer releases, or as many and a lower objective, is held. */
  synchronized void offer(Plan candidate, double candidateObjective, @Nullable FixedSide side) {
    int count = side == null ? Integer.MAX_VALUE : released(side, candidate).size();
    if (candidateObjective <= ceiling
        && (count < released || (count == released && candidateObjective <= objective))) {
      improvements += count < released || candidateObjective < objective ? 1 : 0;
      plan = candidate;
      objective = candidateObjective;
      released = count;
      fixed = side;
    }
  }

  /** From now on, refuses what is dearer than the plan in hand. */
  synchronized void takeNoDearer() {
    ceiling = objective;
  }

  /** Returns how often a plan has taken the place of a worse one, or of none. */
  synchronized long improvements() {
    return improvements;
  }

  /** Returns the best plan's objective before any slack was bought; infinite if there is none. */
  synchronized double objective() {
    return objective;
  }

  /** Puts a plan that is no dearer in the place of the best one. */
  synchronized void replace(Plan equal) {
    plan = equal;
  }

  /** Puts a plan with slack in the place of the best one. */
  synchronized void buffer(Plan robust) {
    plan = robust;
    buffered = true;
  }

  synchronized @Nullable Plan plan() {
    return plan;
  }

  /** Returns the bound on the whole instance's cost, given the incumbent of the run's day. */
  synchronized double bound(Incumbent incumbent) {
    return instanceBounds == null
        ? incumbent.bound()
        : instanceBounds.given(plan == null ? Double.POSITIVE_INFINITY : plan.objective());
  }

  /** Returns the best plan with its proofs and remarks, ready for its last details. */
  synchronized Plan.@Nullable Builder describe(Incumbent incumbent) {
    if (plan == null) {
      return null;
    }
    Plan.Builder builder = plan.toBuilder().strategy(strategy);
    double cost = plan.objective();
    double bound = bound(incumbent);
    boolean optimal = (instanceStep == null ? incumbent.step : instanceStep).proves(bound, cost);
    builder
        .status(optimal ? Status.OPTIMAL : Status.FEASIBLE)
        .bound(optimal ? cost : Math.min(bound, cost));
    if (instanceStep != null) {
      builder.revision(revision(plan, incumbent));
    }
    if (fixed != null) {
      describeFirstStep(builder, fixed, released(fixed, plan));
    } else if (strategy == Strategy.H1 || strategy == Strategy.H2) {
      builder.note("The first step had not ended, so this plan comes from local search alone.");
    }
    if (buffered) {
      builder.note("Some cost was traded for slack against delays.");
    }
    notes.forEach(builder::note);
    return builder;
  }

  private static Revision revision(Plan plan, Incumbent incumbent) {
    Anchors announced = incumbent.day.anchors().get(0);
    List<String> changed = announced.leftIn(plan);
    double sum = incumbent.prices.objective(plan);
    boolean optimal = incumbent.step.proves(incumbent.bound(), sum);
    return new Revision(
        incumbent.day.now(),
        changed,
        announced.price() * changed.size(),
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        optimal ? sum : Math.min(sum, incumbent.bound()));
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
          ("No plan was found that keeps every slot from " + program)
              + (ceiling < Double.POSITIVE_INFINITY ? " at the start's cost or less, so " : ", so ")
              + (left.size() == 1
                  ? "1 truck was released."
                  : left.size() + " trucks were released."));
    }
  }

  private static List<String> released(FixedSide side, Plan plan) {
    return new Anchors(side.slots, 0).leftIn(plan);
  }
}
