package io.crossdock.linear;

import static io.crossdock.internal.text.Arguments.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A sparse mixed-integer linear model to minimise. Immutable and thread-safe.
 *
 * <p>Constraints are ranges, {@code lower <= row <= upper}, stored row by row. A missing bound is
 * an infinite double. Methods that return arrays return copies, ready for a native call.
 */
public final class LinearModel {
  private final List<String> variableLabels;
  private final double[] lower;
  private final double[] upper;
  private final double[] costs;
  private final double offset;
  private final BitSet integers;
  private final List<String> constraintLabels;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] coefficients;

  private LinearModel(Builder builder) {
    variableLabels = List.copyOf(builder.variableLabels);
    constraintLabels = List.copyOf(builder.constraintLabels);
    lower = Arrays.copyOf(builder.lower, variableLabels.size());
    upper = Arrays.copyOf(builder.upper, variableLabels.size());
    integers = (BitSet) builder.integers.clone();
    costs = new double[variableLabels.size()];
    for (int k = 0; k < builder.objective.size(); k++) {
      costs[builder.objective.column(k)] += builder.objective.coefficient(k);
    }
    offset = builder.objective.constant();
    rowLower = Arrays.copyOf(builder.rowLower, constraintLabels.size());
    rowUpper = Arrays.copyOf(builder.rowUpper, constraintLabels.size());
    rowStarts = Arrays.copyOf(builder.rowStarts, constraintLabels.size() + 1);
    columns = Arrays.copyOf(builder.columns, builder.nonzeros);
    coefficients = Arrays.copyOf(builder.coefficients, builder.nonzeros);
  }

  private LinearModel(LinearModel model, BitSet integers) {
    variableLabels = model.variableLabels;
    constraintLabels = model.constraintLabels;
    lower = model.lower;
    upper = model.upper;
    this.integers = integers;
    costs = model.costs;
    offset = model.offset;
    rowLower = model.rowLower;
    rowUpper = model.rowUpper;
    rowStarts = model.rowStarts;
    columns = model.columns;
    coefficients = model.coefficients;
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns this model with the chosen columns continuous. */
  public LinearModel relax(IntPredicate chosen) {
    given(chosen, "chosen");
    BitSet still = new BitSet();
    for (int j = integers.nextSetBit(0); j >= 0; j = integers.nextSetBit(j + 1)) {
      still.set(j, !chosen.test(j));
    }
    return new LinearModel(this, still);
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return lower.length;
  }

  /** Returns the number of constraints. */
  public int constraintCount() {
    return rowLower.length;
  }

  /** Returns the number of nonzero coefficients in the constraints. */
  public int nonzeroCount() {
    return columns.length;
  }

  /** Returns the label of a variable. Labels need not be unique. */
  public String variableLabel(int column) {
    return variableLabels.get(column);
  }

  /** Returns the label of a constraint. Labels need not be unique. */
  public String constraintLabel(int row) {
    return constraintLabels.get(row);
  }

  /** Tells whether a variable takes whole values only. */
  public boolean isInteger(int column) {
    return integers.get(column);
  }

  /** Returns each variable's lower bound. */
  public double[] variableLowerBounds() {
    return lower.clone();
  }

  /** Returns each variable's upper bound. */
  public double[] variableUpperBounds() {
    return upper.clone();
  }

  /** Returns each variable's coefficient in the objective. */
  public double[] costs() {
    return costs.clone();
  }

  /** Returns the constant part of the objective. */
  public double objectiveOffset() {
    return offset;
  }

  /** Returns each constraint's lower bound. */
  public double[] constraintLowerBounds() {
    return rowLower.clone();
  }

  /** Returns each constraint's upper bound. */
  public double[] constraintUpperBounds() {
    return rowUpper.clone();
  }

  /** Returns where each row starts in {@link #columns()}, then the number of nonzeros. */
  public int[] rowStarts() {
    return rowStarts.clone();
  }

  /** Returns the column of each nonzero. No column appears twice in a row; a row may be empty. */
  public int[] columns() {
    return columns.clone();
  }

  /** Returns the value of each nonzero. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the objective, offset included, at the given values. */
  public double objectiveAt(double[] values) {
    given(values, "values");
    double sum = offset;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * values[j];
    }
    return sum;
  }

  /** Tells whether the values meet every bound, integrality and constraint within a tolerance. */
  public boolean isSatisfiedBy(double[] values, double tolerance) {
    given(values, "values");
    if (values.length != lower.length) {
      return false;
    }
    for (int j = 0; j < values.length; j++) {
      double value = values[j];
      if (!Double.isFinite(value)
          || value < lower[j] - tolerance
          || value > upper[j] + tolerance
          || (integers.get(j) && Math.abs(value - Math.rint(value)) > tolerance)) {
        return false;
      }
    }
    for (int row = 0; row < rowLower.length; row++) {
      double sum = 0;
      double scale = 1;
      for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
        double term = coefficients[k] * values[columns[k]];
        sum += term;
        scale = Math.max(scale, Math.abs(term));
      }
      if (sum < rowLower[row] - tolerance * scale || sum > rowUpper[row] + tolerance * scale) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return variableCount()
        + " variables, "
        + constraintCount()
        + " constraints, "
        + nonzeroCount()
        + " nonzeros";
  }

  /** Collects variables and constraints. It may go on after {@link #build()}. Not thread-safe. */
  public static final class Builder {
    private final List<String> variableLabels = new ArrayList<>();
    private final List<String> constraintLabels = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] merged = new double[16];
    private double[] rowLower = new double[16];
    private double[] rowUpper = new double[16];
    private int[] rowStarts = new int[17];
    private int[] columns = new int[16];
    private double[] coefficients = new double[16];
    private int nonzeros;
    private Expression objective = new Expression();

    private Builder() {}

    /** Adds a variable that is 0 or 1. */
    public Variable binary(String label) {
      given(label, "binary");
      return integer(label, 0, 1);
    }

    /** Adds a variable that takes whole values. */
    public Variable integer(String label, double min, double max) {
      given(label, "label");
      Variable variable = continuous(label, min, max);
      integers.set(variable.index());
      return variable;
    }

    /** Adds a variable that takes any value between its bounds. */
    public Variable continuous(String label, double min, double max) {
      given(label, "label");
      checkRange(label, min, max);
      int column = variableLabels.size();
      if (column == lower.length) {
        lower = Arrays.copyOf(lower, 2 * column);
        upper = Arrays.copyOf(upper, 2 * column);
        merged = new double[2 * column];
      }
      variableLabels.add(label);
      lower[column] = min;
      upper[column] = max;
      return new Variable(column);
    }

    /** Requires {@code expression <= max}. */
    public Builder atMost(String label, Expression expression, double max) {
      return between(label, Double.NEGATIVE_INFINITY, expression, max);
    }

    /** Requires {@code expression >= min}. */
    public Builder atLeast(String label, Expression expression, double min) {
      return between(label, min, expression, Double.POSITIVE_INFINITY);
    }

    /** Requires {@code expression == value}. */
    public Builder equal(String label, Expression expression, double value) {
      return between(label, value, expression, value);
    }

    /** Requires {@code min <= expression <= max}. */
    public Builder between(String label, double min, Expression expression, double max) {
      given(label, "label");
      given(expression, "expression");
      checkRange(label, min, max);
      checkTerms(label, expression);
      int row = constraintLabels.size();
      if (row == rowLower.length) {
        rowLower = Arrays.copyOf(rowLower, 2 * row);
        rowUpper = Arrays.copyOf(rowUpper, 2 * row);
        rowStarts = Arrays.copyOf(rowStarts, 2 * row + 1);
      }
      if (nonzeros + expression.size() > columns.length) {
        columns = Arrays.copyOf(columns, 2 * (nonzeros + expression.size()));
        coefficients = Arrays.copyOf(coefficients, columns.length);
      }
      for (int k = 0; k < expression.size(); k++) {
        merged[expression.column(k)] += expression.coefficient(k);
      }
      for (int k = 0; k < expression.size(); k++) {
        int column = expression.column(k);
        if (merged[column] != 0) {
          columns[nonzeros] = column;
          coefficients[nonzeros++] = merged[column];
          merged[column] = 0;
        }
      }
      constraintLabels.add(label);
      rowLower[row] = min - expression.constant();
      rowUpper[row] = max - expression.constant();
      rowStarts[row + 1] = nonzeros;
      return this;
    }

    /** Sets the objective, in place of any earlier one. */
    public Builder minimize(Expression expression) {
      given(expression, "minimize");
      checkTerms("objective", expression);
      objective = new Expression().add(1, expression);
      return this;
    }

    /** Returns the number of variables so far. */
    public int variableCount() {
      return variableLabels.size();
    }

    /** Returns the model as it stands. */
    public LinearModel build() {
      return new LinearModel(this);
    }

    private static void checkRange(String label, double min, double max) {
      if (!(min <= max) || min == Double.POSITIVE_INFINITY || max == Double.NEGATIVE_INFINITY) {
        throw new IllegalArgumentException(
            label + " has the empty range [" + min + ", " + max + "]; give min <= max");
      }
    }

    private void checkTerms(String label, Expression expression) {
      boolean finite = Double.isFinite(expression.constant());
      for (int k = 0; k < expression.size(); k++) {
        finite &= Double.isFinite(expression.coefficient(k));
        if (expression.column(k) < 0 || expression.column(k) >= variableLabels.size()) {
          throw new IllegalArgumentException(
              label + " uses unknown variable " + expression.column(k) + "; use this builder's");
        }
      }
      if (!finite) {
        throw new IllegalArgumentException(label + " has a non-finite term; use finite numbers");
      }
    }
  }
}
