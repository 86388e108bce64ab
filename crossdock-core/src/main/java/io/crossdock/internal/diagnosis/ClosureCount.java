package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the trucks whose windows are cut, by closures of every door, into pieces too short. */
final class ClosureCount {
  private final Needs needs;
  private final Day day;

  /** For each pool and period, how long it has some door open from then on. */
  private final int[][] openFor;

  private boolean anyClosure;

  ClosureCount(Needs needs) {
    this.needs = needs;
    day = needs.day;
    openFor = new int[DoorPool.values().length][day.periods() + 1];
    for (DoorPool pool : DoorPool.values()) {
      int[] run = openFor[pool.ordinal()];
      for (int h = day.periods() - 1; h >= day.now(); h--) {
        run[h] = day.doors(pool, h) > 0 ? run[h + 1] + 1 : 0;
        anyClosure |= run[h] == 0 && pool != DoorPool.FLEXIBLE;
      }
    }
  }

  void check(List<Shortfall> shortfalls) {
    for (int t = 0; anyClosure && t < day.truckCount(); t++) {
      int longest = 0;
      for (int h = needs.start[t]; h < needs.end[t] && longest < needs.stay[t]; h++) {
        longest = Math.max(longest, Math.min(openFor(t, h), needs.end[t] - h));
      }
      if (longest < needs.stay[t]) {
        Window periods = new Window(needs.start[t], needs.end[t]);
        shortfalls.add(new Shortfall(Kind.CLOSURE, t, periods, needs.stay[t], longest));
      }
    }
  }

  /** Returns the open stretch that holds a truck's stay and lies nearest to its window, if any. */
  @Nullable Window nearestOpen(int truck) {
    int stay = needs.stay[truck];
    Window nearest = null;
    int least = Integer.MAX_VALUE;
    for (int h = day.now(); h < day.periods(); h++) {
      int outside = Math.max(needs.start[truck] - h, h + stay - needs.end[truck]);
      if (openFor(truck, h) >= stay && outside <= least) {
        nearest = new Window(h, h + stay);
        least = outside;
      }
    }
    return nearest;
  }

  /** Returns the stay inside a truck's window in which its own side is closed least. */
  Window leastClosed(int truck) {
    int[] run = openFor[day.truck(truck).side().ordinal()];
    int stay = needs.stay[truck];
    int best = needs.start[truck];
    int least = Integer.MAX_VALUE;
    int closed = 0;
    for (int h = needs.start[truck]; h < needs.end[truck]; h++) {
      int first = h + 1 - stay;
      closed += run[h] == 0 ? 1 : 0;
      if (first >= needs.start[truck]) {
        best = closed < least ? first : best;
        least = Math.min(least, closed);
        closed -= run[first] == 0 ? 1 : 0;
      }
    }
    return new Window(best, best + stay);
  }

  private int openFor(int truck, int period) {
    int own = openFor[day.truck(truck).side().ordinal()][period];
    return Math.max(own, openFor[DoorPool.FLEXIBLE.ordinal()][period]);
  }
}
