package io.crossdock.internal.run;

import io.crossdock.Window;
import io.crossdock.internal.finish.SlotWidening;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the doors leave no slack and few trucks are off their wish, the search stalls a step from
 * the end: sending one home takes new moves for many others. The solver finds those quickly.
 */
final class Wishes {

  // With at most this share of trucks off their wish, the solver tries sending them home.
  private static final double FEW_AWAY = 0.08;

  private Wishes() {}

  /**
   * Returns a solution's slots with the few costly ones sent home, if the doors allow it; else
   * null.
   */
  static Window @Nullable [] granted(Day day, Solution solution) {
    Prices prices = new Prices(day);
    List<Window> slots = new ArrayList<>(solution.slots());
    int away = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      Window wish = day.truck(t).wish();
      if (!solution.skips(t)
          && day.partner(t) == Day.NONE
          && day.range(t).contains(wish.start(), wish.end())
          && prices.slot(t, wish.start(), wish.end())
              < prices.slot(t, slots.get(t).start(), slots.get(t).end())) {
        slots.set(t, wish);
        away++;
      }
    }
    if (away == 0 || away > FEW_AWAY * day.truckCount()) {
      return null;
    }
    Rules rules = new Rules(day);
    Solution home = new Solution(slots, solution.doors(), List.of());
    return Ledger.of(rules, home).excess() > 0
        ? null
        : SlotWidening.apply(rules, home).slots().toArray(new Window[0]);
  }
}
