package io.crossdock.internal.bound;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.formulation.CompactModel;
import io.crossdock.linear.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts that make a truck wait for its whole load. In the plain relaxation, half a truck leaves once
 * half a load has come.
 *
 * <p>Let L trucks have left, each with at least C pallets, and let some lots hold k * C + r
 * pallets. Then the other lots have brought at least (C - r) * (L - k): a mixed-integer rounding.
 */
final class FullLoadCuts {
  private static final double LEAST_VIOLATION = 0.01;

  private final Day day;
  private final CompactModel compact;

  private record Supply(int size, Expression unloaded, double value) {}

  FullLoadCuts(Day day, CompactModel compact) {
    this.day = day;
    this.compact = compact;
  }

  /** Adds cuts that a point violates, and returns how many. */
  int separate(int destination, double[] point) {
    int cuts = 0;
    for (int h = day.now(); h < day.periods(); h++) {
      Expression gone = new Expression();
      int load = Day.UNLIMITED;
      for (int lot : day.outboundLots(destination)) {
        if (day.lot(lot).min() > 0) {
          gone.add(1, compact.slots().left(day.lot(lot).truck(), h + 1));
          load = Math.min(load, day.lot(lot).min());
        }
      }
      double count = gone.valueAt(point);
      if (Math.abs(count - Math.rint(count)) > LEAST_VIOLATION) {
        cuts += separate(destination, h, gone, load, point) ? 1 : 0;
      }
    }
    return cuts;
  }

  private boolean separate(int destination, int period, Expression gone, int load, double[] point) {
    List<Supply> supplies = new ArrayList<>();
    double others = 0;
    for (int lot : day.inboundLots(destination)) {
      Expression unloaded = compact.lots().by(lot, period);
      supplies.add(new Supply(day.lot(lot).max(), unloaded, unloaded.valueAt(point)));
      others += unloaded.valueAt(point);
    }
    supplies.sort(Comparator.comparingDouble(supply -> -supply.value / supply.size));
    double count = gone.valueAt(point);
    double worst = LEAST_VIOLATION * load;
    int worstSplit = -1;
    int worstHeld = 0;
    int held = day.stock(destination);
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
