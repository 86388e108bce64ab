package io.crossdock.internal.problem;

import io.crossdock.Limits;
import io.crossdock.Truck;
import io.crossdock.Window;

/**
 * The slots open to one truck. All ends are inclusive, and each can be reached unless it is empty.
 */
public record SlotRange(
    int firstArrival,
    int lastArrival,
    int firstDeparture,
    int lastDeparture,
    int minStay,
    int maxStay) {

  /** Returns the slots that a truck's own rules allow, from period {@code now} on. */
  static SlotRange of(Truck truck, int now, int periods) {
    if (truck.pinned().isPresent()) {
      return only(truck.pinned().get()).arriving(now, periods);
    }
    int first = Math.max(now, truck.allowed().isPresent() ? truck.allowed().get().start() : 0);
    int last =
        Math.min(periods, truck.allowed().isPresent() ? truck.allowed().get().end() : periods);
    return tight(
        first, last, first, last, truck.minStay(), truck.maxStay().orElse(Limits.MAX_PERIODS));
  }

  private static SlotRange tight(
      int firstIn, int lastIn, int firstOut, int lastOut, int min, int max) {
    return new SlotRange(
        Math.max(firstIn, firstOut - max),
        Math.min(lastIn, lastOut - min),
        Math.max(firstOut, firstIn + min),
        Math.min(lastOut, lastIn + max),
        min,
        max);
  }

  /** Returns the range of exactly one slot. */
  public static SlotRange only(Window slot) {
    return new SlotRange(
        slot.start(), slot.start(), slot.end(), slot.end(), slot.length(), slot.length());
  }

  /** Returns those of these slots that start from one period to another. */
  public SlotRange arriving(int first, int last) {
    return tight(
        Math.max(first, firstArrival),
        Math.min(last, lastArrival),
        firstDeparture,
        lastDeparture,
        minStay,
        maxStay);
  }

  /** Returns those that end from one period to another. */
  public SlotRange leaving(int first, int last) {
    return tight(
        firstArrival,
        lastArrival,
        Math.max(first, firstDeparture),
        Math.min(last, lastDeparture),
        minStay,
        maxStay);
  }

  /** Returns those that last at least so long. */
  public SlotRange staying(int periods) {
    return tight(
        firstArrival,
        lastArrival,
        firstDeparture,
        lastDeparture,
        Math.max(periods, minStay),
        maxStay);
  }

  /**
   * Narrows the ranges of a vehicle's halves to the slots of which one ends as the other starts.
   */
  public static void join(SlotRange[] ranges, int leader, int follower) {
    ranges[leader] =
        ranges[leader].leaving(ranges[follower].firstArrival, ranges[follower].lastArrival);
    ranges[follower] =
        ranges[follower].arriving(ranges[leader].firstDeparture, ranges[leader].lastDeparture);
  }

  /** Tells whether no slot is open. */
  public boolean isEmpty() {
    return firstArrival > lastArrival || firstDeparture > lastDeparture || minStay > maxStay;
  }

  /** Tells whether just one slot is open. */
  public boolean isFixed() {
    return firstArrival == lastArrival && firstDeparture == lastDeparture;
  }

  /** Tells whether a slot is open. */
  public boolean contains(int arrival, int departure) {
    return firstArrival <= arrival
        && arrival <= lastArrival
        && firstDepartureAfter(arrival) <= departure
        && departure <= lastDepartureAfter(arrival);
  }

  /** Returns the earliest departure that goes with an arrival. */
  public int firstDepartureAfter(int arrival) {
    return Math.max(firstDeparture, arrival + minStay);
  }

  /** Returns the latest departure that goes with an arrival. */
  public int lastDepartureAfter(int arrival) {
    return Math.min(lastDeparture, arrival + maxStay);
  }
}
