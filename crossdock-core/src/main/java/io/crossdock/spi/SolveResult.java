package io.crossdock.spi;

import static io.crossdock.internal.text.Arguments.given;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a solve ended. Outcome, limit and bound are told apart. Immutable. */
public final class SolveResult {
  /** What the solver established. */
  public enum Outcome {
    /** The solution is optimal within the requested gap. */
    OPTIMAL,
    /** A limit ended the solve, with a solution. */
    FEASIBLE,
    /** No solution exists. */
    INFEASIBLE,
    /** The objective has no lower bound. */
    UNBOUNDED,
    /** A limit ended the solve, with no solution. */
    UNKNOWN
  }

  /** The limit that ended a solve. */
  public enum Limit {
    /** The time limit. */
    TIME,
    /** The node limit. */
    NODES,
    /** The monitor's request to stop. */
    STOP
  }

  private final Outcome outcome;
  private final @Nullable Limit limit;
  private final double @Nullable [] values;
  private final double bound;

  private SolveResult(
      Outcome outcome, @Nullable Limit limit, double @Nullable [] values, double bound) {
    this.outcome = outcome;
    this.limit = limit;
    this.values = values == null ? null : values.clone();
    this.bound = bound;
  }

  /** Reports an optimal solution and the bound that proves it. */
  public static SolveResult optimal(double[] values, double bound) {
    given(values, "values");
    return new SolveResult(Outcome.OPTIMAL, null, values, bound);
  }

  /** Reports that a limit was reached, with the best solution if there is one. */
  public static SolveResult limited(Limit limit, double @Nullable [] values, double bound) {
    given(limit, "limit");
    return new SolveResult(
        values == null ? Outcome.UNKNOWN : Outcome.FEASIBLE, limit, values, bound);
  }

  /** Reports proof that no solution exists. */
  public static SolveResult infeasible() {
    return new SolveResult(Outcome.INFEASIBLE, null, null, Double.POSITIVE_INFINITY);
  }

  /** Reports that the objective has no lower bound. */
  public static SolveResult unbounded() {
    return new SolveResult(Outcome.UNBOUNDED, null, null, Double.NEGATIVE_INFINITY);
  }

  /** Returns what the solver established. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the limit that ended the solve, if one did. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /** Returns a copy of the best solution, one value for each variable. */
  public Optional<double[]> values() {
    return Optional.ofNullable(values).map(double[]::clone);
  }

  /** Returns a proven lower bound on the objective, offset included; negative infinity if none. */
  public double bound() {
    return bound;
  }

  @Override
  public String toString() {
    return outcome + (limit == null ? "" : " at limit " + limit) + ", bound " + bound;
  }
}
