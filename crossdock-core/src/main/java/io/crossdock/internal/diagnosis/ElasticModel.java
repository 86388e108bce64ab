package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.Limits;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Lot;
import io.crossdock.internal.formulation.CompactModel;
import io.crossdock.internal.formulation.Leeway;
import io.crossdock.internal.formulation.ModelSize;
import io.crossdock.internal.formulation.StepSlots;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;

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
    }
  }

  /** Returns a day without the rules of the trucks that have not left. */
  static Day freed(Day day) {
    Loosening loosening = new Loosening(day.instance());
    for (Truck truck : day.instance().trucks()) {
      if (!day.past().hasLeft(truck.id())) {
        loosening.free(truck.id());
      }
    }
    return day.withInstance(loosening.toInstance());
  }

  /** Returns about how many nonzeros the model over a day has. */
  static long size(Day day) {
    return ModelSize.of(day, Formulation.COMPACT) + 4L * day.truckCount() * day.periods();
  }

  /** Returns the program that seeks the least effort, and no more than {@code most}. */
  LinearModel build(long most) {
    if (most < Long.MAX_VALUE / 2) {
      model.atMost("better", effort, (double) most);
    }
    return model.minimize(effort).build();
  }

  Draft read(double[] values) {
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
        moved.add(1).add(-1, slots.arrived(t, h));
      }
      if (h >= window.end()) {
        moved.add(1).add(-1, slots.left(t, h));
      } else if (pinned) {
        moved.add(1, slots.left(t, h));
      }
    }
    if (pinned || truck.allowed().isPresent()) {
      Expression periods = change("window", 2 * given.periods(), Effort.TRUCK_PERIOD);
      model.atMost("window", moved.add(-1, periods), 0);
    }
    if (!pinned && truck.minStay() > 1) {
      Expression periods = change("minStay", truck.minStay() - 1, Effort.TRUCK_PERIOD);
      model.atLeast("minStay", stay.add(1, periods), truck.minStay());
    }
  }

  private void minLoad(int truck) {
    for (int l : given.lotsOf(truck)) {
      Lot lot = given.lot(l);
      if (!lot.inbound() && lot.min() > 0) {
        Expression less = change("minLoad", lot.min(), Effort.MIN_LOAD_PALLET);
        model.atLeast("minLoad", less.add(1, compact.lots().by(l, given.periods())), lot.min());
      }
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
  private final class Stretch implements Leeway {
    private final int pallets;
    private final Expression doorRate;
    private final Expression pairLimit;
    private final Expression storage;

    Stretch() {
      long all = 0;
      int largestLoad = 0;
      for (int d = 0; d < given.destinationCount(); d++) {
        all += given.stock(d);
      }
      for (int t = 0; t < given.truckCount(); t++) {
        int load = 0;
        for (int lot : given.lotsOf(t)) {
          load += given.lot(lot).max();
        }
        all += load;
        largestLoad = Math.max(largestLoad, load);
      }
      pallets = (int) Math.min(all, Limits.MAX_PALLETS);
      doorRate = above("doorRate", given.doorRate(), largestLoad, Effort.RATE_PALLET);
      pairLimit = above("pairLimit", given.pairLimit(), largestLoad, Effort.RATE_PALLET);
      storage = above("storageCapacity", given.storageCapacity(), pallets, Effort.STORED_PALLET);
    }

    private Expression above(String label, int limit, int most, int price) {
      return limit < most ? change(label, most - limit, price) : new Expression();
    }

    @Override
    public Expression doors(DoorPool pool, int period) {
      return units("doors", given.truckCount(), Effort.DOOR_PERIOD);
    }

    @Override
    public Expression moveCapacity(int period) {
      return units("moveCapacity", pallets, Effort.MOVED_PALLET);
    }

    @Override
    public Expression doorRate() {
      return doorRate;
    }

    @Override
    public Expression pairLimit() {
      return pairLimit;
    }

    @Override
    public Expression storageCapacity() {
      return storage;
    }
  }
}
