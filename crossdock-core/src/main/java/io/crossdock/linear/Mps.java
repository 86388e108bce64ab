package io.crossdock.linear;

import static io.crossdock.internal.text.Arguments.given;

import java.io.IOException;
import java.util.Arrays;

/** Exports a model in free MPS format, for any solver to read. Thread-safe. */
public final class Mps {
  private static final String OBJECTIVE = "objective";
  private static final int MAX_LABEL_LENGTH = 64;
  private static final String PUNCTUATION = ".,()[]";

  private final LinearModel model;
  private final Appendable out;
  private final double[] rowLower;
  private final double[] rowUpper;

  private Mps(LinearModel model, Appendable out) {
    this.model = model;
    this.out = out;
    rowLower = model.constraintLowerBounds();
    rowUpper = model.constraintUpperBounds();
  }

  /**
   * Writes the model as ASCII text, and neither flushes nor closes {@code out}.
   *
   * <p>Variable 7 is named {@code x7_label} and constraint 7 {@code r7_label}. A name keeps the
   * label's first 64 characters, with an underscore for any but ASCII letters, digits and {@code
   * .,()[]}.
   */
  public static void write(LinearModel model, Appendable out) throws IOException {
    given(model, "model");
    given(out, "out");
    Mps mps = new Mps(model, out);
    out.append("NAME crossdock\n");
    mps.writeRows();
    mps.writeColumns();
    mps.writeSides();
    mps.writeBounds();
    out.append("ENDATA\n");
  }

  private void writeRows() throws IOException {
    out.append("ROWS\n");
    line("N", OBJECTIVE);
    for (int row = 0; row < rowLower.length; row++) {
      String sense;
      if (Double.isFinite(rowLower[row])) {
        sense = rowLower[row] == rowUpper[row] ? "E" : "G";
      } else {
        sense = Double.isFinite(rowUpper[row]) ? "L" : "N";
      }
      line(sense, rowName(row));
    }
  }

  private void writeColumns() throws IOException {
    // The model is stored by row, so each column's nonzeros are chained together first.
    int[] starts = model.rowStarts();
    int[] columns = model.columns();
    int[] rows = new int[columns.length];
    int[] next = new int[columns.length];
    int[] first = new int[model.variableCount()];
    Arrays.fill(first, -1);
    for (int row = rowLower.length - 1; row >= 0; row--) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        rows[k] = row;
        next[k] = first[columns[k]];
        first[columns[k]] = k;
      }
    }
    double[] coefficients = model.coefficients();
    double[] costs = model.costs();
    out.append("COLUMNS\n");
    for (int j = 0; j < costs.length; j++) {
      boolean integer = model.isInteger(j);
      if (integer && (j == 0 || !model.isInteger(j - 1))) {
        line("MARKER", "'MARKER'", "'INTORG'");
      }
      String name = columnName(j);
      if (costs[j] != 0 || first[j] < 0) {
        line(name, OBJECTIVE, number(costs[j]));
      }
      for (int k = first[j]; k >= 0; k = next[k]) {
        line(name, rowName(rows[k]), number(coefficients[k]));
      }
      if (integer && (j + 1 == costs.length || !model.isInteger(j + 1))) {
        line("MARKER", "'MARKER'", "'INTEND'");
      }
    }
  }

  private void writeSides() throws IOException {
    out.append("RHS\n");
    if (model.objectiveOffset() != 0) {
      line("side", OBJECTIVE, number(-model.objectiveOffset()));
    }
    for (int row = 0; row < rowLower.length; row++) {
      double side = Double.isFinite(rowLower[row]) ? rowLower[row] : rowUpper[row];
      if (side != 0 && Double.isFinite(side)) {
        line("side", rowName(row), number(side));
      }
    }
    out.append("RANGES\n");
    for (int row = 0; row < rowLower.length; row++) {
      double range = rowUpper[row] - rowLower[row];
      if (range != 0 && Double.isFinite(range)) {
        line("range", rowName(row), number(range));
      }
    }
  }

  /** Writes both bounds of every variable, because readers differ in their defaults. */
  private void writeBounds() throws IOException {
    double[] lower = model.variableLowerBounds();
    double[] upper = model.variableUpperBounds();
    out.append("BOUNDS\n");
    for (int j = 0; j < lower.length; j++) {
      writeBound(j, lower[j], "LO", "MI");
      writeBound(j, upper[j], "UP", "PL");
    }
  }

  private void writeBound(int column, double bound, String finite, String infinite)
      throws IOException {
    if (Double.isFinite(bound)) {
      line(finite, "bound", columnName(column), number(bound));
    } else {
      line(infinite, "bound", columnName(column));
    }
  }

  private void line(String... fields) throws IOException {
    for (String field : fields) {
      out.append(' ').append(field);
    }
    out.append('\n');
  }

  private String columnName(int column) {
    return name('x', column, model.variableLabel(column));
  }

  private String rowName(int row) {
    return name('r', row, model.constraintLabel(row));
  }

  /** The prefix makes a name unique, and keeps it from reading as a keyword or a number. */
  private static String name(char kind, int index, String label) {
    StringBuilder name = new StringBuilder().append(kind).append(index).append('_');
    for (int i = 0; i < Math.min(label.length(), MAX_LABEL_LENGTH); i++) {
      char c = label.charAt(i);
      boolean plain = c < 128 && (Character.isLetterOrDigit(c) || PUNCTUATION.indexOf(c) >= 0);
      name.append(plain ? c : '_');
    }
    return name.toString();
  }

  private static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
