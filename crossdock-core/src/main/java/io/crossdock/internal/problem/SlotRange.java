package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Truck;
import io.crossdock.Window;

/** The slots open to one truck. All four ends are inclusive. */
public record SlotRange(
    int firstArrival, int lastArrival, int firstDeparture, int lastDeparture, int minStay) {
  /** Returns the slots that a truck's own rules allow, from period {@code now} on. */
  static SlotRange of(Truck truck, int now, int periods) {
    if (truck.pinned().isPresent()) {
      return only(truck.pinned().get());
    }
    int first = Math.max(now, truck.allowed().isPresent() ? truck.allowed().get().start() : 0);
    int last =
        Math.min(periods, truck.allowed().isPresent() ? truck.allowed().get().end() : periods);
    return new SlotRange(
        first, last - truck.minStay(), first + truck.minStay(), last, truck.minStay());
  }

  /** Returns the slots that are left to a truck, which may have docked or left already. */
  static SlotRange after(Past past, Truck truck, int periods) {
    Docking docking = past.docked(truck.id());
    if (docking == null || past.hasLeft(truck.id())) {
      return docking == null ? of(truck, past.now(), periods) : only(docking.slot());
    }
    SlotRange range = of(truck, 0, periods);
    int arrival = docking.slot().start();
    int first = Math.max(past.now(), range.firstDepartureAfter(arrival));
    return new SlotRange(arrival, arrival, first, range.lastDeparture, range.minStay);
  }

  /** Returns the range of exactly one slot. */
  public static SlotRange only(Window slot) {
    return new SlotRange(slot.start(), slot.start(), slot.end(), slot.end(), slot.length());
  }

  /** Tells whether no slot is open. */
  public boolean isEmpty() {
    return firstArrival > lastArrival || firstDeparture > lastDeparture;
  }

  /** Tells whether just one slot is open. */
  public boolean isFixed() {
    return firstArrival == lastArrival && firstDeparture == lastDeparture;
  }

  /** Tells whether a slot is open. */
  public boolean contains(int arrival, int departure) {
    return firstArrival <= arrival
        && arrival <= lastArrival
        && firstDeparture <= departure
        && departure <= lastDeparture
        && departure - arrival >= minStay;
  }

  /** Returns the earliest departure that goes with an arrival. */
  public int firstDepartureAfter(int arrival) {
    return Math.max(firstDeparture, arrival + minStay);
  }
}
