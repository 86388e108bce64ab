package io.crossdock.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import io.crossdock.SolverException;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;

/**
 * OR-Tools CP-SAT as an outside peer. It makes every variable whole, which the compact model
 * allows, and obeys only a time limit: it is no general back end.
 */
final class CpSatSolver implements Solver {
  static final String NAME = "cp-sat";

  /** Its local searches need about this many. On two cores they do better than two do. */
  private static final int WORKERS = 8;

  private static final double HUGE = 1e12;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String load() {
    Loader.loadNativeLibraries();
    return "OR-Tools CP-SAT";
  }

  @Override
  public SolveResult solve(LinearModel model, SolveRequest request) {
    CpModel translated = translate(model);

    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(WORKERS)
        .setRandomSeed(request.seed())
        .setAbsoluteGapLimit(request.absoluteGap())
        .setCatchSigintSignal(false);
    // Its callback for bounds crashes the JVM, so it must end in time for its last word to count.
    request
        .timeLimit()
        .ifPresent(
            limit -> solver.getParameters().setMaxTimeInSeconds(0.95 * Result.seconds(limit)));
    CpSolverStatus status =
        solver.solve(
            translated,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                double[] values = new double[model.variableCount()];
                for (int j = 0; j < values.length; j++) {
                  values[j] = (double) solutionIntegerValue(j);
                }
                request.monitor().onSolution(values);
              }
            });
    double[] values =
        solver.response().getSolutionList().stream().mapToDouble(Long::doubleValue).toArray();
    return switch (status) {
      case OPTIMAL -> SolveResult.optimal(values, solver.bestObjectiveBound());
      case FEASIBLE ->
          SolveResult.limited(SolveResult.Limit.TIME, values, solver.bestObjectiveBound());
      case UNKNOWN -> SolveResult.limited(SolveResult.Limit.TIME, null, Double.NEGATIVE_INFINITY);
      case INFEASIBLE -> SolveResult.infeasible();
      default -> throw new SolverException("CP-SAT refused the model: " + solver.getSolutionInfo());
    };
  }

  private static CpModel translate(LinearModel model) {
    CpModel translated = new CpModel();
    CpModelProto.Builder proto = translated.getBuilder();
    double[] lower = model.variableLowerBounds();
    double[] upper = model.variableUpperBounds();
    double[] costs = model.costs();
    proto.getFloatingPointObjectiveBuilder().setOffset(model.objectiveOffset());
    for (int j = 0; j < costs.length; j++) {
      proto.addVariablesBuilder().addDomain(whole(lower[j])).addDomain(whole(upper[j]));
      if (costs[j] != 0) {
        proto.getFloatingPointObjectiveBuilder().addVars(j).addCoeffs(costs[j]);
      }
    }
    int[] starts = model.rowStarts();
    int[] columns = model.columns();
    double[] coefficients = model.coefficients();
    double[] rowLower = model.constraintLowerBounds();
    double[] rowUpper = model.constraintUpperBounds();
    for (int row = 0; row < rowLower.length; row++) {
      LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
      linear.addDomain(whole(rowLower[row])).addDomain(whole(rowUpper[row]));
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        linear.addVars(columns[k]).addCoeffs(whole(coefficients[k]));
      }
    }
    return translated;
  }

  private static long whole(double value) {
    if (value != Math.rint(value)) {
      throw new SolverException("CP-SAT takes whole numbers only, not " + value);
    }
    return (long) Math.max(-HUGE, Math.min(HUGE, value));
  }
}
