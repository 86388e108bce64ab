package io.crossdock.internal.mip;

import io.crossdock.linear.Expression;
import io.crossdock.linear.Variable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A model's objective, with each price kept apart from the amount that pays it. No plan has a
 * negative amount, so a bound on the objective at lower prices is a bound on the objective.
 */
public final class Objective {
  private final NavigableMap<Double, Expression> amounts = new TreeMap<>();
  private double fixed;

  /** Adds a cost that every plan pays. */
  public void addFixed(double cost) {
    fixed += cost;
  }

  /** Adds a price for each unit of an amount. */
  public void add(double price, Expression amount) {
    if (price > 0) {
      amounts.computeIfAbsent(price, key -> new Expression()).add(1, amount);
    }
  }

  /** Adds a price for each unit of a variable. */
  public void add(double price, Variable amount) {
    add(price, Expression.of(amount));
  }

  /** Returns what every plan pays. */
  public double fixed() {
    return fixed;
  }

  /** Returns the highest price; 0 if there is none. */
  public double dearest() {
    return amounts.isEmpty() ? 0 : amounts.lastKey();
  }

  /** Returns the middle one of the different prices; 0 if there is none. */
  public double median() {
    return amounts.keySet().stream()
        .skip(Math.max(0, amounts.size() - 1) / 2)
        .findFirst()
        .orElse(0.0);
  }

  /** Returns the prices above a level, the highest first. */
  public List<Double> pricesAbove(double level) {
    return List.copyOf(amounts.tailMap(level, false).descendingKeySet());
  }

  /** Returns the amount that pays a price. It is a whole number in every plan. */
  public Expression amount(double price) {
    return new Expression().add(1, Objects.requireNonNull(amounts.get(price)));
  }

  /** Takes note that no plan has less than so much of an amount, which makes that a fixed cost. */
  public void settle(double price, double least) {
    add(price, new Expression().add(-least));
    fixed += price * least;
  }

  /** Returns what a solution pays. */
  public double valueAt(double[] values) {
    double sum = fixed;
    for (Map.Entry<Double, Expression> term : amounts.entrySet()) {
      sum += term.getKey() * term.getValue().valueAt(values);
    }
    return sum;
  }

  /** Returns the objective without its fixed cost, with another price in the place of each. */
  Expression repriced(DoubleUnaryOperator prices) {
    Expression sum = new Expression();
    amounts.forEach((price, amount) -> sum.add(prices.applyAsDouble(price), amount));
    return sum;
  }
}
