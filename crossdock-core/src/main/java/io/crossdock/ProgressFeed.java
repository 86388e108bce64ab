package io.crossdock;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Lets listeners follow a job without the job ever waiting for them. Thread-safe. */
final class ProgressFeed {
  private long changes;
  private @Nullable Progress last;

  synchronized void wake() {
    changes++;
    notifyAll();
  }

  synchronized void end(Progress state) {
    last = state;
    wake();
  }

  /** Calls a listener on this thread until the job has ended. */
  void serve(Consumer<Progress> listener, Supplier<Progress> present) {
    long seen = -1;
    Progress told = null;
    while (true) {
      Progress ended;
      synchronized (this) {
        while (changes == seen) {
          try {
            wait();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
          }
        }
        seen = changes;
        ended = last;
      }
      if (ended != null) {
        tell(listener, ended);
        return;
      }
      Progress state = present.get();
      if (told == null
          || !state.objective().equals(told.objective())
          || state.bound() != told.bound()) {
        tell(listener, state);
        told = state;
      }
    }
  }

  private static void tell(Consumer<Progress> listener, Progress state) {
    try {
      listener.accept(state);
    } catch (Throwable e) {
      LoggerFactory.getLogger(PlanJob.class).warn("A progress listener failed", e);
    }
  }
}
