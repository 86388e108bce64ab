package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How long and with what to plan. Immutable. */
public final class PlanOptions {
  /** The least memory that a solver's process can be limited to; its JVM takes half of it. */
  public static final int MIN_SOLVER_MEGABYTES = 128;

  private static final int MAX_THREADS = 256;
  private static final int DEFAULT_THREADS = 4;
  private static final int MAX_ROBUSTNESS = 100;

  private final @Nullable Duration timeLimit;
  private final OptionalLong workLimit;
  private final @Nullable String solverName;
  private final @Nullable Solver solver;
  private final int threads;
  private final long seed;
  private final Formulation formulation;
  private final @Nullable Replanning replanning;
  private final double robustness;
  private final @Nullable Boolean isolate;
  private final OptionalInt solverMegabytes;
  private final @Nullable Duration noImprovementTime;
  private final OptionalLong noImprovementWork;
  private final OptionalDouble targetGap;
  private final @Nullable Start start;

  private PlanOptions(Builder builder) {
    timeLimit =
        builder.timeLimit == null && builder.workLimit.isEmpty()
            ? Duration.ofSeconds(10)
            : builder.timeLimit;
    workLimit = builder.workLimit;
    solverName = builder.solverName;
    solver = builder.solver;
    threads = builder.threads;
    seed = builder.seed;
    formulation = builder.formulation;
    replanning = builder.replanning;
    robustness = builder.robustness;
    isolate = builder.isolate;
    solverMegabytes = builder.solverMegabytes;
    noImprovementTime = builder.noImprovementTime;
    noImprovementWork = builder.noImprovementWork;
    targetGap = builder.targetGap;
    start = builder.start;
  }

  /** Starts from the defaults: 10 s, the solver on the classpath, seed 0, {@code COMPACT}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these options. */
  public Builder toBuilder() {
    Builder builder =
        builder().threads(threads).seed(seed).formulation(formulation).robustness(robustness);
    builder.timeLimit = timeLimit;
    builder.workLimit = workLimit;
    builder.solverName = solverName;
    builder.solver = solver;
    builder.replanning = replanning;
    builder.isolate = isolate;
    builder.solverMegabytes = solverMegabytes;
    builder.noImprovementTime = noImprovementTime;
    builder.noImprovementWork = noImprovementWork;
    builder.targetGap = targetGap;
    builder.start = start;
    return builder;
  }

  /** Builds options that may have both a start and a replanning, which only a remedy may give. */
  static PlanOptions unchecked(Builder builder) {
    return new PlanOptions(builder);
  }

  /** Returns the limit on the whole call; empty when a work limit stands in its place. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the reproducible limit, if one stands in place of the time limit. */
  public OptionalLong workLimit() {
    return workLimit;
  }

  /** Returns the name of the solver to look for on the classpath. */
  public Optional<String> solverName() {
    return Optional.ofNullable(solverName);
  }

  /** Returns the solver that was given as an object. */
  public Optional<Solver> solver() {
    return Optional.ofNullable(solver);
  }

