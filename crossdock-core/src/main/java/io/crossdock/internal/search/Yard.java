package io.crossdock.internal.search;

import io.crossdock.DoorPool;
import io.crossdock.internal.day.Day;

/** Each truck's slot and door pool, with what they cost and the doors they take. */
final class Yard {
  private static final double LOWEST_PRICE = 0.25;

  final int[] arrival;
  final int[] departure;
  final boolean[] flexible;
  final double[] costOf;

  /** One cell for each pool and period. */
  final SoftLimit doors;

  double cost;

  /** The trucks whose slot has a cost. */
  int offWish;

  private final Terrain terrain;

  Yard(Terrain terrain) {
    this.terrain = terrain;
    Day day = terrain.day;
    arrival = new int[day.truckCount()];
    departure = new int[day.truckCount()];
    flexible = new boolean[day.truckCount()];
    costOf = new double[day.truckCount()];
    int[] open = new int[DoorPool.values().length * terrain.periods];
    for (DoorPool pool : DoorPool.values()) {
      for (int h = 0; h < terrain.periods; h++) {
        open[pool.ordinal() * terrain.periods + h] =
            h < terrain.now ? Day.UNLIMITED : day.doors(pool, h);
      }
    }
    doors = new SoftLimit(open, terrain.slotPrice * LOWEST_PRICE);
  }

  /** Returns the cell of period 0 in the pool that a truck would use. */
  int pool(int truck, boolean usesFlexible) {
    DoorPool side = terrain.isInbound(truck) ? DoorPool.INBOUND : DoorPool.OUTBOUND;
    return (usesFlexible ? DoorPool.FLEXIBLE : side).ordinal() * terrain.periods;
  }

  void place(int truck, int from, int to, boolean usesFlexible) {
    int oldPool = pool(truck, flexible[truck]);
    int newPool = pool(truck, usesFlexible);
    int oldFrom = arrival[truck];
    int oldTo = departure[truck];
    for (int h = oldFrom; h < oldTo; h++) {
      if (h < from || h >= to || oldPool != newPool) {
        doors.add(oldPool + h, -1);
      }
    }
    for (int h = from; h < to; h++) {
      if (h < oldFrom || h >= oldTo || oldPool != newPool) {
        doors.add(newPool + h, 1);
      }
    }
    arrival[truck] = from;
    departure[truck] = to;
    flexible[truck] = usesFlexible;
    double price = terrain.day.slotCost(truck, from, to);
    cost += price - costOf[truck];
    offWish += (price > 0 ? 1 : 0) - (costOf[truck] > 0 ? 1 : 0);
    costOf[truck] = price;
  }

  /** Returns the first period in which a truck can move pallets. */
  int workStart(int truck) {
    return Math.max(arrival[truck], terrain.now);
  }
}
