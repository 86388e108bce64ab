package io.crossdock.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Starts and joins threads. There is no pool, so nothing outlives a call or pins a class loader.
 */
public final class Threads {
  private static final long SPIN_NANOS = 500_000;
  private static final long NAP_NANOS = 200_000;

  private Threads() {}

  /** Runs a task on a new daemon thread. */
  public static void start(String name, Runnable task) {
    Thread thread = new Thread(task, "crossdock-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  public static <T> Future<T> compute(String name, Supplier<T> task) {
    FutureTask<T> future = new FutureTask<>(task::get);
    start(name, future);
    return future;
  }

  /** Waits for a task, and throws what it threw. */
  public static <T> T join(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw unwrap(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("a planning thread was interrupted; use PlanJob.stop()", e);
    }
  }

  /**
   * Waits for another thread that is expected within microseconds. Being woken would take longer,
   * so this first spins, and only then sleeps between looks.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding lets the other thread run on a busy machine.
  public static void awaitShortly(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  /** Returns what a task threw, out of its future's wrapper; an error is thrown from here. */
  public static RuntimeException unwrap(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(wrapper);
  }

  /** Runs a task with a helper beside it, which is called off when the task ends. */
  public static void beside(
      Consumer<Budget> task, Consumer<Budget> helper, Budget budget, BooleanSupplier done) {
    AtomicBoolean ended = new AtomicBoolean();
    sideBySide(
        List.of(task.andThen(own -> ended.set(true)), helper),
        budget,
        () -> ended.get() || done.getAsBoolean());
  }

  /** Runs tasks side by side, each with all of the budget, which then pays for the longest. */
  public static void sideBySide(List<Consumer<Budget>> tasks, Budget budget, BooleanSupplier done) {
    AtomicBoolean failed = new AtomicBoolean();
    List<Future<Double>> lanes = new ArrayList<>();
    for (Consumer<Budget> task : tasks) {
      Budget own = budget.fork(() -> failed.get() || done.getAsBoolean());
      lanes.add(
          compute(
              "lane",
              () -> {
                try {
                  task.accept(own);
                  return own.elapsed();
                } catch (RuntimeException | Error e) {
                  failed.set(true);
                  throw e;
                }
              }));
    }
    double longest = 0;
    for (Future<Double> lane : lanes) {
      longest = Math.max(longest, join(lane));
    }
    budget.spend(longest);
  }
}
