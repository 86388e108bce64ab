package io.crossdock.highs;

import com.sun.jna.Pointer;
import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One native HiGHS object, from its creation to its destruction on the same thread. */
final class HighsRun implements AutoCloseable {
  /** What a run is for. */
  enum Mode {
    NORMAL,
    NO_PRESOLVE,
    /** No presolve and no objective: finds out whether any solution exists. */
    FEASIBILITY
  }

  // In variables.
  private static final int SMALL_MODEL = 2000;
  private static final int MEDIUM_MODEL = 5000;

  private static final double LEAST_GAP_TO_CUT_OFF = 1e-3;
  private static final Logger LOG = LoggerFactory.getLogger(HighsSolver.class);
  private static final Map<Long, HighsRun> RUNS = new ConcurrentHashMap<>();

  /** One listener serves all runs, because each holds native memory until it is collected. */
  private static final HighsApi.Listener LISTENER =
      (event, message, dataOut, dataIn, handle) -> {
        HighsRun run = RUNS.get(handle);
        if (run != null) {
          run.onEvent(event, message, dataOut, dataIn);
        }
      };

  private final LinearModel model;
  private final SolveRequest request;
  private final NativeSolve progress;
  private final Mode mode;
  private final long highs;
  private boolean mip;

  /** HiGHS looks for no solution above this, so no bound of its own above it is proven. */
  private double cutoff = Double.POSITIVE_INFINITY;

  HighsRun(LinearModel model, SolveRequest request, NativeSolve progress, Mode mode) {
    this.model = model;
    this.request = request;
    this.progress = progress;
    this.mode = mode;
    highs = HighsApi.create();
    RUNS.put(highs, this);
  }

  /** Returns HiGHS's model status, having offered what it found. */
  int solve() {
    listen();
    passModel();
    configure();
    // HiGHS keeps a scheduler for each thread, and refuses one that others made with more threads.
    HighsApi.resetGlobalScheduler(1);
    check("time_limit", HighsApi.setDoubleOptionValue(highs, "time_limit", progress.secondsLeft()));
    // Presolve makes no callback, but it does read the time limit again and again.
    progress.runInterruptibly(
        () -> HighsApi.run(highs), () -> HighsApi.setDoubleOptionValue(highs, "time_limit", 0));
    return collect(HighsApi.getModelStatus(highs));
  }

  private void listen() {
    flag("output_flag", false);
    check("the callback", HighsApi.setCallback(highs, LISTENER, highs));
    if (LOG.isDebugEnabled()) {
      start(HighsApi.ON_LOG);
      flag("log_to_console", !HighsLibrary.echoesLog());
      flag("output_flag", true);
    }
    start(HighsApi.ON_SIMPLEX_INTERRUPT);
    start(HighsApi.ON_IPM_INTERRUPT);
    start(HighsApi.ON_MIP_INTERRUPT);
    start(HighsApi.ON_IMPROVING_SOLUTION);
  }

  private void passModel() {
    int[] integrality = new int[model.variableCount()];
    for (int j = 0; j < integrality.length; j++) {
      integrality[j] = model.isInteger(j) ? 1 : 0;
      mip |= model.isInteger(j);
    }
    int status =
        HighsApi.passMip(
            highs,
            model.variableCount(),
            model.constraintCount(),
            model.nonzeroCount(),
            HighsApi.ROW_WISE,
            HighsApi.MINIMIZE,
            model.objectiveOffset(),
            mode == Mode.FEASIBILITY ? new double[integrality.length] : model.costs(),
            model.variableLowerBounds(),
            model.variableUpperBounds(),
            model.constraintLowerBounds(),
            model.constraintUpperBounds(),
            model.rowStarts(),
            model.columns(),
            model.coefficients(),
            integrality);
    check("the model, whose coefficients must be under 1e15", status);
  }

  private void configure() {
    check("threads", HighsApi.setIntOptionValue(highs, "threads", 1));
    check("the seed", HighsApi.setIntOptionValue(highs, "random_seed", request.seed()));
    check("the gap", HighsApi.setDoubleOptionValue(highs, "mip_rel_gap", 0));
    check("the gap", HighsApi.setDoubleOptionValue(highs, "mip_abs_gap", request.absoluteGap()));
    int nodes = (int) Math.min(Integer.MAX_VALUE, request.nodeLimit().orElse(Long.MAX_VALUE));
    check("the node limit", HighsApi.setIntOptionValue(highs, "mip_max_nodes", nodes));
    if (mode != Mode.NORMAL) {
      check("presolve", HighsApi.setStringOptionValue(highs, "presolve", "off"));
    }
    // For a linear programme a start would only cost HiGHS its presolve.
    Optional<double[]> start = progress.best();
    if (mip && start.isPresent()) {
      check("the start", HighsApi.setSolution(highs, start.get(), 0, 0, 0));
      if (mode == Mode.NORMAL && request.absoluteGap() >= LEAST_GAP_TO_CUT_OFF) {
        // HiGHS ends within the gap, but fixes variables only against the start's own objective.
        cutoff = model.objectiveAt(start.get()) - request.absoluteGap();
        check("the cutoff", HighsApi.setDoubleOptionValue(highs, "objective_bound", cutoff));
      }
    }
    favourProof(start.isPresent());
  }

