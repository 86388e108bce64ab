package io.crossdock.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cargo as the compact model and the counts see it: lots are put in pools, and nobody tracks
 * which pallets of a pool go where. Immutable.
 */
public final class Pools {
  private final List<Batch> batches = new ArrayList<>();
  private final int[] poolOfLot;
  private final int[][] lots;
  private final int[] stock;
  private final int[][] byTruck;
  private final int[][] bySide;

  private Pools(Day day, int[] poolOfLot, int count, boolean grouped) {
    this.poolOfLot = poolOfLot;
    Cargo cargo = day.cargo();
    lots = Index.group(poolOfLot.length, count, lot -> poolOfLot[lot]);
    stock = new int[count];
    int[] aboard = new int[count];
    for (int l = 0; l < poolOfLot.length; l++) {
      stock[poolOfLot[l]] += day.lot(l).inStock() ? day.lot(l).pallets() : 0;
    }
    for (int t = 0; t < day.truckCount(); t++) {
      for (int l : cargo.lotsOf(t)) {
        aboard[poolOfLot[l]] += day.lot(l).pallets();
      }
      for (int l : cargo.lotsOf(t)) {
        int pool = poolOfLot[l];
        if (aboard[pool] > 0) {
          batches.add(new Batch(t, pool, l, aboard[pool], aboard[pool]));
          aboard[pool] = 0;
        }
      }
    }
    int[] shared = new int[day.truckCount()];
    for (int pool = 0; pool < count; pool++) {
      for (int hold : grouped ? cargo.holdsIn(pool) : cargo.takers(lots[pool][0])) {
        shared[hold]++;
      }
    }
    for (int pool = 0; pool < count; pool++) {
      int supply = 0;
      for (int lot : lots[pool]) {
        supply += day.lot(lot).pallets();
      }
      for (int hold : grouped ? cargo.holdsIn(pool) : cargo.takers(lots[pool][0])) {
        boolean alone = shared[hold] == 1;
        batches.add(
            new Batch(
                hold,
                pool,
                Day.NONE,
                alone ? cargo.least(hold) : 0,
                alone ? cargo.most(hold) : Math.min(supply, cargo.most(hold))));
      }
    }
    byTruck = Index.group(batchCount(), day.truckCount(), b -> batch(b).truck());
    bySide =
        Index.group(
            batchCount(), 2 * count, b -> 2 * batch(b).pool() + (batch(b).inbound() ? 0 : 1));
  }

  /**
   * Returns pools that lose nothing: one for each commodity, or for each lot if travel has a price.
   */
  public static Pools exact(Day day) {
    int[] pools = exactPools(day);
    int count = 0;
    for (int pool : pools) {
      count = Math.max(count, pool + 1);
    }
    return new Pools(day, pools, count, false);
  }

  /** Returns the batches that {@link #exact} would have, which can be too many to build. */
  public static long exactSize(Day day) {
    int[] pools = exactPools(day);
    long batches = 0;
    for (int lot = 0, seen = 0; lot < pools.length; lot++) {
      batches += 1 + (pools[lot] == seen ? day.cargo().takers(lot).length : 0);
      seen = Math.max(seen, pools[lot] + 1);
    }
    return batches;
  }

  private static int[] exactPools(Day day) {
    int[] numbers = new int[day.cargo().commodityCount()];
    int[] pools = new int[day.lotCount()];
    for (int lot = 0, count = 0; lot < pools.length; lot++) {
      int commodity = day.lot(lot).commodity();
      numbers[commodity] =
          numbers[commodity] == 0 || day.pricesTravel() ? ++count : numbers[commodity];
      pools[lot] = numbers[commodity] - 1;
    }
    return pools;
  }

  /** Returns a pool for each group. Every plan fits these, but not all that fits them is a plan. */
  public static Pools byGroup(Day day) {
    int[] pools = new int[day.lotCount()];
    Arrays.setAll(pools, day.cargo()::groupOfLot);
    return new Pools(day, pools, day.cargo().groupCount(), true);
  }

  public int count() {
    return stock.length;
  }

  public int poolOf(int lot) {
    return poolOfLot[lot];
  }

  public int[] lots(int pool) {
    return lots[pool];
  }

  public int batchCount() {
    return batches.size();
  }

  public Batch batch(int batch) {
    return batches.get(batch);
  }

  public int[] batchesOf(int truck) {
    return byTruck[truck];
  }

  /** Returns a truck's batch in the pool of a lot; NONE for no truck. */
  public int batchOf(int truck, int lot) {
    for (int k = 0; truck != Day.NONE && k < byTruck[truck].length; k++) {
      if (batch(byTruck[truck][k]).pool() == poolOfLot[lot]) {
        return byTruck[truck][k];
      }
    }
    return Day.NONE;
  }

  public int[] inbound(int pool) {
    return bySide[2 * pool];
  }

  public int[] outbound(int pool) {
    return bySide[2 * pool + 1];
  }

  /** Returns the pallets of a pool that are in storage at the day's {@code now}. */
  public int stock(int pool) {
    return stock[pool];
  }
}
