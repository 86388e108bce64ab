package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.SlotTerm;
import io.crossdock.linear.Expression;
import java.util.ArrayList;
import java.util.List;

/** The part of the objective that slots decide, the same in both formulations. */
public final class SlotCosts {
  private SlotCosts() {}

  /** Returns the paper's alpha and beta terms, plus the price of each anchor left. */
  public static Objective of(Day day, Slots slots, DerivedVariables derived) {
    Prices prices = new Prices(day);
    Objective cost = new Objective();
    cost.addFixed(prices.past());
    for (int t = 0; t < day.truckCount(); t++) {
      for (SlotTerm term : prices.slotTerms(t)) {
        // A truck that cannot but be late would else make its price look worth paying.
        double least = day.maySkip(t) ? 0 : term.least(day.range(t));
        Expression amount =
            slots.price(
                t,
                (truck, period) -> term.arrival().applyAsDouble(period),
                (truck, period) -> term.departure().applyAsDouble(period));
        cost.add(term.price(), amount);
        cost.settle(term.price(), least);
      }
      cost.add(prices.skip(t), new Expression().add(1).add(-1, slots.comes(t)));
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
