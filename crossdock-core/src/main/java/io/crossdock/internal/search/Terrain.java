package io.crossdock.internal.search;

import io.crossdock.Weights;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Lot;
import io.crossdock.internal.day.SlotRange;
import java.util.Arrays;

/** A day flattened into arrays for the inner loops, and the scale of its prices. Immutable. */
final class Terrain {
  final Day day;
  final int now;
  final int periods;

  /** Cells in a row: the periods, then one more that holds outbound room left unfilled. */
  final int width;

  final int pairLimit;
  final int inboundTrucks;
  final int[] truckOf;
  final int[] destinationOf;
  final int[] size;
  final int[] mayLeaveEmpty;
  final int[][] lotsOf;

  /** By destination: the most that one outbound truck takes, and so the largest direct move. */
  final int[] largestTaker;

  /** The most pallets a truck handles in a period. */
  final int rate;

  /** Each truck's slots, without those too short for its load. */
  final SlotRange[] range;

  final boolean[] mayChangePool;

  /** The trucks that have a choice of slot or pool. */
  final int[] movable;

  /** About what one period of one truck's slot is worth. */
  final double slotPrice;

  /** About what one pallet is worth. */
  final double palletPrice;

  /** The smallest difference between plans that the search should resolve. */
  final double finestPrice;

  Terrain(Day day) {
    this.day = day;
    now = day.now();
    periods = day.periods();
    width = periods + 1;
    pairLimit = day.pairLimit();
    inboundTrucks = day.instance().inbound().size();
    truckOf = new int[day.lotCount()];
    destinationOf = new int[day.lotCount()];
    size = new int[day.lotCount()];
    mayLeaveEmpty = new int[day.lotCount()];
    largestTaker = new int[day.destinationCount()];
    double pallets = 0;
    int inboundLots = 0;
    for (int l = 0; l < size.length; l++) {
      Lot lot = day.lot(l);
      truckOf[l] = lot.truck();
      destinationOf[l] = lot.destination();
      size[l] = lot.max();
      mayLeaveEmpty[l] = lot.max() - lot.min();
      pallets += lot.inbound() ? lot.max() : 0;
      inboundLots += lot.inbound() ? 1 : 0;
      largestTaker[lot.destination()] =
          Math.max(largestTaker[lot.destination()], lot.inbound() ? 0 : lot.max());
    }
    lotsOf = new int[day.truckCount()][];
    rate = day.doorRate();
    range = new SlotRange[day.truckCount()];
    mayChangePool = new boolean[day.truckCount()];
    int[] free = new int[day.truckCount()];
    int freeCount = 0;
    double penalties = 0;
    for (int t = 0; t < range.length; t++) {
      lotsOf[t] = day.lotsOf(t);
      fitLoad(t);
      mayChangePool[t] = day.mayUse(t, true) && day.mayUse(t, false);
      if (!range[t].isFixed() || mayChangePool[t]) {
        free[freeCount++] = t;
      }
      penalties +=
          day.weights().of(day.truck(t)) * (day.truck(t).earlyCost() + day.truck(t).lateCost());
    }
    movable = Arrays.copyOf(free, freeCount);
    Weights weights = day.weights();
    double lotSize = Math.max(1, pallets / Math.max(1, inboundLots));
    double penalty = penalties / Math.max(1, 2 * range.length);
    double worth = Math.max(penalty, Math.max(weights.storage(), weights.peak() / 4) * lotSize / 3);
    slotPrice = worth > 0 ? worth : weights.leftBehind() > 0 ? weights.leftBehind() : 1;
    palletPrice = Math.max(weights.storage(), slotPrice / lotSize);
    double finest = slotPrice / 2;
    for (double price : new double[] {penalty, weights.storage() * Math.max(1, lotSize / 6)}) {
      finest = price > 0 ? Math.min(finest, price) : finest;
    }
    finestPrice = Math.max(finest, slotPrice / 1000);
  }

  private void fitLoad(int truck) {
    SlotRange slots = day.range(truck);
    int longest = Math.max(1, slots.lastDeparture() - day.firstWorkPeriod(truck));
    int load = 0;
    int forPairs = 0;
    for (int lot : lotsOf[truck]) {
      load += day.lot(lot).min();
      forPairs = Math.max(forPairs, isInbound(truck) ? ceil(size[lot], safeAtOnce(lot)) : 0);
    }
    int work = Math.max(ceil(load, rate), Math.min(longest, forPairs));
    int stay = Math.max(slots.minStay(), work + day.firstWorkPeriod(truck) - slots.firstArrival());
    range[truck] =
        new SlotRange(
            slots.firstArrival(),
            Math.min(slots.lastArrival(), slots.lastDeparture() - (work == 0 ? 0 : stay)),
            Math.max(slots.firstDeparture(), work == 0 ? 0 : slots.firstArrival() + stay),
            slots.lastDeparture(),
            work == 0 ? slots.minStay() : stay);
  }

  /** Returns how much of a lot can go direct in one period without one move over the pair limit. */
  int safeAtOnce(int lot) {
    return largestTaker[destinationOf[lot]] > pairLimit ? pairLimit : Day.UNLIMITED;
  }

  private static int ceil(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  boolean isInbound(int truck) {
    return truck < inboundTrucks;
  }

  boolean isInboundLot(int lot) {
    return truckOf[lot] < inboundTrucks;
  }

  /** Tells whether every truck has a slot that is long enough for its load. */
  boolean isViable() {
    for (SlotRange slots : range) {
      if (slots.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
