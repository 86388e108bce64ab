package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Remedy.Change;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;

/** What a schedule uses of a day beyond its rules, and the day that would allow it. */
final class Overuse {
  /** A row that would rise in more steps than this gets one level, which is easier to act on. */
  private static final int MOST_STEPS = 3;

  final Day day;
  final Rules rules;
  final Solution solution;
  final Ledger ledger;

  /** Takes a schedule that keeps the day's past. */
  Overuse(Day day, Schedule schedule) {
    this.day = day;
    rules = new Rules(day);
    solution = Solution.of(day, schedule);
    ledger = Ledger.of(rules, solution);
  }

  int used(Limit limit, int row, int period) {
    return ledger.account(limit).used(row * day.periods() + period);
  }

  boolean exceeds(Limit limit, int row, int period) {
    return ledger.account(limit).room(row * day.periods() + period) < 0;
  }

  /** Returns the day loosened just enough to allow the schedule. */
  Instance fitted() {
    Loosening loosening = new Loosening(day);
    int[] loads = new int[day.truckCount()];
    for (Leg leg : solution.legs()) {
      if (leg.hold() != Day.NONE) {
        loads[leg.hold()] += leg.pallets();
      }
    }
    for (int t = 0; t < loads.length; t++) {
      Window slot = solution.slot(t);
      if (solution.door(t) == Day.NONE) {
        loosening.remove(t);
        continue;
      }
      if (day.truck(t).pinned().isPresent()) {
        loosening.set(Change.Kind.PINNED, t, slot);
      } else {
        loosening.set(Change.Kind.ALLOWED, t, slot);
        loosening.set(Change.Kind.MIN_STAY, t, slot.length());
      }
      if (day.truck(t) instanceof OutboundTruck out) {
        loosening.set(
            Change.Kind.MIN_LOAD, t, out.minLoad() - Math.max(0, day.cargo().least(t) - loads[t]));
      }
    }
    for (Limit limit : rules.limits()) {
      for (int row = 0; row < limit.rows() && ledger.account(limit).excess() > 0; row++) {
        raise(loosening, limit, row);
      }
    }
    return loosening.toInstance();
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
