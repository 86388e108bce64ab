package io.crossdock.internal.explain;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Some rows of a limit on doors, and the trucks that count in one of them wherever they dock. */
final class Confined {
  /** Few sites have more different sets, and each costs a count over all intervals. */
  private static final int MOST_SETS = 32;

  final int[] rows;
  final int[] trucks;

  Confined(int[] rows, int[] trucks) {
    this.rows = rows;
    this.trucks = trucks;
  }

  /**
   * Counts each set of rows that some truck is confined to, and then all together. A set is left
   * out if a part of it has fallen short already.
   *
   * @param need by truck, what it needs of the limit; those that need nothing are not counted
   * @param count adds a set's shortfalls to the list
   */
  static void forEach(
      Day day, Limit limit, int[] need, List<Shortfall> shortfalls, Consumer<Confined> count) {
    BitSet[] usable = new BitSet[day.truckCount()];
    Set<BitSet> sets = new LinkedHashSet<>();
    BitSet all = new BitSet();
    for (int t = 0; t < usable.length; t++) {
      usable[t] = rowsOf(day, limit, t);
      if (need[t] > 0 && sets.size() < MOST_SETS) {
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
      if (!set.isEmpty() && failed.stream().noneMatch(part -> part.stream().allMatch(set::get))) {
        BitSet others = (BitSet) all.clone();
        others.andNot(set);
        int[] trucks =
            IntStream.range(0, usable.length)
                .filter(t -> need[t] > 0 && !usable[t].isEmpty() && !usable[t].intersects(others))
                .toArray();
        count.accept(new Confined(set.stream().toArray(), trucks));
      }
      if (shortfalls.size() > before) {
        failed.add(set);
      }
    }
  }

  /** Returns no rows if the truck may use a door that the limit does not cover. */
  private static BitSet rowsOf(Day day, Limit limit, int truck) {
    BitSet rows = new BitSet();
    for (int doorClass : day.doors().permitted(truck)) {
      int row = limit.rowOf(truck, doorClass);
      if (row == Day.NONE) {
        return new BitSet();
      }
      rows.set(row);
    }
    return rows;
  }

  /** Returns what the rows hold together in a period. */
  long capacity(Limit limit, int period) {
    long sum = 0;
    for (int row : rows) {
      sum += limit.capacity(row, period);
    }
    return sum;
  }

  /** Says what the rows of a limit on pallets allow together. */
  String allowance(Limit limit, long pallets) {
    return "the "
        + limit.noun(rows[0])
        + (rows.length == 1 ? " allows" : " and " + (rows.length - 1) + " more allow")
        + (" only " + pallets);
  }
}
