package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Prices;
import io.crossdock.linear.Expression;
import java.util.ArrayList;
import java.util.List;

/** The part of the goal that slots decide, the same in both formulations. */
public final class SlotCosts {
  private SlotCosts() {}

  /** Returns the paper's alpha and beta terms, plus the price of each anchor left. */
  public static Expression of(Day day, Slots slots, DerivedVariables derived) {
    Prices prices = new Prices(day);
    Expression cost = new Expression().add(prices.past());
    for (int t = 0; t < day.truckCount(); t++) {
      cost.add(1, slots.price(t, prices::arrival, prices::departure));
      cost.add(prices.skip(t)).add(-prices.skip(t), slots.comes(t));
      for (Anchors anchors : day.anchors()) {
        Window slot = anchors.slot(t);
        if (slot != null) {
          List<Expression> missed = new ArrayList<>();
          for (Expression condition : slots.has(t, slot)) {
            missed.add(new Expression().add(1).add(-1, condition));
          }
          cost.add(anchors.price(), derived.above("changed", 1, missed));
        }
      }
    }
    return cost;
  }
}
