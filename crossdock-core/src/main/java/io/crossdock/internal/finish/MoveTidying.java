package io.crossdock.internal.finish;

import io.crossdock.Move;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Retimes moves so that the floor can follow them: each is made in one go, and a truck's work lies
 * close together. No price but the peak's depends on when pallets move, and the peak may not rise.
 */
public final class MoveTidying {
  private static final int NONE = Day.NONE;
  private static final int MOST_PASSES = 4;

  /** All that goes one way for one destination: between two trucks, or between one and storage. */
  private static final class Way {
    final int from;
    final int to;
    final int destination;
    final List<Integer> legs = new ArrayList<>(2);
    boolean kept;

    Way(int from, int to, int destination) {
      this.from = from;
      this.to = to;
      this.destination = destination;
    }
  }

  private final Day day;
  private final int rate;
  private final Ledger ledger;
  private final List<Leg> legs;
  private final List<Way> ways = new ArrayList<>();
  private final List<List<Way>> waysOf = new ArrayList<>();

  private MoveTidying(Rules rules, Solution solution, Set<Move> announced) {
    day = rules.day();
    rate = rules.truckRate();
    ledger = Ledger.of(rules.keepingPeakOf(solution), solution);
    legs = new ArrayList<>(solution.legs());
    for (int t = 0; t < day.truckCount(); t++) {
      waysOf.add(new ArrayList<>());
    }
    for (int k = 0; k < legs.size(); k++) {
      Leg leg = legs.get(k);
      int source = day.lot(leg.lot()).truck();
      add(k, source, leg.direct() ? leg.hold() : NONE);
      add(k, NONE, leg.direct() ? NONE : leg.hold());
    }
    for (Way way : announced.isEmpty() ? List.<Way>of() : ways) {
      way.kept = way.legs.stream().allMatch(k -> announced.contains(asMove(way, periodOf(way, k))));
    }
  }

  /** Returns a solution with tidy moves. Those that are exactly as announced stay as they are. */
  public static Solution apply(Rules rules, Solution solution, Set<Move> announced) {
    return new MoveTidying(rules, solution, announced).run(solution, true);
  }

  /** Returns a solution with each direct move as late as it fits in one go, and no other split. */
  public static Solution postponed(Rules rules, Solution solution) {
    MoveTidying tidying = new MoveTidying(rules, solution, Set.of());
    for (Way way : tidying.ways) {
      int h = way.from == NONE || way.to == NONE ? 0 : tidying.end(way) - 1;
      while (h > tidying.periodOf(way, way.legs.get(0)) && !tidying.retime(way, NONE, h)) {
        h--;
      }
    }
    return tidying.run(solution, false);
  }

