package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.rules.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Compares, for every interval of the day, the work that must fall inside it with its capacity. For
 * a given start, a truck's work is a ramp in the interval's end, so one sweep prices every end.
 */
abstract class IntervalCount implements Shortfall.Cause {
  final Needs needs;
  final Limit limit;
  final Confined set;

  IntervalCount(Needs needs, Limit limit, Confined set) {
    this.set = set;
    this.needs = needs;
    this.limit = limit;
  }

  /** Returns what the rows can do in a period. */
  final long capacity(int period) {
    return set.capacity(limit, period);
  }

  /** Adds the change in slope, at each period, of the work forced into intervals from a period. */
  abstract void addRamps(int from, long[] slopes);

  /** Adds overloaded intervals that do not overlap, taking the worst for their length first. */
  void check(List<Shortfall> shortfalls) {
    int periods = needs.day.periods();
    long[] capacity = new long[periods];
    for (int h = 0; h < periods; h++) {
      capacity[h] = capacity(h);
    }
    List<Shortfall> overloads = new ArrayList<>();
    long[] slopes = new long[periods + 1];
    for (int from = needs.day.now(); from < periods; from++) {
      Arrays.fill(slopes, 0);
      addRamps(from, slopes);
      long slope = 0;
      long needed = 0;
      long available = 0;
      Shortfall worst = null;
      for (int h = from; h < periods; h++) {
        slope += slopes[h];
        needed += slope;
        available += capacity[h];
        if (needed > available) {
          Shortfall next =
              new Shortfall(limit.reason, this, new Window(from, h + 1), needed, available);
          worst = worst == null || density(next) >= density(worst) ? next : worst;
        }
      }
      if (worst != null) {
        overloads.add(worst);
      }
    }
    if (!overloads.isEmpty()) {
      addDisjoint(overloads, shortfalls);
    }
  }

  private static void addDisjoint(List<Shortfall> overloads, List<Shortfall> shortfalls) {
    overloads.sort(Comparator.comparingDouble(overload -> -density(overload)));
    BitSet taken = new BitSet();
    for (Shortfall overload : overloads) {
      Window periods = overload.periods();
      if (taken.get(periods.start(), periods.end()).isEmpty()) {
        taken.set(periods.start(), periods.end());
        shortfalls.add(overload);
      }
    }
  }

  private static double density(Shortfall overload) {
    return (double) overload.missing() / overload.periods().length();
  }
}
