package io.crossdock.internal.day;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.PenaltyRule;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left to decide about an instance. Trucks, lots and destinations are numbered from 0,
 * inbound trucks first. Immutable; callers must not change the arrays it hands out.
 *
 * <p>The <em>goal</em> of a day is the instance's cost plus the price of every anchor left.
 */
public final class Day {
  /** Stands for a limit that is not set. Sums of a few such values do not overflow. */
  public static final int UNLIMITED = Integer.MAX_VALUE / 4;

  private static final double CHANGE_PRICE_IN_WEIGHTS = 3;

  private final Instance instance;
  private final Past past;
  private final Cargo cargo;
  private final SlotRange[] ranges;
  private final Anchors[] anchors;

  private Day(Instance instance, Past past, Cargo cargo, SlotRange[] ranges, Anchors[] anchors) {
    this.instance = instance;
    this.past = past;
    this.cargo = cargo;
    this.ranges = ranges;
    this.anchors = anchors;
  }

  /** Returns the whole day, with nothing decided. */
  public static Day of(Instance instance) {
    return after(instance, new Past(instance, new Schedule(List.of(), List.of()), 0));
  }

  /**
   * Returns the rest of a day, anchored to the announced slots.
   *
   * @throws io.crossdock.InvalidInputException if the instance contradicts the past
   */
  public static Day of(Instance instance, Replanning replanning) {
    Past past = PastValidator.validate(instance, replanning);
    @Nullable Window[] slots = new Window[instance.trucks().size()];
    for (int t = 0; t < slots.length; t++) {
      Docking docking = past.announced(instance.trucks().get(t).id());
      slots[t] = docking == null ? null : docking.slot();
    }
    Weights weights = instance.weights();
    double largest = Math.max(weights.storage(), Math.max(weights.inbound(), weights.outbound()));
    double price = replanning.changePrice().orElse(CHANGE_PRICE_IN_WEIGHTS * largest);
    return after(instance, past).anchoredTo(new Anchors(slots, price));
  }

  private static Day after(Instance instance, Past past) {
    SlotRange[] ranges = new SlotRange[instance.trucks().size()];
    for (int t = 0; t < ranges.length; t++) {
      Truck truck = instance.trucks().get(t);
      Docking docking = past.docked(truck.id());
      ranges[t] = SlotRange.of(truck, docking == null ? past.now() : 0, instance.periods());
      if (docking != null && past.hasLeft(truck.id())) {
        ranges[t] = SlotRange.only(docking.slot());
      } else if (docking != null) {
        int arrival = docking.slot().start();
        int first = Math.max(past.now(), ranges[t].firstDepartureAfter(arrival));
        ranges[t] =
            new SlotRange(arrival, arrival, first, ranges[t].lastDeparture(), ranges[t].minStay());
      }
    }
    return new Day(instance, past, new Cargo(instance, past), ranges, new Anchors[0]);
  }

  /** Returns the rest of a changed instance that keeps this day's past, with no anchors. */
  public Day withInstance(Instance changed) {
    return after(changed, past);
  }

  /** Returns this day with each given slot as its truck's only choice. */
  public Day fixedTo(@Nullable Window[] slots) {
    SlotRange[] narrowed = ranges.clone();
    for (int t = 0; t < narrowed.length; t++) {
      Window slot = slots[t];
      if (slot != null) {
        narrowed[t] = SlotRange.only(slot);
      }
    }
    return new Day(instance, past, cargo, narrowed, anchors);
  }

  /** Returns this day with one more set of anchors in its goal. */
  public Day anchoredTo(Anchors more) {
    Anchors[] all = Arrays.copyOf(anchors, anchors.length + 1);
    all[anchors.length] = more;
    return new Day(instance, past, cargo, ranges, all);
  }

  public Instance instance() {
    return instance;
  }

  public Past past() {
    return past;
  }

  /** Returns the first period in which moves can be planned. */
  public int now() {
    return past.now();
  }

  public int periods() {
    return instance.periods();
  }

  public Weights weights() {
    return instance.weights();
  }

  public Anchors[] anchors() {
    return anchors;
  }

  public int truckCount() {
    return ranges.length;
  }

  public Truck truck(int truck) {
    return instance.trucks().get(truck);
  }

  public boolean isInbound(int truck) {
    return truck < instance.inbound().size();
  }

