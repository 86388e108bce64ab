package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import java.util.Arrays;

/**
 * The most pallets of a group that could go direct in the slots as they stand, if no limit held
 * them back. It costs a fraction of a repair, and shows most proposals hopeless before one.
 *
 * <p>A lot meets a hold if it arrives before the hold leaves, and leaves after the hold arrives.
 * Taking holds in order of departure, each finds all the lots that earlier ones found. So filling
 * each from the lots that leave soonest spoils nothing for the later ones, and is optimal.
 */
final class DirectBound {
  private final SearchState state;

  /**
   * By group, as last sorted: the lots aboard by their arrival, and the holds by their departure.
   */
  private final long[][] lots;

  private final long[][] holds;

  /** By group, the lots aboard that only one hold may take. It keeps room for them. */
  private final int[][] assignedLots;

  private final SearchSpace space;

  /**
   * The pallets that have arrived and are not taken, by their truck's departure; and which are any.
   */
  private final int[] waiting;

  private final long[] anyWaiting;

  DirectBound(SearchSpace space, SearchState state) {
    this.state = state;
    lots = new long[space.lotsIn.length][];
    holds = new long[lots.length][];
    assignedLots =
        Index.group(
            space.size.length,
            lots.length,
            lot ->
                (space.assigned[lot] == Day.NONE || space.source[lot] == Day.NONE)
                    ? Day.NONE
                    : space.groupOfLot[lot]);
    int[] unreserved = space.most.clone();
    for (int[] group : assignedLots) {
      for (int lot : group) {
        unreserved[space.assigned[lot]] -=
            space.day.maySkip(space.source[lot]) ? 0 : space.size[lot];
      }
    }
    this.space = space;
    for (int group = 0; group < lots.length; group++) {
      int count = 0;
      lots[group] = new long[space.lotsIn[group].length];
      for (int lot : space.lotsIn[group]) {
        if (space.source[lot] != Day.NONE && space.assigned[lot] == Day.NONE) {
          lots[group][count++] = entry(space.source[lot], space.size[lot]);
        }
      }
      lots[group] = Arrays.copyOf(lots[group], count);
      holds[group] = new long[space.holdsIn[group].length];
      for (int k = 0; k < holds[group].length; k++) {
        holds[group][k] =
            entry(space.holdsIn[group][k], Math.max(0, unreserved[space.holdsIn[group][k]]));
      }
    }
    waiting = new int[space.periods + 1];
    anyWaiting = new long[1 + waiting.length / Long.SIZE];
  }

  private static long entry(int truck, int pallets) {
    return (long) pallets << Integer.SIZE | truck;
  }

  /** Returns the bound, or {@link Day#UNLIMITED} for a group too large for it to pay. */
  int of(int group) {
    long[] arriving = lots[group];
    if (arriving.length > Steps.MOST_LOTS_BOUNDED) {
      return Day.UNLIMITED;
    }
    int[] arrival = state.arrival;
    int[] departure = state.departure;
    sort(arriving, arrival);
    sort(holds[group], departure);
    int direct = 0;
    for (int lot : assignedLots[group]) {
      int truck = space.source[lot];
      int hold = space.assigned[lot];
      direct +=
          arrival[truck] < departure[hold] && arrival[hold] < departure[truck]
              ? space.size[lot]
              : 0;
    }
    int next = 0;
    for (long hold : holds[group]) {
      for (;
          next < arriving.length && arrival[(int) arriving[next]] < departure[(int) hold];
          next++) {
        int leaves = departure[(int) arriving[next]];
        waiting[leaves] += (int) (arriving[next] >> Integer.SIZE);
        anyWaiting[leaves / Long.SIZE] |= 1L << leaves;
      }
      direct += take(arrival[(int) hold] + 1, (int) (hold >> Integer.SIZE));
    }
    take(0, Day.UNLIMITED);
    state.work += 3 + arriving.length / 3 + holds[group].length;
    return direct;
  }

  /** Takes waiting pallets that leave in a period or later, the soonest first. */
  private int take(int from, int most) {
    int taken = 0;
    for (int word = from / Long.SIZE; word < anyWaiting.length && taken < most; word++) {
      long bits = anyWaiting[word] & (word == from / Long.SIZE ? -1L << from : -1L);
      for (; bits != 0 && taken < most; bits &= bits - 1) {
        int leaves = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int pallets = Math.min(waiting[leaves], most - taken);
        taken += pallets;
        waiting[leaves] -= pallets;
        anyWaiting[word] ^= waiting[leaves] == 0 ? 1L << leaves : 0;
      }
    }
    return taken;
  }

  /** Few trucks have moved since the last time, so insertion takes about one pass. */
  private static void sort(long[] entries, int[] time) {
    for (int k = 1; k < entries.length; k++) {
      long entry = entries[k];
      int place = k;
      for (; place > 0 && time[(int) entries[place - 1]] > time[(int) entry]; place--) {
        entries[place] = entries[place - 1];
      }
      entries[place] = entry;
    }
  }
}
