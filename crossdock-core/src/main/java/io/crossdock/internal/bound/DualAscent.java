package io.crossdock.internal.bound;

import io.crossdock.internal.budget.Budget;
import io.crossdock.linear.LinearModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a model's linear relaxation from below, by restarted Halpern primal-dual iteration with
 * reflection (known as r2HPDHG).
 *
 * <p>Every variable has finite bounds, so any row prices at all give a proven bound by weak
 * duality: how far the iteration has converged decides how good the bound is, never whether it
 * holds. That is why this is not left to a back end, whose simplex reports no bound until it has
 * finished, cannot resume after new cuts through the SPI, and needs minutes on a large day.
 */
final class DualAscent {
  private static final int ITERATIONS_PER_CHECK = 40;
  private static final double SECONDS_PER_ENTRY = 1.2e-9;

  // When to restart, as in PDLP: once the step has shrunk to a fifth, or to
  // four fifths and grows again, or after this share of all iterations. Errors here are squared.
  private static final double SUFFICIENT_DECAY = 0.04;
  private static final double NECESSARY_DECAY = 0.64;
  private static final double LONGEST_EPOCH = 0.36;

  /** Convergence needs the scaled matrix's norm strictly below 1. */
  private static final double STEP_MARGIN = 0.998;

  private final int[] starts;
  private final int[] columns;
  private final double[] entries;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final double[] lower;
  private final double[] upper;
  private final double[] costs;
  private final double offset;
  private final double[] columnStep;
  private final double[] rowStep;
  private final double[] x;
  private final double[] y;
  private final double[] anchorX;
  private final double[] anchorY;
  private final double[] stepX;
  private final double[] stepY;
  private final double[] reflected;

  /** Costs less the row prices that each column carries. */
  private final double[] reduced;

  private double balance;
  private int sinceRestart;
  private int iterations;
  private double firstError;
  private double lastError;

  /** Starts where {@code earlier} stopped; the model may have gained rows since. */
  DualAscent(LinearModel model, @Nullable DualAscent earlier) {
    starts = model.rowStarts();
    columns = model.columns();
    entries = model.coefficients();
    rowLower = model.constraintLowerBounds();
    rowUpper = model.constraintUpperBounds();
    lower = model.variableLowerBounds();
    upper = model.variableUpperBounds();
    costs = model.costs();
    offset = model.objectiveOffset();
    x = earlier == null ? lower.clone() : earlier.stepX.clone();
    y =
        earlier == null
            ? new double[rowLower.length]
            : Arrays.copyOf(earlier.stepY, rowLower.length);
    anchorX = x.clone();
    anchorY = y.clone();
    stepX = x.clone();
    stepY = y.clone();
    reflected = new double[x.length];
    reduced = new double[x.length];
    columnStep = new double[x.length];
    rowStep = new double[y.length];
    precondition();
    balance = earlier == null ? initialBalance() : earlier.balance;
    iterations = earlier == null ? 0 : earlier.iterations / 2;
    price(y, reduced);
  }

