package io.crossdock.benchmarks.timefold;

import io.crossdock.OutboundTruck;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The pallets that go direct, stay behind or are lacking, worked out greedily for one destination
 * at a time: each outbound truck, by departure, is filled from the inbound ones that leave soonest.
 */
final class Flows {
  long stored;
  long leftBehind;

  /** The pallets that trucks lack, or would need from a truck that cannot unload them in time. */
  long lacking;

  private final Site site;
  private final int[] arrival;
  private final int[] departure;

  /** By destination: its lots and trucks by departure, and its part in each sum. */
  private final int[][] lots;

  private final int[][] holds;
  private final int[][] totals;

  /** By destination, each direct flow as its source, first period, end and pallets. */
  private final int[][] direct;

  private final int[] directSize;

  /** By inbound truck and period, the direct pallets whose time ends there, and starts there. */
  private final int[][] ending;

  private final int[][] starting;

  /** By inbound truck, what its rate makes too late, and what it sends to storage ahead of time. */
  private final int[][] rushed;

  private final BitSet rushChanged = new BitSet();
  private final int[] rest;
  private final int[] room;

  Flows(Site site, int[] arrival, int[] departure) {
    this.site = site;
    this.arrival = arrival;
    this.departure = departure;
    lots = new int[site.sources.length][];
    holds = new int[lots.length][];
    Arrays.setAll(lots, d -> IntStream.range(0, site.sources[d].length).toArray());
    Arrays.setAll(holds, d -> IntStream.range(0, site.holds[d].length).toArray());
    totals = new int[lots.length][3];
    direct = new int[lots.length][64];
    directSize = new int[lots.length];
    ending = new int[site.inbound][site.day.periods() + 1];
    starting = new int[site.inbound][site.day.periods() + 1];
    rushed = new int[site.inbound][2];
    rest = new int[site.inbound];
    room = new int[site.day.periods()];
  }

  /** Works out some destinations anew. */
  void update(BitSet destinations) {
    for (int d = destinations.nextSetBit(0); d >= 0; d = destinations.nextSetBit(d + 1)) {
      count(d, -1);
      route(d);
      count(d, 1);
    }
    for (int t = rushChanged.nextSetBit(0); t >= 0; t = rushChanged.nextSetBit(t + 1)) {
      rush(t);
    }
    rushChanged.clear();
  }

  private void count(int d, int sign) {
    stored += (long) sign * totals[d][0];
    leftBehind += (long) sign * totals[d][1];
    lacking += (long) sign * totals[d][2];
    for (int k = 0; k < directSize[d]; k += 4) {
      int source = direct[d][k];
      starting[source][direct[d][k + 1]] += sign * direct[d][k + 3];
      ending[source][direct[d][k + 2]] += sign * direct[d][k + 3];
      rushChanged.set(source);
    }
  }

  private void rush(int truck) {
    int late = 0;
    int early = 0;
    for (int k = 1, due = 0, held = 0; k < departure[truck] - arrival[truck]; k++) {
      due += ending[truck][arrival[truck] + k] - site.rate;
      held += starting[truck][departure[truck] - k] - site.rate;
      late = Math.max(late, due);
      early = Math.max(early, held);
    }
    lacking += late - rushed[truck][0];
    stored += early - rushed[truck][1];
    rushed[truck][0] = late;
    rushed[truck][1] = early;
  }

  private void route(int d) {
    sort(lots[d], site.sources[d]);
    sort(holds[d], site.holds[d]);
    int total = 0;
    for (int lot : lots[d]) {
      rest[lot] = site.pallets[d][lot];
      total += rest[lot];
    }
    totals[d][0] = total;
    totals[d][1] = total;
    totals[d][2] = 0;
    directSize[d] = 0;
    int first = 0;
    for (int place : holds[d]) {
      int hold = site.holds[d][place];
      while (first < lots[d].length && rest[lots[d][first]] == 0) {
        first++;
      }
      OutboundTruck truck = site.outbound(hold);
      int most =
          (int) Math.min(truck.capacity(), (long) site.rate * (departure[hold] - arrival[hold]));
      int straight = loadDirect(d, hold, first, most);
      int load = straight + loadStored(d, hold, first, most - straight);
      totals[d][0] -= straight;
      totals[d][1] -= load;
      totals[d][2] += Math.max(0, truck.minLoad() - load);
    }
  }

  private int loadDirect(int d, int hold, int first, int most) {
    Arrays.fill(room, arrival[hold], departure[hold], site.rate);
    int load = 0;
    for (int k = first; k < lots[d].length && load < most; k++) {
      int lot = lots[d][k];
      int source = site.sources[d][lot];
      int from = Math.max(arrival[source], arrival[hold]);
      int to = Math.min(departure[source], departure[hold]);
      int before = load;
      for (int h = from; h < to && rest[lot] > 0; h++) {
        int pallets = Math.min(room[h], Math.min(rest[lot], most - load));
        room[h] -= pallets;
        rest[lot] -= pallets;
        load += pallets;
      }
      if (load > before) {
        int size = directSize[d];
        direct[d] = size < direct[d].length ? direct[d] : Arrays.copyOf(direct[d], 2 * size);
        direct[d][size] = source;
        direct[d][size + 1] = from;
        direct[d][size + 2] = to;
        direct[d][size + 3] = load - before;
        directSize[d] += 4;
      }
    }
    return load;
  }

  /** Only pallets of a truck that was gone before the hold came are sure to be in storage. */
  private int loadStored(int d, int hold, int first, int most) {
    int load = 0;
    for (int k = first;
        k < lots[d].length
            && load < most
            && departure[site.sources[d][lots[d][k]]] <= arrival[hold];
        k++) {
      int pallets = Math.min(rest[lots[d][k]], most - load);
      rest[lots[d][k]] -= pallets;
      load += pallets;
    }
    return load;
  }

  private void sort(int[] places, int[] trucks) {
    for (int k = 1; k < places.length; k++) {
      int place = places[k];
      long key = order(trucks[place]);
      int at = k;
      for (; at > 0 && order(trucks[places[at - 1]]) > key; at--) {
        places[at] = places[at - 1];
      }
      places[at] = place;
    }
  }

  private long order(int truck) {
    return (long) departure[truck] << Integer.SIZE | truck;
  }
}
