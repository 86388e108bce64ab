package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;

/**
 * What a pallet of each lot costs a hold, by period of unloading, if the hold takes all it can of
 * the lot and so spreads any fee most thinly. Rows are those of the fees, or without one the lot's,
 * and have the places that they have among the {@link Multipliers}.
 */
final class Offers {
  final double[] each;

  /** The least of {@link #each} up to each period. */
  final double[] cheapest;

  private final Multipliers layout;

  Offers(Multipliers layout) {
    this.layout = layout;
    each = new double[layout.size];
    cheapest = new double[layout.size];
  }

  /** Returns the row of the k-th lot that a hold is offered. */
  int row(int hold, int k) {
    int fee = layout.fee[hold][k];
    return fee == Multipliers.FREE ? layout.pallet[layout.offered[hold][k]] : fee;
  }

  /** Takes new prices. */
  void price(double[] x) {
    Day day = layout.day;
    for (int lot = 0; lot < day.lotCount(); lot++) {
      price(x, lot, layout.pallet[lot], 0);
    }
    for (int hold = 0; layout.hasFees && hold < day.truckCount(); hold++) {
      for (int k = 0; k < layout.fee[hold].length; k++) {
        int lot = layout.offered[hold][k];
        if (layout.fee[hold][k] != Multipliers.FREE) {
          int most = Math.max(1, Math.min(day.lot(lot).pallets(), day.cargo().most(hold)));
          price(x, lot, layout.fee[hold][k], 1.0 / most);
        }
      }
    }
  }

  private void price(double[] x, int lot, int row, double shareOfFee) {
    double least = Double.POSITIVE_INFINITY;
    for (int h = layout.firstOf(lot), end = layout.endOf(lot); h < end; h++) {
      each[row + h] = x[layout.pallet[lot] + h] + shareOfFee * x[row + h];
      least = each[row + h] < least ? each[row + h] : least;
      cheapest[row + h] = least;
    }
  }
}
