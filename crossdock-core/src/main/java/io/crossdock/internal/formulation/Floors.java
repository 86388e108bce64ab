package io.crossdock.internal.formulation;

import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Variables that only have to lie above some expressions, such as a maximum or a positive part.
 * Remembering those expressions lets start values be completed without restating any rule.
 */
public final class Floors {
  private final LinearModel.Builder model;
  private final List<Floor> floors = new ArrayList<>();

  private record Floor(Variable variable, List<Expression> terms) {}

  Floors(LinearModel.Builder model) {
    this.model = model;
  }

  /** Adds a variable from 0 to {@code max} that is at least each term. */
  public Variable above(String label, double max, List<Expression> terms) {
    Variable variable = model.continuous(label, 0, max);
    for (Expression term : terms) {
      model.atLeast(label, Expression.of(variable).add(-1, term), 0);
    }
    floors.add(new Floor(variable, terms));
    return variable;
  }

  /** Sets each such variable to its lowest value, given the others. */
  void complete(double[] values) {
    for (Floor floor : floors) {
      double value = 0;
      for (Expression term : floor.terms) {
        value = Math.max(value, term.valueAt(values));
      }
      values[floor.variable.index()] = value;
    }
  }
}
