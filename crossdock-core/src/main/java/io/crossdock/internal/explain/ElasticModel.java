package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.LimitSlack;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.mip.StepSlots;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Effort;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Usage;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.HashMap;
import java.util.Map;

/**
 * The compact model in which rules may stretch, at the price of their {@link Effort}. The site's
 * limits always may. The trucks' rules may if the model is written over a day freed of them.
 */
final class ElasticModel {
  private final Day given;
  private final LinearModel.Builder model = LinearModel.builder();
  private final Expression effort = new Expression();
  private final CompactModel compact;

  /** Writes {@code day}, which is {@code given} or comes from {@link #freed}. */
  ElasticModel(Day given, Day day) {
    this.given = given;
    compact = CompactModel.elastic(day, model, new Stretch());
    for (int t = 0; t < given.truckCount(); t++) {
      if (!given.past().hasLeft(given.truck(t).id()) && !given.truck(t).equals(day.truck(t))) {
        slotRules(t);
        minLoad(t);
      }
      if (day.maySkip(t) && !given.maySkip(t)) {
        effort.add(Effort.REMOVED_TRUCK).add(-Effort.REMOVED_TRUCK, compact.slots().comes(t));
      }
    }
  }

  /** Returns a day without the rules of the trucks that have not left. */
  static Day freed(Day day) {
    Instance.Builder freed = day.instance().toBuilder().clearMaxStay();
    for (Truck truck : day.instance().trucks()) {
      if (!day.past().hasLeft(truck.id())) {
        Truck.Builder<?> free =
            truck instanceof OutboundTruck out ? out.toBuilder().minLoad(0) : truck.toBuilder();
        freed.replace(free.unpinned().allowed(0, day.periods()).minStay(1).clearMaxStay().build());
      }
    }
    return day.withInstance(freed.build()).withOptionalTrucks();
  }

  /** Returns about how many nonzeros the model over a day has. */
  static long size(Day day) {
    return ModelSize.of(day) + 4L * day.truckCount() * day.periods();
  }

  /** Returns the program that seeks the least effort, and no more than {@code most}. */
  LinearModel build(long most) {
    if (most < Long.MAX_VALUE / 2) {
      model.atMost("better", effort, (double) most);
    }
    return model.minimize(effort).build();
  }

  Solution read(double[] values) {
    return compact.read(values);
  }

  private void slotRules(int t) {
    Truck truck = given.truck(t);
    StepSlots slots = compact.slots();
    boolean pinned = truck.pinned().isPresent();
    Window window = truck.pinned().or(truck::allowed).orElse(new Window(0, given.periods()));
    Expression moved = new Expression();
    Expression stay = new Expression();
    for (int h = 0; h < given.periods(); h++) {
      stay.add(1, slots.present(t, h));
      if (h < window.start()) {
        moved.add(1, slots.arrived(t, h));
      } else if (pinned) {
        moved.add(1, slots.comes(t)).add(-1, slots.arrived(t, h));
      }
      if (h >= window.end()) {
        moved.add(1, slots.comes(t)).add(-1, slots.left(t, h));
      } else if (pinned) {
        moved.add(1, slots.left(t, h));
      }
    }
    if (pinned || truck.allowed().isPresent()) {
      Expression periods = change("window", 2 * given.periods(), Effort.TRUCK_PERIOD);
      model.atMost("window", moved.add(-1, periods), 0);
    }
    if (!pinned && truck.maxStay().isPresent()) {
      Expression periods = change("maxStay", given.periods(), Effort.TRUCK_PERIOD);
      model.atMost(
          "maxStay", new Expression().add(1, stay).add(-1, periods), truck.maxStay().getAsInt());
    }
    if (!pinned && truck.minStay() > 1) {
      Expression periods = change("minStay", truck.minStay() - 1, Effort.SHORTER_STAY_PERIOD);
      model.atLeast("minStay", stay.add(1, periods).add(-truck.minStay(), slots.comes(t)), 0);
    }
  }

  private void minLoad(int truck) {
    int least = given.cargo().least(truck);
    if (!given.isInbound(truck) && least > 0) {
      Expression load = change("minLoad", least, Effort.MIN_LOAD_PALLET);
      load.add(1, compact.progress().byTruck(truck, given.periods()));
      model.atLeast("minLoad", load.add(-least, compact.slots().comes(truck)), 0);
      // Leaving empty is no remedy: a truck that comes takes something.
      Expression some =
          compact.progress().byTruck(truck, given.periods()).add(-1, compact.slots().comes(truck));
      model.atLeast("notEmpty", some.add(1, units("empty", 1, Effort.REMOVED_TRUCK)), 0);
    }
  }

  /** Returns the size of a change that has a price for each unit, and one for being made at all. */
  private Expression change(String label, int most, int price) {
    Variable made = model.binary(label);
    Expression size = units(label, most, price);
    model.atMost(label, new Expression().add(1, size).add(-most, made), 0);
    effort.add(Effort.CHANGE, made);
    return size;
  }

  private Expression units(String label, int most, int price) {
    Variable size = model.integer(label, 0, most);
    effort.add(price, size);
    return Expression.of(size);
  }

  /** The variables by which the site's limits stretch. */
  private final class Stretch implements LimitSlack {
    private final Map<String, Expression> allCells = new HashMap<>();
    private final int pallets;
    private final int largestLoad;

    Stretch() {
      long all = 0;
      int largest = 0;
      for (int lot = 0; lot < given.lotCount(); lot++) {
        all += given.lot(lot).pallets();
      }
      for (int t = 0; t < given.truckCount(); t++) {
        largest = Math.max(largest, given.cargo().most(t));
      }
      // Every pallet may be moved twice in one period.
      pallets = (int) Math.min(2 * all, Limits.MAX_PALLETS);
      largestLoad = largest;
    }

    @Override
    public Expression of(Limit limit, int row, int period) {
      int most =
          (limit.usage == Usage.DOCKED || limit.usage == Usage.OCCUPIED)
              ? given.truckCount()
              : limit.scope == Limit.Scope.TRUCK ? largestLoad : pallets;
      int capacity = limit.capacity(row, period);
      int rise = Math.min(most, limit.ceiling(row)) - capacity;
      if (rise <= 0) {
        return new Expression();
      }
      return limit.raise.byPeriod()
          ? units(limit.field, rise, limit.effort(row, capacity))
          : allCells.computeIfAbsent(
              limit.noun(row), noun -> change(limit.field, rise, limit.raise.effort()));
    }
  }
}
