package io.crossdock.internal.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * The cargo as the compact model and the counts see it: pallets that can stand in for each other
 * form a pool, and nobody tracks which of them goes where. Immutable.
 */
public final class Pools {
  private final List<Batch> batches = new ArrayList<>();
  private final int[] stock;
  private final int[][] byTruck;
  private final int[][] bySide;

  /** Makes a pool of each commodity. */
  public Pools(Day day) {
    Cargo cargo = day.cargo();
    stock = new int[cargo.commodityCount()];
    for (int l = 0; l < day.lotCount(); l++) {
      Lot lot = day.lot(l);
      if (lot.inStock()) {
        stock[lot.commodity()] += lot.pallets();
      } else {
        batches.add(new Batch(lot.truck(), lot.commodity(), l, lot.pallets(), lot.pallets()));
      }
    }
    for (int pool = 0; pool < stock.length; pool++) {
      for (int hold : cargo.takers(pool)) {
        batches.add(new Batch(hold, pool, Day.NONE, cargo.least(hold), cargo.most(hold)));
      }
    }
    byTruck = Index.group(batchCount(), day.truckCount(), b -> batch(b).truck());
    bySide =
        Index.group(
            batchCount(), 2 * count(), b -> 2 * batch(b).pool() + (batch(b).inbound() ? 0 : 1));
  }

  public int count() {
    return stock.length;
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

  /** Returns a truck's batch in a pool. */
  public int batchOf(int truck, int pool) {
    for (int batch : byTruck[truck]) {
      if (batch(batch).pool() == pool) {
        return batch;
      }
    }
    throw new IllegalArgumentException("truck " + truck + " has no part in pool " + pool);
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
