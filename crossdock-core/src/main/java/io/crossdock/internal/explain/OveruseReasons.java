package io.crossdock.internal.explain;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Reason;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Usage;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains a day by the site's limits that a schedule exceeds while it keeps the trucks' rules. */
final class OveruseReasons {
  private final Overuse overuse;
  private final Day day;

  private OveruseReasons(Overuse overuse) {
    this.overuse = overuse;
    day = overuse.day;
  }

  /**
   * Gives a reason for each exceeded cell, or for the worst if all of a limit's cells rise as one.
   */
  static List<Reason> of(Overuse overuse) {
    OveruseReasons writer = new OveruseReasons(overuse);
    List<Reason> reasons = new ArrayList<>();
    for (Limit limit : overuse.rules.limits()) {
      Account account = overuse.ledger.account(limit);
      int width = account.cells() / Math.max(1, limit.rows());
      Stream<Integer> cells =
          IntStream.range(0, account.cells()).filter(cell -> account.room(cell) < 0).boxed();
      (limit.raise.byPeriod() ? cells : cells.min(Comparator.comparingInt(account::room)).stream())
          .filter(cell -> !limit.isImplied() || reasons.isEmpty())
          .forEach(cell -> reasons.add(writer.reason(limit, cell / width, cell % width)));
    }
    return reasons;
  }

  /** Gives a reason for each truck whose own rules the schedule breaks. */
  static List<Reason> ofTrucks(Overuse overuse) {
    Day day = overuse.day;
    Words words = new Words(day.instance());
    List<Reason> reasons = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      String id = day.truck(t).id();
      Window slot = overuse.solution.slot(t);
      Window whole = new Window(day.now(), day.periods());
      int least = day.cargo().least(t);
      Reason.Builder reason = null;
      if (overuse.solution.skips(t) && !day.maySkip(t)) {
        reason =
            Reason.builder(
                    Reason.Kind.DOORS,
                    whole,
                    "the trucks cannot all be served: the closest plan found has no place for "
                        + id)
                .amounts(1, 0);
      } else if (overuse.lacks(t) > 0) {
        String text =
            id
                + " needs "
                + Words.count(least, "pallet")
                + ": the closest plan found gives it "
                + (least - overuse.lacks(t));
        reason =
            Reason.builder(Reason.Kind.SUPPLY, slot, text)
                .amounts(least, (long) least - overuse.lacks(t));
      } else if (!overuse.solution.skips(t) && !day.range(t).contains(slot.start(), slot.end())) {
        String text =
            id + " cannot keep to its times: the closest plan found docks it " + words.during(slot);
        reason = Reason.builder(Reason.Kind.WINDOW, slot, text).amounts(1, 0);
      }
      if (reason != null) {
        reasons.add(reason.trucks(List.of(id)).build());
      }
    }
    return reasons;
  }

  private Reason reason(Limit limit, int row, int period) {
    boolean keeping =
        limit.usage == Usage.DOCKED && !day.doors().isNamed() && doorsSufficeIfChanged();
    Window when =
        limit.isDaily() ? new Window(day.now(), day.periods()) : new Window(period, period + 1);
    List<String> trucks = users(limit, row, period).mapToObj(t -> day.truck(t).id()).toList();
    int used = overuse.used(limit, row, period);
    int capacity = limit.capacity(row, period);
    String text =
        (keeping
                ? "the doors would do only if a truck changed doors during its stay"
                : limit.shortage(row))
            + (": the closest plan found "
                + limit.usage.phrase(used)
                + " "
                + new Words(day.instance()).during(when))
            + (Words.aside(trucks) + " and " + limit.offer(row, capacity));
    return Reason.builder(keeping ? Reason.Kind.DOOR_KEEPING : limit.reason, when, text)
        .trucks(trucks)
        .amounts(used, capacity)
        .build();
  }

  private IntStream users(Limit limit, int row, int period) {
    Solution solution = overuse.solution;
    BitSet trucks = new BitSet();
    boolean onDoors =
        limit.usage == Usage.DOCKED || limit.usage == Usage.OCCUPIED || limit.isDaily();
    for (int t = 0; t < day.truckCount() && onDoors; t++) {
      Window slot = solution.slot(t);
      int end = slot.end() + (limit.usage == Usage.OCCUPIED ? day.changeover(t) : 0);
      trucks.set(
          t, !solution.skips(t) && (limit.isDaily() || (slot.start() <= period && period < end)));
    }
    for (Leg leg : onDoors ? List.<Leg>of() : solution.legs()) {
      boolean stored = limit.usage == Usage.STORED;
      if (!day.lot(leg.lot()).inStock()
          && (stored
              ? leg.unloaded() <= period && period < leg.loaded()
              : leg.unloaded() == period)) {
        trucks.set(day.lot(leg.lot()).truck());
      }
      if (!stored && leg.loaded() == period) {
        trucks.set(leg.hold());
      }
    }
    return trucks.stream().filter(t -> limit.rowOf(t, solution.door(t)) == row);
  }

  /** Tells whether each period, taken alone, has a door for every truck that is docked. */
  private boolean doorsSufficeIfChanged() {
    Instance given = day.instance();
    int[][] docked = new int[DoorPool.values().length][day.periods()];
    for (int t = 0; t < day.truckCount(); t++) {
      for (int h = overuse.ledger.arrival[t]; h < overuse.ledger.departure[t]; h++) {
        docked[day.truck(t).side().ordinal()][h]++;
      }
    }
    for (int h = 0; h < day.periods(); h++) {
      int overflow = 0;
      for (DoorPool side : List.of(DoorPool.INBOUND, DoorPool.OUTBOUND)) {
        overflow += Math.max(0, docked[side.ordinal()][h] - given.doors(side).at(h));
      }
      if (overflow > given.doors(DoorPool.FLEXIBLE).at(h)) {
        return false;
      }
    }
    return true;
  }
}
