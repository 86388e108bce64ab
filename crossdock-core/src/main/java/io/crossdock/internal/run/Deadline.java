package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** When a run must end: at its time limit or when stopped, plus a short grace. Thread-safe. */
final class Deadline {

  /** What is kept back to check and hand over the last plan. */
  private static final double RESERVE_SHARE = 0.02;

  private static final double RESERVE_SECONDS = 0.2;
  private static final double RESERVE_SECONDS_PER_TRUCK = 4e-5;
  private static final double LARGEST_RESERVE_SHARE = 0.1;

  private static final double GRACE_SECONDS = 0.25;
  private static final long POLL_MILLIS = 5;

  private final long start = System.nanoTime();
  private final double limit;
  private volatile double stoppedAt = Double.POSITIVE_INFINITY;

  Deadline(Optional<Duration> timeLimit) {
    limit =
        timeLimit.isPresent()
            ? TimeUnit.NANOSECONDS.convert(timeLimit.get()) * 1e-9
            : Double.POSITIVE_INFINITY;
  }

  /** Returns the time to work in, which leaves some to check and hand over the last plan. */
  Budget budget(int trucks) {
    double reserve =
        Math.min(
            LARGEST_RESERVE_SHARE * limit,
            Math.min(RESERVE_SHARE * limit, RESERVE_SECONDS) + RESERVE_SECONDS_PER_TRUCK * trucks);
    return Budget.timed(start, limit - reserve, this::isStopped);
  }

  synchronized void stop() {
    stoppedAt = Math.min(stoppedAt, seconds());
  }

  boolean isStopped() {
    return stoppedAt < Double.POSITIVE_INFINITY;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  /** Waits for the work, and tells whether it ended in time. An interrupt is a stop. */
  boolean await(Future<?> work, BooleanSupplier hopeless) {
    boolean interrupted = false;
    while (!work.isDone()
        && !hopeless.getAsBoolean()
        && seconds() < Math.min(limit, stoppedAt) + GRACE_SECONDS) {
      try {
        work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
        stop();
      } catch (ExecutionException | TimeoutException e) {
        // The loop's condition tells these apart.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return work.isDone();
  }
}
