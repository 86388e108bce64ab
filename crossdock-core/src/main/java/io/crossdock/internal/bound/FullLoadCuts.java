package io.crossdock.internal.bound;

import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.linear.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts that make a truck wait for its whole load. In the plain relaxation, half a truck leaves once
 * half a load has come.
 *
 * <p>Let L trucks have left, each with at least C pallets, and let some batches hold k * C + r
 * pallets. Then the other batches have brought at least (C - r) * (L - k): a mixed-integer
 * rounding.
 */
final class FullLoadCuts {
  private static final double LEAST_VIOLATION = 0.01;

  private final Day day;
  private final Pools pools;
  private final CompactModel compact;

  private record Supply(int size, Expression unloaded, double value) {}

  FullLoadCuts(Day day, CompactModel compact) {
    this.day = day;
    this.compact = compact;
    pools = compact.pools();
  }

  /** Adds cuts that a point violates, and returns how many. */
  int separate(int pool, double[] point) {
    int cuts = 0;
    for (int h = day.now(); h < day.periods(); h++) {
      Expression gone = new Expression();
      int load = Day.UNLIMITED;
      for (int batch : pools.outbound(pool)) {
        if (pools.batch(batch).min() > 0) {
          gone.add(1, compact.slots().left(pools.batch(batch).truck(), h + 1));
          load = Math.min(load, pools.batch(batch).min());
        }
      }
      double count = gone.valueAt(point);
      if (Math.abs(count - Math.rint(count)) > LEAST_VIOLATION) {
        cuts += separate(pool, h, gone, load, point) ? 1 : 0;
      }
    }
    return cuts;
  }

  private boolean separate(int pool, int period, Expression gone, int load, double[] point) {
    List<Supply> supplies = new ArrayList<>();
    double others = 0;
    for (int batch : pools.inbound(pool)) {
      Expression unloaded = compact.progress().by(batch, period);
      supplies.add(new Supply(pools.batch(batch).max(), unloaded, unloaded.valueAt(point)));
      others += unloaded.valueAt(point);
    }
    supplies.sort(Comparator.comparingDouble(supply -> -supply.value / supply.size));
    double count = gone.valueAt(point);
    double worst = LEAST_VIOLATION * load;
    int worstSplit = -1;
    int worstHeld = 0;
    int held = pools.stock(pool);
    for (int split = 0; split < supplies.size(); split++) {
      int fullLoads = held / load;
      double violation = (load - held % load) * (count - fullLoads) - others;
      if (violation > worst) {
        worst = violation;
        worstSplit = split;
        worstHeld = held;
      }
      held += supplies.get(split).size;
      others -= supplies.get(split).value;
    }
    if (worstSplit < 0) {
      return false;
    }
    double missing = load - worstHeld % load;
    int fullLoads = worstHeld / load;
    Expression cut = new Expression().add(missing, gone);
    for (Supply supply : supplies.subList(worstSplit, supplies.size())) {
      cut.add(-1, supply.unloaded);
    }
    compact.builder().atMost("fullLoad", cut, missing * fullLoads);
    return true;
  }
}
