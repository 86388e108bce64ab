package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.Arrays;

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
    offer(x, range.firstArrival(), range.lastDeparture(), 0);
    double most = 0;
    for (int k = 0; k < row.length; k++) {
      most += size[k] * sold[k];
    }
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
        sales = extend(x, e, stay.ratePrice[e]);
      }
    }
    return best;
  }

  private double sales(double[] x, int start, int end) {
    offer(x, start, end - 1, stay.firstPrice[start]);
    return extend(x, end - 1, stay.handling(end - 1, start, Day.NONE));
  }

  /** Sets each lot's best price over some periods, the first of which has a surcharge. */
  private void offer(double[] x, int start, int end, double surcharge) {
    Arrays.fill(sold, Double.NEGATIVE_INFINITY);
    for (int h = Math.max(start, layout.first[truck]); h < end; h++) {
      double handling = stay.ratePrice[h] + (h == start ? surcharge : 0);
      for (int k = 0; k < row.length; k++) {
        double price = x[row[k] + h] - handling;
        sold[k] = price > sold[k] ? price : sold[k];
      }
    }
    stay.work += (long) row.length * (end - start);
  }

  /** Adds a period to those on offer, and returns the sales if it is the last. */
  private double extend(double[] x, int period, double handling) {
    double sales = 0;
    for (int k = 0; k < row.length; k++) {
      double price = period < layout.first[truck] ? sold[k] : x[row[k] + period] - handling;
      double asLast = price - stay.lastPrice[period];
      sales += size[k] * (asLast > sold[k] ? asLast : sold[k]);
      sold[k] = price > sold[k] ? price : sold[k];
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
            x[row[k] + h] - stay.handling(h, from, to)
                    > x[row[k] + best] - stay.handling(best, from, to)
                ? h
                : best;
      }
      excess[row[k] + best] -= size[k];
      stay.handle(best, from, to, size[k], excess);
    }
  }
}
