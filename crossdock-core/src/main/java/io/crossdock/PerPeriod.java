package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.List;

/** A whole number that is the same all day, or is given for each period. Immutable. */
public final class PerPeriod {
  private final List<Integer> values;
  private final boolean constant;

  private PerPeriod(List<Integer> values, boolean constant) {
    this.values = Arguments.allGiven(values, "the values by period");
    this.constant = constant;
  }

  /** Returns the same value for every period. */
  public static PerPeriod constant(int value) {
    return new PerPeriod(List.of(value), true);
  }

  /** Returns one value for each period of the horizon. */
  public static PerPeriod of(List<Integer> values) {
    return new PerPeriod(values, false);
  }

  /** Returns the value in a period. */
  public int at(int period) {
    return values.get(constant ? 0 : period);
  }

  /** Returns the largest value. */
  public int max() {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  /** Tells whether this was given as one value for the whole day. */
  public boolean isConstant() {
    return constant;
  }

  /** Returns the values as given: a single one if {@link #isConstant()}. */
  public List<Integer> values() {
    return values;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PerPeriod that
        && constant == that.constant
        && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return constant ? values.get(0).toString() : values.toString();
  }
}
