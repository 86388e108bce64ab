package io.crossdock.internal.run;

import io.crossdock.Ending;
import io.crossdock.PlanOptions;
import io.crossdock.Strategy;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.problem.Day;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What every stage of one planning call shares. Thread-safe. */
final class Call {
  final PlanOptions options;
  final Tuning tuning;
  final Backend backend;
  final Answer answer;

  /** The incumbent of the day that was asked for. */
  final Incumbent incumbent;

  final EarlyEnd earlyEnd;
  final Room room;

  /** Whether the {@link TruckBound} has been tried. */
  volatile boolean bounded;

  private final Runnable onChange;
  private final List<Incumbent> secondSteps = new CopyOnWriteArrayList<>();
  private volatile boolean gaveUp;

  Call(
      Day day,
      Strategy strategy,
      PlanOptions options,
      Tuning tuning,
      Backend backend,
      Runnable onChange) {
    this.tuning = tuning;
    this.options = options;
    this.backend = backend;
    this.onChange = onChange;
    answer = new Answer(day, strategy);
    incumbent = new Incumbent(day, options, changed -> publish(changed, null));
    earlyEnd = new EarlyEnd(options, answer, incumbent);
    room = new Room(answer, options.threads());
  }

  /** Returns an incumbent whose plans compete for the call's answer. */
  Incumbent newIncumbent(Day day, FixedSide side) {
    Incumbent step = new Incumbent(day, options, changed -> publish(changed, side));
    secondSteps.add(step);
    return step;
  }

  /** Returns why a search that had this budget has ended by itself, or null if by its limit. */
  @Nullable Ending ending(Budget budget) {
    if (incumbent.step.proves(incumbent.bound(), answer.objective())) {
      return Ending.PROVEN;
    }
    boolean solved = secondSteps.stream().anyMatch(step -> step.best() != null && step.isSettled());
    boolean failed = (gaveUp || backend.failure() != null) && !budget.isOver();
    return solved || failed ? Ending.EXHAUSTED : earlyEnd.reason();
  }

  private void publish(Incumbent changed, @Nullable FixedSide side) {
    synchronized (answer) {
      Incumbent.Entry best = changed.best();
      if (best != null) {
        answer.offer(best.plan(), incumbent.prices.objective(best.plan()), side);
      }
    }
    onChange.run();
  }

  /** Runs a stage unless its budget is over, and logs its time, what it reached, and its speed. */
  void perform(Stage stage, Budget budget) {
    if (budget.isOver()) {
      return;
    }
    long start = System.nanoTime();
    long steps = stage.steps();
    if (stage.isOptional()) {
      optional(stage.name(), () -> stage.run(budget));
    } else {
      stage.run(budget);
    }
    Logger log = LoggerFactory.getLogger(Stage.class);
    if (log.isDebugEnabled()) {
      double seconds = (System.nanoTime() - start) * 1e-9;
      long speed = Math.round((stage.steps() - steps) / seconds);
      log.debug(
          String.format(
              Locale.ROOT,
              "%s: %.3f s of %.3f, objective %.2f, bound %.2f%s",
              stage.name(),
              seconds,
              budget.total(),
              answer.objective(),
              0 + incumbent.bound(),
              speed > 0 ? ", " + speed + " steps/s" : ""));
    }
  }

  /** Runs a stage that a plan can do without. If it fails, the plan says so. */
  private void optional(String stage, Runnable work) {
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
    gaveUp = true;
    LoggerFactory.getLogger(Call.class).warn("Planning goes on without {}", stage, cause);
    String remedy =
        cause instanceof OutOfMemoryError
            ? "it ran out of memory; give the JVM a larger heap."
            : "it failed with " + cause;
    answer.note("Planning went on without " + stage + ": " + remedy);
  }
}
