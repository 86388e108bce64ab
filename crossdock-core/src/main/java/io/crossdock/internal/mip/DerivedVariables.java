package io.crossdock.internal.mip;

import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Variables whose best value follows from those before them, such as a maximum or a share.
 * Remembering how lets start values be completed without restating any rule.
 */
public final class DerivedVariables {
  private final LinearModel.Builder model;
  private final List<Consumer<double[]>> completions = new ArrayList<>();

  /** Adds its variables to a model. */
  public DerivedVariables(LinearModel.Builder model) {
    this.model = model;
  }

  /** Adds a variable from 0 to {@code max} that is at least each term. */
  public Variable above(String label, double max, List<Expression> terms) {
    return above(label, model.continuous(label, 0, max), terms);
  }

  /** Does the same for terms that are whole in every plan, so that a solver can branch on it. */
  Variable wholeAbove(String label, double max, List<Expression> terms) {
    return above(label, model.integer(label, 0, max), terms);
  }

  private Variable above(String label, Variable variable, List<Expression> terms) {
    completions.add(
        values -> {
          double value = 0;
          for (Expression term : terms) {
            value = Math.max(value, term.valueAt(values));
          }
          values[variable.index()] = value;
        });
    for (Expression term : terms) {
      model.atLeast(label, Expression.of(variable).add(-1, term), 0);
    }
    return variable;
  }

  /** Adds a variable from 0 to {@code max} with no rows, and the rule for its start value. */
  Variable of(String label, double max, ToDoubleFunction<double[]> value) {
    Variable variable = model.continuous(label, 0, max);
    completions.add(values -> values[variable.index()] = value.applyAsDouble(values));
    return variable;
  }

  /** Sets each of these variables, given all others. */
  public void complete(double[] values) {
    for (Consumer<double[]> completion : completions) {
      completion.accept(values);
    }
  }
}
