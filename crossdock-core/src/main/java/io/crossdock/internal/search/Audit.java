package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Account;
import java.util.Arrays;
import java.util.Comparator;

/** Recomputes a search's state from its trucks and legs alone. It is slow, and meant for tests. */
final class Audit {
  private Audit() {}

  /** Returns the state as a solution whose legs are in a fixed order, once it is found sound. */
  static Solution check(SearchSpace space, SearchState state) {
    Solution solution = Snapshot.solutionOf(space, state);
    solution.legs().sort(Comparator.comparingLong(Audit::key));
    SearchState fresh = new SearchState(space);
    for (int t = 0; t < space.trucks; t++) {
      Window slot = solution.slot(t);
      fresh.place(t, slot.start(), slot.end(), solution.door(t));
      boolean allowed =
          space.range[t].contains(slot.start(), slot.end())
              && space.day.doors().permits(t, solution.door(t));
      require(solution.skips(t) ? space.day.maySkip(t) && state.isSkipped(t) : allowed, "place", t);
      int next = space.isInbound(t) ? space.day.partner(t) : Day.NONE;
      require(
          next == Day.NONE
              || (state.arrival[next] == slot.end() && state.door[next] == state.door[t]),
          "vehicle",
          t);
    }
    int[] routed = new int[space.size.length];
    for (Leg leg : solution.legs()) {
      fresh.add(key(leg), leg.pallets());
      routed[leg.lot()] += leg.pallets();
      require(leg.hold() == Day.NONE || space.accepts(leg.hold(), leg.lot()), "hold", leg);
      require(leg.pallets() > 0 && Placer.isWellTimed(space, state, key(leg)), "timing", leg);
    }
    for (int lot = 0; lot < routed.length; lot++) {
      boolean comes = space.source[lot] == Day.NONE || !solution.skips(space.source[lot]);
      require(routed[lot] == (comes ? space.size[lot] : 0), "routing", lot);
    }
    for (int t = 0; t < space.trucks; t++) {
      require(fresh.load[t] == state.load[t] && state.load[t] <= space.most[t], "load", t);
      require(fresh.byHold.count(t) == state.byHold.count(t), "list of legs", t);
      for (int h = 0; h < space.periods; h++) {
        require(fresh.directRoom(t, h) == state.directRoom(t, h), "direct room", t);
      }
    }
    require(
        Arrays.equals(fresh.stored, state.stored)
            && Arrays.equals(fresh.direct, state.direct)
            && Arrays.equals(fresh.surplus, state.surplus)
            && Arrays.equals(fresh.premium, state.premium)
            && Arrays.equals(fresh.premiumOn, state.premiumOn)
            && Arrays.equals(fresh.atDoorCount, state.atDoorCount)
            && Arrays.equals(fresh.missing, state.missing)
            && Arrays.equals(fresh.leftBehind, state.leftBehind)
            && Arrays.equals(fresh.ledger.moved, state.ledger.moved),
        "totals",
        solution);
    require(close(fresh.cost(), state.cost()), "cost", state.cost() + " for " + fresh.cost());
    check(fresh.shortage, state.shortage, "minLoad");
    for (int k = 0; k < state.limits.length; k++) {
      check(fresh.limits[k], state.limits[k], space.rules.limits().get(k).field);
    }
    return solution;
  }

  private static void check(Account fresh, Account kept, String name) {
    double pressure = 0;
    for (int cell = 0; cell < fresh.cells(); cell++) {
      require(fresh.used(cell) == kept.used(cell), name, cell);
      pressure += Math.max(0, -fresh.room(cell)) * kept.price(cell);
    }
    require(fresh.excess() == kept.excess() && close(pressure, kept.pressure()), name, "its sum");
  }

  private static long key(Leg leg) {
    return Legs.key(leg.lot(), leg.hold(), leg.unloaded(), leg.loaded(), leg.direct());
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= 1e-5 * (1 + Math.abs(a));
  }

  static void require(boolean holds, String what, Object where) {
    if (!holds) {
      throw new AssertionError("the search's " + what + " is wrong at " + where);
    }
  }
}
