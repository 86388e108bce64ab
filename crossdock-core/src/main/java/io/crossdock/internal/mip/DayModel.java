package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.LinearModel;
import java.util.Optional;

/** A day written as an integer program. */
public interface DayModel {

  /** Returns the program that minimises the day's goal, counted in multiples of {@code unit}. */
  LinearModel build(double unit);

  /**
   * Returns that program with fractions of pallets allowed, if this formulation takes the shortcut.
   * A solver then branches on slots alone, and the best moves for whole slots are nearly always
   * whole anyway.
   */
  default Optional<LinearModel> withFractionalPallets(LinearModel built) {
    return Optional.empty();
  }

  /** Reads a solution that has whole pallets. */
  Solution read(double[] values);

  /** Reads the slots of a solution, whole pallets or not. */
  Window[] slots(double[] values);

  /** Returns a valid solution as start values, if this formulation takes help. */
  default Optional<double[]> start(Solution solution) {
    return Optional.empty();
  }
}
