package io.crossdock.linear;

import static io.crossdock.internal.text.Arguments.given;

import java.util.Arrays;

/** A sum of weighted variables and a constant, built in place. Not thread-safe. */
public final class Expression {
  private int[] columns = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  /** Creates the expression 0. */
  public Expression() {}

  /** Returns a new expression that is just this variable. */
  public static Expression of(Variable variable) {
    given(variable, "variable");
    return new Expression().add(1, variable);
  }

  /** Adds a constant. */
  public Expression add(double value) {
    constant += value;
    return this;
  }

  /** Adds {@code factor * variable}. A variable may be added more than once. */
  public Expression add(double factor, Variable variable) {
    given(variable, "variable");
    return append(factor, variable.index());
  }

  /** Adds {@code factor * other}, and leaves {@code other} as it is. */
  public Expression add(double factor, Expression other) {
    given(other, "other");
    int terms = other.size;
    for (int k = 0; k < terms; k++) {
      append(factor * other.coefficients[k], other.columns[k]);
    }
    return add(factor * other.constant);
  }

  /** Returns the value of this expression, given a value for each variable of the model. */
  public double valueAt(double[] values) {
    given(values, "values");
    double sum = constant;
    for (int k = 0; k < size; k++) {
      sum += coefficients[k] * values[columns[k]];
    }
    return sum;
  }

  private Expression append(double factor, int column) {
    if (factor == 0) {
      return this;
    }
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    columns[size] = column;
    coefficients[size++] = factor;
    return this;
  }

  int size() {
    return size;
  }

  int column(int term) {
    return columns[term];
  }

  double coefficient(int term) {
    return coefficients[term];
  }

  double constant() {
    return constant;
  }
}
