package io.crossdock.internal.solving;

import io.crossdock.SolverException;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best solution and bound of one solve, each checked against the model and against the other.
 * Not thread-safe.
 */
final class Findings {
  /** Solvers work to 1e-6, on a model that they have scaled in ways of their own. */
  private static final double SOLVER_TOLERANCE = 1e-4;

  /** A start can refute a solver only if it is feasible beyond doubt. */
  private static final double START_TOLERANCE = 1e-9;

  private static final double RELATIVE_OBJECTIVE_TOLERANCE = 1e-6;

  private final String solver;
  private final LinearModel model;
  private final double gap;
  private double @Nullable [] best;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  Findings(String solver, LinearModel model, SolveRequest request) {
    this.solver = solver;
    this.model = model;
    gap = request.absoluteGap();
    Optional<double[]> start = request.start();
    if (start.isPresent() && model.isSatisfiedBy(start.get(), START_TOLERANCE)) {
      best = start.get();
      objective = model.objectiveAt(best);
    }
  }

  /** Takes a solution over, and tells whether it is the best so far. */
  boolean addSolution(double[] values) {
    if (values.length != model.variableCount()) {
      throw wrong(values.length + " values for " + model.variableCount() + " variables");
    }
    if (!model.isSatisfiedBy(values, SOLVER_TOLERANCE)) {
      throw wrong("a solution that breaks a bound, a constraint or integrality");
    }
    double cost = model.objectiveAt(values);
    if (cost >= objective) {
      return false;
    }
    best = values;
    objective = cost;
    checkBound();
    return true;
  }

  /** Tells whether a bound is the best so far. */
  boolean addBound(double value) {
    if (Double.isNaN(value) || value == Double.POSITIVE_INFINITY) {
      throw wrong("the bound " + value);
    }
    if (value <= bound) {
      return false;
    }
    bound = value;
    checkBound();
    return true;
  }

  double bound() {
    return Math.min(bound, objective);
  }

  SolveResult atLimit(SolveResult.Limit limit) {
    return SolveResult.limited(limit, best, bound());
  }

  /** Checks the solver's last word, and returns it with the best that is known. */
  SolveResult conclude(SolveResult answer) {
    return switch (answer.outcome()) {
      case INFEASIBLE -> {
        if (best != null) {
          throw wrong("\"infeasible\" for a model that has a solution");
        }
        yield answer;
      }
      case UNBOUNDED -> {
        if (bound > Double.NEGATIVE_INFINITY || hasBoundedCosts()) {
          throw wrong("\"unbounded\" for a model whose objective has a bound");
        }
        yield answer;
      }
      case OPTIMAL -> {
        double[] values = answer.values().orElseThrow();
        addSolution(values);
        addBound(answer.bound());
        double cost = model.objectiveAt(values);
        if (cost - bound > gap + slack()) {
          throw wrong("\"optimal\" for the objective " + cost + " with the bound " + bound);
        }
        yield SolveResult.optimal(best == null || cost <= objective ? values : best, bound());
      }
      case FEASIBLE, UNKNOWN -> {
        answer.values().ifPresent(this::addSolution);
        addBound(answer.bound());
        yield atLimit(answer.limit().orElseThrow());
      }
    };
  }

  private boolean hasBoundedCosts() {
    double[] costs = model.costs();
    double[] lower = model.variableLowerBounds();
    double[] upper = model.variableUpperBounds();
    for (int j = 0; j < costs.length; j++) {
      if (costs[j] != 0 && Double.isInfinite(costs[j] > 0 ? lower[j] : upper[j])) {
        return false;
      }
    }
    return true;
  }

  private void checkBound() {
    if (best != null && bound > objective + slack()) {
      throw wrong("the bound " + bound + ", above a solution that costs " + objective);
    }
  }

  private double slack() {
    return SOLVER_TOLERANCE + RELATIVE_OBJECTIVE_TOLERANCE * Math.abs(objective);
  }

  private SolverException wrong(String what) {
    return new SolverException(
        "Solver " + solver + " gave a wrong answer: " + what + "; try another solver");
  }
}
