package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the move capacity against the pallets of one side. A direct move serves both sides at
 * once, so their pallets cannot be added up.
 */
final class MoveCount extends IntervalCount {
  private final int firstTruck;
  private final int endTruck;

  /** Takes the ordinal of a side's {@link DoorPool}, as in {@link Shortfall#subject()}. */
  MoveCount(Needs needs, int side) {
    super(needs, Kind.MOVE_CAPACITY, side);
    int inbound = needs.day.instance().inbound().size();
    firstTruck = side == DoorPool.INBOUND.ordinal() ? 0 : inbound;
    endTruck = side == DoorPool.INBOUND.ordinal() ? inbound : needs.day.truckCount();
  }

  @Override
  long capacity(int period) {
    return needs.day.moveCapacity(period);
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
  List<Share> shares(Window periods) {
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
