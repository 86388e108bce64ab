package io.crossdock.internal.rules;

import io.crossdock.internal.problem.SlotRange;
import java.util.function.IntToDoubleFunction;

/**
 * One price on a truck's slot. The amount that pays it is a part for the arrival plus one for the
 * departure. It is never negative, and never falls as the truck leaves later.
 */
public record SlotTerm(double price, IntToDoubleFunction arrival, IntToDoubleFunction departure) {
  /** Returns the smallest amount of any of some slots. */
  public double least(SlotRange slots) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = slots.firstArrival(); a <= slots.lastArrival(); a++) {
      least =
          Math.min(
              least,
              arrival.applyAsDouble(a) + departure.applyAsDouble(slots.firstDepartureAfter(a)));
    }
    return slots.isEmpty() ? 0 : least;
  }
}
