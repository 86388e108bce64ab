package io.crossdock.internal.solving;

import io.crossdock.SolverException;
import io.crossdock.internal.isolation.IsolatedSolver;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * One solve on a thread of its own. That thread only posts reports; the calling thread checks them
 * and passes them on, so nothing can reach the caller once it has left.
 */
final class GuardedSolve {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(70);

  /** A solution, or else a bound. */
  private static final class Report {
    final double @Nullable [] values;
    final double bound;

    Report(double @Nullable [] values, double bound) {
      this.values = values;
      this.bound = bound;
    }
  }

  private final long begin = System.nanoTime();
  private final Solver solver;
  private final String name;
  private final String crowd;
  private final LinearModel model;
  private final SolveRequest request;
  private final boolean timed;
  private final long limitNanos;
  private final Duration patience;
  private boolean interrupted;
  private volatile boolean stop;

  // Shared by the two threads, under this object's lock.
  private final Deque<Report> reports = new ArrayDeque<>();
  private @Nullable SolveResult answer;
  private @Nullable Throwable failure;
  private boolean ended;
  private boolean abandoned;

  /** The patience is how long a solve with no time limit waits behind abandoned ones. */
  GuardedSolve(Solver solver, LinearModel model, SolveRequest request, Duration patience) {
    this.patience = patience;
    this.solver = solver;
    this.model = model;
    this.request = request;
    name = solver.name();
    // A child process need not wait for solves that are stuck in this one.
    crowd = solver instanceof IsolatedSolver ? name + ", isolated" : name;
    timed = request.timeLimit().isPresent();
    limitNanos = timed ? TimeUnit.NANOSECONDS.convert(request.timeLimit().get()) : Long.MAX_VALUE;
  }

  SolveResult call() {
    try {
      Limit limit = awaitPlace();
      if (limit != null) {
        return SolveResult.limited(limit, null, Double.NEGATIVE_INFINITY);
      }
      Findings findings = new Findings(name, model, request);
      start();
      try {
        return follow(findings);
      } finally {
        leave();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private @Nullable Limit awaitPlace() {
    Limit limit = limitReached();
    while (limit == null && !OverdueSolves.admit(crowd, model)) {
      if (!timed && elapsed() >= patience.toNanos()) {
        // To go on as if nothing had been found would make a reproducible plan depend on timing.
        throw new SolverException(
            ("Solver " + name + " was still busy with " + OverdueSolves.count(crowd))
                + (" abandoned solves after " + patience.toSeconds() + " s")
                + "; plan again later, or isolate the solver so that a stop ends it");
      }
      awaitNews();
      limit = limitReached();
      if (limit != null) {
        LoggerFactory.getLogger(SolverGate.class)
            .warn("Not solving {}: earlier {} solves are still overdue", model, name);
      }
    }
    return limit;
  }

  private void start() {
    SolveRequest.Builder inner = request.toBuilder().monitor(new Relay());
    if (timed) {
      inner.timeLimit(Duration.ofNanos(Math.max(0, limitNanos - elapsed())));
    }
    Thread thread =
        new Thread(
            null, () -> work(inner.build()), "crossdock-" + name, NativeSolve.STACK_BYTES, false);
    thread.setDaemon(true);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      throw new SolverException("Solver " + name + " got no thread; plan fewer days at once", e);
    }
  }

  private SolveResult follow(Findings findings) {
    Limit limit = null;
    long leaveAt = Long.MAX_VALUE;
    while (true) {
      Report report = awaitNews();
      if (report != null) {
        deliver(report, findings);
        if (!timed && limit == null && request.monitor().stopRequested()) {
          // The solver is held at this report. What it does afterwards depends on timing.
          stop = true;
          awaitEnd();
          return findings.atLimit(Limit.STOP);
        }
        dismiss();
      }
      SolveResult result = lastWord(elapsed() >= leaveAt);
      if (result != null) {
        result = findings.conclude(result);
        // Past the time limit the solver is told to stop, and may give that as its reason.
        return limit != null && result.limit().isPresent() ? findings.atLimit(limit) : result;
      }
      if (limit == null) {
        limit = limitReached();
        if (limit != null) {
          stop = true;
          leaveAt = Math.min(elapsed(), limitNanos) + GRACE_NANOS;
        }
      } else if (elapsed() >= leaveAt) {
        takeUndelivered(findings);
        return findings.atLimit(limit);
      }
    }
  }

  private void deliver(Report report, Findings findings) {
    if (take(report, findings)) {
      if (report.values == null) {
        request.monitor().onBound(findings.bound());
      } else {
        request.monitor().onSolution(report.values.clone());
      }
    }
  }

  private static boolean take(Report report, Findings findings) {
    return report.values == null
        ? findings.addBound(report.bound)
        : findings.addSolution(report.values);
  }

  private synchronized void takeUndelivered(Findings findings) {
    for (Report report : reports) {
      take(report, findings);
    }
  }

  private @Nullable Limit limitReached() {
    interrupted |= Thread.interrupted();
    if (elapsed() >= limitNanos) {
      return Limit.TIME;
    }
    return interrupted || request.monitor().stopRequested() ? Limit.STOP : null;
  }

  private long elapsed() {
    return System.nanoTime() - begin;
  }

  /** Waits briefly, and returns the oldest report, which stays queued until dismissed. */
  private synchronized @Nullable Report awaitNews() {
    if (reports.isEmpty() && !ended) {
      pause();
    }
    return reports.peek();
  }

  private synchronized void awaitEnd() {
    notifyAll();
    long until = elapsed() + GRACE_NANOS;
    while (!ended && elapsed() < until) {
      pause();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private synchronized void pause() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
  }

  private synchronized void dismiss() {
    reports.remove();
    notifyAll();
  }

  /** Returns the solver's answer once its reports are delivered, or when there is no time to. */
  private synchronized @Nullable SolveResult lastWord(boolean late) {
    if (failure instanceof SolverException e) {
      throw e;
    }
    if (failure != null) {
      throw new SolverException(
          "Solver " + name + " failed: " + failure + "; try another solver", failure);
    }
    return late || reports.isEmpty() ? answer : null;
  }

  private synchronized void leave() {
    stop = true;
    reports.clear();
    if (!ended) {
      abandoned = true;
      OverdueSolves.add(crowd);
    }
    notifyAll();
  }

  private void work(SolveRequest inner) {
    try {
      end(Objects.requireNonNull(solver.solve(model, inner), "the result is null"), null);
    } catch (Throwable e) {
      end(null, e);
    }
  }

  private synchronized void end(@Nullable SolveResult result, @Nullable Throwable thrown) {
    answer = result;
    failure = thrown;
    ended = true;
    if (abandoned) {
      OverdueSolves.remove(crowd);
    }
    notifyAll();
  }

  private synchronized void post(Report report) {
    if (ended || abandoned) {
      return;
    }
    Report last = reports.peekLast();
    // Bounds come by the thousand. The head of the queue may be in the caller's hands.
    if (report.values == null && reports.size() > 1 && last != null && last.values == null) {
      report = new Report(null, Math.max(report.bound, reports.removeLast().bound));
    }
    reports.add(report);
    notifyAll();
    try {
      while (!timed && !stop && !reports.isEmpty()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The monitor that the solver sees. */
  private final class Relay implements SolveMonitor {
    @Override
    public boolean stopRequested() {
      return stop;
    }

    @Override
    public void onSolution(double[] values) {
      post(new Report(values.clone(), Double.NEGATIVE_INFINITY));
    }

    @Override
    public void onBound(double bound) {
      post(new Report(null, bound));
    }
  }
}