  /**
   * A start leaves mostly the proof to do, and up to a medium model branching finds solutions
   * sooner than heuristics do. On a small one a restart would repeat the root's cutting, which is
   * most of the work.
   */
  private void favourProof(boolean started) {
    boolean small = model.variableCount() <= SMALL_MODEL;
    boolean medium = model.variableCount() <= MEDIUM_MODEL;
    flag("mip_heuristic_run_feasibility_jump", !started && !small);
    if (started) {
      flag("mip_allow_restart", medium && !small);
      flag("mip_heuristic_run_rens", false);
      flag("mip_heuristic_run_root_reduced_cost", false);
      flag("mip_heuristic_run_rins", !medium);
    }
    if (started && medium) {
      // Many cheap nodes beat few dear ones here.
      check("branching", HighsApi.setIntOptionValue(highs, "mip_pscost_minreliable", 0));
    }
    if (started && small) {
      check("the cut pool", HighsApi.setIntOptionValue(highs, "mip_pool_soft_limit", 10));
    }
  }

  private int collect(int status) {
    int[] solution = new int[1];
    HighsApi.getIntInfoValue(highs, "primal_solution_status", solution);
    double objective = Double.NaN;
    if (solution[0] == HighsApi.SOLUTION_FEASIBLE || status == HighsApi.STATUS_OPTIMAL) {
      double[] values = new double[model.variableCount()];
      check("a request for the solution", HighsApi.getSolution(highs, values, 0, 0, 0));
      objective = model.objectiveAt(values);
      progress.offerSolution(values);
    }
    boolean optimal = status == HighsApi.STATUS_OPTIMAL;
    boolean limited =
        status == HighsApi.STATUS_TIME_LIMIT
            || status == HighsApi.STATUS_SOLUTION_LIMIT
            || status == HighsApi.STATUS_INTERRUPT;
    if (mode == Mode.FEASIBILITY || !(optimal || limited)) {
      return status;
    }
    double[] bound = {Double.NEGATIVE_INFINITY};
    if (mip) {
      if (HighsApi.getDoubleInfoValue(highs, "mip_dual_bound", bound) != 0) {
        bound[0] = Double.NEGATIVE_INFINITY;
      }
    } else if (optimal) {
      bound[0] = objective;
    }
    if (optimal && !Double.isFinite(bound[0])) {
      // When presolve calls a model infeasible, HiGHS declares the start optimal with no bound.
      return HighsApi.STATUS_UNKNOWN;
    }
    progress.offerBound(Math.min(cutoff, bound[0]));
    return status;
  }

  private void onEvent(int event, long message, long dataOut, long dataIn) {
    try {
      if (event == HighsApi.ON_LOG) {
        String text = new Pointer(message).getString(0, "UTF-8");
        text.lines().filter(line -> !line.isBlank()).forEach(line -> LOG.debug("{}", line));
      } else if (event == HighsApi.ON_IMPROVING_SOLUTION) {
        long values = HighsApi.getCallbackDataOutItem(dataOut, "mip_solution");
        if (values != 0) {
          progress.offerSolution(new Pointer(values).getDoubleArray(0, model.variableCount()));
        }
      } else {
        if (event == HighsApi.ON_MIP_INTERRUPT && mode != Mode.FEASIBILITY) {
          long bound = HighsApi.getCallbackDataOutItem(dataOut, "mip_dual_bound");
          progress.offerBound(Math.min(cutoff, new Pointer(bound).getDouble(0)));
        }
        if (progress.stopRequested()) {
          // The first field of the input is user_interrupt.
          new Pointer(dataIn).setInt(0, 1);
        }
      }
    } catch (RuntimeException | Error e) {
      progress.fail(e);
    }
  }

  private void start(int event) {
    check("callback " + event, HighsApi.startCallback(highs, event));
  }

  private void flag(String option, boolean value) {
    check(option, HighsApi.setBoolOptionValue(highs, option, value ? 1 : 0));
  }

  private static void check(String what, int status) {
    if (status == HighsApi.ERROR) {
      throw new SolverException(
          "HiGHS refused " + what + "; log io.crossdock.highs at debug level for its reason");
    }
  }

  @Override
  public void close() {
    RUNS.remove(highs);
    HighsApi.destroy(highs);
  }
}
