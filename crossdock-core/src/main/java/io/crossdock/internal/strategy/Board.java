package io.crossdock.internal.strategy;

import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.internal.bound.QuickBound;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.GoalStep;
import io.crossdock.internal.doors.Courtesy;
import io.crossdock.internal.doors.DoorAssigner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The best plan and bound known for one day's goal, shared by the threads that work on it. Nothing
 * gets on the board without passing the checker.
 */
final class Board {
  final Day day;
  final GoalStep step;
  private final boolean reproducible;
  private final Consumer<Board> onChange;
  private volatile @Nullable Entry best;
  private volatile double ownBound;
  private volatile double solverBound = Double.NEGATIVE_INFINITY;
  private volatile boolean closed;
  private volatile @Nullable Draft atPause;
  private volatile double boundAtPause;

  record Entry(Draft draft, Plan plan, double goal) {}

  Board(Day day, boolean reproducible, Consumer<Board> onChange) {
    this.day = day;
    this.reproducible = reproducible;
    this.onChange = onChange;
    step = GoalStep.of(day);
    ownBound = QuickBound.of(day);
    boundAtPause = ownBound;
  }

  /** Returns null if the draft breaks a rule. */
  @Nullable Entry offer(Draft draft) {
    Plan plan;
    try {
      plan =
          Plan.builder(day.instance(), DoorAssigner.schedule(day, Courtesy.apply(day, draft)))
              .build();
    } catch (InvalidInputException e) {
      LoggerFactory.getLogger(Board.class).debug("The checker refused a draft", e);
      return null;
    }
    Entry entry = new Entry(draft, plan, day.goal(plan));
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

  /** Reproducible runs break ties by content, since the order of offers depends on timing. */
  private boolean beats(Entry entry, Entry held) {
    return entry.goal < held.goal
        || (reproducible
            && entry.goal == held.goal
            && entry.draft.hashCode() < held.draft.hashCode());
  }

  /**
   * Ends the work with an entry that is proven optimal. It displaces its equals, so that the result
   * does not depend on how far the other threads had come.
   */
  void close(Entry optimal) {
    synchronized (this) {
      Entry held = best;
      if (closed || (held != null && !step.proves(held.goal, optimal.goal))) {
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

  @Nullable Draft bestDraft() {
    Entry entry = best;
    return entry == null ? null : entry.draft;
  }

  /** Marks a moment at which no thread is at work. */
  void pause() {
    atPause = bestDraft();
    boundAtPause = bound();
  }

  /** Returns the best draft that a thread may build on: in a reproducible run, as of the pause. */
  @Nullable Draft checkpoint() {
    return reproducible ? atPause : bestDraft();
  }

  /** Tells whether a goal is proven optimal: in a reproducible run, by the bound at the pause. */
  boolean proves(double goal) {
    return goal < Double.POSITIVE_INFINITY
        && step.proves(reproducible ? boundAtPause : bound(), goal);
  }

  /** Takes a bound that this library has proven itself. */
  void raise(double bound) {
    synchronized (this) {
      ownBound = Math.max(ownBound, bound);
    }
    onChange.accept(this);
  }

  /** Takes a solver's bound, which counts only as long as no checked plan contradicts it. */
  void claim(double bound) {
    synchronized (this) {
      solverBound = Math.max(solverBound, bound);
    }
    onChange.accept(this);
  }

  /** Forgets the bounds of a solver that has since failed. */
  void dropClaims() {
    solverBound = Double.NEGATIVE_INFINITY;
  }

  /** Returns the proven bound on the goal; infinite if no plan exists. */
  double bound() {
    Entry entry = best;
    double claimed = solverBound;
    if (entry == null) {
      return step.roundUp(Math.max(ownBound, claimed));
    }
    boolean credible = claimed <= entry.goal + 1e-3 * step.size() + 1e-7 * entry.goal;
    double bound = Math.max(ownBound, credible ? claimed : ownBound);
    return closed || step.proves(bound, entry.goal) ? entry.goal : step.roundUp(bound);
  }

  boolean isInfeasible() {
    return bound() == Double.POSITIVE_INFINITY;
  }

  /** Tells whether the best plan is proven optimal, or it is proven that none exists. */
  boolean isSettled() {
    Entry entry = best;
    return entry == null ? isInfeasible() : bound() >= entry.goal;
  }

  /** Tells whether one thread should stop because of what another has found. */
  boolean callsOff() {
    return reproducible ? closed || isInfeasible() : isSettled();
  }
}
