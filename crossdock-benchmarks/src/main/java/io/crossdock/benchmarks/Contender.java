package io.crossdock.benchmarks;

import io.crossdock.Formulation;
import io.crossdock.PlanOptions;
import io.crossdock.Strategy;
import java.time.Duration;

/** One way to plan. */
record Contender(Strategy strategy, Formulation formulation, String solver) {
  static final Contender AUTO = of(Strategy.AUTO, "highs");

  static Contender of(Strategy strategy, String solver) {
    return new Contender(strategy, Formulation.COMPACT, solver);
  }

  static Contender asPrinted(String solver) {
    return new Contender(Strategy.EXACT, Formulation.PAPER, solver);
  }

  PlanOptions.Builder options(double seconds, int seed) {
    PlanOptions.Builder options =
        PlanOptions.builder()
            .formulation(formulation)
            .threads(2)
            .seed(seed)
            .timeLimit(Duration.ofMillis(Math.round(1000 * seconds)));
    return solver.equals(CpSatSolver.NAME)
        ? options.solver(new CpSatSolver())
        : options.solver(solver);
  }

  @Override
  public String toString() {
    return strategy + (formulation == Formulation.PAPER ? " PAPER " : " ") + solver;
  }
}
