package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Remedy.Change;
import io.crossdock.Remedy.Change.Kind;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.List;

/**
 * Looser days for the search to try. Counting gives only the least that a day needs, and a limit
 * with nothing to spare seldom has a plan.
 */
final class Trials {

  private Trials() {}

  /** Returns a day with some changes made, each overdone by a share of its new value. */
  static Instance overdone(Day day, List<Change> changes, double share) {
    Loosening loosening = new Loosening(day);
    for (Change change : changes) {
      loosening.add(change);
      Change.Builder further = Change.builder(change.kind(), "");
      change.truck().ifPresent(further::truck);
      change.pool().ifPresent(further::pool);
      change.door().ifPresent(further::door);
      change.area().ifPresent(further::area);
      change.periods().ifPresent(periods -> further.periods(wider(day, periods, share)));
      int value = change.value().orElse(0);
      if (change.kind() == Kind.MIN_LOAD) {
        int was = ((OutboundTruck) day.truck(day.numberOf(change.truck().orElseThrow()))).minLoad();
        loosening.add(further.value(Math.max(0, value - (more(was, share) - was))).build());
      } else if (change.kind() == Kind.ALLOWED
          || change.kind() == Kind.MAX_STAY
          || change.truck().isEmpty()) {
        loosening.add(further.value(more(value, share)).build());
      }
    }
    return loosening.toInstance();
  }

  /** Returns a day with some of its limits raised by a share, from now on. */
  static Instance raised(Day day, List<Limit> limits, double share) {
    Loosening loosening = new Loosening(day);
    for (Limit limit : limits) {
      for (int row = 0; row < (limit.scope == Limit.Scope.TRUCK ? 1 : limit.rows()); row++) {
        for (int h = day.now();
            h < day.periods() && limit.capacity(row, h) < Day.UNLIMITED && !limit.isImplied();
            h++) {
          loosening.raise(limit, row, new Window(h, h + 1), more(limit.capacity(row, h), share));
        }
      }
    }
    return loosening.toInstance();
  }

  private static int more(int value, double share) {
    return (int) Math.min(Day.UNLIMITED, value + Math.ceil(share * Math.max(1, value)));
  }

  private static Window wider(Day day, Window window, double share) {
    int periods = (int) Math.round(share * window.length());
    return new Window(
        Math.max(day.now(), window.start() - periods),
        Math.min(day.periods(), window.end() + periods));
  }
}
