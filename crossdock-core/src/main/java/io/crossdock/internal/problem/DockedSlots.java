package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.stream.IntStream;

/**
 * The slots left to a truck that facts have at a door. It keeps to its own limits as far as it
 * still can. Its first departure is one that no plan beats, and until then it keeps even a door
 * that closes.
 */
final class DockedSlots {
  private final Day day;
  private final int rate;

  /** Takes a day that has its cargo and doors, and may lack its slots as yet. */
  DockedSlots(Day day) {
    this.day = day;
    rate = day.instance().doorRate().orElse(Day.UNLIMITED);
  }

  /** Returns the slots of a truck whose docking ends when it may leave at the earliest. */
  SlotRange of(int t, Docking docking) {
    Truck truck = day.truck(t);
    int arrival = docking.slot().start();
    int needed = Math.max(docking.slot().end(), Math.min(day.periods(), done(t, day.now(), false)));
    int last = Math.max(needed, SlotRange.of(truck, 0, day.periods()).lastDepartureAfter(arrival));
    int wanted = truck.pinned().map(Window::end).orElse(arrival + truck.minStay());
    int first = Math.max(needed, Math.min(last, wanted));
    if (day.isInbound(t) && day.partner(t) != Day.NONE) {
      first = turn(day.partner(t), docking, needed, first);
      last = Math.max(last, first);
    } else if (!day.isInbound(t)) {
      int loaded = done(t, day.now(), true);
      first = loaded <= last ? Math.max(first, loaded) : first;
    }
    return new SlotRange(arrival, arrival, first, last, first - arrival, last - arrival);
  }

  /**
   * Returns when a vehicle can turn to loading: at best when its first half would like to end or
   * after that, else sooner. The second half has not docked, so it is held to every rule.
   */
  private int turn(int follower, Docking docking, int earliest, int liked) {
    SlotRange slots = SlotRange.of(day.truck(follower), day.now(), day.periods());
    return IntStream.concat(
            IntStream.range(liked, day.periods()),
            IntStream.iterate(liked - 1, start -> start >= earliest, start -> start - 1))
        .filter(start -> fits(follower, slots, docking, start))
        .findFirst()
        .orElse(liked);
  }

  private boolean fits(int follower, SlotRange slots, Docking docking, int start) {
    int end = Math.max(slots.firstDepartureAfter(start), done(follower, start, true));
    return slots.contains(start, end)
        && IntStream.range(start, end).noneMatch(h -> day.doors().isClosed(docking.door(), h));
  }

  /**
   * Returns when a truck that starts in a period can have handled its least load; after the day's
   * end if never.
   *
   * @param awaitsFreight whether it is a hold that loads no more than can have come
   */
  private int done(int truck, int start, boolean awaitsFreight) {
    int end = start;
    for (long handled = 0; handled < day.cargo().least(truck); end++) {
      if (end == day.periods()) {
        return end + 1;
      }
      int period = end;
      handled += Math.min(rate, day.instance().moveCapacity().map(m -> m.at(period)).orElse(rate));
      handled = awaitsFreight ? Math.min(handled, supply(truck, period)) : handled;
    }
    return end;
  }

  /** Returns the most pallets for a hold that can be off their trucks by the end of a period. */
  private long supply(int hold, int period) {
    long pallets = 0;
    for (int stop : day.cargo().stops(hold)) {
      for (int number : day.cargo().lotsFor(stop)) {
        Lot lot = day.lot(number);
        long off =
            lot.inStock()
                ? lot.pallets()
                : (long) rate * Math.max(0, period + 1 - firstWork(lot.truck()));
        pallets += day.cargo().accepts(hold, number) ? Math.min(lot.pallets(), off) : 0;
      }
    }
    return pallets;
  }

  private int firstWork(int inbound) {
    Truck truck = day.truck(inbound);
    return day.past().docked(truck.id()) != null
        ? day.now()
        : SlotRange.of(truck, day.now(), day.periods()).firstArrival();
  }
}
