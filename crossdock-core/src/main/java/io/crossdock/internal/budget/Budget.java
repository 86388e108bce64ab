package io.crossdock.internal.budget;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Seconds that one thread may spend. A timed budget reads the clock. A counted budget advances only
 * by {@link #spend}, with estimates from counted work, which makes a run reproducible. Algorithms
 * treat both alike.
 */
public final class Budget {

  /** The JIT compiler has caught up with a task after about this long. */
  private static final double WARM_UP_SECONDS = 1;

  /** Code that it has not seen takes about this many times as long again. */
  private static final double COLD_CODE = 2.5;

  /** What a work limit counts in. */
  public static final double WORK_UNITS_PER_SECOND = 1000;

  private final boolean timed;
  private final long startNanos;
  private final double total;
  private final BooleanSupplier stop;
  private final @Nullable Budget parent;
  private double spent;

  /** The share of the total that holds once {@code shortened} is true. */
  private double share = 1;

  private BooleanSupplier shortened = () -> false;

  private Budget(
      boolean timed, long startNanos, double total, BooleanSupplier stop, @Nullable Budget parent) {
    this.timed = timed;
    this.startNanos = startNanos;
    this.total = Math.max(0, total);
    this.stop = stop;
    this.parent = parent;
  }

  /** Returns a budget that runs from a reading of {@link System#nanoTime()}. */
  public static Budget timed(long startNanos, double seconds, BooleanSupplier stop) {
    return new Budget(true, startNanos, seconds, stop, null);
  }

  /** Returns a budget of counted work. */
  public static Budget counted(double seconds, BooleanSupplier stop) {
    return new Budget(false, 0, seconds, stop, null);
  }

  /** Returns the next part of this budget, for the same thread. */
  public Budget slice(double seconds) {
    return new Budget(timed, System.nanoTime(), Math.min(seconds, remaining()), stop, this);
  }

  /** Returns a share of what remains, for the same thread. */
  public Budget share(double part) {
    return slice(part * remaining());
  }

  /** Returns what remains, ending early once {@code done} is true. */
  public Budget until(BooleanSupplier done) {
    return new Budget(timed, System.nanoTime(), remaining(), either(done), this);
  }

  /** Returns what remains, for another thread, ending early once {@code done} is true. */
  public Budget fork(BooleanSupplier done) {
    return new Budget(timed, System.nanoTime(), remaining(), either(done), null);
  }

  /**
   * Returns what remains, of which only a share may be used once {@code condition} is true. Timed
   * slices that were cut before then end at that share too.
   */
  public Budget shortenedOnce(BooleanSupplier condition, double part) {
    double end = elapsed() + part * remaining();
    Budget budget = until(() -> timed && condition.getAsBoolean() && elapsed() >= end);
    budget.share = part;
    budget.shortened = condition;
    return budget;
  }

  private BooleanSupplier either(BooleanSupplier done) {
    return () -> stop.getAsBoolean() || done.getAsBoolean();
  }

  /** Counts work that would take about this long. */
  public void spend(double seconds) {
    spent += seconds;
    if (parent != null) {
      parent.spend(seconds);
    }
  }

  public boolean isTimed() {
    return timed;
  }

  public double total() {
    return share < 1 && shortened.getAsBoolean() ? share * total : total;
  }

  public double elapsed() {
    return timed ? (System.nanoTime() - startNanos) * 1e-9 : spent;
  }

  public double remaining() {
    return Math.max(0, total() - elapsed());
  }

  /** Tells whether a task that needs some seconds in compiled code is worth starting. */
  public boolean affords(double seconds) {
    return !isOver() && inColdCode(seconds) <= remaining();
  }

  /** Returns how long a task may take before the JIT compiler has seen it. */
  public static double inColdCode(double seconds) {
    return seconds + Math.min(WARM_UP_SECONDS, COLD_CODE * seconds);
  }

  /** Tells whether the work was called off, whatever remains. Any thread may ask. */
  public boolean isStopped() {
    return stop.getAsBoolean();
  }

  public boolean isOver() {
    return elapsed() >= total() || isStopped();
  }
}
