package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the move capacity against the pallets of one side. A direct move serves both sides at
 * once, so their pallets cannot be added up.
 */
final class MoveCount extends IntervalCount {
  private final boolean inbound;
  private final int firstTruck;
  private final int endTruck;

  private MoveCount(Needs needs, Limit limit, boolean inbound) {
    super(needs, limit);
    this.inbound = inbound;
    firstTruck = inbound ? 0 : needs.day.instance().inbound().size();
    endTruck = inbound ? needs.day.instance().inbound().size() : needs.day.truckCount();
  }

  /** Counts the inbound side, and if that passes the outbound one. */
  static void check(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    int before = shortfalls.size();
    new MoveCount(needs, limit, true).check(shortfalls);
    if (shortfalls.size() == before) {
      new MoveCount(needs, limit, false).check(shortfalls);
    }
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    return (Words.count(shortfall.needed(), "pallet")
            + " must be "
            + (inbound ? "unloaded " : "loaded "))
        + (words.during(shortfall.periods())
            + Words.aside(trucks)
            + " but "
            + limit.offer(0, shortfall.available()));
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    relief.loosening.raise(limit, 0, shortfall.periods(), Relief.level(shortfall, limit, 0));
  }

  @Override
  long capacity(int period) {
    return limit.capacity(0, period);
  }

  @Override
  void addRamps(int from, long[] slopes) {
    for (int t = firstTruck; t < endTruck; t++) {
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
    for (int t = firstTruck; t < endTruck; t++) {
      long later = (long) needs.truckRate[t] * Math.max(0, needs.end[t] - periods.end());
      long amount = restAt(t, periods.start()) - later;
      if (amount > 0) {
        shares.add(new Share(t, amount, needs.load[t], needs.truckRate[t]));
      }
    }
    return shares;
  }
}