  public SlotRange range(int truck) {
    return ranges[truck];
  }

  /** Returns the first period in which a truck could move pallets. */
  public int firstWorkPeriod(int truck) {
    return Math.max(now(), ranges[truck].firstArrival());
  }

  public int lotCount() {
    return cargo.lots.size();
  }

  public Lot lot(int lot) {
    return cargo.lots.get(lot);
  }

  public int[] lotsOf(int truck) {
    return cargo.byTruck[truck];
  }

  public int destinationCount() {
    return cargo.destinations.size();
  }

  public String destination(int destination) {
    return cargo.destinations.get(destination);
  }

  public int[] inboundLots(int destination) {
    return cargo.inboundByDestination[destination];
  }

  public int[] outboundLots(int destination) {
    return cargo.outboundByDestination[destination];
  }

  /** Returns the pallets of a destination that are in storage at {@code now}. */
  public int stock(int destination) {
    return cargo.stock[destination];
  }

  /** Returns the doors of a pool that are open in a period. */
  public int doors(DoorPool pool, int period) {
    return instance.doors(pool).at(period);
  }

  /** Tells whether a truck may use a flexible door, or else one of its own side. */
  public boolean mayUse(int truck, boolean flexible) {
    Docking docking = past.docked(truck(truck).id());
    if (docking != null) {
      return flexible == (docking.door().pool() == DoorPool.FLEXIBLE);
    }
    return !flexible || instance.doors(DoorPool.FLEXIBLE).max() > 0;
  }

  public int doorRate() {
    return instance.doorRate().orElse(UNLIMITED);
  }

  public int pairLimit() {
    return instance.pairLimit().orElse(UNLIMITED);
  }

  /** Tells whether some way of moving this lot could break the pair limit. */
  public boolean pairLimitCanBind(int lot) {
    int largestOther = 0;
    for (int other : lotsOf(lot(lot).truck())) {
      largestOther = Math.max(largestOther, other == lot ? 0 : lot(other).max());
    }
    return Math.min(doorRate(), lot(lot).max() + largestOther) > pairLimit();
  }

  public int storageCapacity() {
    return instance.storageCapacity().orElse(UNLIMITED);
  }

  public int moveCapacity(int period) {
    return instance.moveCapacity().isPresent()
        ? instance.moveCapacity().get().at(period)
        : UNLIMITED;
  }

  /**
   * Returns the part of a slot's penalty that its arrival decides. Both penalty rules split into
   * this and {@link #departurePenalty}, which is what keeps the compact model linear.
   */
  public double arrivalPenalty(int truck, int arrival) {
    Truck t = truck(truck);
    double penalty = t.earlyCost() * Math.max(0, t.wish().start() - arrival);
    if (instance.penalty() == PenaltyRule.PERIODS_OUTSIDE) {
      penalty -= t.lateCost() * Math.max(0, arrival - t.wish().end());
    }
    return penalty;
  }

  /** Returns the part of a slot's penalty that its departure decides. */
  public double departurePenalty(int truck, int departure) {
    Truck t = truck(truck);
    double penalty = t.lateCost() * Math.max(0, departure - t.wish().end());
    if (instance.penalty() == PenaltyRule.PERIODS_OUTSIDE) {
      penalty -= t.earlyCost() * Math.max(0, t.wish().start() - departure);
    }
    return penalty;
  }

  /** Returns the price of a unit of a truck's penalty. */
  public double weight(int truck) {
    return isInbound(truck) ? weights().inbound() : weights().outbound();
  }

  /** Tells whether a truck has a slot that it should keep. */
  public boolean isAnchored(int truck) {
    for (Anchors set : anchors) {
      if (set.slot(truck) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the goal that a plan reaches. */
  public double goal(Plan plan) {
    double goal = plan.objective();
    for (Anchors set : anchors) {
      goal += set.price() * set.leftIn(plan).size();
    }
    return goal;
  }

  /** Returns all that a slot adds to the goal. */
  public double slotCost(int truck, int arrival, int departure) {
    double cost =
        weight(truck) * (arrivalPenalty(truck, arrival) + departurePenalty(truck, departure));
    for (Anchors set : anchors) {
      cost += set.isLeft(truck, arrival, departure) ? set.price() : 0;
    }
    return cost;
  }
}
