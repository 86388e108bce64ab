package io.crossdock.internal.formulation;

import io.crossdock.Window;
import io.crossdock.internal.day.Anchors;
import io.crossdock.internal.day.Day;
import io.crossdock.linear.Expression;
import java.util.ArrayList;
import java.util.List;

/** The part of the goal that slots decide, the same in both formulations. */
final class SlotCosts {
  private SlotCosts() {}

  /** Returns the paper's alpha and beta terms, plus the price of each anchor left. */
  static Expression of(Day day, Slots slots, Floors floors) {
    Expression cost = new Expression();
    for (int t = 0; t < day.truckCount(); t++) {
      cost.add(day.weight(t), slots.price(t, day::arrivalPenalty, day::departurePenalty));
      for (Anchors anchors : day.anchors()) {
        Window slot = anchors.slot(t);
        if (slot != null) {
          List<Expression> missed = new ArrayList<>();
          for (Expression condition : slots.has(t, slot)) {
            missed.add(new Expression().add(1).add(-1, condition));
          }
          cost.add(anchors.price(), floors.above("changed", 1, missed));
        }
      }
    }
    return cost;
  }
}
