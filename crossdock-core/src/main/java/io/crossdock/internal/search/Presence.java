package io.crossdock.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The lots at the doors, by destination, period and side. */
final class Presence {
  private static final int[] NONE = {};

  final int[][] lots;
  final int[] count;
  private final Terrain terrain;

  Presence(Terrain terrain) {
    this.terrain = terrain;
    count = new int[2 * terrain.day.destinationCount() * terrain.width];
    lots = new int[count.length][];
    Arrays.fill(lots, NONE);
    for (int lot = 0; lot < terrain.size.length; lot++) {
      if (terrain.mayLeaveEmpty[lot] > 0) {
        add(list(terrain.destinationOf[lot], terrain.periods, false), lot);
      }
    }
  }

  int list(int destination, int period, boolean inbound) {
    return 2 * (destination * terrain.width + period) + (inbound ? 0 : 1);
  }

  /** Returns a random truck of a list, or -1 if it is empty. */
  int anyTruck(int list, SplittableRandom random) {
    return count[list] == 0 ? -1 : terrain.truckOf[lots[list][random.nextInt(count[list])]];
  }

  /** Follows a truck from one slot to another. */
  void move(int truck, int oldFrom, int oldTo, int from, int to) {
    boolean inbound = terrain.isInbound(truck);
    for (int lot : terrain.lotsOf[truck]) {
      int first = list(terrain.destinationOf[lot], 0, inbound);
      for (int h = oldFrom; h < oldTo; h++) {
        if (h < from || h >= to) {
          remove(first + 2 * h, lot);
        }
      }
      for (int h = from; h < to; h++) {
        if (h < oldFrom || h >= oldTo) {
          add(first + 2 * h, lot);
        }
      }
    }
  }

  private void add(int list, int lot) {
    if (count[list] == lots[list].length) {
      lots[list] = Arrays.copyOf(lots[list], 2 * count[list] + 4);
    }
    lots[list][count[list]++] = lot;
  }

  private void remove(int list, int lot) {
    int[] members = lots[list];
    int k = --count[list];
    int last = members[k];
    while (members[k] != lot) {
      k--;
    }
    members[k] = last;
  }
}
