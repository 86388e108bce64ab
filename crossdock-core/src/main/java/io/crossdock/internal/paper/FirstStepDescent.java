package io.crossdock.internal.paper;

import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A good start for IP1 or IP2, and their stand-in when the solver has no time: each truck in turn
 * takes its best slot among the free doors, until none moves.
 */
public final class FirstStepDescent {
  private static final double EQUAL = 1e-9;

  private final FirstStepCosts costs;
  private final Day day;
  private final Pools pools;
  private final Ledger ledger;
  private final int[][] supply;

  /** Starts from the slots and doors that a solution gives the step's side. */
  public FirstStepDescent(FirstStepCosts costs, Solution start) {
    this.costs = costs;
    day = costs.day();
    pools = costs.pools();
    ledger = Ledger.of(new Rules(day));
    supply = new int[pools.count()][day.periods()];
    for (int t = 0; t < day.truckCount(); t++) {
      if (costs.places(t)) {
        place(t, start.slot(t), start.door(t));
      }
    }
  }

  /** Moves trucks until none gains, or the budget ends. */
  public void descend(Budget budget) {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int t = 0; t < day.truckCount() && !budget.isOver(); t++) {
        if (costs.places(t)) {
          Window old = ledger.slot(t);
          int door = ledger.door[t];
          place(t, Solution.SKIPPED, Day.NONE);
          place(t, bestSlot(t, old, door, budget), door);
          moved |= !ledger.slot(t).equals(old);
        }
      }
    }
  }

  /** Returns a solution in which only the slots and doors of the step's side mean anything. */
  public Solution solution() {
    return new Solution(
        IntStream.range(0, day.truckCount()).mapToObj(ledger::slot).toList(),
        Arrays.stream(ledger.door).boxed().toList(),
        List.of());
  }

  /** Returns the step's objective for the slots as they stand. */
  public double objective() {
    double sum = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      if (costs.places(t)) {
        sum +=
            costs.arrivalCost(t, ledger.arrival[t]) + costs.departureCost(t, ledger.departure[t]);
      }
    }
    for (int d = 0; d < supply.length; d++) {
      for (int h = day.now(); h < day.periods(); h++) {
        sum += Math.abs(supply[d][h] - costs.demand(d, h));
      }
    }
    return sum;
  }

  private void place(int truck, Window slot, int door) {
    count(truck, -1);
    ledger.place(truck, slot.start(), slot.end(), door);
    count(truck, 1);
  }

  private void count(int truck, int sign) {
    for (int h = ledger.arrival[truck]; costs.isInbound() && h < ledger.departure[truck]; h++) {
      for (int batch : pools.batchesOf(truck)) {
        supply[pools.batch(batch).pool()][h] += sign * pools.batch(batch).max();
      }
    }
  }

  private Window bestSlot(int truck, Window old, int door, Budget budget) {
    SlotRange range = day.range(truck);
    double[] mismatch = mismatchBefore(truck);
    Window best = old;
    double bestCost = cost(truck, best.start(), best.end(), mismatch);
    double bestTie = tie(truck, best.start(), best.end());
    for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
      for (int b = a + 1; b <= range.lastDeparture(); b++) {
        if (!ledger.fits(truck, b - 1, b, door)) {
          break;
        }
        double cost = cost(truck, a, b, mismatch);
        if (range.contains(a, b)
            && cost < bestCost + EQUAL
            && (cost < bestCost - EQUAL || tie(truck, a, b) < bestTie - EQUAL)) {
          best = new Window(a, b);
          bestCost = cost;
          bestTie = tie(truck, a, b);
        }
      }
      budget.spend(2e-8 * (range.lastDeparture() - a));
    }
    return best;
  }

  /** Returns what docking adds to IP1's objective, summed over the periods before each one. */
  private double[] mismatchBefore(int truck) {
    double[] sums = new double[day.periods() + 1];
    for (int h = day.now(); costs.isInbound() && h < day.periods(); h++) {
      sums[h + 1] = sums[h];
      for (int batch : pools.batchesOf(truck)) {
        int d = pools.batch(batch).pool();
        int difference = supply[d][h] - costs.demand(d, h);
        sums[h + 1] += Math.abs(difference + pools.batch(batch).max()) - Math.abs(difference);
      }
    }
    return sums;
  }

  private double cost(int truck, int from, int to, double[] mismatch) {
    return costs.arrivalCost(truck, from)
        + costs.departureCost(truck, to)
        + mismatch[to]
        - mismatch[from];
  }

  private double tie(int truck, int from, int to) {
    return costs.arrivalTie(truck, from) + costs.departureTie(truck, to);
  }
}