  /**
   * Diagonal steps that keep the scaled matrix's norm within 1, with variables scaled to [0, 1].
   */
  private void precondition() {
    for (int row = 0; row < y.length; row++) {
      double largest = 0;
      double sum = 0;
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        double entry = Math.abs(entries[k]) * span(columns[k]);
        largest = Math.max(largest, entry);
        sum += entry;
      }
      rowStep[row] = sum == 0 ? 1 : 1 / (largest * sum);
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        columnStep[columns[k]] += Math.abs(entries[k]) * span(columns[k]) / largest;
      }
    }
    for (int j = 0; j < x.length; j++) {
      columnStep[j] = STEP_MARGIN * span(j) * span(j) / Math.max(1e-3, columnStep[j]);
    }
  }

  private double span(int column) {
    return Math.max(1, upper[column] - lower[column]);
  }

  private double initialBalance() {
    double price = 1e-9;
    double size = 1e-9;
    for (int j = 0; j < x.length; j++) {
      price += costs[j] * costs[j] * columnStep[j];
      size += span(j) * span(j) / columnStep[j];
    }
    return 2 * Math.sqrt(price / size);
  }

  /** Iterates a little, and returns a proven bound. */
  double advance(Budget budget) {
    for (int k = 0; k < ITERATIONS_PER_CHECK && !budget.isOver(); k++) {
      iterate(k == 0 && sinceRestart == 0, k == ITERATIONS_PER_CHECK - 1);
      budget.spend(SECONDS_PER_ENTRY * (entries.length + 3.0 * (x.length + y.length)) + 1e-7);
    }
    return bound();
  }

  private void iterate(boolean first, boolean last) {
    double keep = (sinceRestart + 1.0) / (sinceRestart + 2.0);
    double error = primalStep(keep) * balance + dualStep(keep) / balance;
    sinceRestart++;
    iterations++;
    if (first) {
      firstError = error;
      lastError = error;
    } else if (last) {
      if (error < SUFFICIENT_DECAY * firstError
          || (error < NECESSARY_DECAY * firstError && error > lastError)
          || sinceRestart > LONGEST_EPOCH * iterations) {
        restart();
      }
      lastError = error;
    }
  }

  private double primalStep(double keep) {
    double scale = 1 / balance;
    double moved = 0;
    for (int j = 0; j < x.length; j++) {
      double next = x[j] - scale * columnStep[j] * reduced[j];
      next = next < lower[j] ? lower[j] : next > upper[j] ? upper[j] : next;
      double change = next - x[j];
      moved += change * change / columnStep[j];
      stepX[j] = next;
      reflected[j] = next + change;
      x[j] = keep * reflected[j] + (1 - keep) * anchorX[j];
      reduced[j] = costs[j];
    }
    return moved;
  }

  private double dualStep(double keep) {
    double moved = 0;
    for (int row = 0; row < y.length; row++) {
      int from = starts[row];
      int to = starts[row + 1];
      double activity = 0;
      for (int k = from; k < to; k++) {
        activity += entries[k] * reflected[columns[k]];
      }
      double step = balance * rowStep[row];
      double raised = y[row] + step * (rowLower[row] - activity);
      double lowered = y[row] + step * (rowUpper[row] - activity);
      double next = raised > 0 ? raised : lowered < 0 ? lowered : 0;
      double change = next - y[row];
      stepY[row] = next;
      double price = keep * (next + change) + (1 - keep) * anchorY[row];
      y[row] = price;
      if (price != 0) {
        moved += change * change / rowStep[row];
        for (int k = from; k < to; k++) {
          reduced[columns[k]] -= price * entries[k];
        }
      }
    }
    return moved;
  }

  /**
   * Anchors at the current point, and rebalances primal against dual steps by how far each went.
   */
  private void restart() {
    double primal = 0;
    double dual = 0;
    for (int j = 0; j < x.length; j++) {
      primal += (stepX[j] - anchorX[j]) * (stepX[j] - anchorX[j]) / columnStep[j];
      x[j] = stepX[j];
      anchorX[j] = stepX[j];
    }
    for (int row = 0; row < y.length; row++) {
      dual += (stepY[row] - anchorY[row]) * (stepY[row] - anchorY[row]) / rowStep[row];
      y[row] = stepY[row];
      anchorY[row] = stepY[row];
    }
    if (primal > 1e-16 && dual > 1e-16) {
      balance = Math.sqrt(balance * Math.sqrt(dual / primal));
    }
    sinceRestart = 0;
    price(y, reduced);
  }

  private void price(double[] prices, double[] into) {
    System.arraycopy(costs, 0, into, 0, costs.length);
    for (int row = 0; row < prices.length; row++) {
      for (int k = starts[row]; prices[row] != 0 && k < starts[row + 1]; k++) {
        into[columns[k]] -= prices[row] * entries[k];
      }
    }
  }

  /** The Lagrangian value of the last prices, less a margin well above its rounding error. */
  private double bound() {
    price(stepY, reflected);
    double sum = offset;
    double magnitude = Math.abs(offset);
    for (int row = 0; row < y.length; row++) {
      if (stepY[row] != 0) {
        double term = stepY[row] * (stepY[row] > 0 ? rowLower[row] : rowUpper[row]);
        sum += term;
        magnitude += Math.abs(term) + Math.abs(stepY[row]) / Math.sqrt(rowStep[row]);
      }
    }
    for (int j = 0; j < x.length; j++) {
      double term = reflected[j] * (reflected[j] > 0 ? lower[j] : upper[j]);
      sum += term;
      magnitude += Math.abs(term);
    }
    return Double.isFinite(sum) ? sum - 1e-11 * magnitude : Double.NEGATIVE_INFINITY;
  }

  /** Returns the current point, which is close to feasible only once converged. */
  double[] point() {
    return stepX;
  }

  /** Returns the objective at the current point. */
  double value() {
    double sum = offset;
    for (int j = 0; j < x.length; j++) {
      sum += costs[j] * stepX[j];
    }
    return sum;
  }

  /** Returns what no point within the variables' bounds exceeds; a bound above it refutes them. */
  double ceiling() {
    double sum = offset;
    for (int j = 0; j < x.length; j++) {
      sum += costs[j] * (costs[j] > 0 ? upper[j] : lower[j]);
    }
    return sum;
  }
}
