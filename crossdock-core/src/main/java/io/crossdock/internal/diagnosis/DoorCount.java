package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import java.util.ArrayList;
import java.util.List;

/** Counts the doors of a set of pools against the trucks that can use no other. */
final class DoorCount extends IntervalCount {
  private static final int INBOUND = 1 << DoorPool.INBOUND.ordinal();
  private static final int OUTBOUND = 1 << DoorPool.OUTBOUND.ordinal();
  private static final int FLEXIBLE = 1 << DoorPool.FLEXIBLE.ordinal();

  private final List<DoorPool> pools = new ArrayList<>();
  private final int[] trucks;
  private final int[] latestArrival;
  private final int[] earliestDeparture;
  private int count;

  /** Takes the pools as a set of bits, as in {@link Shortfall#subject()}. */
  DoorCount(Needs needs, int poolSet) {
    super(needs, Kind.DOORS, poolSet);
    Day day = needs.day;
    for (DoorPool pool : DoorPool.values()) {
      if ((poolSet & (1 << pool.ordinal())) != 0) {
        pools.add(pool);
      }
    }
    trucks = new int[day.truckCount()];
    latestArrival = new int[trucks.length];
    earliestDeparture = new int[trucks.length];
    boolean flexible = hasFlexible(day);
    int inbound = day.instance().inbound().size();
    for (int t = 0; t < trucks.length; t++) {
      int usable = (t < inbound ? INBOUND : OUTBOUND) | (flexible ? FLEXIBLE : 0);
      if (flexible && day.now() > 0 && day.past().docked(day.truck(t).id()) != null) {
        usable &= day.mayUse(t, true) ? FLEXIBLE : ~FLEXIBLE;
      }
      if (needs.stay[t] > 0 && (usable & ~poolSet) == 0) {
        trucks[count++] = t;
        latestArrival[t] = Math.min(day.range(t).lastArrival(), needs.end[t] - needs.stay[t]);
        earliestDeparture[t] =
            Math.max(day.range(t).firstDeparture(), needs.start[t] + needs.stay[t]);
      }
    }
  }

  /** Counts each set of pools that some trucks are confined to. */
  static void checkAll(Needs needs, List<Shortfall> shortfalls) {
    boolean flexible = hasFlexible(needs.day);
    int before = shortfalls.size();
    new DoorCount(needs, INBOUND | (flexible ? FLEXIBLE : 0)).check(shortfalls);
    new DoorCount(needs, OUTBOUND | (flexible ? FLEXIBLE : 0)).check(shortfalls);
    if (flexible && shortfalls.size() == before) {
      new DoorCount(needs, INBOUND | OUTBOUND | FLEXIBLE).check(shortfalls);
    }
    if (flexible && shortfalls.size() == before && needs.day.now() > 0) {
      // A truck that is docked already keeps its pool.
      for (int pool : new int[] {INBOUND, OUTBOUND, FLEXIBLE}) {
        new DoorCount(needs, pool).check(shortfalls);
      }
    }
  }

  private static boolean hasFlexible(Day day) {
    return day.instance().doors(DoorPool.FLEXIBLE).max() > 0;
  }

  List<DoorPool> pools() {
    return pools;
  }

  @Override
  long capacity(int period) {
    long doors = 0;
    for (DoorPool pool : pools) {
      doors += needs.day.doors(pool, period);
    }
    return doors;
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
  List<Share> shares(Window periods) {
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
