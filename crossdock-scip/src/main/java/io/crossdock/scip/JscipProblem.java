package io.crossdock.scip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A SCIP problem behind JSCIPOpt. */
final class JscipProblem implements ScipProblem {
  private static final Logger LOG = LoggerFactory.getLogger(ScipSolver.class);
  private static final String STATUS_PREFIX = "SCIP_STATUS_";

  private final JscipBinding api;
  private final Object scip;
  private final List<Object> variables = new ArrayList<>();
  private int rowCount;
  private @Nullable Path logFile;
  private volatile boolean interrupted;

  private JscipProblem(JscipBinding api) {
    this.api = api;
    scip = api.get("createSCIP");
  }

  static JscipProblem create(JscipBinding api) {
    JscipProblem problem = new JscipProblem(api);
    try {
      problem.initialise();
      return problem;
    } catch (RuntimeException e) {
      problem.close();
      throw e;
    }
  }

  private void initialise() {
    api.call("SCIPsetMessagehdlrQuiet", scip, 1L);
    if (LOG.isDebugEnabled()) {
      // JSCIPOpt's message handler is a class to extend, which reflection cannot do.
      try {
        logFile = Files.createTempFile("crossdock-scip", ".log");
        api.call("SCIPsetMessagehdlrLogfile", scip, logFile.toString());
      } catch (IOException e) {
        LOG.debug("SCIP's log has no file to go to", e);
      }
    }
    api.check("SCIPincludeDefaultPlugins", scip);
    api.check("SCIPcreateProbBasic", scip, "crossdock");
  }

  @Override
  public void setBool(String parameter, boolean value) {
    api.check("SCIPsetBoolParam", scip, parameter, value ? 1L : 0L);
  }

  @Override
  public void setInt(String parameter, int value) {
    api.check("SCIPsetIntParam", scip, parameter, value);
  }

  @Override
  public void setLong(String parameter, long value) {
    api.check("SCIPsetLongintParam", scip, parameter, value);
  }

  @Override
  public void setReal(String parameter, double value) {
    api.check("SCIPsetRealParam", scip, parameter, value);
  }

  @Override
  public void addVariable(VariableType type, double lower, double upper, double cost) {
    String name = "x" + variables.size();
    Object variable = api.get("createVar", scip, name, lower, upper, cost, api.type(type));
    try {
      api.check("SCIPaddVar", scip, variable);
      variables.add(variable);
    } finally {
      api.call("releaseVar", scip, variable);
    }
  }

  @Override
  public void addRow(double lower, int[] columns, double[] coefficients, double upper) {
    int count = columns.length;
    Object terms = api.get("new_SCIP_VAR_array", count + 1);
    Object factors = api.get("new_double_array", count + 1);
    try {
      for (int k = 0; k < count; k++) {
        api.call("SCIP_VAR_array_setitem", terms, k, variables.get(columns[k]));
        api.call("double_array_setitem", factors, k, coefficients[k]);
      }
      String name = "r" + rowCount++;
      Object row =
          api.get("createConsBasicLinear", scip, name, count, terms, factors, lower, upper);
      try {
        api.check("SCIPaddCons", scip, row);
      } finally {
        api.call("releaseCons", scip, row);
      }
    } finally {
      api.call("delete_double_array", factors);
      api.call("delete_SCIP_VAR_array", terms);
    }
  }

  @Override
  public void addSolution(double[] values) {
    Object holder = api.get("new_SCIP_SOL_array", 1);
    Object stored = api.get("new_unsigned_int_array", 1);
    try {
      api.check("SCIPcreateSol", scip, holder, null);
      Object solution = api.get("SCIP_SOL_array_getitem", holder, 0);
      for (int j = 0; j < values.length; j++) {
        api.check("SCIPsetSolVal", scip, solution, variables.get(j), values[j]);
      }
      api.check("SCIPaddSolFree", scip, holder, stored);
    } finally {
      api.call("delete_unsigned_int_array", stored);
      api.call("delete_SCIP_SOL_array", holder);
    }
  }

  @Override
  public void prepare() {
    // This binding's interrupt only sets a flag that exists from the start.
  }

  /** JSCIPOpt has no event handlers, so SCIP is paused at each better solution and resumed. */
  @Override
  public void solve(Listener listener) {
    int solutions = 0;
    do {
      setInt("limits/bestsol", ++solutions);
      api.check("SCIPsolve", scip);
      if (!isPaused()) {
        return;
      }
      listener.onProgress(true);
    } while (!interrupted);
  }

  @Override
  public void interrupt() {
    interrupted = true;
    api.check("SCIPinterruptSolve", scip);
  }

  @Override
  public Status status() {
    if (isPaused()) {
      return Status.USERINTERRUPT;
    }
    String name = statusName();
    for (Status status : Status.values()) {
      if (name.equals(STATUS_PREFIX + status)) {
        return status;
      }
    }
    throw ScipProblem.failure("it ended with " + name);
  }

  private boolean isPaused() {
    return statusName().equals(STATUS_PREFIX + "BESTSOLLIMIT");
  }

  private String statusName() {
    return api.get("SCIPgetStatus", scip).toString();
  }

  @Override
  public Optional<double[]> bestSolution() {
    Object solution = api.call("SCIPgetBestSol", scip);
    if (solution == null) {
      return Optional.empty();
    }
    double[] values = new double[variables.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = (Double) api.get("SCIPgetSolVal", scip, solution, variables.get(j));
    }
    return Optional.of(values);
  }

  @Override
  public double dualBound() {
    return (Double) api.get("SCIPgetDualbound", scip);
  }

  @Override
  public void close() {
    api.call("freeSCIP", scip);
    if (logFile != null) {
      try {
        Files.readAllLines(logFile, StandardCharsets.ISO_8859_1).stream()
            .filter(line -> !line.isBlank())
            .forEach(line -> LOG.debug("{}", line));
        Files.delete(logFile);
      } catch (IOException e) {
        LOG.debug("SCIP's log could not be read from {}", logFile, e);
      }
    }
  }
}
