package io.crossdock.internal.dispatch;

import static io.crossdock.internal.dispatch.Script.STORAGE;
import static io.crossdock.internal.dispatch.Script.UNLIMITED;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Knows where every pallet is, and moves as many as are asked for and as the door rate, the pair
 * limit and the move capacity leave room for.
 */
final class Forklifts {
  /** Hears of every move. Pallets are negative when a move into storage is called off. */
  interface Log {
    void moved(int period, int lot, int to, int pallets);
  }

  /** The pallets still aboard, by lot. */
  final int[] left;

  /** The pallets aboard each truck. */
  final int[] aboard;

  final int[] stock;
  int totalStock;
  long stored;

  /** The pallets moved in this period. */
  int moved;

  private final Script script;
  private final Log log;
  private final boolean paired;
  private final int[] handled;
  private final int[] largestDirect;
  private final int[] largestWithStorage;
  private final Map<Long, Integer> byPair = new HashMap<>();
  private int period;
  private int capacity;

  Forklifts(Script script, Scenario scenario, Log log) {
    this.script = script;
    this.log = log;
    paired = script.pairLimit != UNLIMITED;
    left = scenario.lotPallets.clone();
    aboard = new int[script.trucks];
    for (int lot = 0; lot < left.length; lot++) {
      aboard[script.lotTruck[lot]] += left[lot];
    }
    stock = script.initialStock.clone();
    totalStock = Arrays.stream(stock).sum();
    handled = new int[script.trucks];
    largestDirect = new int[paired ? script.trucks : 0];
    largestWithStorage = new int[largestDirect.length];
  }

  void begin(int next) {
    period = next;
    moved = 0;
    capacity =
        script
            .day
            .moveCapacity()
            .map(c -> Dock.inPeriod(c, next, script.periods))
            .orElse(UNLIMITED);
    Arrays.fill(handled, 0);
    Arrays.fill(largestDirect, 0);
    Arrays.fill(largestWithStorage, 0);
    byPair.clear();
  }

  /** Moves up to {@code wanted} pallets, and returns how many it moved. */
  int move(int lot, int to, int wanted) {
    if (wanted <= 0) {
      return 0;
    }
    int from = lot == STORAGE ? STORAGE : script.lotTruck[lot];
    int there = lot == STORAGE ? stock[script.destination[to]] : left[lot];
    int pallets = Math.min(Math.min(wanted, there), capacity - moved);
    int soFar = paired ? byPair.getOrDefault(pair(lot, to), 0) : 0;
    pallets = Math.min(pallets, Math.min(room(from, to, soFar), room(to, from, soFar)));
    if (pallets <= 0) {
      return 0;
    }
    book(lot, to, pallets);
    if (paired) {
      byPair.put(pair(lot, to), soFar + pallets);
      noteLargest(from, to, soFar + pallets);
      noteLargest(to, from, soFar + pallets);
    }
    return pallets;
  }

  /** Leaves aboard after all some pallets that were booked into storage in this period. */
  void callOff(int lot, int pallets) {
    book(lot, STORAGE, -pallets);
  }

  private void book(int lot, int to, int pallets) {
    if (lot == STORAGE) {
      stock[script.destination[to]] -= pallets;
      totalStock -= pallets;
    } else {
      left[lot] -= pallets;
      aboard[script.lotTruck[lot]] -= pallets;
      handled[script.lotTruck[lot]] += pallets;
    }
    if (to == STORAGE) {
      stock[script.lotDestination[lot]] += pallets;
      totalStock += pallets;
      stored += pallets;
    } else {
      aboard[to] += pallets;
      handled[to] += pallets;
    }
    moved += pallets;
    log.moved(period, lot, to, pallets);
  }

  private int room(int truck, int other, int soFar) {
    if (truck == STORAGE) {
      return UNLIMITED;
    }
    int room = script.doorRate - handled[truck];
    if (!paired) {
      return room;
    }
    int[] otherKind = other == STORAGE ? largestDirect : largestWithStorage;
    return Math.min(room, script.pairLimit - otherKind[truck] - soFar);
  }

  private void noteLargest(int truck, int other, int pallets) {
    if (truck != STORAGE) {
      int[] largest = other == STORAGE ? largestWithStorage : largestDirect;
      largest[truck] = Math.max(largest[truck], pallets);
    }
  }

  private long pair(int lot, int to) {
    return (long) lot * (script.trucks + 1) + to;
  }
}
