package io.crossdock.internal.run;

import io.crossdock.DoorPool;
import io.crossdock.Ending;
import io.crossdock.Formulation;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.Strategy;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.explain.Diagnosis;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.robust.SlackSearch;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One planning call. The work runs on its own thread, so that the deadline never depends on it. */
public final class Run {

  /** Slack against delays, once there is a plan. */
  private static final double ROBUSTNESS = 0.3;

  private static final double LEAST_TOTAL_SECONDS = 2;
  private final PlanOptions options;
  private final Backend backend;
  private final Call call;
  private final Deadline deadline;
  private final Strategy strategy;

  private final Runnable onChange;
  private volatile @Nullable InfeasibleException infeasible;

  /** Why the search ended, unless a limit or a stop ended it. */
  private volatile @Nullable Ending ending;

  /**
   * Starts the clock, and refuses a call that cannot work.
   *
   * @param onChange called from any thread when the plan or the bound may have changed
   */
  public Run(Instance instance, Strategy strategy, PlanOptions options, Runnable onChange) {
    this(instance, strategy, options, Tuning.DEFAULT, onChange);
  }

  /** The same with other than the default parameters, for benchmarks. */
  public Run(
      Instance instance, Strategy strategy, PlanOptions options, Tuning tuning, Runnable onChange) {
    deadline = new Deadline(options.timeLimit());
    this.strategy = strategy;
    this.options = options;
    this.onChange = onChange;
    backend = new Backend(options);
    Day day =
        options.replanning().isPresent()
            ? Day.of(instance, options.replanning().get())
            : Day.of(instance);
    if (strategy == Strategy.EXACT || options.formulation() == Formulation.PAPER) {
      Models.require(day, options.formulation());
    }
    call = new Call(day, strategy, options, tuning, backend, onChange);
  }

  /** Plans, and returns by the deadline. An interrupt stops the run and stays set. */
  public Plan execute() {
    try {
      return planInTime();
    } finally {
      backend.release();
    }
  }

  private Plan planInTime() {
    Future<Boolean> work = Threads.compute("plan", this::work);
    boolean stopped;
    try {
      if (deadline.await(work, () -> backend.refusal() != null)) {
        Threads.join(work);
      }
    } finally {
      stopped = deadline.isStopped();
      deadline.stop();
    }
    RuntimeException refusal = backend.refusal();
    if (refusal != null) {
      throw refusal;
    }
    Ending limit = options.workLimit().isPresent() ? Ending.WORK_LIMIT : Ending.TIME_LIMIT;
    return best().orElseThrow(this::noPlan).toBuilder()
        .ending(stopped ? Ending.STOPPED : Objects.requireNonNullElse(ending, limit))
        .build();
  }

  private boolean work() {
    Day day = call.incumbent.day;
    Budget budget =
        options.workLimit().isPresent()
            ? Budget.counted(
                options.workLimit().getAsLong() / Budget.WORK_UNITS_PER_SECOND, deadline::isStopped)
            : deadline.budget(day.truckCount());
    try (Room room = call.room) {
      if (room.enter(day, budget)) {
        runStages(day, budget);
      }
    }
    // Without a back end the call fails, also when the search needed none.
    return backend.solver() != null;
  }

  private void runStages(Day day, Budget budget) {
    boolean breaksTies = ShorterTrips.applyTo(day.instance(), options);
    boolean refuted = Diagnosis.isRefuted(day);
    if (!refuted) {
      double share =
          1
              - (options.robustness() > 0 ? ROBUSTNESS : 0)
              - (breaksTies ? call.tuning.of(Parameter.SHORTER_TRIPS_SHARE) : 0);
      options.start().ifPresent(start -> GivenStart.use(start, call));
      Budget search =
          share == 1 ? budget : budget.shortenedOnce(() -> call.answer.plan() != null, share);
      try {
        plan(search);
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        if (call.answer.plan() == null) {
          throw e;
        }
        call.giveUp("further search", e);
      }
      ending = call.answer.plan() == null ? null : call.ending(search);
    }
    if (call.answer.plan() == null && (refuted || call.incumbent.isInfeasible())) {
      explain(day, budget);
    }
    // After an early end, the stages that follow keep in proportion to the search.
    double total =
        call.earlyEnd.reason() == null
            ? budget.total()
            : Math.min(budget.total(), Math.max(LEAST_TOTAL_SECONDS, budget.elapsed()));
    if (breaksTies) {
      call.perform(
          new ShorterTrips(call),
          budget.slice(call.tuning.of(Parameter.SHORTER_TRIPS_SHARE) * total));
    }
    if (options.robustness() > 0) {
      call.perform(
          Stage.of("slack against delays", this::addSlack), budget.slice(ROBUSTNESS * total));
    }
  }

