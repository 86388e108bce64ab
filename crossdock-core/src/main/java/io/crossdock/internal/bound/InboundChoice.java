package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.Arrays;
import java.util.stream.IntStream;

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

  /** The rows of the fees that it earns. */
  private final int[] fees;

  /** Those of them that are above 0 in some period, and the highest of each so far. */
  private final int[] paying;

  private final double[] earned;
  private int payingCount;
  private int from;
  private int to;

  InboundChoice(Multipliers layout, Stay stay, int truck, int[] fees) {
    this.layout = layout;
    this.stay = stay;
    this.truck = truck;
    this.fees = fees;
    int[] aboard = layout.day.cargo().lotsOf(truck);
    row = IntStream.of(aboard).map(lot -> layout.pallet[lot]).toArray();
    size = IntStream.of(aboard).map(lot -> layout.day.lot(lot).pallets()).toArray();
    sold = new double[row.length];
    paying = new int[fees.length];
    earned = new double[fees.length];
    from = layout.range[truck].firstArrival();
    to = layout.range[truck].firstDeparture();
  }

  /** Returns the least cost of coming, among the last choice and the arrivals on a lattice. */
  double choose(double[] x, Lattice lattice) {
    SlotRange range = layout.range[truck];
    listFees(x);
    offer(x, range.firstArrival(), range.lastDeparture(), 0);
    double most = 0;
    for (int k = 0; k < row.length; k++) {
      most += size[k] * sold[k];
    }
    for (int k = 0; k < payingCount; k++) {
      most += earned[k];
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

  private void listFees(double[] x) {
    payingCount = 0;
    for (int fee : fees) {
      if (x[fee + highest(x, fee, layout.first[truck], layout.end[truck])] > 0) {
        paying[payingCount++] = fee;
      }
    }
  }

  private static int highest(double[] x, int row, int start, int end) {
    int best = start;
    for (int h = start + 1; h < end; h++) {
      best = x[row + h] > x[row + best] ? h : best;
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
    Arrays.fill(earned, 0, payingCount, 0);
    for (int h = Math.max(start, layout.first[truck]); h < end; h++) {
      double handling = stay.ratePrice[h] + (h == start ? surcharge : 0);
      for (int k = 0; k < row.length; k++) {
        double price = x[row[k] + h] - handling;
        sold[k] = price > sold[k] ? price : sold[k];
      }
      earn(x, h);
    }
    stay.work += (long) (row.length + payingCount) * (end - start);
  }

  /** Adds a period to those on offer, and returns the sales if it is the last. */
  private double extend(double[] x, int period, double handling) {
    stay.work += 2 + row.length + payingCount;
    if (period < layout.first[truck]) {
      return row.length == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    double sales = 0;
    for (int k = 0; k < row.length; k++) {
      double price = x[row[k] + period] - handling;
      double asLast = price - stay.lastPrice[period];
      sales += size[k] * (asLast > sold[k] ? asLast : sold[k]);
      sold[k] = price > sold[k] ? price : sold[k];
    }
    return sales + earn(x, period);
  }

  /** Adds a period to those in which fees may be earned, and returns their sum. */
  private double earn(double[] x, int period) {
    double sum = 0;
    for (int k = 0; k < payingCount; k++) {
      double fee = x[paying[k] + period];
      earned[k] = fee > earned[k] ? fee : earned[k];
      sum += earned[k];
    }
    return sum;
  }

  /** Adds the last choice to a subgradient. */
  void take(double[] x, double[] excess) {
    stay.take(from, to, excess);
    int start = Math.max(from, layout.first[truck]);
    for (int fee : fees) {
      int best = highest(x, fee, start, to);
      // Where all are 0, none should rise while the truck is there.
      for (int h = start; h < to; h++) {
        excess[fee + h] -= h == best || x[fee + best] == 0 ? 1 : 0;
      }
    }
    for (int k = 0; k < row.length; k++) {
      int best = start;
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
