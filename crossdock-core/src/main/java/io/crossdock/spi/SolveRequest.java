package io.crossdock.spi;

import static io.crossdock.internal.text.Arguments.given;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The limits and start values of one solve. Immutable. */
public final class SolveRequest {
  private final @Nullable Duration timeLimit;
  private final OptionalLong nodeLimit;
  private final double absoluteGap;
  private final int seed;
  private final double @Nullable [] start;
  private final SolveMonitor monitor;

  private SolveRequest(Builder builder) {
    timeLimit = builder.timeLimit;
    nodeLimit = builder.nodeLimit;
    absoluteGap = builder.absoluteGap;
    seed = builder.seed;
    start = builder.start;
    monitor = builder.monitor;
  }

  /** Starts a request with no limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds this request. */
  public Builder toBuilder() {
    Builder builder = new Builder().absoluteGap(absoluteGap).seed(seed).monitor(monitor);
    builder.timeLimit = timeLimit;
    builder.nodeLimit = nodeLimit;
    builder.start = start;
    return builder;
  }

  /** Returns the wall-clock limit, which includes handing the model to the solver. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the most branch-and-bound nodes to explore: a limit that is reproducible. */
  public OptionalLong nodeLimit() {
    return nodeLimit;
  }

  /** Returns how close solution and bound must be for the solution to count as optimal. */
  public double absoluteGap() {
    return absoluteGap;
  }

  /** Returns the seed of the solver's random choices; never negative. */
  public int seed() {
    return seed;
  }

  /** Returns a value for each variable to start from. An infeasible start is to be ignored. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /** Returns the monitor to poll and to report to. */
  public SolveMonitor monitor() {
    return monitor;
  }

  /** Builds a {@link SolveRequest}. Not thread-safe. */
  public static final class Builder {
    private @Nullable Duration timeLimit;
    private OptionalLong nodeLimit = OptionalLong.empty();
    private double absoluteGap = 1e-6;
    private int seed;
    private double @Nullable [] start;
    private SolveMonitor monitor = new SolveMonitor() {};

    private Builder() {}

    /** Sets the wall-clock limit. */
    public Builder timeLimit(Duration limit) {
      given(limit, "timeLimit");
      require(!limit.isNegative(), "timeLimit", limit, "zero or more");
      timeLimit = limit;
      return this;
    }

    /** Sets the most branch-and-bound nodes to explore. */
    public Builder nodeLimit(long nodes) {
      require(nodes > 0, "nodeLimit", nodes, "1 or more");
      nodeLimit = OptionalLong.of(nodes);
      return this;
    }

    /** Sets the gap that counts as optimal; 1e-6 by default. */
    public Builder absoluteGap(double gap) {
      require(gap >= 0 && Double.isFinite(gap), "absoluteGap", gap, "a finite number from 0");
      absoluteGap = gap;
      return this;
    }

    /** Sets the seed; 0 by default. */
    public Builder seed(int value) {
      require(value >= 0, "seed", value, "zero or more");
      seed = value;
      return this;
    }

    /** Sets a value for each variable to start from. */
    public Builder start(double[] values) {
      given(values, "start");
      start = values.clone();
      return this;
    }

    /** Sets the monitor. */
    public Builder monitor(SolveMonitor value) {
      monitor = given(value, "monitor");
      return this;
    }

    /** Returns the request. */
    public SolveRequest build() {
      return new SolveRequest(this);
    }

    private static void require(boolean holds, String field, Object value, String remedy) {
      if (!holds) {
        throw new IllegalArgumentException(field + " is " + value + "; give " + remedy);
      }
    }
  }
}
