package io.crossdock.internal.strategy;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Schedule;
import io.crossdock.SolverException;
import io.crossdock.Strategy;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Announced;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.diagnosis.Diagnosis;
import io.crossdock.internal.formulation.DayModel;
import io.crossdock.internal.robust.Buffers;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One planning call. The work runs on its own thread, so that the deadline never depends on it. */
public final class Run {
  private static final double WORK_UNITS_PER_SECOND = 1000;
  private static final double ROBUSTNESS_SHARE = 0.3;

  final PlanOptions options;
  final Backend backend;

  /** The board of the day that was asked for. */
  final Board board;

  private final Deadline deadline;
  private final Strategy strategy;
  private final Outcome outcome;
  private final Runnable onChange;
  private volatile @Nullable InfeasibleException infeasible;

  /**
   * Starts the clock, and refuses a call that cannot work.
   *
   * @param onChange called from any thread when the plan or the bound may have changed
   */
  public Run(Instance instance, Strategy strategy, PlanOptions options, Runnable onChange) {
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
      DayModel.require(day, options.formulation());
    }
    outcome = new Outcome(day, strategy);
    board = newBoard(day, null);
  }

  /** Returns a board whose plans compete for the run's answer. */
  Board newBoard(Day day, @Nullable FixedSide side) {
    return new Board(day, options.workLimit().isPresent(), changed -> publish(changed, side));
  }

  private void publish(Board changed, @Nullable FixedSide side) {
    synchronized (outcome) {
      Board.Entry best = changed.best();
      if (best != null) {
        outcome.offer(best.plan(), board.day.goal(best.plan()), side);
      }
    }
    onChange.run();
  }

  /** Plans, and returns by the deadline. An interrupt stops the run and stays set. */
  public Plan execute() {
    Future<Boolean> work = Threads.compute("plan", this::work);
    try {
      if (deadline.await(work, () -> backend.refusal() != null)) {
        Threads.join(work);
      }
    } finally {
      deadline.stop();
    }
    RuntimeException refusal = backend.refusal();
    if (refusal != null) {
      throw refusal;
    }
    return best().orElseThrow(this::noPlan);
  }

  private boolean work() {
    Day day = board.day;
    Budget budget =
        options.workLimit().isPresent()
            ? Budget.counted(
                options.workLimit().getAsLong() / WORK_UNITS_PER_SECOND, deadline::isStopped)
            : deadline.budget(day.truckCount());
    boolean refuted = Diagnosis.isRefuted(day);
    if (!refuted) {
      // An announced plan that still works is hard to beat, and the search would only rebuild it.
      options
          .replanning()
          .flatMap(replanning -> Announced.draft(day, replanning.previous()))
          .ifPresent(board::offer);
      plan(
          budget.slice(budget.remaining() * (options.robustness() > 0 ? 1 - ROBUSTNESS_SHARE : 1)));
    }
    if (outcome.plan() == null && (refuted || board.isInfeasible())) {
      Diagnosis.explain(day, backend::solver, budget, options.seed(), found -> infeasible = found);
    } else if (options.robustness() > 0) {
      addSlack(budget);
    }
    // Without a back end the call fails, also when the search needed none.
    return backend.solver() != null;
  }

  private void plan(Budget budget) {
    boolean asPrinted = options.formulation() == Formulation.PAPER;
    if (strategy == Strategy.H1 || strategy == Strategy.H2) {
      new TwoStep(this)
          .plan(strategy == Strategy.H1 ? DoorPool.INBOUND : DoorPool.OUTBOUND, budget);
    } else if (strategy == Strategy.AUTO && !asPrinted) {
      new Optimiser(this, board.day, board).optimise(budget);
    } else if (strategy == Strategy.EXACT && asPrinted) {
      Exact.alone(this, board, budget);
    } else {
      Exact.withStart(this, board, budget);
    }
  }

  private void addSlack(Budget budget) {
    Plan plan = best().orElse(null);
    if (plan == null || budget.isStopped()) {
      return;
    }
    long work =
        budget.isTimed()
            ? Long.MAX_VALUE
            : (long) Math.ceil(ROBUSTNESS_SHARE * options.workLimit().orElse(0));
    Budget share = budget.slice(ROBUSTNESS_SHARE * budget.total());
    Schedule schedule =
        Buffers.add(
            plan,
            options.robustness(),
            options.seed(),
            work,
            budget.isTimed() ? share::isOver : share::isStopped);
    if (!schedule.equals(plan.schedule())) {
      outcome.buffer(Plan.builder(plan.instance(), schedule).build());
      onChange.run();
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
            + (options.formulation() == Formulation.PAPER ? " with formulation COMPACT" : ""));
  }

  /** Asks the run to end with what it has. */
  public void stop() {
    deadline.stop();
  }

  /** Returns the best plan so far. */
  public Optional<Plan> best() {
    Plan.Builder builder = outcome.describe(board);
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

  /** Returns the cost of the best plan so far. */
  public OptionalDouble objective() {
    Plan plan = outcome.plan();
    return plan == null ? OptionalDouble.empty() : OptionalDouble.of(plan.objective());
  }

  /** Returns the proven bound so far, on the whole instance. */
  public double bound() {
    return outcome.bound(board);
  }

  /** Returns the time since the call began. */
  public Duration elapsed() {
    return deadline.elapsed();
  }
}
