package io.crossdock.scip;

import static io.crossdock.scip.ScipProblem.INFINITY;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.scip.ScipProblem.Status;
import io.crossdock.scip.ScipProblem.VariableType;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import java.util.Arrays;
import java.util.Optional;

/** One solve: the translation of a model and a request to SCIP, over either binding. */
final class ScipSolve {
  /** Handing over a large model takes seconds, so the limits are looked at this often. */
  private static final int ITEMS_PER_POLL = 1024;

  /** SCIP adds to the seed for its sub-solves, and fails if that overflows. */
  private static final int SEED_RANGE = 1 << 30;

  private static final int SMALL_MODEL = 5_000;
  private static final String DEAR_HEURISTICS =
      "alns clique crossover feaspump gins locks rens rins vbounds adaptivediving conflictdiving"
          + " distributiondiving farkasdiving fracdiving guideddiving linesearchdiving"
          + " objpscostdiving pscostdiving rootsoldiving veclendiving";

  private final LinearModel model;
  private final SolveRequest request;
  private final NativeSolve progress;
  private boolean mip;

  ScipSolve(LinearModel model, SolveRequest request) {
    this.model = model;
    this.request = request;
    progress = new NativeSolve(model, request);
  }

  SolveResult run(ScipBinding binding) {
    Optional<SolveResult> trivial = progress.trivialAnswer();
    if (trivial.isPresent()) {
      return trivial.get();
    }
    Status status = attempt(binding, true);
    if (status == Status.INFORUNBD) {
      // With no objective, any solution settles which of the two it is.
      status = attempt(binding, false);
      if (isOptimal(status)) {
        status = Status.UNBOUNDED;
      }
    }
    return switch (status) {
      case OPTIMAL, GAPLIMIT -> progress.optimal();
      case INFEASIBLE, INFORUNBD -> SolveResult.infeasible();
      case UNBOUNDED -> SolveResult.unbounded();
      case TOTALNODELIMIT -> progress.limited(Limit.NODES);
      case TIMELIMIT, USERINTERRUPT ->
          progress.limited(progress.stopRequested() ? Limit.STOP : Limit.TIME);
    };
  }

  private Status attempt(ScipBinding binding, boolean priced) {
    if (progress.limitReached().isPresent()) {
      return Status.USERINTERRUPT;
    }
    try (ScipProblem scip = binding.newProblem()) {
      if (!addVariables(scip, priced) || !addRows(scip)) {
        return Status.USERINTERRUPT;
      }
      configure(scip);
      progress.best().ifPresent(scip::addSolution);
      scip.prepare();
      scip.setReal("limits/time", Math.min(INFINITY, progress.secondsLeft()));
      progress.runInterruptibly(
          () -> scip.solve(newSolution -> report(scip, newSolution, priced)), scip::interrupt);
      Status status = scip.status();
      if (status != Status.INFEASIBLE && status != Status.UNBOUNDED && status != Status.INFORUNBD) {
        scip.bestSolution().ifPresent(progress::offerSolution);
        if (priced && (mip || isOptimal(status))) {
          offerBound(scip);
        }
      }
      return status;
    }
  }

  private boolean addVariables(ScipProblem scip, boolean priced) {
    double[] lower = model.variableLowerBounds();
    double[] upper = model.variableUpperBounds();
    double[] costs = model.costs();
    for (int j = 0; j < costs.length; j++) {
      if (mustEnd(j)) {
        return false;
      }
      VariableType type = VariableType.CONTINUOUS;
      if (model.isInteger(j)) {
        type = lower[j] == 0 && upper[j] == 1 ? VariableType.BINARY : VariableType.INTEGER;
        mip = true;
      }
      scip.addVariable(type, lower(lower[j]), upper(upper[j]), priced ? finite(costs[j]) : 0);
    }
    return true;
  }

  private boolean addRows(ScipProblem scip) {
    double[] lower = model.constraintLowerBounds();
    double[] upper = model.constraintUpperBounds();
    int[] starts = model.rowStarts();
    int[] columns = model.columns();
    double[] coefficients = model.coefficients();
    for (double coefficient : coefficients) {
      finite(coefficient);
    }
    for (int row = 0; row < lower.length; row++) {
      if (mustEnd(row)) {
        return false;
      }
      scip.addRow(
          lower(lower[row]),
          Arrays.copyOfRange(columns, starts[row], starts[row + 1]),
          Arrays.copyOfRange(coefficients, starts[row], starts[row + 1]),
          upper(upper[row]));
    }
    return true;
  }

  private void configure(ScipProblem scip) {
    scip.setBool("misc/catchctrlc", false);
    scip.setInt("lp/threads", 1);
    scip.setInt("randomization/randomseedshift", request.seed() % SEED_RANGE);
    scip.setReal("limits/gap", 0);
    scip.setReal("limits/absgap", mip ? request.absoluteGap() : 0);
    scip.setLong("limits/totalnodes", mip ? request.nodeLimit().orElse(-1) : -1);
    if (progress.best().isPresent() && model.variableCount() <= SMALL_MODEL) {
      favourProof(scip);
    }
  }

  /** A start leaves mostly the proof to do, and on a small model many cheap nodes do it soonest. */
  private static void favourProof(ScipProblem scip) {
    scip.setInt("presolving/maxrestarts", 0);
    scip.setInt("propagating/probing/maxprerounds", 0);
    scip.setInt("separating/maxroundsroot", 2);
    scip.setInt("separating/maxrounds", 0);
    scip.setReal("branching/relpscost/minreliable", 0);
    scip.setReal("branching/relpscost/maxreliable", 0);
    for (String heuristic : DEAR_HEURISTICS.split(" ", -1)) {
      scip.setInt("heuristics/" + heuristic + "/freq", -1);
    }
  }

  private void report(ScipProblem scip, boolean newSolution, boolean priced) {
    try {
      if (newSolution) {
        // A ray of an unbounded model comes as a solution with infinite values.
        scip.bestSolution().filter(ScipSolve::isFinite).ifPresent(progress::offerSolution);
      }
      if (priced && mip) {
        offerBound(scip);
      }
      if (progress.stopRequested()) {
        scip.interrupt();
      }
    } catch (RuntimeException | Error e) {
      progress.fail(e);
    }
  }

  private void offerBound(ScipProblem scip) {
    double bound = scip.dualBound();
    if (Math.abs(bound) < INFINITY) {
      // JSCIPOpt cannot set an offset, so SCIP never sees one.
      progress.offerBound(bound + model.objectiveOffset());
    }
  }

  private boolean mustEnd(int item) {
    return item % ITEMS_PER_POLL == 0 && progress.limitReached().isPresent();
  }

  private static boolean isOptimal(Status status) {
    return status == Status.OPTIMAL || status == Status.GAPLIMIT;
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) < INFINITY)) {
        return false;
      }
    }
    return true;
  }

  private static double lower(double bound) {
    return bound <= -INFINITY ? -INFINITY : finite(bound);
  }

  private static double upper(double bound) {
    return bound >= INFINITY ? INFINITY : finite(bound);
  }

  /** JSCIPOpt aborts the process when SCIP refuses a number, so none such may reach it. */
  private static double finite(double value) {
    if (Math.abs(value) >= INFINITY) {
      throw new SolverException(
          "SCIP cannot take the number " + value + "; scale the model to numbers under 1e20");
    }
    return value;
  }
}
