package io.crossdock.internal.search;

import io.crossdock.internal.day.Day;
import java.util.Arrays;

/**
 * The pair limit. The search does not pair trucks, so it assumes the worst pairing: each lot goes
 * to one truck, and each truck takes all of its destination's surplus or deficit through storage.
 */
final class PairLimitWatch {
  final boolean active;

  /** By truck and period. */
  final SoftLimit limit;

  private final Terrain terrain;
  private final int most;
  private final boolean[] watched;
  private final int[][] inbound;
  private final int[][] outbound;

  PairLimitWatch(Terrain terrain) {
    this.terrain = terrain;
    Day day = terrain.day;
    most = day.pairLimit();
    watched = new boolean[day.lotCount()];
    boolean any = false;
    for (int lot = 0; most < Day.UNLIMITED && lot < watched.length; lot++) {
      watched[lot] = day.pairLimitCanBind(lot) && !mustSplit(lot);
      any |= watched[lot];
    }
    active = any;
    inbound = new int[day.destinationCount()][];
    outbound = new int[day.destinationCount()][];
    for (int d = 0; d < inbound.length; d++) {
      inbound[d] = watchedOf(day.inboundLots(d));
      outbound[d] = watchedOf(day.outboundLots(d));
    }
    limit =
        SoftLimit.uniform(
            any ? day.truckCount() * terrain.width : 0, most, terrain.palletPrice / 2);
  }

  /** Such a lot is valid only when shared among trucks, so it is left for the checker to judge. */
  private boolean mustSplit(int lot) {
    int truck = terrain.truckOf[lot];
    int longest = terrain.range[truck].lastDeparture() - terrain.day.firstWorkPeriod(truck);
    return terrain.isInbound(truck) && terrain.size[lot] > (long) longest * terrain.safeAtOnce(lot);
  }

  private int[] watchedOf(int[] lots) {
    int[] chosen = new int[lots.length];
    int count = 0;
    for (int lot : lots) {
      if (watched[lot]) {
        chosen[count++] = lot;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  /** Follows a change in one lot, which took its destination's net from one value to another. */
  void update(Pallets pallets, int lot, int period, int netBefore, int netAfter) {
    if (watched[lot]) {
      measure(pallets, lot, period);
    }
    if (surplus(netBefore) != surplus(netAfter)) {
      measure(pallets, inbound[terrain.destinationOf[lot]], period);
    }
    if (Math.min(0, netBefore) != Math.min(0, netAfter)) {
      measure(pallets, outbound[terrain.destinationOf[lot]], period);
    }
  }

  private int surplus(int net) {
    return Math.max(0, Math.min(net, most + 1));
  }

  private void measure(Pallets pallets, int[] lots, int period) {
    for (int lot : lots) {
      if (pallets.moved[lot * terrain.width + period] > 0) {
        measure(pallets, lot, period);
      }
    }
  }

  private void measure(Pallets pallets, int lot, int period) {
    int truck = terrain.truckOf[lot];
    int cell = truck * terrain.width + period;
    int worst =
        terrain.isInbound(truck)
            ? unloading(pallets, truck, period)
            : loading(pallets, lot, period);
    limit.add(cell, worst - limit.used[cell]);
  }

  private int unloading(Pallets pallets, int truck, int period) {
    int largest = 0;
    int largestStored = 0;
    int worst = 0;
    for (int lot : terrain.lotsOf[truck]) {
      if (watched[lot]) {
        int moved = pallets.moved[lot * terrain.width + period];
        int stored = Math.min(moved, surplus(net(pallets, lot, period)));
        int direct = Math.min(moved, terrain.largestTaker[terrain.destinationOf[lot]]);
        worst = Math.max(worst, Math.min(moved, direct + stored));
        worst = Math.max(worst, Math.max(direct + largestStored, stored + largest));
        largest = Math.max(largest, direct);
        largestStored = Math.max(largestStored, stored);
      }
    }
    return worst;
  }

  /** While the inbound trucks keep the limit, no one of them gives more than it. */
  private int loading(Pallets pallets, int lot, int period) {
    int deficit = Math.max(0, -net(pallets, lot, period));
    return Math.min(pallets.moved[lot * terrain.width + period], most + deficit);
  }

  private int net(Pallets pallets, int lot, int period) {
    return pallets.net[terrain.destinationOf[lot] * terrain.width + period];
  }
}
