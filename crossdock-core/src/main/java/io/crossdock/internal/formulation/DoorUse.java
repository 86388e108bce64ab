package io.crossdock.internal.formulation;

import io.crossdock.DoorPool;
import io.crossdock.internal.day.Day;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The door rules. A truck keeps one door, so it picks one pool for its whole slot; counting trucks
 * against dedicated plus flexible doors in each period would let it change doors.
 */
final class DoorUse {
  private final Day day;
  private final @Nullable Variable[] flexible;
  private final Expression[][] docked;

  DoorUse(Day day, LinearModel.Builder model, Slots slots, Floors floors, IntPredicate trucks) {
    this.day = day;
    flexible = new Variable[day.truckCount()];
    docked = new Expression[DoorPool.values().length][day.periods()];
    for (Expression[] pool : docked) {
      for (int h = 0; h < pool.length; h++) {
        pool[h] = new Expression();
      }
    }
    for (int t = 0; t < day.truckCount(); t++) {
      if (trucks.test(t)) {
        addTruck(t, model, slots, floors);
      }
    }
  }

  private void addTruck(int truck, LinearModel.Builder model, Slots slots, Floors floors) {
    boolean mayFlex = day.mayUse(truck, true);
    Variable flex = mayFlex && day.mayUse(truck, false) ? model.binary("flexible") : null;
    flexible[truck] = flex;
    Expression[] own = docked[day.truck(truck).side().ordinal()];
    Expression[] shared = docked[DoorPool.FLEXIBLE.ordinal()];
    for (int h = day.firstWorkPeriod(truck); h < day.range(truck).lastDeparture(); h++) {
      Expression present = slots.present(truck, h);
      if (flex == null) {
        (mayFlex ? shared : own)[h].add(1, present);
      } else {
        Variable atFlex =
            floors.above("atFlexible", 1, List.of(Expression.of(flex).add(1, present).add(-1)));
        model.atMost("atFlexible", Expression.of(atFlex).add(-1, flex), 0);
        model.atMost("atFlexible", Expression.of(atFlex).add(-1, present), 0);
        shared[h].add(1, atFlex);
        own[h].add(1, present).add(-1, atFlex);
      }
    }
  }

  /** Keeps a pool's trucks within its open doors in every period. */
  void limit(LinearModel.Builder model, String label, DoorPool pool, Leeway leeway) {
    if (pool == DoorPool.FLEXIBLE && day.instance().doors(pool).max() == 0) {
      return;
    }
    for (int h = day.now(); h < day.periods(); h++) {
      Expression trucks = new Expression().add(1, docked[pool.ordinal()][h]);
      model.atMost(label, trucks.add(-1, leeway.doors(pool, h)), day.doors(pool, h));
    }
  }

  boolean read(int truck, double[] values) {
    Variable flex = flexible[truck];
    return flex == null ? !day.mayUse(truck, false) : values[flex.index()] > 0.5;
  }

  void write(int truck, boolean usesFlexible, double[] values) {
    Variable flex = flexible[truck];
    if (flex != null) {
      values[flex.index()] = usesFlexible ? 1 : 0;
    }
  }
}
