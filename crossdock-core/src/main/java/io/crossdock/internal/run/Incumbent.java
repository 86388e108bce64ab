package io.crossdock.internal.run;

import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Replanning;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.finish.MoveTidying;
import io.crossdock.internal.finish.SlotWidening;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.ObjectiveStep;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.search.KeptMoves;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The best plan and bound known for one day's objective, shared by the threads that work on it.
 * Nothing becomes the best plan without passing the checker.
 */
final class Incumbent {
  final Day day;
  final ObjectiveStep step;
  final Prices prices;
  private final Rules rules;
  private final Bounds bounds;

  /** The legs and moves of the plan that is being revised, as far as this day still has them. */
  private final List<Leg> announcedLegs;

  private final Set<Move> announcedMoves;
  private final boolean reproducible;
  private final Consumer<Incumbent> onChange;
  private volatile @Nullable Entry best;

  private volatile boolean closed;
  private volatile @Nullable Entry atPause;
  private volatile double boundAtPause;
  private volatile @Nullable Solution suggested;

  record Entry(Solution solution, Plan plan, double objective) {}

  Incumbent(Day day, PlanOptions options, Consumer<Incumbent> onChange) {
    Replanning revised = options.replanning().orElse(null);
    // The announced plan is hard to beat where it still holds, and quick to mend where it does not.
    Solution announced =
        revised == null ? null : Solution.of(day, revised.previous(), revised.routes());
    suggested = announced;
    announcedLegs = announced == null ? List.of() : announced.legs();
    announcedMoves = revised == null ? Set.of() : new HashSet<>(revised.previous().moves());
    this.day = day;
    reproducible = options.workLimit().isPresent();
    this.onChange = onChange;
    step = ObjectiveStep.of(day);
    prices = new Prices(day);
    rules = new Rules(day);
    boundAtPause = QuickBound.of(day);
    bounds = new Bounds(step, boundAtPause);
  }

  /** Returns null if the solution breaks a rule. */
  @Nullable Entry offer(Solution solution) {
    Plan plan;
    try {
      plan = DoorAssigner.plan(day, finished(solution)).build();
    } catch (InvalidInputException e) {
      LoggerFactory.getLogger(Incumbent.class).warn("The checker refused a solution", e);
      return null;
    }
    Entry entry = new Entry(solution, plan, prices.objective(plan));
    synchronized (this) {
      Entry held = best;
      if (closed || (held != null && !beats(entry, held))) {
        return entry;
      }
      best = entry;
    }
    onChange.accept(this);
    return entry;
  }

  /** Makes every change that people would want and that costs nothing. */
  private Solution finished(Solution solution) {
    Solution wide = SlotWidening.apply(rules, solution);
    Solution calm =
        announcedLegs.isEmpty() ? wide : KeptMoves.apply(rules, prices, wide, announcedLegs);
    return MoveTidying.apply(rules, calm, announcedMoves);
  }

  /** Reproducible runs break ties by content, since the order of offers depends on timing. */
  private boolean beats(Entry entry, Entry held) {
    return entry.objective < held.objective
        || (reproducible
            && entry.objective == held.objective
            && entry.solution.hashCode() < held.solution.hashCode());
  }

  /**
   * Ends the work with an entry that is proven optimal. It displaces its equals, so that the result
   * does not depend on how far the other threads had come.
   */
  void close(Entry optimal) {
    synchronized (this) {
      Entry held = best;
      if (closed || (held != null && !step.proves(held.objective, optimal.objective))) {
        return;
      }
      best = optimal;
      closed = true;
    }
    onChange.accept(this);
  }

  @Nullable Entry best() {
    return best;
  }

  @Nullable Solution bestSolution() {
    Entry entry = best;
    return entry == null ? null : entry.solution;
  }

  /** Marks a moment at which no thread is at work. */
  void pause() {
    atPause = best;
    boundAtPause = bound();
  }

  /**
   * Returns the best solution that a thread may build on: in a reproducible run, as of the pause.
   */
  @Nullable Solution checkpoint() {
    Entry entry = reproducible ? atPause : best;
    return entry == null ? null : entry.solution;
  }

  /** Returns the objective of the {@link #checkpoint}; infinite if there is none. */
  double checkpointObjective() {
    Entry entry = reproducible ? atPause : best;
    return entry == null ? Double.POSITIVE_INFINITY : entry.objective;
  }

  /** Gives the search something to start from while there is no plan. It may break rules. */
  void suggest(Solution start) {
    suggested = start;
  }

  /** Returns the {@link #checkpoint}, or else what was suggested. */
  @Nullable Solution searchStart() {
    Solution planned = checkpoint();
    return planned != null ? planned : suggested;
  }

  /**
   * Tells whether an objective is proven optimal: in a reproducible run, by the bound at the pause.
   */
  boolean proves(double objective) {
    return objective < Double.POSITIVE_INFINITY
        && step.proves(reproducible ? boundAtPause : bound(), objective);
  }

  /** Takes a bound that this library has proven itself. */
  void raise(double bound) {
    bounds.raise(bound);
    onChange.accept(this);
  }

  /** Takes a solver's bound, which counts only as long as no checked plan contradicts it. */
  void claim(double bound) {
    bounds.claim(bound);
    onChange.accept(this);
  }

  /** Forgets the bounds of a solver that has since failed. */
  void dropClaims() {
    bounds.dropClaims();
  }

  /** Returns the proven bound on the objective; infinite if no plan exists. */
  double bound() {
    Entry entry = best;
    double bound = bounds.given(entry == null ? Double.POSITIVE_INFINITY : entry.objective);
    boolean proven =
        entry != null && ((closed && bounds.cutsHold()) || step.proves(bound, entry.objective));
    return proven && entry != null ? entry.objective : step.roundUp(bound);
  }

  boolean isInfeasible() {
    return bound() == Double.POSITIVE_INFINITY;
  }

  /** Tells whether the best plan is proven optimal, or it is proven that none exists. */
  boolean isSettled() {
    Entry entry = best;
    return entry == null ? isInfeasible() : bound() >= entry.objective;
  }

  /** Tells whether one thread should stop because of what another has found. */
  boolean callsOff() {
    return reproducible ? closed || isInfeasible() : isSettled();
  }
}
