package io.crossdock.internal.run;

import io.crossdock.PlanOptions;
import io.crossdock.Strategy;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.problem.Day;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What every stage of one planning call shares. Thread-safe. */
final class Call {
  final PlanOptions options;
  final Backend backend;
  final Answer answer;

  /** The incumbent of the day that was asked for. */
  final Incumbent incumbent;

  private final Runnable onChange;

  Call(Day day, Strategy strategy, PlanOptions options, Backend backend, Runnable onChange) {
    this.options = options;
    this.backend = backend;
    this.onChange = onChange;
    answer = new Answer(day, strategy);
    incumbent = newIncumbent(day, null);
  }

  /** Returns an incumbent whose plans compete for the call's answer. */
  Incumbent newIncumbent(Day day, @Nullable FixedSide side) {
    return new Incumbent(day, options, changed -> publish(changed, side));
  }

  private void publish(Incumbent changed, @Nullable FixedSide side) {
    synchronized (answer) {
      Incumbent.Entry best = changed.best();
      if (best != null) {
        answer.offer(best.plan(), incumbent.prices.goal(best.plan()), side);
      }
    }
    onChange.run();
  }

  /** Runs a stage that a plan can do without. If it fails, the plan says so. */
  void optional(String stage, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (backend.refusal() != null) {
        throw e;
      }
      giveUp(stage, e);
    }
  }

  /** Notes that a stage has failed. */
  void giveUp(String stage, Throwable cause) {
    LoggerFactory.getLogger(Call.class).warn("Planning goes on without {}", stage, cause);
    String remedy =
        cause instanceof OutOfMemoryError
            ? "it ran out of memory; give the JVM a larger heap."
            : "it failed with " + cause;
    answer.note("Planning went on without " + stage + ": " + remedy);
  }
}
