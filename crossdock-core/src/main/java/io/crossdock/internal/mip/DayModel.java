package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import java.util.Optional;

/** A day written as an integer program. */
public interface DayModel {

  /** Returns the day's objective in the model's variables. */
  Objective objective();

  /** Returns the program that minimises an objective under the day's rules. */
  LinearModel minimize(Expression objective);

  /**
   * Returns the program that minimises the day's objective, counted in multiples of {@code unit}. A
   * proof needs a {@link ScaledModel} instead.
   */
  default LinearModel build(double unit) {
    return minimize(objective().repriced(price -> price / unit).add(objective().fixed() / unit));
  }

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