  /** Returns the most threads that work at once. */
  public int threads() {
    return threads;
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** Returns the formulation. */
  public Formulation formulation() {
    return formulation;
  }

  /** Returns the earlier plan to revise. */
  public Optional<Replanning> replanning() {
    return Optional.ofNullable(replanning);
  }

  /** Returns how much the plan guards against delays; 0 is not at all. */
  public double robustness() {
    return robustness;
  }

  /** Returns whether the solver runs in a child process; empty if the system property decides. */
  public Optional<Boolean> isolate() {
    return Optional.ofNullable(isolate);
  }

  /** Returns the most memory that a solver's process may hold, if these options limit it. */
  public OptionalInt solverMegabytes() {
    return solverMegabytes;
  }

  /** Returns how long a timed search goes on with no better plan. */
  public Optional<Duration> noImprovementTime() {
    return Optional.ofNullable(noImprovementTime);
  }

  /** Returns for how much work a counted search goes on with no better plan. */
  public OptionalLong noImprovementWork() {
    return noImprovementWork;
  }

  /** Returns the gap at which the search ends, as a share of the cost. */
  public OptionalDouble targetGap() {
    return targetGap;
  }

  /** Returns the schedule to start from. */
  public Optional<Start> start() {
    return Optional.ofNullable(start);
  }

  /** Builds {@link PlanOptions}. Not thread-safe. */
  public static final class Builder {
    private @Nullable Duration timeLimit;
    private OptionalLong workLimit = OptionalLong.empty();
    private @Nullable String solverName;
    private @Nullable Solver solver;
    private int threads = Math.min(DEFAULT_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed;
    private Formulation formulation = Formulation.COMPACT;
    private @Nullable Replanning replanning;
    private double robustness;
    private @Nullable Boolean isolate;
    private OptionalInt solverMegabytes = OptionalInt.empty();

    private @Nullable Duration noImprovementTime;
    private OptionalLong noImprovementWork = OptionalLong.empty();
    private OptionalDouble targetGap = OptionalDouble.empty();
    private @Nullable Start start;

    private Builder() {}

    /** Limits the whole call, model building included. Replaces any work limit. */
    public Builder timeLimit(Duration limit) {
      timeLimit = given(limit, "timeLimit");
      workLimit = OptionalLong.empty();
      return this;
    }

    /**
     * Limits counted work and not time, so that the same call gives the same plan. A thousand units
     * take in the order of a second. Replaces any time limit.
     */
    public Builder workLimit(long units) {
      workLimit = OptionalLong.of(units);
      timeLimit = null;
      return this;
    }

    /** Ends the search before its time limit once it has found no better plan for this long. */
    public Builder noImprovementTime(Duration time) {
      noImprovementTime = given(time, "noImprovementTime");
      noImprovementWork = OptionalLong.empty();
      return this;
    }

    /** Ends the search before its work limit once so many units have given no better plan. */
    public Builder noImprovementWork(long units) {
      noImprovementWork = OptionalLong.of(units);
      noImprovementTime = null;
      return this;
    }

    /**
     * Ends the search once the plan's cost is above the proven bound by at most this share of the
     * cost: 0.05 is 5%. In a replan, it is the gap of {@link Plan#revision()}.
     */
    public Builder targetGap(double share) {
      targetGap = OptionalDouble.of(share);
      return this;
    }

    /** Starts from a given schedule. A replan takes none, as it starts from its previous plan. */
    public Builder start(Start value) {
      start = given(value, "start");
      return this;
    }

    /** Chooses a solver on the classpath by name: {@code highs} or {@code scip}. */
    public Builder solver(String name) {
      solverName = given(name, "solver");
      solver = null;
      return this;
    }

    /** Uses this solver, with no search of the classpath. */
    public Builder solver(Solver value) {
      solver = given(value, "solver");
      solverName = null;
      return this;
    }

    /** Sets the most threads that work at once; by default the processors, up to 4. */
    public Builder threads(int count) {
      threads = count;
      return this;
    }

    /** Sets the seed; 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets the formulation; {@link Formulation#COMPACT} by default. */
    public Builder formulation(Formulation value) {
      formulation = given(value, "formulation");
      return this;
    }

    /** Revises an earlier plan. */
    public Builder replanning(Replanning value) {
      replanning = given(value, "replanning");
      return this;
    }

    /**
     * Trades cost for slack against late trucks. At 1, slack is bought where it is expected to save
     * more than it costs; higher values buy more. The default, 0, buys none.
     */
    public Builder robustness(double level) {
      robustness = level;
      return this;
    }

    /**
     * Runs the solver in a child process, so that it cannot crash this one and a stop ends it at
     * once. By default the system property {@code crossdock.isolate} decides, and without it the
     * solver runs in this process.
     */
    public Builder isolate(boolean value) {
      isolate = value;
      return this;
    }

    /**
     * Ends an isolated solver's process when it holds more memory than this, in units of 1,048,576
     * bytes; planning then goes on without the solver. By default the system property {@code
     * crossdock.solver.megabytes} decides, and without it there is no limit. It needs Linux.
     */
    public Builder solverMegabytes(int limit) {
      solverMegabytes = OptionalInt.of(limit);
      return this;
    }

    /**
     * Returns the options.
     *
     * @throws InvalidInputException with every fault found
     */
    public PlanOptions build() {
      FieldChecks check = FieldChecks.timeless();
      if (timeLimit != null && (timeLimit.isNegative() || timeLimit.isZero())) {
        check.bad("timeLimit", timeLimit, "; give a positive duration");
      }
      if (workLimit.orElse(1) < 1) {
        check.bad("workLimit", workLimit.getAsLong(), "; give 1 or more");
      }
      if (threads < 1 || threads > MAX_THREADS) {
        check.bad("threads", threads, "; give 1 to " + MAX_THREADS);
      }
      if (!(robustness >= 0 && robustness <= MAX_ROBUSTNESS)) {
        check.bad("robustness", robustness, "; give a number from 0 to " + MAX_ROBUSTNESS);
      }
      if (solverMegabytes.orElse(MIN_SOLVER_MEGABYTES) < MIN_SOLVER_MEGABYTES) {
        check.bad(
            "solverMegabytes",
            solverMegabytes.getAsInt(),
            "; give " + MIN_SOLVER_MEGABYTES + " or more");
      }
      checkEarlyEnd(check);
      if (start != null && replanning != null) {
        check.add(
            Fault.Kind.CONFLICT,
            "start",
            "is given, but a replan starts from its previous plan; give one of them");
      }
      check.conclude();
      return new PlanOptions(this);
    }

    private void checkEarlyEnd(FieldChecks check) {
      if (noImprovementTime != null
          && (noImprovementTime.isNegative() || noImprovementTime.isZero())) {
        check.bad("noImprovementTime", noImprovementTime, "; give a positive duration");
      } else if (noImprovementTime != null && workLimit.isPresent()) {
        check.add(
            Fault.Kind.CONFLICT,
            "noImprovementTime",
            "would make a work limit depend on the clock; give noImprovementWork");
      }
      if (noImprovementWork.orElse(1) < 1) {
        check.bad("noImprovementWork", noImprovementWork.getAsLong(), "; give 1 or more");
      } else if (noImprovementWork.isPresent() && workLimit.isEmpty()) {
        check.add(
            Fault.Kind.CONFLICT,
            "noImprovementWork",
            "needs a work limit; give one, or give noImprovementTime");
      }
      if (!(targetGap.orElse(0) >= 0 && targetGap.orElse(0) < 1)) {
        check.bad(
            "targetGap", targetGap.getAsDouble(), "; give a share from 0 to below 1, such as 0.05");
      }
    }
  }
}
