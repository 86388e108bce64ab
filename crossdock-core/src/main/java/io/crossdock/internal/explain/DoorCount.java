package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Counts the doors of a set of classes against the trucks that can use no other. */
final class DoorCount extends IntervalCount {
  /** Few sites have more different sets, and each costs a count over all intervals. */
  private static final int MOST_SETS = 32;

  private final int[] classes;
  private final int[] trucks;
  private final int[] latestArrival;
  private final int[] earliestDeparture;
  private int count;

  private DoorCount(Needs needs, Limit limit, BitSet set, BitSet[] usable) {
    super(needs, limit);
    Day day = needs.day;
    classes = set.stream().toArray();
    trucks = new int[day.truckCount()];
    latestArrival = new int[trucks.length];
    earliestDeparture = new int[trucks.length];
    BitSet others = new BitSet();
    others.set(0, day.doors().count());
    others.andNot(set);
    for (int t = 0; t < trucks.length; t++) {
      if (needs.stay[t] > 0 && !usable[t].intersects(others)) {
        trucks[count++] = t;
        latestArrival[t] = Math.min(day.range(t).lastArrival(), needs.end[t] - needs.stay[t]);
        earliestDeparture[t] =
            Math.max(day.range(t).firstDeparture(), needs.start[t] + needs.stay[t]);
      }
    }
  }

  /**
   * Counts each set of classes that some truck is confined to, then all together, then closures. A
   * set is left out if a part of it has fallen short already.
   */
  static void check(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    BitSet[] usable = new BitSet[needs.day.truckCount()];
    Set<BitSet> sets = new LinkedHashSet<>();
    BitSet all = new BitSet();
    for (int t = 0; t < usable.length; t++) {
      usable[t] = new BitSet();
      for (int doorClass : needs.day.doors().permitted(t)) {
        usable[t].set(doorClass);
      }
      if (needs.stay[t] > 0 && sets.size() < MOST_SETS) {
        sets.add(usable[t]);
      }
      all.or(usable[t]);
    }
    sets.add(all);
    List<BitSet> smallFirst = new ArrayList<>(sets);
    smallFirst.sort(Comparator.comparingInt(BitSet::cardinality));
    List<BitSet> failed = new ArrayList<>();
    for (BitSet set : smallFirst) {
      int before = shortfalls.size();
      if (failed.isEmpty() || failed.stream().noneMatch(part -> part.stream().allMatch(set::get))) {
        new DoorCount(needs, limit, set, usable).check(shortfalls);
      }
      if (shortfalls.size() > before) {
        failed.add(set);
      }
    }
    if (failed.isEmpty()) {
      ClosureCount.check(needs, limit, shortfalls);
    }
  }

  @Override
  long capacity(int period) {
    long doors = 0;
    for (int doorClass : classes) {
      doors += limit.capacity(doorClass, period);
    }
    return doors;
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> ids, Words words) {
    DoorClasses doors = needs.day.doors();
    List<String> labels = Arrays.stream(classes).mapToObj(c -> doors.pool(c).label()).toList();
    String door = classes.length == doors.count() ? "door" : String.join(" or ", labels) + " door";
    Window periods = shortfall.periods();
    long open = capacity(periods.start());
    boolean steady = shortfall.needed() == (long) ids.size() * periods.length();
    for (int h = periods.start(); h < periods.end(); h++) {
      steady &= capacity(h) == open;
    }
    String who = Words.count(ids.size(), "truck");
    if (steady) {
      return who
          + " must dock "
          + words.during(periods)
          + Words.aside(ids)
          + " and "
          + Words.open(open, door);
    }
    return (who + Words.aside(ids) + (ids.size() == 1 ? " needs " : " need "))
        + (words.length(shortfall.needed()) + " of door time " + words.during(periods))
        + (" but the " + door + "s offer " + words.only(shortfall.available()));
  }

  /** A shortage on both sides takes a flexible door, which serves whichever needs it. */
  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    boolean own = classes.length == 2 && needs.day.doors().size(classes[0]) > 0;
    int row = classes[own ? 0 : classes.length - 1];
    int level = Relief.level(shortfall, limit, row);
    relief.loosening.raise(limit, row, Relief.filled(shortfall, limit, row, level), level);
    relief.loosening.raise(limit, row, shortfall.periods(), level - 1);
  }

  @Override
  void addRamps(int from, long[] slopes) {
    int[] stay = needs.stay;
    for (int k = 0; k < count; k++) {
      int t = trucks[k];
      int left = earliestDeparture[t] - from;
      if (left > 0) {
        int first = Math.max(from, latestArrival[t]);
        slopes[first]++;
        slopes[first + Math.min(left, stay[t])]--;
      }
    }
  }

  @Override
  public List<Share> shares(Window periods) {
    List<Share> shares = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int t = trucks[k];
      int ifEarly = Math.min(earliestDeparture[t] - periods.start(), needs.stay[t]);
      int ifLate = periods.end() - Math.max(periods.start(), latestArrival[t]);
      if (Math.min(ifEarly, ifLate) > 0) {
        shares.add(new Share(t, Math.min(ifEarly, ifLate), needs.stay[t], 1));
      }
    }
    return shares;
  }
}