  private void plan(Budget budget) {
    Incumbent incumbent = call.incumbent;
    boolean asPrinted = options.formulation() == Formulation.PAPER;
    if (strategy == Strategy.H1 || strategy == Strategy.H2) {
      new TwoStep(call)
          .plan(strategy == Strategy.H1 ? DoorPool.INBOUND : DoorPool.OUTBOUND, budget);
    } else if (strategy == Strategy.AUTO && !asPrinted) {
      new Agenda(call, incumbent.day, incumbent).auto(budget);
    } else if (strategy == Strategy.EXACT && asPrinted) {
      Agenda.solve(call, incumbent, budget, false);
    } else {
      new Agenda(call, incumbent.day, incumbent).exact(budget);
    }
  }

  /** The explanation so far stands if a later step runs out of memory. */
  private void explain(Day day, Budget budget) {
    try {
      Diagnosis.explain(day, backend, budget, options.seed(), found -> infeasible = found);
    } catch (OutOfMemoryError e) {
      if (infeasible == null) {
        throw e;
      }
      call.giveUp("a better explanation", e);
    }
  }

  private void addSlack(Budget budget) {
    Plan plan = best().orElse(null);
    if (plan != null) {
      Plan robust = SlackSearch.improve(plan, options.robustness(), options.seed(), budget);
      if (!robust.schedule().equals(plan.schedule())) {
        call.answer.buffer(robust);
        onChange.run();
      }
    }
  }

  private RuntimeException noPlan() {
    InfeasibleException proof = infeasible;
    if (proof != null) {
      return proof;
    }
    SolverException failure = backend.failure();
    if (failure != null) {
      return new SolverException("No plan was found. " + failure.getMessage(), failure);
    }
    return new NoPlanFoundException(
        ("No plan was found in "
                + elapsed().toMillis()
                + " ms, though one may exist; allow more time")
            + (strategy == Strategy.AUTO ? "" : ", or use strategy AUTO")
            + (options.formulation() == Formulation.PAPER ? " with formulation COMPACT" : "")
            + call.answer.notes());
  }

  /** Asks the run to end with what it has. */
  public void stop() {
    deadline.stop();
  }

  /** Returns the best plan so far. */
  public Optional<Plan> best() {
    Plan.Builder builder = call.answer.describe(call.incumbent);
    if (builder == null) {
      return Optional.empty();
    }
    String solver = backend.description();
    if (solver != null) {
      builder.solver(solver);
    }
    SolverException failure = backend.failure();
    if (failure != null) {
      builder.note("Planning went on without the solver. " + failure.getMessage());
    }
    return Optional.of(builder.elapsed(elapsed()).build());
  }

  /** Returns how many plans so far were better than the one before. */
  public long improvements() {
    return call.answer.improvements();
  }

  /** Returns the cost of the best plan so far. */
  public OptionalDouble objective() {
    Plan plan = call.answer.plan();
    return plan == null ? OptionalDouble.empty() : OptionalDouble.of(plan.objective());
  }

  /** Returns the proven bound so far, on the whole instance. */
  public double bound() {
    return call.answer.bound(call.incumbent);
  }

  /** Returns the time since the call began. */
  public Duration elapsed() {
    return deadline.elapsed();
  }
}
