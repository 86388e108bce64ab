package io.crossdock.internal.run;

import io.crossdock.Formulation;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.ModelTooLargeException;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.DayModel;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.paper.PaperModel;
import io.crossdock.internal.paper.PaperRules;
import io.crossdock.internal.problem.Day;
import io.crossdock.linear.LinearModel;
import java.util.ArrayList;
import java.util.List;

/** Chooses between the two formulations. */
public final class Models {

  /** Up to this many nonzeros the solver usually ends at once, so it is asked at once. */
  private static final long TINY_MODEL = 12_000;

  private Models() {}

  /**
   * Returns the program that strategy EXACT solves.
   *
   * @throws io.crossdock.CrossdockException as {@link io.crossdock.Planner#model} does
   */
  public static LinearModel export(Instance instance, Formulation formulation) {
    Day day = Day.of(instance);
    require(day, formulation);
    List<String> faults = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      if (day.range(t).isEmpty()) {
        faults.add(
            day.truck(t)
                + " has no slot of "
                + day.truck(t).minStay()
                + " periods; widen allowed or lower minStay");
      } else if (!day.isAbsent(t) && day.doors().permitted(t).length == 0) {
        faults.add(day.truck(t) + " has no door that suits it; check its needs and doors");
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return of(day, formulation).build(1);
  }

  /** Writes a day in which no truck's range of slots is empty. */
  static DayModel of(Day day, Formulation formulation) {
    return formulation == Formulation.PAPER ? new PaperModel(day) : CompactModel.of(day);
  }

  /** Returns about how many nonzeros a day's model has. */
  static long size(Day day, Formulation formulation) {
    return formulation == Formulation.PAPER ? PaperModel.size(day) : ModelSize.of(day);
  }

  /** Accepts a day that a formulation can state, at a size that can be built. */
  static void require(Day day, Formulation formulation) {
    boolean paper = formulation == Formulation.PAPER;
    if (paper) {
      PaperRules.require(day);
    }
    long size = size(day, formulation);
    if (size > ModelSize.limit()) {
      throw new ModelTooLargeException(
          ("formulation " + formulation + " needs about " + size + " nonzeros for ")
              + (day.instance()
                  + ", over the limit of "
                  + ModelSize.limit()
                  + "; use strategy AUTO")
              + (paper ? " with formulation COMPACT" : ""));
    }
  }

  /** Tells whether the solver usually ends at once on a model with so many nonzeros. */
  static boolean isTiny(long nonzeros) {
    return nonzeros <= TINY_MODEL;
  }
}
