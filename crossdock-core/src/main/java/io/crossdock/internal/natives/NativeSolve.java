package io.crossdock.internal.natives;

import io.crossdock.SolverException;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The Java side of one native solve: its clock, its best solution and bound, and its monitor.
 *
 * <p>No exception may cross native frames, so one from the monitor stops the solve and is thrown
 * when the native call is over. Only {@link #stopRequested()} is thread-safe.
 */
public final class NativeSolve {
  /** Native solvers recurse deeply, and the JVM's default stack is an eighth of a C program's. */
  public static final long STACK_BYTES = 32L << 20;

  private static final double START_TOLERANCE = 1e-6;
  private static final long POLL_NANOS = 10_000_000;

  private final long begin = System.nanoTime();
  private final LinearModel model;
  private final SolveMonitor monitor;
  private final double seconds;
  private double @Nullable [] best;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private volatile boolean stop;
  private volatile @Nullable Throwable failure;

  /** Starts the clock, and takes a feasible start as the best solution. */
  public NativeSolve(LinearModel model, SolveRequest request) {
    this.model = model;
    monitor = request.monitor();
    Duration limit = request.timeLimit().orElse(null);
    seconds =
        limit == null ? Double.POSITIVE_INFINITY : limit.toSeconds() + limit.toNanosPart() / 1e9;
    double[] start = request.start().orElse(null);
    if (start != null && model.isSatisfiedBy(start, START_TOLERANCE)) {
      best = start;
      objective = model.objectiveAt(start);
    }
  }

  /** Answers the degenerate models, on which native solvers differ from one another. */
  public Optional<SolveResult> trivialAnswer() {
    double[] lower = model.variableLowerBounds();
    double[] upper = model.variableUpperBounds();
    if (lower.length == 0) {
      return Optional.of(
          model.isSatisfiedBy(lower, START_TOLERANCE)
              ? SolveResult.optimal(lower, model.objectiveOffset())
              : SolveResult.infeasible());
    }
    for (int j = 0; j < lower.length; j++) {
      if (model.isInteger(j)
          && Math.ceil(lower[j] - START_TOLERANCE) > upper[j] + START_TOLERANCE) {
        return Optional.of(SolveResult.infeasible());
      }
    }
    return Optional.empty();
  }

  /** Returns the best solution so far, which the caller must not change. */
  public Optional<double[]> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the seconds left: zero or more, and infinite with no time limit. */
  public double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - begin) / 1e9);
  }

  /** Returns the limit that forbids any more work, if there is one. */
  public Optional<Limit> limitReached() {
    if (stopRequested()) {
      return Optional.of(Limit.STOP);
    }
    return secondsLeft() == 0 ? Optional.of(Limit.TIME) : Optional.empty();
  }

  /** Tells whether to stop. Once true it stays true. */
  public boolean stopRequested() {
    try {
      if (!stop && monitor.stopRequested()) {
        stop = true;
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return stop;
  }

  /** Keeps and reports a solution if it improves on the best. */
  public void offerSolution(double[] values) {
    double cost = model.objectiveAt(values);
    if (cost < objective) {
      best = values;
      objective = cost;
      try {
        monitor.onSolution(values.clone());
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }
  }

  /** Keeps and reports a bound, offset included, if it is finite and improves on the best. */
  public void offerBound(double value) {
    if (value > bound && value < Double.POSITIVE_INFINITY) {
      bound = value;
      try {
        monitor.onBound(value);
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }
  }

  /** Stops the solve because of what a callback threw. */
  public void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    stop = true;
  }

  /**
   * Makes a native call that polls too seldom. Once a stop is requested, another thread runs the
   * interrupt again and again, since a solver may clear its flag; never after this method returns.
   */
  public void runInterruptibly(Runnable call, Runnable interrupt) {
    Watcher watcher = new Watcher(interrupt);
    Thread thread = new Thread(null, watcher, "crossdock-stop-watcher", 0, false);
    thread.setDaemon(true);
    thread.start();
    try {
      call.run();
    } finally {
      watcher.dismiss();
      LockSupport.unpark(thread);
    }
    throwFailure();
  }

  /** Returns the best solution as proved optimal. */
  public SolveResult optimal() {
    throwFailure();
    if (best == null) {
      throw new SolverException("The solver claimed an optimum but gave none; try another solver");
    }
    return SolveResult.optimal(best, Math.min(bound, objective));
  }

  /** Returns what is known at a limit. */
  public SolveResult limited(Limit limit) {
    throwFailure();
    return SolveResult.limited(limit, best, Math.min(bound, objective));
  }

  /** Throws what the monitor or a callback threw, if anything. */
  public void throwFailure() {
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private final class Watcher implements Runnable {
    private final Runnable interrupt;
    private boolean dismissed;

    Watcher(Runnable interrupt) {
      this.interrupt = interrupt;
    }

    @Override
    public void run() {
      do {
        LockSupport.parkNanos(POLL_NANOS);
      } while (poll());
    }

    private synchronized boolean poll() {
      try {
        if (!dismissed && stopRequested()) {
          interrupt.run();
        }
      } catch (RuntimeException e) {
        fail(e);
      }
      return !dismissed;
    }

    synchronized void dismiss() {
      dismissed = true;
    }
  }
}
