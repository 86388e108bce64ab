package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Where each price of the {@link Decomposition} stands in one vector. A row of prices by period is
 * given by the index that period 0 would have. Immutable.
 */
final class Multipliers {
  final Day day;
  final Rules rules;
  final Prices prices;
  final SlotRange[] range;
  final double leastTravel;

  /** By truck, the first period in which it could move pallets, and the one after the last. */
  final int[] first;

  final int[] end;

  /** By lot, the price of a pallet unloaded in a period. One in stock has just that of period 0. */
  final int[] pallet;

  /** By truck, the price of a pallet of its rate; {@link #FREE} if it cannot exceed that. */
  final int[] rate;

  /**
   * By truck, what is added to that price in the first period of a slot, and in the last. Trucks
   * meet at the ends of their slots, and with one price a slot that is idle in some period could
   * lend its rate to another that ends there.
   */
  final int[] firstRate;

  final int[] lastRate;

  /** By limit on doors and class, the price of a door. */
  final int[][] door;

  /** By hold, the lots that it may take: those in stock first, and then by their first period. */
  final int[][] offered;

  /**
   * By hold and offered lot, a fee for taking any of it, by period of unloading; or {@link #FREE}.
   * The lot's truck earns each fee once. Without fees, a hold could take a fifth of a lot from a
   * fifth of a truck. They come last, so the other prices have the same places with and without.
   */
  final int[][] fee;

  /** The prices of pallets come first, and have either sign. The rest are never negative. */
  final int signed;

  final int size;
  final boolean hasFees;

  static final int FREE = Integer.MIN_VALUE;

  Multipliers(Day given, boolean withFees) {
    day = given.withGrain(DoorClasses.Grain.COARSE);
    rules = new Rules(day);
    prices = new Prices(given);
    leastTravel = prices.leastTravel();
    range = rules.workableSlots();
    first = new int[range.length];
    end = new int[range.length];
    for (int t = 0; t < range.length; t++) {
      first[t] = day.firstWorkPeriod(t);
      end[t] = canCome(t) ? Math.max(first[t], range[t].lastDeparture()) : first[t];
    }
    int next = 0;
    pallet = new int[day.lotCount()];
    for (int lot = 0; lot < pallet.length; lot++) {
      pallet[lot] = next - firstOf(lot);
      next += endOf(lot) - firstOf(lot);
    }
    signed = next;
    rate = new int[range.length];
    firstRate = rate.clone();
    lastRate = rate.clone();
    for (int t = 0; t < rate.length; t++) {
      boolean binds = day.cargo().most(t) > rules.truckRate();
      for (int[] rows : List.of(rate, firstRate, lastRate)) {
        rows[t] = binds ? next - first[t] : FREE;
        next += binds ? end[t] - first[t] : 0;
      }
    }
    door = new int[rules.doorLimits()][day.doors().count()];
    for (int[] classes : door) {
      for (int c = 0; c < classes.length; c++) {
        classes[c] = next;
        next += day.periods();
      }
    }
    offered = new int[range.length][];
    fee = new int[range.length][];
    for (int t = 0; t < range.length; t++) {
      offered[t] = offeredTo(t);
      fee[t] = new int[offered[t].length];
      for (int k = 0; k < fee[t].length; k++) {
        int lot = offered[t][k];
        fee[t][k] = withFees && !day.lot(lot).inStock() ? next - firstOf(lot) : FREE;
        next += fee[t][k] == FREE ? 0 : endOf(lot) - firstOf(lot);
      }
    }
    size = next;
    hasFees = withFees;
  }

  private int[] offeredTo(int hold) {
    List<Integer> lots = new ArrayList<>();
    for (int stop : day.cargo().stops(hold)) {
      for (int lot : day.cargo().lotsFor(stop)) {
        if (day.cargo().accepts(hold, lot) && firstOf(lot) < Math.min(endOf(lot), end[hold])) {
          lots.add(lot);
        }
      }
    }
    lots.sort(Comparator.comparingInt(lot -> day.lot(lot).inStock() ? -1 : firstOf(lot)));
    return lots.stream().mapToInt(lot -> lot).toArray();
  }

  /** Returns, by inbound truck, the rows of the fees that it earns. */
  int[][] feesByEarner() {
    int[][] rows = new int[range.length][0];
    for (int t = 0; t < range.length; t++) {
      for (int k = 0; k < fee[t].length; k++) {
        if (fee[t][k] != FREE) {
          int earner = day.lot(offered[t][k]).truck();
          rows[earner] = Arrays.copyOf(rows[earner], rows[earner].length + 1);
          rows[earner][rows[earner].length - 1] = fee[t][k];
        }
      }
    }
    return rows;
  }

  boolean canCome(int truck) {
    return rules.canCome(truck, range[truck]);
  }

  /** Returns the first period in which a lot has a price. */
  int firstOf(int lot) {
    return day.lot(lot).inStock() ? 0 : first[day.lot(lot).truck()];
  }

  int endOf(int lot) {
    return day.lot(lot).inStock() ? 1 : end[day.lot(lot).truck()];
  }

  /** Fills a vector from the prices of the same day with so many periods in one. */
  void refine(Multipliers coarse, double[] prices, int factor, double[] into) {
    for (int lot = 0; lot < pallet.length; lot++) {
      for (int h = firstOf(lot); h < endOf(lot); h++) {
        into[pallet[lot] + h] =
            between(prices, coarse.pallet[lot], coarse.firstOf(lot), coarse.endOf(lot), h, factor);
      }
    }
    for (int t = 0; t < rate.length; t++) {
      for (int h = first[t]; h < end[t] && rate[t] != FREE && coarse.rate[t] != FREE; h++) {
        into[rate[t] + h] =
            between(prices, coarse.rate[t], coarse.first[t], coarse.end[t], h, factor);
      }
    }
  }

  /** Reads a row of prices at a finer period, on the line between the two nearest. */
  private static double between(
      double[] prices, int row, int from, int to, int period, int factor) {
    if (from == to) {
      return 0;
    }
    double at = Math.max(from, Math.min(to - 1, (period + 0.5) / factor - 0.5));
    int below = (int) at;
    return prices[row + below]
        + (at - below) * (prices[row + Math.min(to - 1, below + 1)] - prices[row + below]);
  }
}
