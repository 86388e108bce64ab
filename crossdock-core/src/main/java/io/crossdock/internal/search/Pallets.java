package io.crossdock.internal.search;

import io.crossdock.internal.day.Day;
import java.util.Arrays;
import java.util.List;

/**
 * When each lot's pallets move, and all that follows from it. Per destination and period, what is
 * both unloaded and loaded goes straight across; a surplus goes to storage and a deficit comes from
 * it. Every change is one {@link #shift}, and can be undone.
 */
final class Pallets {
  private static final double LOWEST_SHORTAGE_PRICE = 0.25;

  /** By lot and period. The last cell of an outbound lot is the room it leaves unfilled. */
  final int[] moved;

  /** By truck and period. */
  final int[] handled;

  /** Unloaded minus loaded, by destination and period. */
  final int[] net;

  /** Pallets put in storage, by destination. */
  final int[] storedFor;

  /** The room that outbound trucks leave unfilled, by destination. */
  final int[] unfilled;

  /** The periods in which a destination's stock is negative. */
  final int[] shortPeriods;

  /** Uses minus the stock, against a capacity of 0, by destination and period. */
  final SoftLimit shortage;

  final SoftLimit storage;
  final SoftLimit work;
  final PairLimitWatch pairs;
  final boolean storageLimited;

  /** Whether work is capped or its peak has a price. */
  final boolean workMatters;

  private final Terrain terrain;
  private final int width;
  private final double storagePrice;
  private final double leftBehindPrice;
  private long stored;
  private long leftBehind;
  private int[] journal = new int[256];
  private int journalSize;

  Pallets(Terrain terrain) {
    this.terrain = terrain;
    Day day = terrain.day;
    width = terrain.width;
    storagePrice = day.weights().storage();
    leftBehindPrice = day.weights().leftBehind();
    moved = new int[day.lotCount() * width];
    handled = new int[day.truckCount() * width];
    net = new int[day.destinationCount() * width];
    storedFor = new int[day.destinationCount()];
    unfilled = new int[day.destinationCount()];
    shortPeriods = new int[day.destinationCount()];
    shortage = SoftLimit.uniform(net.length, 0, terrain.palletPrice * LOWEST_SHORTAGE_PRICE);
    storage = SoftLimit.uniform(width, day.storageCapacity(), terrain.palletPrice / 64);
    work = SoftLimit.uniform(width, Day.UNLIMITED, terrain.palletPrice / 32);
    for (int h = terrain.now; h < terrain.periods; h++) {
      work.capacity[h] = day.moveCapacity(h);
    }
    pairs = new PairLimitWatch(terrain);
    storageLimited = day.storageCapacity() < Day.UNLIMITED;
    workMatters = day.instance().moveCapacity().isPresent() || day.weights().peak() > 0;
    stored = day.past().stored();
    // Every lot starts in its last cell, where it touches no period.
    for (int lot = 0; lot < day.lotCount(); lot++) {
      moved[lot * width + terrain.periods] = terrain.size[lot];
      unfilled[terrain.destinationOf[lot]] += terrain.size[lot];
    }
    for (int d = 0; d < day.destinationCount(); d++) {
      changeStock(d, terrain.now, terrain.periods, day.stock(d));
      leftBehind += terrain.now == terrain.periods ? day.stock(d) : 0;
    }
  }

  List<SoftLimit> limits() {
    return List.of(shortage, storage, work, pairs.limit);
  }

  double cost() {
    return storagePrice * stored + leftBehindPrice * leftBehind;
  }

  /** Returns the cost plus the price of every limit exceeded. */
  double energy() {
    return cost() + shortage.pressure + sitePressure();
  }

  double sitePressure() {
    return storage.pressure + work.pressure + pairs.limit.pressure;
  }

  boolean isValid() {
    return shortage.excess + storage.excess + work.excess + pairs.limit.excess == 0;
  }

  int stock(int destination, int period) {
    return -shortage.used[destination * width + period];
  }

  /** Returns the lowest stock over some periods, or {@code cap} if that is lower. */
  int lowestStock(int destination, int from, int to, int cap) {
    int lowest = cap;
    for (int h = from; h < to && lowest > 0; h++) {
      lowest = Math.min(lowest, stock(destination, h));
    }
    return lowest;
  }

  /** Moves some of a lot's pallets to another period. */
  void shift(int lot, int from, int to, int pallets) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = lot;
    journal[journalSize++] = from;
    journal[journalSize++] = to;
    journal[journalSize++] = pallets;
    apply(lot, from, to, pallets);
  }

  int mark() {
    return journalSize;
  }

  void undoTo(int mark) {
    while (journalSize > mark) {
      journalSize -= 4;
      int k = journalSize;
      apply(journal[k], journal[k + 2], journal[k + 1], journal[k + 3]);
    }
  }

  void commit() {
    journalSize = 0;
  }

  private void apply(int lot, int from, int to, int pallets) {
    boolean inbound = terrain.isInboundLot(lot);
    add(lot, inbound, from, -pallets);
    add(lot, inbound, to, pallets);
    int change = inbound == to < from ? pallets : -pallets;
    changeStock(terrain.destinationOf[lot], Math.min(from, to), Math.max(from, to), change);
  }

  private void add(int lot, boolean inbound, int period, int pallets) {
    moved[lot * width + period] += pallets;
    int destination = terrain.destinationOf[lot];
    if (period == terrain.periods) {
      unfilled[destination] += pallets;
      return;
    }
    handled[terrain.truckOf[lot] * width + period] += pallets;
    int before = net[destination * width + period];
    int after = inbound ? before + pallets : before - pallets;
    net[destination * width + period] = after;
    int moreStored = Math.max(after, 0) - Math.max(before, 0);
    stored += moreStored;
    storedFor[destination] += moreStored;
    if (workMatters) {
      work.add(period, inbound ? moreStored : moreStored + pallets);
    }
    if (pairs.active) {
      pairs.update(this, lot, period, before, after);
    }
  }

  private void changeStock(int destination, int from, int to, int change) {
    for (int h = from; h < to; h++) {
      int before = stock(destination, h);
      int after = before + change;
      shortage.add(destination * width + h, -change);
      shortPeriods[destination] += (after >>> 31) - (before >>> 31);
      int held = Math.max(after, 0) - Math.max(before, 0);
      if (storageLimited) {
        storage.add(h, held);
      }
      if (h == terrain.periods - 1) {
        leftBehind += held;
      }
    }
  }
}
