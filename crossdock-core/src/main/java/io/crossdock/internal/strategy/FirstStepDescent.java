package io.crossdock.internal.strategy;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.SlotRange;
import io.crossdock.internal.formulation.FirstStepGoal;
import java.util.ArrayList;
import java.util.List;

/**
 * A good start for IP1 or IP2, and their stand-in when the solver has no time: each truck in turn
 * takes its best slot among the free doors, until none moves.
 */
final class FirstStepDescent {
  private static final double EQUAL = 1e-9;

  private final FirstStepGoal goal;
  private final Day day;
  private final Draft start;
  private final List<Window> slots;
  private final int[][] docked;
  private final int[][] supply;

  FirstStepDescent(FirstStepGoal goal, Draft start) {
    this.goal = goal;
    this.start = start;
    day = goal.day();
    slots = new ArrayList<>(start.slots());
    docked = new int[DoorPool.values().length][day.periods()];
    supply = new int[day.destinationCount()][day.periods()];
    for (int t = 0; t < day.truckCount(); t++) {
      if (goal.places(t)) {
        count(t, 1);
      }
    }
  }

  /** Returns a draft in which only the slots and pools of the step's side mean anything. */
  Draft descend(Budget budget) {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int t = 0; t < day.truckCount() && !budget.isOver(); t++) {
        if (goal.places(t)) {
          count(t, -1);
          Window best = bestSlot(t, budget);
          moved |= !best.equals(slots.set(t, best));
          count(t, 1);
        }
      }
    }
    return new Draft(slots, start.flexible(), List.of());
  }

  /** Returns the step's objective for the slots as they stand. */
  double objective() {
    double sum = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      if (goal.places(t)) {
        sum +=
            goal.arrivalCost(t, slots.get(t).start()) + goal.departureCost(t, slots.get(t).end());
      }
    }
    for (int d = 0; d < supply.length; d++) {
      for (int h = day.now(); h < day.periods(); h++) {
        sum += Math.abs(supply[d][h] - goal.demand(d, h));
      }
    }
    return sum;
  }

  private void count(int truck, int sign) {
    for (int h = slots.get(truck).start(); h < slots.get(truck).end(); h++) {
      docked[start.pool(day, truck).ordinal()][h] += sign;
      for (int lot : day.lotsOf(truck)) {
        supply[day.lot(lot).destination()][h] += goal.isInbound() ? sign * day.lot(lot).max() : 0;
      }
    }
  }

  private Window bestSlot(int truck, Budget budget) {
    SlotRange range = day.range(truck);
    DoorPool pool = start.pool(day, truck);
    double[] mismatch = mismatchBefore(truck);
    Window best = slots.get(truck);
    double bestCost = cost(truck, best.start(), best.end(), mismatch);
    double bestTie = tie(truck, best.start(), best.end());
    for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
      for (int b = a + 1; b <= range.lastDeparture(); b++) {
        if (b > day.now() && docked[pool.ordinal()][b - 1] >= day.doors(pool, b - 1)) {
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
    for (int h = day.now(); goal.isInbound() && h < day.periods(); h++) {
      sums[h + 1] = sums[h];
      for (int lot : day.lotsOf(truck)) {
        int d = day.lot(lot).destination();
        int difference = supply[d][h] - goal.demand(d, h);
        sums[h + 1] += Math.abs(difference + day.lot(lot).max()) - Math.abs(difference);
      }
    }
    return sums;
  }

  private double cost(int truck, int from, int to, double[] mismatch) {
    return goal.arrivalCost(truck, from)
        + goal.departureCost(truck, to)
        + mismatch[to]
        - mismatch[from];
  }

  private double tie(int truck, int from, int to) {
    return goal.arrivalTie(truck, from) + goal.departureTie(truck, to);
  }
}
