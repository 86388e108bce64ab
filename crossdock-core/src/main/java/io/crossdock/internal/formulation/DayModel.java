package io.crossdock.internal.formulation;

import io.crossdock.Formulation;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.linear.LinearModel;
import java.util.Optional;

/** A day written as an integer program. */
public interface DayModel {
  /** Writes a day in which no truck's range of slots is empty. */
  static DayModel of(Day day, Formulation formulation) {
    return formulation == Formulation.PAPER ? new PaperModel(day) : CompactModel.of(day);
  }

  /**
   * Accepts a day that a formulation can state, at a size that can be built.
   *
   * @throws io.crossdock.CrossdockException naming the rules it lacks, or the size
   */
  static void require(Day day, Formulation formulation) {
    if (formulation == Formulation.PAPER) {
      PaperRules.require(day);
    }
    ModelSize.require(day, formulation);
  }

  /** Returns the program that minimises the day's goal, counted in multiples of {@code unit}. */
  LinearModel build(double unit);

  /**
   * Returns that program with fractions of pallets allowed, if this formulation takes the shortcut.
   * A solver then branches on slots alone, and the best moves for whole slots are nearly always
   * whole anyway.
   */
  Optional<LinearModel> withFractionalPallets(LinearModel built);

  /** Reads a solution. */
  Draft read(double[] values);

  /** Returns a valid draft as start values, if this formulation takes help. */
  Optional<double[]> start(Draft draft);
}
