package io.crossdock.examples.cli;

import io.crossdock.PlanJob;
import io.crossdock.Progress;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;

/** One line on a terminal that shows a job's time, best cost and bound. */
final class ProgressLine {
  private static final int REDRAW_MILLIS = 200;

  private ProgressLine() {}

  /** Redraws the line until the job ends, and then clears it. */
  static void follow(PlanJob job, Terminal terminal) {
    long started = System.nanoTime();
    AtomicReference<String> state = new AtomicReference<>("no plan yet");
    job.onProgress(progress -> state.set(describe(progress)));
    do {
      double seconds = (System.nanoTime() - started) / 1e9;
      terminal.status("Planning, " + Words.fixed(seconds, 1) + " s: " + state.get());
    } while (runsOn(job));
    terminal.status("");
  }

  /** Waits for the next redraw. How the job ended is for the caller to find out. */
  private static boolean runsOn(PlanJob job) {
    try {
      job.future().get(REDRAW_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (TimeoutException e) {
      return true;
    } catch (ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static String describe(Progress progress) {
    if (progress.objective().isEmpty()) {
      return "no plan yet";
    }
    double cost = progress.objective().getAsDouble();
    return "cost "
        + Words.number(cost)
        + ", gap "
        + Words.gap(cost, progress.bound())
        + " (Ctrl-C keeps it)";
  }
}
