package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Remedy.Change;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import java.util.List;

/** What a schedule uses of a day beyond its rules, and the day that would allow it. */
final class Overuse {
  /** A row that would rise in more steps than this gets one level, which is easier to act on. */
  private static final int MOST_STEPS = 3;

  final Day day;
  final Rules rules;
  final Solution solution;
  final Ledger ledger;
  private final int[] loads;

  /** Takes a schedule that keeps the day's past. */
  Overuse(Day day, Schedule schedule, List<Route> routes) {
    this.day = day;
    rules = new Rules(day);
    solution = Solution.of(day, schedule, routes);
    ledger = Ledger.of(rules, solution);
    loads = new int[day.truckCount()];
    for (Leg leg : solution.legs()) {
      if (leg.hold() != Day.NONE) {
        loads[leg.hold()] += leg.pallets();
      }
    }
  }

  int used(Limit limit, int row, int period) {
    return ledger.account(limit).used(cell(limit, row, period));
  }

  boolean exceeds(Limit limit, int row, int period) {
    return ledger.account(limit).room(cell(limit, row, period)) < 0;
  }

  private int cell(Limit limit, int row, int period) {
    return limit.isDaily() ? row : row * day.periods() + period;
  }

  /** Returns the pallets that a hold lacks of the load that it must have. */
  int lacks(int hold) {
    return day.isInbound(hold) || solution.skips(hold)
        ? 0
        : Math.max(0, day.cargo().least(hold) - loads[hold]);
  }

  /** Returns the day loosened just enough to allow the schedule. */
  Instance fitted() {
    Loosening loosening = new Loosening(day);
    for (int t = 0; t < loads.length; t++) {
      // A truck that would leave empty had better not come.
      boolean idle = lacks(t) > 0 && loads[t] == 0 && day.past().docked(day.truck(t).id()) == null;
      if (idle || (solution.skips(t) && day.truck(t).skipCost().isEmpty())) {
        loosening.set(Change.Kind.REMOVE_TRUCK, t);
      } else if (!solution.skips(t) && !day.past().hasLeft(day.truck(t).id())) {
        fit(loosening, t);
      }
    }
    for (Limit limit : rules.limits()) {
      for (int row = 0; row < limit.rows() && ledger.account(limit).excess() > 0; row++) {
        raise(loosening, limit, row);
      }
    }
    return loosening.toInstance();
  }

  private void fit(Loosening loosening, int t) {
    Truck truck = day.truck(t);
    Window slot = solution.slot(t);
    boolean docked = day.past().docked(truck.id()) != null;
    if (!docked || !day.range(t).contains(slot.start(), slot.end())) {
      loosening.set(truck.pinned().isPresent() ? Change.Kind.PINNED : Change.Kind.ALLOWED, t, slot);
      for (Change.Kind stay :
          truck.pinned().isPresent()
              ? List.<Change.Kind>of()
              : List.of(Change.Kind.MIN_STAY, Change.Kind.MAX_STAY)) {
        loosening.set(stay, t, slot.length());
      }
    }
    for (NamedDoor door : docked ? List.<NamedDoor>of() : day.doors().members(solution.door(t))) {
      if (!DoorClasses.suits(door, truck)) {
        loosening.set(Change.Kind.ANY_DOOR, t);
      }
    }
    if (truck instanceof OutboundTruck out) {
      loosening.set(Change.Kind.MIN_LOAD, t, out.minLoad() - lacks(t));
      int first = day.partner(t);
      if (first != Day.NONE
          && (solution.slot(first).end() != slot.start()
              || solution.door(first) != solution.door(t))) {
        loosening.set(Change.Kind.SEPARATE, t);
      }
    }
  }

  /** Raises a row to its use, within each run of periods that have one capacity. */
  private void raise(Loosening loosening, Limit limit, int row) {
    for (int start = 0, end = 0; start < day.periods(); start = end) {
      int first = day.periods();
      int last = 0;
      int level = 0;
      int steps = 0;
      for (; end < day.periods() && limit.capacity(row, end) == limit.capacity(row, start); end++) {
        if (exceeds(limit, row, end)) {
          int used = used(limit, row, end);
          loosening.raise(limit, row, new Window(end, end + 1), used);
          steps += end == start || used != used(limit, row, end - 1) ? 1 : 0;
          first = Math.min(first, end);
          last = end;
          level = Math.max(level, used);
        }
      }
      if (steps > MOST_STEPS) {
        loosening.raise(limit, row, new Window(first, last + 1), level);
      }
    }
  }
}
