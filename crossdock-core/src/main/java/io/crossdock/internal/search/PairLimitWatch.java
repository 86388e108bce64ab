package io.crossdock.internal.search;

import io.crossdock.internal.day.Day;
import java.util.Arrays;

/**
 * The pair limit on inbound trucks. The search does not pair trucks, so it assumes the worst
 * pairing: each lot goes to one truck, and takes all of its destination's surplus to storage.
 */
final class PairLimitWatch {
  final boolean active;

  /** By inbound truck and period. */
  final SoftLimit limit;

  private final Terrain terrain;
  private final int most;
  private final boolean[] watched;
  private final int[][] watchedByDestination;

  PairLimitWatch(Terrain terrain) {
    this.terrain = terrain;
    Day day = terrain.day;
    most = day.pairLimit();
    watched = new boolean[day.lotCount()];
    watchedByDestination = new int[day.destinationCount()][];
    boolean any = false;
    for (int d = 0; d < watchedByDestination.length; d++) {
      int[] lots = new int[day.inboundLots(d).length];
      int count = 0;
      for (int lot : day.inboundLots(d)) {
        if (most < Day.UNLIMITED && day.pairLimitCanBind(lot)) {
          watched[lot] = true;
          lots[count++] = lot;
          any = true;
        }
      }
      watchedByDestination[d] = Arrays.copyOf(lots, count);
    }
    active = any;
    int cells = any ? terrain.inboundTrucks * terrain.width : 0;
    limit = SoftLimit.uniform(cells, most, terrain.palletPrice / 2);
  }

  /** Follows a change in one lot, which took its destination's net from one value to another. */
  void update(Pallets pallets, int lot, int period, int netBefore, int netAfter) {
    if (watched[lot]) {
      measure(pallets, terrain.truckOf[lot], period);
    }
    if (clamp(netBefore) != clamp(netAfter)) {
      for (int other : watchedByDestination[terrain.destinationOf[lot]]) {
        if (pallets.moved[other * terrain.width + period] > 0) {
          measure(pallets, terrain.truckOf[other], period);
        }
      }
    }
  }

  private int clamp(int net) {
    return Math.max(0, Math.min(net, most));
  }

  private void measure(Pallets pallets, int truck, int period) {
    int largest = 0;
    int largestStored = 0;
    int worst = 0;
    for (int lot : terrain.lotsOf[truck]) {
      if (watched[lot]) {
        int moved = pallets.moved[lot * terrain.width + period];
        int stored =
            Math.min(
                moved, clamp(pallets.net[terrain.destinationOf[lot] * terrain.width + period]));
        worst = Math.max(worst, Math.max(moved + largestStored, stored + largest));
        largest = Math.max(largest, moved);
        largestStored = Math.max(largestStored, stored);
      }
    }
    int cell = truck * terrain.width + period;
    limit.add(cell, worst - limit.used[cell]);
  }
}
