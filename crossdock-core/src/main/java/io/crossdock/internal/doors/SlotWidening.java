package io.crossdock.internal.doors;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.List;

/**
 * Spares carriers calls that have no reason. Any slot within the wish costs nothing, and so does
 * any class of doors, so an optimiser may return a sliver of the wish or switch classes idly.
 */
public final class SlotWidening {
  private final Day day;
  private final Solution solution;
  private final Ledger ledger;

  private SlotWidening(Rules rules, Solution solution) {
    day = rules.day();
    this.solution = solution;
    ledger = Ledger.of(rules);
    ledger.placeAll(solution);
  }

  /** Returns a solution with announced doors restored and slots widened into wishes, where free. */
  public static Solution apply(Rules rules, Solution solution) {
    SlotWidening widening = new SlotWidening(rules, solution);
    widening.restoreDoors();
    List<Window> slots = new ArrayList<>();
    List<Integer> doors = new ArrayList<>();
    for (int t = 0; t < rules.day().truckCount(); t++) {
      slots.add(widening.widen(t));
      doors.add(widening.ledger.door[t]);
    }
    return new Solution(slots, doors, solution.legs());
  }

  /** Trucks can block each other in a ring, so all go back, and then as few as needed do not. */
  private void restoreDoors() {
    for (int t = 0; t < day.truckCount(); t++) {
      if (day.announcedClass(t) != Day.NONE) {
        ledger.place(t, ledger.arrival[t], ledger.departure[t], day.announcedClass(t));
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int t = 0; t < day.truckCount(); t++) {
        if (ledger.door[t] != solution.door(t) && isCrowded(t)) {
          ledger.place(t, ledger.arrival[t], ledger.departure[t], solution.door(t));
          changed = true;
        }
      }
    }
  }

  private boolean isCrowded(int truck) {
    for (int h = ledger.arrival[truck]; h < ledger.departure[truck]; h++) {
      if (ledger.doorsFree(truck, ledger.door[truck], h) < 0) {
        return true;
      }
    }
    return false;
  }

  private Window widen(int truck) {
    Window wish = day.truck(truck).wish();
    boolean more = day.anchor(truck) == null;
    while (more) {
      int from = ledger.arrival[truck];
      int to = ledger.departure[truck];
      more =
          (wish.contains(from - 1) && take(truck, from - 1, to, from - 1))
              || (wish.contains(to) && take(truck, from, to + 1, to));
    }
    return ledger.slot(truck);
  }

  private boolean take(int truck, int from, int to, int period) {
    boolean free =
        day.range(truck).contains(from, to)
            && ledger.doorsFree(truck, ledger.door[truck], period) > 0;
    if (free) {
      ledger.place(truck, from, to, ledger.door[truck]);
    }
    return free;
  }
}
