package io.crossdock.internal.finish;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spares carriers calls that have no reason. A longer slot within the wish often costs nothing, and
 * so does another class of doors, so an optimiser may return a sliver of the wish or switch idly.
 */
public final class SlotWidening {
  private final Day day;
  private final Solution solution;
  private final Ledger ledger;

  /** By hold, the latest departure at which nothing on it is more overdue. */
  private final int[] latest;

  private SlotWidening(Rules rules, Solution solution) {
    day = rules.day();
    this.solution = solution;
    ledger = Ledger.of(rules, solution);
    latest = new int[day.truckCount()];
    Arrays.fill(latest, day.periods());
    for (Leg leg : solution.legs()) {
      if (leg.hold() != Day.NONE) {
        latest[leg.hold()] = Math.min(latest[leg.hold()], day.cargo().commodityOf(leg.lot()).due());
      }
    }
  }

  /** Returns a solution with announced doors restored and slots widened into wishes, where free. */
  public static Solution apply(Rules rules, Solution solution) {
    SlotWidening widening = new SlotWidening(rules, solution);
    if (!rules.day().pricesTravel()) {
      widening.restoreDoors();
    }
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
      if (day.announcedClass(t) != Day.NONE && !solution.skips(t)) {
        setDoor(t, day.announcedClass(t));
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int t = 0; t < day.truckCount(); t++) {
        if (ledger.door[t] != solution.door(t)
            && !ledger.fits(t, ledger.arrival[t], ledger.departure[t], ledger.door[t])) {
          setDoor(t, solution.door(t));
          changed = true;
        }
      }
    }
    // What is still exceeded is a limit on the pallets at some doors.
    for (int t = 0; t < day.truckCount() && ledger.excess() > 0; t++) {
      setDoor(t, solution.door(t));
    }
  }

  private void setDoor(int truck, int doorClass) {
    for (int t : new int[] {truck, day.partner(truck)}) {
      if (t != Day.NONE) {
        ledger.place(t, ledger.arrival[t], ledger.departure[t], doorClass);
      }
    }
  }

  private Window widen(int truck) {
    Window wish = day.truck(truck).wish();
    boolean more =
        day.anchor(truck) == null
            && !solution.skips(truck)
            && day.truck(truck).stayCost() == 0
            && day.past().docked(day.truck(truck).id()) == null;
    boolean joined = day.partner(truck) != Day.NONE;
    boolean startsFree = !joined || day.isInbound(truck);
    boolean endsFree = !joined || !day.isInbound(truck);
    while (more) {
      int from = ledger.arrival[truck];
      int to = ledger.departure[truck];
      more =
          (startsFree && wish.contains(from - 1) && take(truck, from - 1, to))
              || (endsFree && wish.contains(to) && to < latest[truck] && take(truck, from, to + 1));
    }
    return ledger.slot(truck);
  }

  private boolean take(int truck, int from, int to) {
    boolean free =
        day.range(truck).contains(from, to) && ledger.fits(truck, from, to, ledger.door[truck]);
    if (free) {
      ledger.place(truck, from, to, ledger.door[truck]);
    }
    return free;
  }
}
