package io.crossdock.internal.run;

import io.crossdock.Window;
import io.crossdock.internal.paper.FirstStepCosts;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The slots that the first step of H1 or H2 gives one side. */
final class FixedSide {
  /** A slot for each truck of the side, and null for the others. */
  final @Nullable Window[] slots;

  final double objective;
  final boolean optimal;

  /** No objective is below 0, so that value needs no other proof. */
  FixedSide(FirstStepCosts costs, IntFunction<Window> slotOf, double objective, boolean proven) {
    slots = new Window[costs.day().truckCount()];
    for (int t = 0; t < slots.length; t++) {
      slots[t] = costs.places(t) ? slotOf.apply(t) : null;
    }
    this.objective = Math.rint(objective * 1e6) / 1e6;
    optimal = proven || objective < 1e-9;
  }
}
