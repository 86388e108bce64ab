package io.crossdock.internal.bound;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Transfer;
import io.crossdock.internal.formulation.CompactModel;
import io.crossdock.internal.formulation.LotProgress;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;

/**
 * Cuts that make a lot meet a truck. In the plain relaxation, a fifth of a 33-pallet truck takes a
 * whole lot of 6. Here each lot gets its own direct pallets, and within any window they are at most
 * the lot times the share of outbound trucks that is docked at some time in that window.
 */
final class MeetingCuts {
  private static final int LONGEST_WINDOW = 32;
  private static final double LEAST_VIOLATION = 0.02;

  private final Day day;
  private final CompactModel compact;
  private final LotProgress lots;
  private final int[] columns;
  private final int[] first;
  private final int[] end;

  MeetingCuts(Day day, CompactModel compact) {
    this.day = day;
    this.compact = compact;
    lots = compact.lots();
    columns = new int[day.lotCount()];
    first = new int[day.lotCount()];
    end = new int[day.lotCount()];
    for (int d = 0; d < day.destinationCount(); d++) {
      addDirectPallets(d);
    }
  }

  private void addDirectPallets(int destination) {
    LinearModel.Builder model = compact.builder();
    int from = day.periods();
    int to = 0;
    for (int lot : day.outboundLots(destination)) {
      from = Math.min(from, lots.first(lot));
      to = Math.max(to, lots.end(lot));
    }
    for (int lot : day.inboundLots(destination)) {
      columns[lot] = model.variableCount();
      first[lot] = Math.max(from, lots.first(lot));
      end[lot] = Math.min(to, lots.end(lot));
      for (int h = first[lot]; h < end[lot]; h++) {
        Variable direct = model.continuous("direct", 0, day.lot(lot).max());
        model.atLeast("direct", lots.in(lot, h).add(-1, direct), 0);
      }
    }
    for (int h = from; h < to; h++) {
      Expression unstored = new Expression().add(-1, compact.stored(destination, h));
      for (int lot : day.inboundLots(destination)) {
        if (first[lot] <= h && h < end[lot]) {
          unstored.add(1, lots.in(lot, h)).add(-1, direct(lot, h));
        }
      }
      model.atMost("storedUnlessDirect", unstored, 0);
    }
  }

  private Variable direct(int lot, int period) {
    return new Variable(columns[lot] + period - first[lot]);
  }

  /** Adds cuts that a point violates, and returns how many. */
  int separate(int destination, double[] point) {
    int[] outbound = day.outboundLots(destination);
    Shares shares = new Shares(outbound, point);
    int cuts = 0;
    for (int lot : day.inboundLots(destination)) {
      cuts += separate(lot, first[lot], end[lot], shares, point);
    }
    return cuts;
  }

  /** Cuts the most violated window, then looks on either side of it. */
  private int separate(int lot, int from, int to, Shares shares, double[] point) {
    int size = day.lot(lot).max();
    double worst = LEAST_VIOLATION * size;
    int worstStart = -1;
    int worstEnd = -1;
    for (int start = from; start < to; start++) {
      double direct = 0;
      for (int h = start; h < Math.min(to, start + LONGEST_WINDOW); h++) {
        double here = point[direct(lot, h).index()];
        direct += here;
        if (direct > worst && here > 1e-6) {
          double violation = direct - shares.intake(size, start, h + 1, direct - worst);
          if (violation > worst + 1e-6) {
            worst = violation;
            worstStart = start;
            worstEnd = h + 1;
          }
        }
        if (direct <= 1e-6) {
          break;
        }
      }
    }
    if (worstStart < 0) {
      return 0;
    }
    addCut(lot, worstStart, worstEnd, shares);
    return 1
        + separate(lot, from, worstStart, shares, point)
        + separate(lot, worstEnd, to, shares, point);
  }

  private void addCut(int lot, int from, int to, Shares shares) {
    Expression cut = new Expression();
    for (int h = from; h < to; h++) {
      cut.add(1, direct(lot, h));
    }
    int size = day.lot(lot).max();
    for (int k = 0; k < shares.outbound.length; k++) {
      int other = shares.outbound[k];
      int truck = day.lot(other).truck();
      if (shares.loaded(k, from, to) < shares.met(k, size, from, to) - 1e-6) {
        cut.add(-1, lots.by(other, to - 1)).add(1, lots.by(other, from - 1));
      } else {
        int most = Math.min(size, day.lot(other).max());
        cut.add(-most, compact.slots().arrived(truck, to - 1));
        cut.add(most, compact.slots().left(truck, from));
      }
    }
    compact.builder().atMost("meeting", cut, 0);
  }

  void write(Draft draft, double[] values) {
    for (Transfer move : draft.transfers()) {
      if (move.fromLot() != Transfer.STORAGE && move.toLot() != Transfer.STORAGE) {
        values[direct(move.fromLot(), move.period()).index()] += move.pallets();
      }
    }
  }

  /** One destination's outbound trucks at a fractional point. */
  private final class Shares {
    private final int[] outbound;
    private final double[][] arrivedBefore;
    private final double[][] left;
    private final double[][] loadedBefore;

    Shares(int[] outbound, double[] point) {
      this.outbound = outbound;
      arrivedBefore = new double[outbound.length][day.periods() + 1];
      left = new double[outbound.length][day.periods() + 1];
      loadedBefore = new double[outbound.length][day.periods() + 1];
      for (int k = 0; k < outbound.length; k++) {
        int truck = day.lot(outbound[k]).truck();
        for (int h = 0; h <= day.periods(); h++) {
          arrivedBefore[k][h] = compact.slots().arrived(truck, h - 1).valueAt(point);
          left[k][h] = compact.slots().left(truck, h).valueAt(point);
          loadedBefore[k][h] = lots.by(outbound[k], h - 1).valueAt(point);
        }
      }
    }

    double met(int k, int size, int from, int to) {
      return Math.min(size, day.lot(outbound[k]).max()) * (arrivedBefore[k][to] - left[k][from]);
    }

    double loaded(int k, int from, int to) {
      return loadedBefore[k][to] - loadedBefore[k][from];
    }

    /** Returns the most that these trucks take of one lot, counting no further than needed. */
    double intake(int size, int from, int to, double enough) {
      double sum = 0;
      for (int k = 0; k < outbound.length && sum < enough; k++) {
        sum += Math.min(met(k, size, from, to), loaded(k, from, to));
      }
      return sum;
    }
  }
}