  private Solution run(Solution solution, boolean gathers) {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int t = 0; gathers && pass > 0 && t < day.truckCount(); t++) {
        while (vacate(t, first(t)) || vacate(t, last(t))) {
          changed = true;
        }
      }
      for (Way way : ways) {
        changed |= join(way);
      }
      changed |= pass == 0;
    }
    return new Solution(solution.slots(), solution.doors(), legs);
  }

  private void add(int leg, int from, int to) {
    if (from == NONE && to == NONE) {
      return;
    }
    int destination = day.cargo().commodityOf(legs.get(leg).lot()).destination();
    for (Way way : waysOf.get(Math.max(from, to))) {
      if (way.from == from && way.to == to && way.destination == destination) {
        way.legs.add(leg);
        return;
      }
    }
    Way way = new Way(from, to, destination);
    way.legs.add(leg);
    ways.add(way);
    for (int truck : new int[] {from, to}) {
      if (truck != NONE) {
        waysOf.get(truck).add(way);
      }
    }
  }

  private Move asMove(Way way, int period) {
    int pallets = 0;
    for (int k : way.legs) {
      pallets += periodOf(way, k) == period ? legs.get(k).pallets() : 0;
    }
    return new Move(
        period,
        way.from == NONE ? null : day.truck(way.from).id(),
        way.to == NONE ? null : day.truck(way.to).id(),
        day.cargo().destination(way.destination),
        pallets);
  }

  private int periodOf(Way way, int leg) {
    return way.from == NONE ? legs.get(leg).loaded() : legs.get(leg).unloaded();
  }

  private int start(Way way) {
    int start = Math.max(day.now(), way.from == NONE ? 0 : ledger.arrival[way.from]);
    return Math.max(start, way.to == NONE ? 0 : ledger.arrival[way.to]);
  }

  private int end(Way way) {
    int end = way.from == NONE ? day.periods() : ledger.departure[way.from];
    return Math.min(end, way.to == NONE ? end : ledger.departure[way.to]);
  }

  /** Makes a split move in one period: one of its own if it can, else any. */
  private boolean join(Way way) {
    int own = periodOf(way, way.legs.get(0));
    boolean split = false;
    int pallets = 0;
    for (int k : way.legs) {
      split |= periodOf(way, k) != own;
      pallets += legs.get(k).pallets();
    }
    if (!split || way.kept || pallets > rate) {
      return false;
    }
    for (int k : way.legs) {
      if (retime(way, NONE, periodOf(way, k))) {
        return true;
      }
    }
    for (int h = start(way); h < end(way); h++) {
      if (retime(way, NONE, h)) {
        return true;
      }
    }
    return false;
  }

  private int first(int truck) {
    return -extreme(truck, -1);
  }

  private int last(int truck) {
    return extreme(truck, 1);
  }

  private int extreme(int truck, int sign) {
    int most = -day.periods();
    for (Way way : waysOf.get(truck)) {
      for (int k : way.legs) {
        most = Math.max(most, sign * periodOf(way, k));
      }
    }
    return most;
  }

  /**
   * Clears a truck's first or last period of work, if all its moves fit within each truck's work.
   */
  private boolean vacate(int truck, int period) {
    int first = first(truck);
    int last = last(truck);
    if (first >= last) {
      return false;
    }
    Map<Integer, Leg> before = new HashMap<>();
    boolean cleared = true;
    for (Way way : waysOf.get(truck)) {
      boolean there = false;
      for (int k : way.legs) {
        there |= periodOf(way, k) == period;
      }
      if (there && cleared) {
        way.legs.forEach(k -> before.putIfAbsent(k, legs.get(k)));
        int other = way.from == truck ? way.to : way.from;
        // A partner with no other work follows the move at no loss.
        boolean bound = other != NONE && waysOf.get(other).size() > 1;
        int from = Math.max(Math.max(first, start(way)), bound ? first(other) : 0);
        int to = Math.min(Math.min(last, end(way) - 1), bound ? last(other) : last);
        cleared = false;
        for (int k = 0; k <= to - from && !cleared && !way.kept; k++) {
          int h = period == first ? to - k : from + k;
          cleared = h != period && retime(way, period, h);
        }
      }
    }
    if (!cleared) {
      before.forEach(this::set);
    }
    return cleared;
  }

  /**
   * Moves the legs of a way from one period, or with NONE from all, to another, if that is valid.
   */
  private boolean retime(Way way, int from, int to) {
    int moving = 0;
    for (int k : way.legs) {
      int period = periodOf(way, k);
      moving += period != to && (from == NONE || period == from) ? legs.get(k).pallets() : 0;
    }
    if (moving > Math.min(ledger.rateLeft(way.from, to), ledger.rateLeft(way.to, to))) {
      return false;
    }
    long excess = ledger.excess();
    Leg[] before = new Leg[way.legs.size()];
    boolean valid = true;
    for (int k = 0; k < before.length; k++) {
      int index = way.legs.get(k);
      Leg leg = legs.get(index);
      before[k] = leg;
      int period = periodOf(way, index);
      if (period != to && (from == NONE || period == from) && valid) {
        int unloaded = way.from == NONE ? leg.unloaded() : to;
        int loaded = way.to == NONE ? leg.loaded() : to;
        valid = leg.direct() || unloaded < loaded || day.lot(leg.lot()).inStock();
        set(
            index,
            valid
                ? new Leg(leg.lot(), leg.hold(), unloaded, loaded, leg.direct(), leg.pallets())
                : leg);
      }
    }
    valid &= ledger.excess() <= excess;
    for (int k = 0; k < before.length && !valid; k++) {
      set(way.legs.get(k), before[k]);
    }
    return valid;
  }

  private void set(int index, Leg leg) {
    Leg old = legs.set(index, leg);
    if (old.unloaded() != leg.unloaded() || old.loaded() != leg.loaded()) {
      ledger.book(
          old.lot(), old.hold(), old.unloaded(), old.loaded(), old.direct(), -old.pallets());
      ledger.book(leg.lot(), leg.hold(), leg.unloaded(), leg.loaded(), leg.direct(), leg.pallets());
    }
  }
}
