package io.crossdock.internal.bound;

import io.crossdock.internal.mip.BatchProgress;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;

/**
 * Cuts that make a batch meet a truck. In the plain relaxation, a fifth of a 33-pallet truck takes
 * a whole batch of 6. Here each batch gets its own direct pallets, and within any window they are
 * at most the batch times the share of outbound trucks that is docked at some time in that window.
 */
final class MeetingCuts {
  private static final int LONGEST_WINDOW = 32;
  private static final double LEAST_VIOLATION = 0.02;

  private final Day day;
  private final Pools pools;
  private final CompactModel compact;
  private final BatchProgress progress;
  private final int[] columns;
  private final int[] first;
  private final int[] end;

  MeetingCuts(Day day, CompactModel compact) {
    this.day = day;
    this.compact = compact;
    pools = compact.pools();
    progress = compact.progress();
    columns = new int[pools.batchCount()];
    first = new int[pools.batchCount()];
    end = new int[pools.batchCount()];
    for (int d = 0; d < pools.count(); d++) {
      addDirectPallets(d);
    }
  }

  private void addDirectPallets(int pool) {
    LinearModel.Builder model = compact.builder();
    int from = day.periods();
    int to = 0;
    for (int batch : pools.outbound(pool)) {
      from = Math.min(from, progress.first(batch));
      to = Math.max(to, progress.end(batch));
    }
    for (int batch : pools.inbound(pool)) {
      columns[batch] = model.variableCount();
      first[batch] = Math.max(from, progress.first(batch));
      end[batch] = Math.min(to, progress.end(batch));
      for (int h = first[batch]; h < end[batch]; h++) {
        Variable direct = model.continuous("direct", 0, pools.batch(batch).max());
        model.atLeast("direct", progress.in(batch, h).add(-1, direct), 0);
      }
    }
    for (int h = from; h < to; h++) {
      Expression unstored = new Expression().add(-1, compact.stored(pool, h));
      for (int batch : pools.inbound(pool)) {
        if (first[batch] <= h && h < end[batch]) {
          unstored.add(1, progress.in(batch, h)).add(-1, direct(batch, h));
        }
      }
      model.atMost("storedUnlessDirect", unstored, 0);
    }
  }

  private Variable direct(int batch, int period) {
    return new Variable(columns[batch] + period - first[batch]);
  }

  /** Adds cuts that a point violates, and returns how many. */
  int separate(int pool, double[] point) {
    int[] outbound = pools.outbound(pool);
    Shares shares = new Shares(outbound, point);
    int cuts = 0;
    for (int batch : pools.inbound(pool)) {
      cuts += separate(batch, first[batch], end[batch], shares, point);
    }
    return cuts;
  }

  /** Cuts the most violated window, then looks on either side of it. */
  private int separate(int batch, int from, int to, Shares shares, double[] point) {
    int size = pools.batch(batch).max();
    double worst = LEAST_VIOLATION * size;
    int worstStart = -1;
    int worstEnd = -1;
    for (int start = from; start < to; start++) {
      double direct = 0;
      for (int h = start; h < Math.min(to, start + LONGEST_WINDOW); h++) {
        double here = point[direct(batch, h).index()];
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
    addCut(batch, worstStart, worstEnd, shares);
    return 1
        + separate(batch, from, worstStart, shares, point)
        + separate(batch, worstEnd, to, shares, point);
  }

  private void addCut(int batch, int from, int to, Shares shares) {
    Expression cut = new Expression();
    for (int h = from; h < to; h++) {
      cut.add(1, direct(batch, h));
    }
    int size = pools.batch(batch).max();
    for (int k = 0; k < shares.outbound.length; k++) {
      int other = shares.outbound[k];
      int truck = pools.batch(other).truck();
      if (shares.loaded(k, from, to) < shares.met(k, size, from, to) - 1e-6) {
        cut.add(-1, progress.by(other, to - 1)).add(1, progress.by(other, from - 1));
      } else {
        int most = Math.min(size, pools.batch(other).max());
        cut.add(-most, compact.slots().arrived(truck, to - 1));
        cut.add(most, compact.slots().left(truck, from));
      }
    }
    compact.builder().atMost("meeting", cut, 0);
  }

  void write(Solution solution, double[] values) {
    for (Leg leg : solution.legs()) {
      if (leg.direct()) {

        values[
                direct(pools.batchOf(day.lot(leg.lot()).truck(), leg.lot()), leg.loaded())
                    .index()] +=
            leg.pallets();
      }
    }
  }

  /** One pool's outbound trucks at a fractional point. */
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
        int truck = pools.batch(outbound[k]).truck();
        for (int h = 0; h <= day.periods(); h++) {
          arrivedBefore[k][h] = compact.slots().arrived(truck, h - 1).valueAt(point);
          left[k][h] = compact.slots().left(truck, h).valueAt(point);
          loadedBefore[k][h] = progress.by(outbound[k], h - 1).valueAt(point);
        }
      }
    }

    double met(int k, int size, int from, int to) {
      return Math.min(size, pools.batch(outbound[k]).max())
          * (arrivedBefore[k][to] - left[k][from]);
    }

    double loaded(int k, int from, int to) {
      return loadedBefore[k][to] - loadedBefore[k][from];
    }

    /** Returns the most that these trucks take of one batch, counting no further than needed. */
    double intake(int size, int from, int to, double enough) {
      double sum = 0;
      for (int k = 0; k < outbound.length && sum < enough; k++) {
        sum += Math.min(met(k, size, from, to), loaded(k, from, to));
      }
      return sum;
    }
  }
}
