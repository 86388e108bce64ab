package io.crossdock.internal.explain;

import io.crossdock.Reason;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.ArrayList;
import java.util.List;

/** Every counting check on one day. Each shortfall is on its own a proof that no plan exists. */
final class Counts {
  private static final int MOST_OF_A_KIND = 100;

  final Day day;
  final Needs needs;
  final List<Shortfall> shortfalls;

  Counts(Day day) {
    this.day = day;
    needs = new Needs(day);
    shortfalls = new ArrayList<>(needs.shortfalls);
    if (day.now() == day.periods()) {
      return;
    }
    int before = shortfalls.size();
    SupplyCount.check(needs, shortfalls);
    if (shortfalls.size() == before) {
      HoldCount.check(needs, shortfalls);
    }
    before = shortfalls.size();
    for (Limit limit : needs.rules.limits()) {
      if (limit.isImplied() && shortfalls.size() > before) {
        continue;
      }
      switch (limit.usage) {
        case DOCKED, OCCUPIED -> DoorCount.check(needs, limit, shortfalls);
        case STORED -> new StockCount(needs, limit).check(shortfalls);
        case MOVED -> MoveCount.checkSite(needs, limit, shortfalls);
        case HANDLED, LARGEST_MOVES -> {
          // A limit on single trucks is part of their needs.
          if (limit.isDaily()) {
            DailyCount.check(needs, limit, shortfalls);
          } else if (limit.scope == Limit.Scope.DOORS) {
            MoveCount.checkAreas(needs, limit, shortfalls);
          }
        }
      }
    }
  }

  List<Reason> reasons() {
    List<Reason> reasons = new ArrayList<>();
    int[] given = new int[Reason.Kind.values().length];
    for (Shortfall shortfall : shortfalls) {
      // The summary of a day short of pallets adds up all of those.
      if (given[shortfall.kind().ordinal()]++ < MOST_OF_A_KIND
          || shortfall.kind() == Reason.Kind.SUPPLY) {
        reasons.add(shortfall.toReason(day));
      }
    }
    return reasons;
  }
}
