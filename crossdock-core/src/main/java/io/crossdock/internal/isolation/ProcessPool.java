package io.crossdock.internal.isolation;

import io.crossdock.SolverException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The idle processes of one setup, since a start costs more than most solves. It needs no closing:
 * an idle process ends by itself. Thread-safe.
 *
 * <p>A start belongs to the pool, not to the solve that caused it. Otherwise a series of short
 * solves would each give up on a process that was nearly ready.
 */
final class ProcessPool {
  private static final int MAX_IDLE = 4;
  private static final int MAX_STARTING = 2;
  private static final int START_SECONDS = 60;

  /** A process that holds more is ended after its solve, since only that frees its memory. */
  private static final int MAX_IDLE_MEGABYTES = 200;

  /** The pools live in the solver's class, and so go when its loader goes. */
  private static final ClassValue<Map<Setup, ProcessPool>> POOLS =
      new ClassValue<>() {
        @Override
        protected Map<Setup, ProcessPool> computeValue(Class<?> solver) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Setup setup;
  private final Deque<SolverProcess> idle = new ArrayDeque<>();
  private int waiting;
  private int starting;
  private int failures;
  private @Nullable SolverException lastFailure;
  private volatile @Nullable String description;

  private ProcessPool(Setup setup) {
    this.setup = setup;
  }

  static ProcessPool of(Setup setup) {
    return POOLS.get(setup.solver()).computeIfAbsent(setup, ProcessPool::new);
  }

  /** Returns what the solver says of itself, once a process has loaded it. */
  @Nullable String description() {
    return description;
  }

  /** Sees to it that a process is idle or on its way, and returns at once. */
  synchronized void warmUp() {
    idle.removeIf(process -> !process.isAlive());
    if (idle.isEmpty() && starting == 0) {
      startOne();
    }
  }

  /**
   * Returns the first process to come free or to start, or null if the caller gives up or is
   * interrupted. The caller must release or kill it.
   *
   * @throws SolverException if a start fails meanwhile
   */
  @Nullable SolverProcess take(BooleanSupplier givenUp) {
    int earlierFailures;
    synchronized (this) {
      waiting++;
      earlierFailures = failures;
    }
    try {
      SolverProcess process = null;
      while (process == null && !givenUp.getAsBoolean()) {
        process = poll(earlierFailures);
      }
      return process;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      synchronized (this) {
        waiting--;
      }
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private synchronized @Nullable SolverProcess poll(int earlierFailures)
      throws InterruptedException {
    idle.removeIf(process -> !process.isAlive());
    if (idle.isEmpty()) {
      if (lastFailure != null && failures > earlierFailures) {
        throw new SolverException(String.valueOf(lastFailure.getMessage()), lastFailure);
      }
      if (starting < Math.min(waiting, MAX_STARTING)) {
        startOne();
      }
      wait(SolverProcess.POLL_MILLIS);
    }
    return idle.poll();
  }

  /**
   * Keeps a process that has no order for the next solve, unless it has grown.
   *
   * @param likelyGrown the guess for a system that does not tell
   */
  void release(SolverProcess process, boolean likelyGrown) {
    // What is left over from one solve must not take the next one over its limit.
    int most = Math.min(MAX_IDLE_MEGABYTES, setup.megabytes().orElse(Integer.MAX_VALUE) / 4 * 3);
    if (process.megabytes().orElse(likelyGrown ? Integer.MAX_VALUE : 0) > most || !keep(process)) {
      process.kill();
    }
  }

  private synchronized boolean keep(SolverProcess process) {
    idle.removeIf(other -> !other.isAlive());
    if (idle.size() >= MAX_IDLE) {
      return false;
    }
    // The newest is used first, so that spare ones run out their idle time.
    idle.push(process);
    notifyAll();
    return true;
  }

  private synchronized void startOne() {
    SolverProcess.spawn("start", this::start);
    starting++;
  }

  private void start() {
    SolverProcess process = null;
    try {
      process = new SolverProcess(setup);
      description = load(process);
      if (!started(process)) {
        process.kill();
      }
    } catch (IOException | RuntimeException | Error e) {
      failed(
          e instanceof SolverException known
              ? known
              : new SolverException(
                  ("Solver " + setup.name() + " got no process: " + e)
                      + "; let the host start one and write to crossdock.native.dir",
                  e));
      if (process != null) {
        process.kill();
      }
    }
  }

  private String load(SolverProcess process) throws IOException {
    long begin = System.nanoTime();
    process.load();
    while (System.nanoTime() - begin < TimeUnit.SECONDS.toNanos(START_SECONDS)) {
      SolverProcess.Message ready = process.next();
      if (ready != null) {
        return Wire.readText(ready.body());
      }
    }
    throw new SolverException(
        ("Solver " + setup.name() + " did not load in " + START_SECONDS + " s")
            + "; log io.crossdock at debug level for what its process says");
  }

  private synchronized boolean started(SolverProcess process) {
    starting--;
    return keep(process);
  }

  private synchronized void failed(SolverException failure) {
    starting--;
    failures++;
    lastFailure = failure;
    notifyAll();
  }
}
