package io.crossdock;

import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Lets listeners follow a job without the job ever waiting for them. Thread-safe. */
final class JobFeed {
  private long changes;
  private boolean ended;

  synchronized void wake() {
    changes++;
    notifyAll();
  }

  synchronized void end() {
    ended = true;
    wake();
  }

  /** On this thread, runs one action now and after changes, and the other when the job ends. */
  void serve(Runnable onChange, Runnable onEnd) {
    long seen = -1;
    while (true) {
      synchronized (this) {
        while (changes == seen) {
          try {
            wait();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
          }
        }
        if (ended) {
          break;
        }
        seen = changes;
      }
      onChange.run();
    }
    onEnd.run();
  }

  static <T> void tell(Consumer<? super T> listener, T news) {
    try {
      listener.accept(news);
    } catch (Throwable e) {
      LoggerFactory.getLogger(PlanJob.class).warn("A job's listener failed", e);
    }
  }
}
