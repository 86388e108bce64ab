package io.crossdock.contract;

import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The suite's seeded models. */
final class Models {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final int TINY_VARIABLES = 6;
  private static final int TINY_MIN = -1;
  private static final int TINY_MAX = 2;

  private Models() {}

  /** Returns an integer programme small enough to enumerate. Some have no solution. */
  static LinearModel tiny(long seed) {
    Random random = new Random(seed);
    LinearModel.Builder model = LinearModel.builder();
    List<Variable> variables = new ArrayList<>();
    Expression objective = new Expression().add(random.nextInt(41) - 20.5);
    for (int j = 0; j < TINY_VARIABLES; j++) {
      Variable x = j % 2 == 0 ? model.binary("x") : model.integer("x", TINY_MIN, TINY_MAX);
      variables.add(x);
      objective.add((random.nextInt(41) - 20) / 4.0, x);
    }
    for (int row = 0; row < 4; row++) {
      Expression sum = new Expression();
      variables.forEach(x -> sum.add(random.nextInt(13) - 6, x));
      int side = random.nextInt(13) - 6;
      switch (random.nextInt(4)) {
        case 0 -> model.atMost("row", sum, side);
        case 1 -> model.atLeast("row", sum, side);
        case 2 -> model.equal("row", sum, side);
        default -> model.between("row", side, sum, side + 3);
      }
    }
    return model.minimize(objective).build();
  }

  /** Returns the optimum of a tiny model by enumeration; infinity if it has no solution. */
  static double optimumOfTiny(LinearModel model) {
    return enumerate(model, new double[TINY_VARIABLES], 0);
  }

  private static double enumerate(LinearModel model, double[] values, int next) {
    if (next == values.length) {
      return model.isSatisfiedBy(values, 0) ? model.objectiveAt(values) : INFINITY;
    }
    double best = INFINITY;
    for (int value = TINY_MIN; value <= TINY_MAX; value++) {
      values[next] = value;
      best = Math.min(best, enumerate(model, values, next + 1));
    }
    return best;
  }

  /**
   * Returns a market split problem with its slack priced: solutions are easy to find, the bound
   * stays at the offset of 100, and with six rows a proof is out of reach.
   */
  static LinearModel marketSplit(int rows) {
    Random random = new Random(rows);
    LinearModel.Builder model = LinearModel.builder();
    List<Variable> items = new ArrayList<>();
    for (int j = 0; j < 10 * (rows - 1); j++) {
      items.add(model.binary("item"));
    }
    Expression objective = new Expression().add(100);
    for (int row = 0; row < rows; row++) {
      Variable under = model.continuous("under", 0, INFINITY);
      Variable over = model.continuous("over", 0, INFINITY);
      Expression sum = Expression.of(under).add(-1, over);
      int total = 0;
      for (Variable item : items) {
        int weight = 1 + random.nextInt(1000);
        sum.add(weight, item);
        total += weight;
      }
      model.equal("half", sum, Math.floorDiv(total, 2));
      objective.add(1, under).add(1, over);
    }
    return model.minimize(objective).build();
  }

  /** Returns the solution of a market split problem that takes no item. */
  static double[] emptySplit(LinearModel model) {
    double[] values = new double[model.variableCount()];
    double[] halves = model.constraintLowerBounds();
    for (int row = 0; row < halves.length; row++) {
      values[values.length - 2 * (halves.length - row)] = halves[row];
    }
    return values;
  }

  /** Returns a covering programme with no integers, which takes any method many seconds. */
  static LinearModel slowLinearProgramme() {
    int size = 8000;
    Random random = new Random(1);
    LinearModel.Builder model = LinearModel.builder();
    Expression objective = new Expression();
    for (int j = 0; j < size; j++) {
      objective.add(1 + random.nextDouble(), model.continuous("x", 0, INFINITY));
    }
    for (int row = 0; row < size; row++) {
      Expression sum = new Expression();
      for (int k = 0; k < 10; k++) {
        sum.add(1 + random.nextDouble(), new Variable(random.nextInt(size)));
      }
      model.atLeast("cover", sum, 1 + random.nextDouble());
    }
    return model.minimize(objective).build();
  }
}
