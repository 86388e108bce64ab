package io.crossdock.internal.robust;

import io.crossdock.DoorPool;
import io.crossdock.internal.day.Day;

/**
 * Counts the doors in use, and prices the crowding that leaves a late outbound truck with no door.
 * Keeping inbound doors free made no difference in simulation, so it has no price.
 */
final class DoorLoad {
  static final int NOWHERE = -1;

  /** The price of taking the last door for a period, in periods of outbound penalty. */
  private static final double LAST_DOOR = 0.45;

  /** The demand for doors varies with the root of their number, and the price fades with that. */
  private static final double FADE = 0.25;

  private final Network network;
  private final int[][] free;

  /** By pool, the price of taking a door when this many stay free. */
  private final double[][] price;

  private int lacking;

  DoorLoad(Network network, double level) {
    this.network = network;
    Day day = network.day;
    free = new int[DoorPool.values().length][day.periods()];
    price = new double[free.length][];
    for (DoorPool pool : DoorPool.values()) {
      int kind = pool.ordinal();
      for (int h = 0; h < day.periods(); h++) {
        free[kind][h] = day.doors(pool, h);
      }
      int doors = day.instance().doors(pool).max();
      double last = pool == DoorPool.INBOUND ? 0 : level * LAST_DOOR * day.weights().outbound();
      price[kind] = new double[doors];
      for (int left = 0; left < doors; left++) {
        price[kind][left] = last * StrictMath.exp(-left / (FADE * Math.sqrt(doors)));
      }
    }
    for (int t = 0; t < day.truckCount(); t++) {
      move(t, 0, 0, network.start[t], network.end[t]);
    }
  }

  boolean fits() {
    return lacking == 0;
  }

  /** Returns a period of a truck's slot in which its pool lacks a door, or {@link #NOWHERE}. */
  int overfull(int truck) {
    int[] doors = free[network.pool[truck].ordinal()];
    for (int h = network.start[truck]; h < network.end[truck]; h++) {
      if (doors[h] < 0) {
        return h;
      }
    }
    return NOWHERE;
  }

  /** Moves a truck from one slot to another, and returns the change in the price of crowding. */
  double move(int truck, int oldStart, int oldEnd, int start, int end) {
    int[] doors = free[network.pool[truck].ordinal()];
    double[] prices = price[network.pool[truck].ordinal()];
    double change = 0;
    for (int h = oldStart; h < oldEnd; h++) {
      if (h < start || h >= end) {
        lacking -= doors[h] < 0 ? 1 : 0;
        change -= prices[Math.max(0, doors[h]++)];
      }
    }
    for (int h = start; h < end; h++) {
      if (h < oldStart || h >= oldEnd) {
        change += prices[Math.max(0, --doors[h])];
        lacking += doors[h] < 0 ? 1 : 0;
      }
    }
    return change;
  }
}
