package io.crossdock.internal.rules;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits that a day sets. Every limit is registered here, and nowhere else. Immutable. */
public final class Rules {
  private final Day day;
  private final List<Limit> limits = new ArrayList<>();
  private final int truckRate;
  private final int largestMoves;

  /** Collects a day's limits. */
  public Rules(Day day) {
    this(day, Day.UNLIMITED);
  }

  private Rules(Day day, int busiest) {
    this.day = day;
    for (Limit limit :
        List.of(
            new OpenDoors(day),
            new Changeover(day),
            new StorageCapacity(day),
            new MoveCapacity(day, busiest),
            new DoorRate(day),
            new PairLimit(day),
            new PalletLimit(day),
            new AreaCapacity(day))) {
      if (limit.isSet()) {
        limits.add(limit);
      }
    }
    truckRate = eachTruck(Usage.HANDLED);
    largestMoves = eachTruck(Usage.LARGEST_MOVES);
  }

  /**
   * Returns limits under which a solution may change in any way but raise a peak that has a price.
   */
  public Rules keepingPeakOf(Solution solution) {
    if (day.weights().peak() == 0) {
      return this;
    }
    int peak = day.past().peak();
    for (int pallets : Ledger.of(this, solution).moved) {
      peak = Math.max(peak, pallets);
    }
    return new Rules(day, peak);
  }

  private int eachTruck(Usage usage) {
    Limit limit = find(usage, Limit.Scope.TRUCK);
    return limit == null ? Day.UNLIMITED : limit.capacity(0, 0);
  }

  public Day day() {
    return day;
  }

  public List<Limit> limits() {
    return limits;
  }

  /** Returns the day's first limit of a usage and scope, if it has one. */
  public @Nullable Limit find(Usage usage, Limit.Scope scope) {
    for (Limit limit : limits) {
      if (limit.usage == usage && limit.scope == scope) {
        return limit;
      }
    }
    return null;
  }

  /** Returns the limit on each door's whole day, if there is one. */
  public Optional<Limit> daily() {
    return limits.stream().filter(Limit::isDaily).findFirst();
  }

  /** Returns the limit on the trucks at each class of doors, which every day has. */
  public Limit openDoors() {
    return limits.get(0);
  }

  /** Returns how many of the first limits are on doors; the rest are on pallets. */
  public int doorLimits() {
    return find(Usage.OCCUPIED, Limit.Scope.DOORS) == null ? 1 : 2;
  }

  /** Returns the most pallets that a truck handles in a period. */
  public int truckRate() {
    return truckRate;
  }

  /** Returns the most that a truck's largest moves add up to in a period. */
  public int largestMoves() {
    return largestMoves;
  }

  /** Returns each truck's slots, without those too short for its load. */
  public SlotRange[] workableSlots() {
    SlotRange[] ranges = new SlotRange[day.truckCount()];
    for (int t = 0; t < ranges.length; t++) {
      SlotRange slots = day.range(t);
      int work = (day.cargo().least(t) + truckRate - 1) / truckRate;
      ranges[t] =
          work == 0 ? slots : slots.staying(work + day.firstWorkPeriod(t) - slots.firstArrival());
      if (!day.isInbound(t) && day.partner(t) != Day.NONE) {
        SlotRange.join(ranges, day.partner(t), t);
      }
    }
    return ranges;
  }

  /** Tells whether a truck with these {@link #workableSlots} can be in a plan at all. */
  public boolean canCome(int truck, SlotRange slots) {
    return !day.isAbsent(truck) && !slots.isEmpty() && day.doors().permitted(truck).length > 0;
  }

  /** Returns half of a typical shortest stay: the periods that count as one step in time. */
  public int stride() {
    int[] stays = new int[day.truckCount()];
    Arrays.setAll(
        stays,
        t ->
            Math.max(
                day.truck(t).minStay(), Math.floorDiv(day.cargo().wanted(t) - 1, truckRate) + 1));
    Arrays.sort(stays);
    return stays.length == 0 ? 1 : Math.max(1, stays[stays.length / 2] / 2);
  }

  /** Tells whether some way of moving one lot, or filling a hold, could exceed that sum. */
  public boolean largestMovesCanBind(int truck, int lot) {
    if (largestMoves == Day.UNLIMITED) {
      return false;
    }
    int largestOther = 0;
    for (int other : day.cargo().lotsOf(truck)) {
      largestOther = Math.max(largestOther, other == lot ? 0 : day.lot(other).pallets());
    }
    int own = lot == Day.NONE ? day.cargo().most(truck) : day.lot(lot).pallets();
    return Math.min(truckRate, own + largestOther) > largestMoves;
  }
}
