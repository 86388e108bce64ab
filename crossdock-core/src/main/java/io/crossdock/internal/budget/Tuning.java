package io.crossdock.internal.budget;

/** A value for each {@link Parameter}. Benchmarks pass others than the defaults. Immutable. */
public final class Tuning {
  public static final Tuning DEFAULT = standard();

  private final double[] values;

  private Tuning(double[] values) {
    this.values = values;
  }

  private static Tuning standard() {
    double[] values = new double[Parameter.values().length];
    for (Parameter parameter : Parameter.values()) {
      values[parameter.ordinal()] = parameter.standard;
    }
    return new Tuning(values);
  }

  public double of(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  /**
   * Returns this tuning with one value changed.
   *
   * @throws IllegalArgumentException if the value is out of the parameter's range
   */
  public Tuning with(Parameter parameter, double value) {
    if (!(parameter.least <= value && value <= parameter.most)) {
      throw new IllegalArgumentException(
          (parameter + " is " + value + "; give a value from ")
              + (parameter.least + " to " + parameter.most));
    }
    double[] changed = values.clone();
    changed[parameter.ordinal()] = value;
    return new Tuning(changed);
  }
}
