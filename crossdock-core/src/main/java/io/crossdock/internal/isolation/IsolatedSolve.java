package io.crossdock.internal.isolation;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One solve in a child process, which is killed if it does not end at a limit. */
final class IsolatedSolve {
  /** Long enough for a solver that listens, which saves a start; shorter than the gate's own. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** A process can end while it is idle, and then another is tried. */
  private static final int ATTEMPTS = 3;

  private static final int NONZEROS_LIKELY_TO_GROW = 100_000;

  private final ProcessPool pool;
  private final LinearModel model;
  private final SolveRequest request;
  private final NativeSolve progress;
  private boolean accepted;

  IsolatedSolve(ProcessPool pool, LinearModel model, SolveRequest request) {
    this.pool = pool;
    this.model = model;
    this.request = request;
    progress = new NativeSolve(model, request);
  }

  SolveResult run() {
    for (int attempt = 1; ; attempt++) {
      SolverProcess process = pool.take(() -> limit() != null);
      SolveResult result = null;
      try {
        result = process == null ? null : follow(process);
        progress.throwFailure();
        Limit limit = limit();
        return result != null ? result : progress.limited(limit == null ? Limit.STOP : limit);
      } catch (IOException e) {
        throw new SolverException("The solver's process sent a broken message: " + e, e);
      } catch (SolverException e) {
        if (accepted || attempt == ATTEMPTS) {
          throw e;
        }
      } finally {
        if (process != null && result != null) {
          pool.release(process, model.nonzeroCount() > NONZEROS_LIKELY_TO_GROW);
        } else if (process != null) {
          process.kill();
        }
      }
    }
  }

  /** Returns the solver's answer, or null if it gave none soon after a limit. */
  private @Nullable SolveResult follow(SolverProcess process) throws IOException {
    process.solve(
        out -> {
          out.writeDouble(progress.secondsLeft());
          Wire.writeRequest(out, request);
          Wire.writeModel(out, model);
        });
    Limit limit = null;
    long limitAt = 0;
    while (!Thread.currentThread().isInterrupted()
        && (limit == null || System.nanoTime() - limitAt < GRACE_NANOS)) {
      SolverProcess.Message message = process.next();
      if (message != null) {
        accepted = true;
        switch (message.kind()) {
          case SOLUTION -> progress.offerSolution(Wire.readDoubles(message.body()));
          case BOUND -> progress.offerBound(message.body().readDouble());
          case RESULT -> {
            return Wire.readResult(message.body());
          }
          default -> {}
        }
      }
      if (limit == null) {
        limit = limit();
        limitAt = System.nanoTime();
        if (limit == Limit.STOP) {
          process.askToStop();
        }
      }
    }
    return null;
  }

  private @Nullable Limit limit() {
    return progress.limitReached().orElse(null);
  }
}
