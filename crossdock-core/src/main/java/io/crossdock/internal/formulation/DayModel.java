package io.crossdock.internal.formulation;

import io.crossdock.internal.day.Draft;
import io.crossdock.linear.LinearModel;
import java.util.Optional;

/** A day written as an integer program. */
public interface DayModel {
  /** Returns the program that minimises the day's goal, counted in multiples of {@code unit}. */
  LinearModel build(double unit);

  /** Reads a solution. */
  Draft read(double[] values);

  /** Returns a valid draft as start values, if this formulation takes help. */
  Optional<double[]> start(Draft draft);
}
