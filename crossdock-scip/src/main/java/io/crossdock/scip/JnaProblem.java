package io.crossdock.scip;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A SCIP problem behind {@link ScipApi}. */
final class JnaProblem implements ScipProblem {
  private static final Logger LOG = LoggerFactory.getLogger(ScipSolver.class);
  private static final Map<Long, Listener> LISTENERS = new ConcurrentHashMap<>();

  // These two serve all problems, because a callback holds native memory until it is collected.
  private static final ScipApi.EventListener ON_EVENT =
      (scip, handler, event, data) -> {
        Listener listener = LISTENERS.get(scip);
        if (listener != null) {
          listener.onProgress(ScipApi.eventGetType(event) == ScipApi.EVENT_BEST_SOLUTION_FOUND);
        }
        return ScipApi.OKAY;
      };
  private static final ScipApi.MessageListener ON_MESSAGE =
      (handler, file, message) -> {
        String line = message == 0 ? "" : new Pointer(message).getString(0, "UTF-8");
        if (!line.isBlank()) {
          LOG.debug("{}", line.stripTrailing());
        }
      };

  private final long scip;
  private final long[] made = new long[1];
  private long[] variables = new long[16];
  private int variableCount;
  private int rowCount;

  private JnaProblem(long scip) {
    this.scip = scip;
  }

  static JnaProblem create() {
    long[] scip = new long[1];
    check("create", ScipApi.create(scip));
    JnaProblem problem = new JnaProblem(scip[0]);
    try {
      problem.initialise();
      return problem;
    } catch (RuntimeException e) {
      problem.close();
      throw e;
    }
  }

  private void initialise() {
    int quiet = LOG.isDebugEnabled() ? 0 : 1;
    check(
        "messagehdlrCreate",
        ScipApi.messagehdlrCreate(made, 1, 0, quiet, ON_MESSAGE, ON_MESSAGE, ON_MESSAGE, 0, 0));
    int code = ScipApi.setMessagehdlr(scip, made[0]);
    check("messagehdlrRelease", ScipApi.messagehdlrRelease(made));
    check("setMessagehdlr", code);
    check("includeDefaultPlugins", ScipApi.includeDefaultPlugins(scip));
    check("createProbBasic", ScipApi.createProbBasic(scip, "crossdock"));
    if (quiet == 1) {
      setInt("display/verblevel", 0);
    }
  }

  @Override
  public void setBool(String parameter, boolean value) {
    check("setBoolParam " + parameter, ScipApi.setBoolParam(scip, parameter, value ? 1 : 0));
  }

  @Override
  public void setInt(String parameter, int value) {
    check("setIntParam " + parameter, ScipApi.setIntParam(scip, parameter, value));
  }

  @Override
  public void setLong(String parameter, long value) {
    check("setLongintParam " + parameter, ScipApi.setLongintParam(scip, parameter, value));
  }

  @Override
  public void setReal(String parameter, double value) {
    check("setRealParam " + parameter, ScipApi.setRealParam(scip, parameter, value));
  }

  @Override
  public void addVariable(VariableType type, double lower, double upper, double cost) {
    String name = "x" + variableCount;
    check(
        "createVarBasic",
        ScipApi.createVarBasic(scip, made, name, lower, upper, cost, type.ordinal()));
    if (variableCount == variables.length) {
      variables = Arrays.copyOf(variables, 2 * variableCount);
    }
    variables[variableCount++] = made[0];
    int code = ScipApi.addVar(scip, made[0]);
    // From here on the problem keeps the variable alive.
    check("releaseVar", ScipApi.releaseVar(scip, made));
    check("addVar", code);
  }

  @Override
  public void addRow(double lower, int[] columns, double[] coefficients, double upper) {
    long[] terms = new long[columns.length];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = variables[columns[k]];
    }
    String name = "r" + rowCount++;
    check(
        "createConsBasicLinear",
        ScipApi.createConsBasicLinear(
            scip, made, name, terms.length, terms, coefficients, lower, upper));
    int code = ScipApi.addCons(scip, made[0]);
    check("releaseCons", ScipApi.releaseCons(scip, made));
    check("addCons", code);
  }

  @Override
  public void addSolution(double[] values) {
    check("createOrigSol", ScipApi.createOrigSol(scip, made, 0));
    int code = ScipApi.setSolVals(scip, made[0], variableCount, variables, values);
    check("addSolFree", ScipApi.addSolFree(scip, made, new int[1]));
    check("setSolVals", code);
  }

  @Override
  public void prepare() {
    check(
        "includeEventhdlrBasic",
        ScipApi.includeEventhdlrBasic(scip, made, "crossdock", "reports progress", ON_EVENT, 0));
    // This makes the LP object that an interrupt writes to, and it lasts until the problem's end.
    check("transformProb", ScipApi.transformProb(scip));
    long events = ScipApi.EVENT_BEST_SOLUTION_FOUND | ScipApi.EVENT_DUAL_BOUND_IMPROVED;
    check("catchEvent", ScipApi.catchEvent(scip, events, made[0], 0, 0));
  }

  @Override
  public void solve(Listener listener) {
    LISTENERS.put(scip, listener);
    try {
      check("solve", ScipApi.solve(scip));
    } finally {
      LISTENERS.remove(scip);
    }
  }

  @Override
  public void interrupt() {
    check("interruptLP", ScipApi.interruptLP(scip, 1));
  }

  @Override
  public Status status() {
    int status = ScipApi.getStatus(scip);
    return switch (status) {
      case 1 -> Status.OPTIMAL;
      case 2 -> Status.INFEASIBLE;
      case 3 -> Status.UNBOUNDED;
      case 4 -> Status.INFORUNBD;
      case 10 -> Status.USERINTERRUPT;
      case 21 -> Status.TOTALNODELIMIT;
      case 23 -> Status.TIMELIMIT;
      case 25 -> Status.GAPLIMIT;
      default -> throw ScipProblem.failure("it ended with status " + status);
    };
  }

  @Override
  public Optional<double[]> bestSolution() {
    long solution = ScipApi.getBestSol(scip);
    if (solution == 0) {
      return Optional.empty();
    }
    double[] values = new double[variableCount];
    check("getSolVals", ScipApi.getSolVals(scip, solution, variableCount, variables, values));
    return Optional.of(values);
  }

  @Override
  public double dualBound() {
    return ScipApi.getDualbound(scip);
  }

  @Override
  public void close() {
    check("free", ScipApi.free(new long[] {scip}));
  }

  private static void check(String call, int code) {
    if (code != ScipApi.OKAY) {
      throw ScipProblem.failure("SCIP" + call + " returned " + code);
    }
  }
}
