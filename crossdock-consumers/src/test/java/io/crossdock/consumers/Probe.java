package io.crossdock.consumers;

import io.crossdock.SolverException;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.util.Comparator;
import java.util.ServiceLoader;

/** Solves one model with each back end, and prints a line for each. Runs in a JVM of its own. */
public final class Probe {
  static final String HIGHS = "HiGHS 1.12.0 (bundled): OPTIMAL 7.25";
  static final String SCIP = "SCIP 10.0.0 (bundled): OPTIMAL 7.25";

  private Probe() {}

  public static void main(String[] arguments) {
    LinearModel.Builder builder = LinearModel.builder();
    Variable x = builder.integer("x", 0, 10);
    Variable y = builder.integer("y", 0, 10);
    builder.atLeast("cover", new Expression().add(1.5, x).add(2.5, y), 5.5);
    LinearModel model = builder.minimize(new Expression().add(2, x).add(3.25, y)).build();
    ServiceLoader.load(Solver.class, Probe.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Solver::name))
        .forEach(solver -> System.out.println(solve(solver, model)));
  }

  private static String solve(Solver solver, LinearModel model) {
    try {
      String description = solver.load();
      SolveResult result = solver.solve(model, SolveRequest.builder().build());
      double objective = model.objectiveAt(result.values().orElseThrow());
      return description + ": " + result.outcome() + " " + Math.round(100 * objective) / 100.0;
    } catch (SolverException e) {
      return e.getMessage().replace('\n', ' ');
    }
  }
}
