package io.crossdock.internal.rules;

import io.crossdock.PenaltyRule;
import io.crossdock.Plan;
import io.crossdock.Truck;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import java.util.ArrayList;
import java.util.List;

/**
 * The cost terms, as every engine but the checker prices them. The <em>goal</em> of a day is the
 * instance's cost plus the price of every anchor left. Immutable.
 */
public class Prices {
  private final Day day;
  private final double storage;
  private final double leftBehind;
  private final Anchors[] anchors;
  private final boolean[] inStock;

  /** Prices a day. */
  public Prices(Day day) {
    this.day = day;
    storage = day.weights().storage();
    leftBehind = day.weights().leftBehind();
    anchors = day.anchors().toArray(new Anchors[0]);
    inStock = new boolean[day.lotCount()];
    for (int lot = 0; lot < inStock.length; lot++) {
      inStock[lot] = day.lot(lot).inStock();
    }
  }

  /**
   * Returns the part of a slot's unweighted penalty that its arrival decides. Both penalty rules
   * split into this and {@link #departurePenalty}, which is what keeps the compact model linear.
   */
  public final double arrivalPenalty(int truck, int arrival) {
    Truck t = day.truck(truck);
    double penalty = t.earlyCost() * Math.max(0, t.wish().start() - arrival);
    if (day.instance().penalty() == PenaltyRule.PERIODS_OUTSIDE) {
      penalty -= t.lateCost() * Math.max(0, arrival - t.wish().end());
    }
    return penalty;
  }

  /** Returns the part of a slot's unweighted penalty that its departure decides. */
  public final double departurePenalty(int truck, int departure) {
    Truck t = day.truck(truck);
    double penalty = t.lateCost() * Math.max(0, departure - t.wish().end());
    if (day.instance().penalty() == PenaltyRule.PERIODS_OUTSIDE) {
      penalty -= t.earlyCost() * Math.max(0, t.wish().start() - departure);
    }
    return penalty;
  }

  /** Returns the part of the cost that a truck's arrival decides. */
  public final double arrival(int truck, int period) {
    return day.weights().of(day.truck(truck)) * arrivalPenalty(truck, period);
  }

  /** Returns the part of the cost that a truck's departure decides. */
  public final double departure(int truck, int period) {
    return day.weights().of(day.truck(truck)) * departurePenalty(truck, period);
  }

  /** Returns all that a slot adds to the goal. */
  public double slot(int truck, int from, int to) {
    double cost = arrival(truck, from) + departure(truck, to);
    for (Anchors set : anchors) {
      cost += set.isLeft(truck, from, to) ? set.price() : 0;
    }
    return cost;
  }

  /** Returns the price of one pallet of a {@link Leg}, with trucks in these places. */
  public double pallet(Places places, int lot, int hold, boolean direct) {
    return (direct || inStock[lot] ? 0 : storage) + (hold == Day.NONE ? leftBehind : 0);
  }

  /** Tells whether {@link #pallet} or {@link #crowding} depends on where trucks are. */
  public boolean dependOnPlaces() {
    return false;
  }

  /** Returns the price of using a class of doors for a period so that this many stay free. */
  public double crowding(int doorClass, int free) {
    return 0;
  }

  /** Returns the price of the busiest period so far, or of one with this many pallets. */
  public final double peak(double pallets) {
    return day.weights().peak() * Math.max(day.past().peak(), pallets);
  }

  /** Returns what the past has cost, beside its slots and its peak. */
  public final double past() {
    return storage * day.past().stored();
  }

  /** Returns the goal that a plan reaches. */
  public final double goal(Plan plan) {
    double goal = plan.objective();
    for (Anchors set : anchors) {
      goal += set.price() * set.leftIn(plan).size();
    }
    return goal;
  }

  /** Returns what no two goals differ by. */
  public final double ceiling() {
    double most = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      most += slot(t, day.range(t).firstArrival(), day.range(t).lastDeparture());
      for (Anchors set : anchors) {
        most += set.price();
      }
    }
    for (int lot = 0; lot < day.lotCount(); lot++) {
      most += (storage + leftBehind + 2 * day.weights().peak()) * day.lot(lot).pallets();
    }
    return most;
  }

  /** Returns prices of which every goal is a sum of whole multiples. */
  final List<Double> units() {
    List<Double> units = new ArrayList<>(List.of(storage, day.weights().peak()));
    Cargo cargo = day.cargo();
    for (int commodity = 0; commodity < cargo.commodityCount(); commodity++) {
      long surplus = 0;
      for (int lot : cargo.lotsFor(commodity)) {
        surplus += day.lot(lot).pallets();
      }
      for (int hold : cargo.takers(commodity)) {
        surplus -= cargo.least(hold);
      }
      units.add(surplus > 0 ? leftBehind : 0);
    }
    for (Truck truck : day.instance().trucks()) {
      units.add(day.weights().of(truck) * truck.earlyCost());
      units.add(day.weights().of(truck) * truck.lateCost());
    }
    for (Anchors set : anchors) {
      units.add(set.price());
    }
    return units;
  }
}
