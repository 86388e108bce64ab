package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts a limit on the pallets of each period against those that some trucks must handle. */
final class MoveCount extends IntervalCount {
  private final String verb;

  private MoveCount(Needs needs, Limit limit, Confined set, String verb) {
    super(needs, limit, set);
    this.verb = verb;
  }

  /**
   * Counts the site's inbound side, and if that passes the outbound one. A direct move serves both
   * at once, so their pallets cannot be added up.
   */
  static void checkSite(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    int before = shortfalls.size();
    int inbound = needs.day.instance().inbound().size();
    new MoveCount(needs, limit, side(0, inbound), "unloaded").check(shortfalls);
    if (shortfalls.size() == before) {
      new MoveCount(needs, limit, side(inbound, needs.load.length), "loaded").check(shortfalls);
    }
  }

  private static Confined side(int from, int to) {
    return new Confined(new int[] {0}, IntStream.range(from, to).toArray());
  }

  /** Counts areas, in which a pallet counts once for each truck that handles it. */
  static void checkAreas(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    Confined.forEach(
        needs.day,
        limit,
        needs.load,
        shortfalls,
        set -> new MoveCount(needs, limit, set, "handled").check(shortfalls));
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    return (Words.count(shortfall.needed(), "pallet") + " must be " + verb + " ")
        + (words.during(shortfall.periods()) + Words.aside(trucks) + " but ")
        + (limit.scope == Limit.Scope.SITE
            ? limit.offer(0, shortfall.available())
            : set.allowance(limit, shortfall.available()));
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    int row = set.rows[0];
    relief.loosening.raise(limit, row, shortfall.periods(), Relief.level(shortfall, limit, row));
  }

  @Override
  void addRamps(int from, long[] slopes) {
    for (int t : set.trucks) {
      int end = needs.end[t];
      long rest = end > from ? restAt(t, from) : 0;
      if (rest > 0) {
        // Working as late as it can, the truck ends on full periods, after one that is partly used.
        int rate = needs.truckRate[t];
        int full = (int) ((rest - 1) / rate);
        long part = rest - (long) full * rate;
        slopes[end - full - 1] += part;
        slopes[end - full] += rate - part;
        slopes[end] -= rate;
      }
    }
  }

  /** Returns the fewest pallets that a truck still has to handle when a period begins. */
  private long restAt(int truck, int period) {
    long done = (long) needs.truckRate[truck] * Math.max(0, period - needs.start[truck]);
    return needs.load[truck] - done;
  }

  @Override
  public List<Share> shares(Window periods) {
    List<Share> shares = new ArrayList<>();
    for (int t : set.trucks) {
      long later = (long) needs.truckRate[t] * Math.max(0, needs.end[t] - periods.end());
      long amount = restAt(t, periods.start()) - later;
      if (amount > 0) {
        shares.add(new Share(t, amount, needs.load[t], needs.truckRate[t]));
      }
    }
    return shares;
  }
}
