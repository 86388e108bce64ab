package io.crossdock.internal.run;

import io.crossdock.internal.rules.ObjectiveStep;
import org.slf4j.LoggerFactory;

/**
 * The lower bounds known for one day's objective. A checked plan is the stronger evidence, so a
 * bound above its objective is dropped, with all others from the same source. Thread-safe.
 */
final class Bounds {
  private final ObjectiveStep step;
  private double counted;
  private double relaxed = Double.NEGATIVE_INFINITY;
  private double claimed = Double.NEGATIVE_INFINITY;
  private boolean relaxationRefuted;

  /** Starts from a bound by counting. */
  Bounds(ObjectiveStep step, double counted) {
    this.step = step;
    this.counted = counted;
  }

  /** Takes a bound from the library's own relaxation. */
  synchronized void raise(double bound) {
    relaxed = relaxationRefuted ? relaxed : Math.max(relaxed, bound);
  }

  /** Takes a solver's bound. */
  synchronized void claim(double bound) {
    claimed = Math.max(claimed, bound);
  }

  /** Forgets the bounds of a solver that has since failed. */
  synchronized void dropClaims() {
    claimed = Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the best bound that a checked plan of this objective leaves standing; infinite if none.
   */
  synchronized double given(double objective) {
    double most = objective + 1e-3 * step.size() + 1e-11 * objective;
    double own = Math.max(counted, relaxed);
    if (own > most) {
      counted = counted > most ? 0 : counted;
      relaxed = Double.NEGATIVE_INFINITY;
      relaxationRefuted = true;
      String bug = "A bound of " + own + " was dropped, as a checked plan reaches " + objective;
      LoggerFactory.getLogger(Bounds.class).error("{}; this is a bug in Crossdock", bug);
      assert false : bug;
    }
    // A solver may have been given the relaxation's cuts.
    boolean credible = claimed <= most && !relaxationRefuted;
    return Math.max(Math.max(counted, relaxed), credible ? claimed : 0);
  }

  /** Tells whether what a solver has proven can be believed. */
  synchronized boolean cutsHold() {
    return !relaxationRefuted;
  }
}
