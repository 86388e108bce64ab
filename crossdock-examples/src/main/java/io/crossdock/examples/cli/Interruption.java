package io.crossdock.examples.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C or SIGTERM during planning into "stop, and finish with the best plan so far". */
final class Interruption {
  private static final int GRACE_SECONDS = 30;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile @Nullable Runnable stop;

  /** From now on a signal runs {@code action} and lets the command finish. */
  void onSignal(Runnable action) {
    stop = action;
  }

  void finished(int exitStatus) {
    status.complete(exitStatus);
  }

  /** Runs as a shutdown hook, which holds the JVM open while the main thread writes the plan. */
  void onShutdown() {
    Runnable action = stop;
    if (action != null && !status.isDone()) {
      action.run();
      // Only halt can replace the exit status that the signal set.
      Runtime.getRuntime()
          .halt(
              status.completeOnTimeout(ExitStatus.FAILURE, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
  }
}
