package io.crossdock.internal.bound;

import io.crossdock.internal.problem.SlotRange;

/**
 * An inbound truck by itself: it takes the slot in which its lots sell best, less what that costs.
 */
final class InboundChoice {
  private final Multipliers layout;
  private final Stay stay;
  private final int truck;

  /** By lot aboard: its row of prices, its pallets, and its best price so far. */
  private final int[] row;

  private final int[] size;
  private final double[] sold;
  private int from;
  private int to;

  InboundChoice(Multipliers layout, Stay stay, int truck) {
    this.layout = layout;
    this.stay = stay;
    this.truck = truck;
    int[] lots = layout.day.cargo().lotsOf(truck);
    row = new int[lots.length];
    size = new int[lots.length];
    sold = new double[lots.length];
    for (int k = 0; k < lots.length; k++) {
      row[k] = layout.pallet[lots[k]];
      size[k] = layout.day.lot(lots[k]).pallets();
    }
    from = layout.range[truck].firstArrival();
    to = layout.range[truck].firstDeparture();
  }

  /** Returns the least cost of coming, among the last choice and the arrivals on a lattice. */
  double choose(double[] x, Lattice lattice) {
    SlotRange range = layout.range[truck];
    double most = sales(x, range.firstArrival(), range.lastDeparture());
    double best = stay.cost(from, to) - sales(x, from, to);
    int before = from;
    for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
      int e = range.firstDepartureAfter(a);
      if (!lattice.has(a, before) || stay.arrival[a] + stay.leastDeparture[e] - most >= best) {
        continue;
      }
      double sales = sales(x, a, e);
      for (int last = range.lastDepartureAfter(a); ; e++) {
        double cost = stay.cost(a, e) - sales;
        if (cost < best) {
          best = cost;
          from = a;
          to = e;
        }
        if (e == last || stay.arrival[a] + stay.leastDeparture[e + 1] - most >= best) {
          break;
        }
        sales = extend(x, e);
      }
    }
    return best;
  }

  private double sales(double[] x, int start, int end) {
    double sales = 0;
    for (int k = 0; k < row.length; k++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int h = Math.max(start, layout.first[truck]); h < end; h++) {
        best = Math.max(best, x[row[k] + h] - stay.ratePrice[h]);
      }
      sold[k] = best;
      sales += size[k] * best;
    }
    stay.work += (long) row.length * (end - start);
    return sales;
  }

  private double extend(double[] x, int period) {
    double sales = 0;
    for (int k = 0; k < row.length; k++) {
      sold[k] = Math.max(sold[k], x[row[k] + period] - stay.ratePrice[period]);
      sales += size[k] * sold[k];
    }
    stay.work += 2 + row.length;
    return sales;
  }

  /** Adds the last choice to a subgradient. */
  void take(double[] x, double[] excess) {
    stay.take(from, to, excess);
    for (int k = 0; k < row.length; k++) {
      int best = Math.max(from, layout.first[truck]);
      for (int h = best + 1; h < to; h++) {
        best =
            x[row[k] + h] - stay.ratePrice[h] > x[row[k] + best] - stay.ratePrice[best] ? h : best;
      }
      excess[row[k] + best] -= size[k];
      stay.handle(best, size[k], excess);
    }
  }
}
