package io.crossdock.contract;

import static io.crossdock.contract.Models.INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import io.crossdock.spi.SolveResult.Outcome;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The tests that every {@link Solver} must pass. Extend it in a back end's own tests.
 *
 * <p>No test measures speed. Those of limits use models that cannot be solved in time, so a back
 * end that ignores a limit fails by the timeout. The solver is called from several threads.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract {
  private static final double TOLERANCE = 1e-5;
  private static final int TOO_HARD = 6;

  /** For subclasses. */
  protected SolverContract() {}

  /** Returns the solver to test, which need not be loaded yet. */
  protected abstract Solver solver();

  /** Tells whether it reports solutions and bounds as it goes. If not, that test is skipped. */
  protected boolean reportsProgress() {
    return true;
  }

  /** Tells whether it can stop inside a linear programme. If not, that test is skipped. */
  protected boolean stopsInsideLinearProgrammes() {
    return true;
  }

  @Test
  void hasANameAndADescription() {
    assertTrue(solver().name().matches("[a-z][a-z0-9-]*"), solver().name());
    assertFalse(solver().load().isBlank());
    assertEquals(solver().load(), solver().load());
  }

  @Test
  void agreesWithEnumeration() {
    int infeasible = 0;
    for (int seed = 0; seed < 60; seed++) {
      infeasible += solveTiny(seed) == Outcome.INFEASIBLE ? 1 : 0;
    }
    assertTrue(infeasible > 5 && infeasible < 55, "both outcomes must be covered");
  }

  @Test
  void solvesFromManyThreadsAtOnce() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<Outcome>> solves = new ArrayList<>();
      for (int seed = 100; seed < 164; seed++) {
        int own = seed;
        solves.add(threads.submit(() -> solveTiny(own)));
      }
      for (Future<Outcome> solve : solves) {
        solve.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void boundsALinearProgrammeByItsOptimum() {
    LinearModel.Builder model = LinearModel.builder();
    Variable x = model.continuous("x", -INFINITY, INFINITY);
    Variable y = model.continuous("y", -INFINITY, 10);
    model.atLeast("a", Expression.of(x).add(2, y), -1);
    model.atLeast("b", Expression.of(y).add(2, x), 0.5);
    model.between("free", -INFINITY, Expression.of(x), INFINITY);
    model.minimize(Expression.of(x).add(1, y).add(7));
    SolveResult result = assertOptimum(7 - 1 / 6.0, model.build(), request());
    assertArrayEquals(new double[] {2 / 3.0, -5 / 6.0}, result.values().orElseThrow(), TOLERANCE);
  }

  @Test
  void solvesModelsWithNoVariables() {
    LinearModel.Builder model = LinearModel.builder().minimize(new Expression().add(3));
    assertOptimum(3, model.build(), request());
    assertOptimum(3, model.atMost("holds", new Expression(), 1).build(), request());
    assertOutcome(Outcome.INFEASIBLE, model.atLeast("fails", new Expression(), 1).build());
  }

  @Test
  void solvesModelsWithNoRowsOrEmptyRows() {
    LinearModel.Builder model = LinearModel.builder();
    model.minimize(Expression.of(model.integer("x", 1.5, 9)));
    assertOptimum(2, model.build(), request());
    assertOptimum(2, model.equal("holds", new Expression(), 0).build(), request());
    assertOutcome(Outcome.INFEASIBLE, model.equal("fails", new Expression(), 1).build());
  }

  @Test
  void solvesAModelWithNoObjective() {
    LinearModel.Builder model = LinearModel.builder();
    model.equal("pick", Expression.of(model.binary("x")).add(1, model.binary("y")), 1);
    assertOptimum(0, model.build(), request());
  }

  @Test
  void provesInfeasibility() {
    LinearModel.Builder linear = LinearModel.builder();
    linear.atLeast("too much", Expression.of(linear.continuous("x", 0, 1)), 2);
    assertOutcome(Outcome.INFEASIBLE, linear.build());

    LinearModel.Builder between = LinearModel.builder();
    between.integer("x", 0.2, 0.8);
    assertOutcome(Outcome.INFEASIBLE, between.build());
  }

  @Test
  void tellsUnboundedFromInfeasible() {
    for (boolean integer : new boolean[] {false, true}) {
      LinearModel.Builder model = LinearModel.builder();
      Variable ray = model.continuous("ray", 0, INFINITY);
      Variable x = integer ? model.integer("x", 0, 9) : model.continuous("x", 0, 9);
      Variable y = model.continuous("y", 0, 9);
      model.minimize(new Expression().add(-1, ray).add(1, x));
      model.atLeast("a", Expression.of(x).add(-1, y), 1);
      assertOutcome(Outcome.UNBOUNDED, model.build());
      assertOutcome(Outcome.INFEASIBLE, model.atMost("b", Expression.of(x).add(-1, y), 0).build());
    }
  }

  @Test
  void hasNoRelativeGap() {
    // Beside this offset, a solver's usual relative gap would pass any solution as optimal.
    LinearModel.Builder model = LinearModel.builder();
    Expression weight = new Expression();
    Expression cost = new Expression().add(1e7);
    int[] cheapest = new int[401];
    for (int j = 0; j < 25; j++) {
      int size = 20 + j * 37 % 53;
      int value = size + 10 + j % 3;
      Variable item = model.binary("item");
      weight.add(size, item);
      cost.add(-value, item);
      for (int room = 400; room >= size; room--) {
        cheapest[room] = Math.min(cheapest[room], cheapest[room - size] - value);
      }
    }
    model.atMost("room", weight, 400).minimize(cost);
    assertOptimum(1e7 + cheapest[400], model.build(), request());
  }

  @Test
  void endsWithinTheAbsoluteGap() {
    LinearModel model = Models.marketSplit(TOO_HARD);
    SolveResult result = solve(model, request().absoluteGap(5000));
    assertEquals(Outcome.OPTIMAL, result.outcome());
    assertTrue(objective(model, result) - result.bound() <= 5000 + TOLERANCE);
    assertEquals(100, result.bound(), TOLERANCE);
  }

  @Test
  void claimsNoBoundAboveTheOptimumFromAStartWithinTheGap() {
    LinearModel.Builder builder = LinearModel.builder();
    Expression cover = new Expression();
    Expression cost = new Expression();
    double[][] items = {{9, 9.8}, {6, 5.5}, {5, 5.9}, {3, 2.4}};
    for (double[] item : items) {
      Variable taken = builder.binary("taken");
      cover.add(item[0], taken);
      cost.add(item[1], taken);
    }
    LinearModel model = builder.atLeast("cover", cover, 11).minimize(cost).build();
    SolveResult result = solve(model, request().start(new double[] {1, 0, 0, 1}).absoluteGap(0.99));
    assertEquals(Outcome.OPTIMAL, result.outcome());
    assertTrue(result.bound() <= 11.4 + TOLERANCE);
    assertTrue(objective(model, result) - result.bound() <= 0.99 + TOLERANCE);
  }

  @Test
  void keepsAFeasibleStart() {
    LinearModel model = Models.marketSplit(TOO_HARD);
    double[] start = Models.emptySplit(model);
    SolveResult atOnce = solve(model, request().start(start).timeLimit(Duration.ZERO));
    assertEquals(Outcome.FEASIBLE, atOnce.outcome());

    double[] good = solve(model, request().nodeLimit(300)).values().orElseThrow();
    SolveResult result = solve(model, request().start(good).nodeLimit(1).seed(5));
    assertTrue(objective(model, result) <= model.objectiveAt(good) + TOLERANCE);
  }

  @Test
  void improvesOnAStartAndIgnoresAnInfeasibleOne() {
    LinearModel.Builder builder = LinearModel.builder();
    Variable x = builder.integer("x", 0, 10);
    Variable y = builder.integer("y", 0, 10);
    builder.atLeast("cover", new Expression().add(3, x).add(5, y), 11);
    LinearModel model = builder.minimize(new Expression().add(2, x).add(3, y)).build();
    for (double[] start : new double[][] {{10, 10}, {2, 1}, {0, 0}, {0, 2.2}, {-9, 99}}) {
      assertOptimum(7, model, request().start(start));
    }
  }

  @Test
  void endsAtTheTimeLimit() {
    LinearModel model = Models.marketSplit(TOO_HARD);
    for (long millis : new long[] {0, 150}) {
      SolveResult result = solve(model, request().timeLimit(Duration.ofMillis(millis)));
      assertEquals(Optional.of(Limit.TIME), result.limit());
    }
  }

  @Test
  void endsReproduciblyAtTheNodeLimit() {
    LinearModel model = Models.marketSplit(TOO_HARD);
    SolveResult first = solve(model, request().nodeLimit(30).seed(Integer.MAX_VALUE));
    SolveResult second = solve(model, request().nodeLimit(30).seed(Integer.MAX_VALUE));
    assertEquals(Optional.of(Limit.NODES), first.limit());
    assertEquals(100, first.bound(), TOLERANCE);
    assertArrayEquals(first.values().orElseThrow(), second.values().orElseThrow());
  }

  @Test
  void endsWhenAskedToStop() {
    for (long millis : new long[] {0, 150}) {
      SolveResult result = solve(Models.marketSplit(TOO_HARD), request().monitor(stopIn(millis)));
      assertEquals(Optional.of(Limit.STOP), result.limit());
    }
  }

  @Test
  void givesNoBoundForAnUnfinishedLinearProgramme() {
    LinearModel model = Models.slowLinearProgramme();
    SolveResult result = solve(model, request().timeLimit(Duration.ofMillis(400)));
    assertEquals(Optional.of(Limit.TIME), result.limit());
    assertEquals(-INFINITY, result.bound());
  }

  @Test
  void stopsInsideALinearProgramme() {
    assumeTrue(stopsInsideLinearProgrammes(), "the back end cannot stop there");
    LinearModel model = Models.slowLinearProgramme();
    SolveResult result = solve(model, request().monitor(stopIn(400)));
    assertEquals(Optional.of(Limit.STOP), result.limit());
    assertEquals(-INFINITY, result.bound());
  }

  @Test
  void reportsSolutionsAndBoundsAsItGoes() {
    assumeTrue(reportsProgress(), "the back end reports nothing before the end");
    SolveMonitor untilBothArrive =
        new SolveMonitor() {
          private volatile boolean solved;
          private volatile boolean bounded;

          @Override
          public boolean stopRequested() {
            return solved && bounded;
          }

          @Override
          public void onSolution(double[] values) {
            solved = true;
          }

          @Override
          public void onBound(double bound) {
            bounded = bound > 99;
          }
        };
    SolveResult result = solve(Models.marketSplit(TOO_HARD), request().monitor(untilBothArrive));
    assertEquals(Outcome.FEASIBLE, result.outcome());
  }

  @Test
  void reportsOnlyWhatIsTrue() {
    LinearModel model = Models.marketSplit(2);
    List<double[]> solutions = new CopyOnWriteArrayList<>();
    List<Double> bounds = new CopyOnWriteArrayList<>();
    SolveMonitor monitor =
        new SolveMonitor() {
          @Override
          public void onSolution(double[] values) {
            solutions.add(values.clone());
          }

          @Override
          public void onBound(double bound) {
            bounds.add(bound);
          }
        };
    SolveResult result = solve(model, request().monitor(monitor));
    assertEquals(Outcome.OPTIMAL, result.outcome());
    double optimum = objective(model, result);
    for (double[] solution : solutions) {
      assertTrue(model.isSatisfiedBy(solution, TOLERANCE));
      assertTrue(model.objectiveAt(solution) >= optimum - TOLERANCE);
    }
    bounds.forEach(bound -> assertTrue(bound <= optimum + TOLERANCE, "bound " + bound));
  }

  @Test
  void survivesAMonitorThatThrows() {
    SolveMonitor monitor =
        new SolveMonitor() {
          private final SolveMonitor timer = stopIn(50);

          @Override
          public boolean stopRequested() {
            if (timer.stopRequested()) {
              throw new IllegalStateException("from the monitor");
            }
            return false;
          }
        };
    SolveRequest.Builder request = request().monitor(monitor);
    assertThrows(RuntimeException.class, () -> solve(Models.marketSplit(TOO_HARD), request));
    solveTiny(0);
  }

  private Outcome solveTiny(int seed) {
    LinearModel model = Models.tiny(seed);
    double optimum = Models.optimumOfTiny(model);
    if (optimum == INFINITY) {
      assertOutcome(Outcome.INFEASIBLE, model);
      return Outcome.INFEASIBLE;
    }
    return assertOptimum(optimum, model, request().seed(seed)).outcome();
  }

  private SolveResult assertOptimum(
      double optimum, LinearModel model, SolveRequest.Builder request) {
    SolveResult result = solve(model, request);
    assertEquals(Outcome.OPTIMAL, result.outcome());
    assertEquals(optimum, objective(model, result), TOLERANCE);
    assertEquals(optimum, result.bound(), TOLERANCE);
    return result;
  }

  private void assertOutcome(Outcome expected, LinearModel model) {
    assertEquals(expected, solve(model, request()).outcome());
  }

  /** Solves, and checks what must hold of every answer. */
  private SolveResult solve(LinearModel model, SolveRequest.Builder request) {
    Solver solver = solver();
    solver.load();
    SolveResult result = solver.solve(model, request.build());
    if (result.values().isPresent()) {
      assertTrue(model.isSatisfiedBy(result.values().get(), TOLERANCE), "a feasible solution");
      assertTrue(result.bound() <= objective(model, result) + TOLERANCE, "a bound below it");
    }
    return result;
  }

  private static double objective(LinearModel model, SolveResult result) {
    return model.objectiveAt(result.values().orElseThrow());
  }

  private static SolveRequest.Builder request() {
    return SolveRequest.builder();
  }

  private static SolveMonitor stopIn(long millis) {
    long deadline = System.nanoTime() + Duration.ofMillis(millis).toNanos();
    return new SolveMonitor() {
      @Override
      public boolean stopRequested() {
        return System.nanoTime() - deadline >= 0;
      }
    };
  }
}
