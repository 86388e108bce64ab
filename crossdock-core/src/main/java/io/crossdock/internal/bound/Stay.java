package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the slots of one truck after another cost at given {@link Multipliers}: their own price and
 * the rent of a door, less what the truck earns for its rate. That is a part for the arrival plus
 * one for the departure, but for anchors.
 */
final class Stay {
  final double[] arrival;
  final double[] departure;

  /** By period: the least part for an arrival up to it, and for a departure from it on. */
  final double[] leastArrival;

  final double[] leastDeparture;

  /** By period, the price of a pallet of the truck's rate, and what each end of a slot adds. */
  final double[] ratePrice;

  final double[] firstPrice;
  final double[] lastPrice;

  /** Counts the prices that choices have looked at. */
  long work;

  private final Multipliers layout;
  private final Day day;
  private final boolean anchored;

  /** By truck, its kind: trucks of one kind may use the same doors. */
  private final int[] kindOf;

  private final List<Rent> rents = new ArrayList<>();
  private int truck;

  /** In each period a truck may rent the cheapest of its doors, as if it could change for free. */
  private final class Rent {
    final int[] classes;

    /**
     * By period: the cheapest class to dock at, and to keep empty; and the sums of those prices.
     */
    final int[][] cheapest = new int[2][day.periods()];

    final double[][] before = new double[2][day.periods() + 1];

    Rent(int[] classes) {
      this.classes = classes;
    }

    void price(double[] x) {
      for (int from = 0; from < layout.door.length; from++) {
        for (int h = 0; h < day.periods(); h++) {
          double least = classes.length == 0 ? 0 : Double.POSITIVE_INFINITY;
          for (int c : classes) {
            double price = 0;
            for (int limit = from; limit < layout.door.length; limit++) {
              price += x[layout.door[limit][c] + h];
            }
            if (price < least) {
              least = price;
              cheapest[from][h] = c;
            }
          }
          before[from][h + 1] = before[from][h] + least;
        }
      }
    }
  }

  Stay(Multipliers layout) {
    this.layout = layout;
    day = layout.day;
    anchored = !day.anchors().isEmpty();
    arrival = new double[day.periods() + 2];
    departure = arrival.clone();
    leastArrival = arrival.clone();
    leastDeparture = arrival.clone();
    ratePrice = arrival.clone();
    firstPrice = arrival.clone();
    lastPrice = arrival.clone();
    kindOf = new int[day.truckCount()];
    Map<String, Integer> kinds = new HashMap<>();
    for (int t = 0; t < kindOf.length; t++) {
      int[] classes = day.doors().permitted(t);
      kindOf[t] = kinds.computeIfAbsent(Arrays.toString(classes), key -> rents.size());
      if (kindOf[t] == rents.size()) {
        rents.add(new Rent(classes));
      }
    }
  }

  /** Takes new prices of doors. */
  void price(double[] x) {
    for (Rent rent : rents) {
      rent.price(x);
    }
  }

  /** Turns to a truck that can come. */
  void of(int next, double[] x) {
    truck = next;
    SlotRange range = layout.range[truck];
    double[][] rent = rents.get(kindOf[truck]).before;
    int changeover = day.changeover(truck);
    int rate = layout.rules.truckRate();
    double earned = 0;
    double earnedLast = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int h = range.firstArrival(); h <= range.lastDeparture(); h++) {
      boolean priced =
          layout.rate[truck] != Multipliers.FREE
              && layout.first[truck] <= h
              && h < layout.end[truck];
      ratePrice[h] = priced ? x[layout.rate[truck] + h] : 0;
      firstPrice[h] = priced ? x[layout.firstRate[truck] + h] : 0;
      lastPrice[h] = priced ? x[layout.lastRate[truck] + h] : 0;
      arrival[h] = layout.prices.arrival(truck, h) - rent[0][h] + earned - rate * firstPrice[h];
      departure[h] =
          layout.prices.departure(truck, h)
              + rent[0][h]
              - earned
              - earnedLast
              + rent[1][Math.min(day.periods(), h + changeover)]
              - rent[1][h];
      least = arrival[h] < least ? arrival[h] : least;
      leastArrival[h] = least;
      earned += rate * ratePrice[h];
      earnedLast = rate * lastPrice[h];
    }
    least = Double.POSITIVE_INFINITY;
    for (int h = range.lastDeparture(); h >= range.firstDeparture(); h--) {
      least = departure[h] < least ? departure[h] : least;
      leastDeparture[h] = least;
    }
  }

  double cost(int from, int to) {
    return arrival[from] + departure[to] + (anchored ? layout.prices.anchors(truck, from, to) : 0);
  }

  /** Adds the doors that a slot takes, and the rate that it offers, to a subgradient. */
  void take(int from, int to, double[] excess) {
    Rent rent = rents.get(kindOf[truck]);
    for (int h = from; h < Math.min(day.periods(), to + day.changeover(truck)); h++) {
      int firstLimit = h < to ? 0 : 1;
      for (int limit = firstLimit; limit < layout.door.length; limit++) {
        excess[layout.door[limit][rent.cheapest[firstLimit][h]] + h]++;
      }
    }
    for (int h = Math.max(from, layout.first[truck]); h < to; h++) {
      handle(h, from, to, -layout.rules.truckRate(), excess);
    }
  }

  /** Returns the price of handling a pallet in a period of a slot. */
  double handling(int period, int from, int to) {
    return ratePrice[period]
        + (period == from ? firstPrice[period] : 0)
        + (period == to - 1 ? lastPrice[period] : 0);
  }

  /** Adds pallets that the truck handles in a period of a slot to a subgradient. */
  void handle(int period, int from, int to, int pallets, double[] excess) {
    if (layout.rate[truck] != Multipliers.FREE) {
      excess[layout.firstRate[truck] + period] += period == from ? pallets : 0;
      excess[layout.lastRate[truck] + period] += period == to - 1 ? pallets : 0;
      excess[layout.rate[truck] + period] += pallets;
    }
  }
}
