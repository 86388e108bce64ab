package io.crossdock.internal.robust;

import static io.crossdock.internal.robust.Flow.NONE;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.robust.Flow.Leg;
import java.util.ArrayList;
import java.util.List;

/** Finds periods for flows within the door rate, pair limit, move capacity and storage capacity. */
final class Timetable {
  private final Network network;
  private final Day day;
  private final boolean paired;
  private final boolean storageLimited;
  private final int[][] handled;
  private final int[] movesLeft;
  private final int[] stock;

  /** The pallets that each lot moves into or out of storage; kept only under a pair limit. */
  private final int[][] withStorage;

  /** Books every flow. No period may come to move more pallets than {@code busiest}. */
  Timetable(Network network, int busiest) {
    this.network = network;
    day = network.day;
    paired = day.pairLimit() != Day.UNLIMITED;
    storageLimited = day.storageCapacity() != Day.UNLIMITED;
    handled = new int[day.truckCount()][day.periods()];
    withStorage = new int[paired ? day.lotCount() : 0][day.periods()];
    stock = new int[day.periods()];
    movesLeft = new int[day.periods()];
    for (int h = 0; h < movesLeft.length; h++) {
      movesLeft[h] = Math.min(busiest, day.moveCapacity(h));
    }
    for (int d = 0; d < day.destinationCount(); d++) {
      for (Flow flow : network.flowsFor(d)) {
        flow.legs.forEach(leg -> book(flow, leg, 1));
      }
    }
  }

  /** Gives a flow these legs in place of its own, unchecked. */
  void replace(Flow flow, List<Leg> legs) {
    for (Leg leg : flow.legs) {
      book(flow, leg, -1);
    }
    flow.legs = legs;
    for (Leg leg : legs) {
      book(flow, leg, 1);
    }
  }

  /**
   * Times a flow that has no legs: directly as far as it can, and the rest through storage. It
   * moves pallets late, because the floor can still reassign those that have not moved. Returns
   * whether every pallet found a place.
   */
  boolean route(Flow flow) {
    flow.legs = new ArrayList<>(2);
    int left = flow.pallets;
    int firstOut = flow.from == NONE ? day.now() : Math.max(day.now(), network.start[flow.from]);
    int lastOut = flow.from == NONE ? day.now() : network.end[flow.from] - 1;
    int firstIn = flow.to == NONE ? day.periods() : Math.max(day.now(), network.start[flow.to]);
    int lastIn = flow.to == NONE ? day.periods() : network.end[flow.to] - 1;
    if (network.overlap(flow.from, flow.to) > 0) {
      for (int h = Math.min(lastOut, lastIn); h >= Math.max(firstOut, firstIn) && left > 0; h--) {
        int room = Math.min(directRoom(flow.from, h), directRoom(flow.to, h));
        left -= place(flow, h, h, Math.min(left, Math.min(room, movesLeft[h])), true);
      }
    }
    for (int out = Math.min(lastOut, lastIn); out >= firstOut && left > 0; out--) {
      for (int in = lastIn; in >= Math.max(out, firstIn) && left > 0; in--) {
        int room = storageRoom(flow.from, flow.fromLot, out);
        if (room <= 0) {
          break;
        }
        room = Math.min(room, storageRoom(flow.to, flow.toLot, in));
        if (in == out && flow.from != NONE && flow.to != NONE) {
          room = Math.min(room, movesLeft[in] / 2);
        }
        for (int h = out; storageLimited && h < in; h++) {
          room = Math.min(room, day.storageCapacity() - stock[h]);
        }
        left -= place(flow, out, in, Math.min(left, room), false);
      }
    }
    return left == 0;
  }

  private int place(Flow flow, int unloaded, int loaded, int pallets, boolean direct) {
    if (pallets <= 0) {
      return 0;
    }
    Leg leg = new Leg(unloaded, loaded, pallets, direct);
    flow.legs.add(leg);
    book(flow, leg, 1);
    return pallets;
  }

  private int directRoom(int truck, int period) {
    int room = day.doorRate() - handled[truck][period];
    if (paired) {
      for (int lot : day.lotsOf(truck)) {
        room = Math.min(room, day.pairLimit() - withStorage[lot][period]);
      }
    }
    return room;
  }

  private int storageRoom(int truck, int lot, int period) {
    if (truck == NONE) {
      return Day.UNLIMITED;
    }
    int room = Math.min(day.doorRate() - handled[truck][period], movesLeft[period]);
    if (!paired) {
      return room;
    }
    int largestDirect = 0;
    for (Flow flow : network.flowsOf(truck)) {
      int direct = 0;
      for (Leg leg : flow.legs) {
        direct += leg.direct() && leg.loaded() == period ? leg.pallets() : 0;
      }
      largestDirect = Math.max(largestDirect, direct);
    }
    return Math.min(room, day.pairLimit() - largestDirect - withStorage[lot][period]);
  }

  private void book(Flow flow, Leg leg, int sign) {
    int pallets = sign * leg.pallets();
    if (leg.direct()) {
      handled[flow.from][leg.loaded()] += pallets;
      handled[flow.to][leg.loaded()] += pallets;
      movesLeft[leg.loaded()] -= pallets;
      return;
    }
    bookWithStorage(flow.from, flow.fromLot, leg.unloaded(), pallets);
    bookWithStorage(flow.to, flow.toLot, leg.loaded(), pallets);
    for (int h = leg.unloaded(); storageLimited && h < leg.loaded(); h++) {
      stock[h] += pallets;
    }
  }

  private void bookWithStorage(int truck, int lot, int period, int pallets) {
    if (truck != NONE) {
      handled[truck][period] += pallets;
      movesLeft[period] -= pallets;
      if (paired) {
        withStorage[lot][period] += pallets;
      }
    }
  }
}
