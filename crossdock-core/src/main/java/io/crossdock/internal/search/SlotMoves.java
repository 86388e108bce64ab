package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.day.Anchors;
import io.crossdock.internal.day.Day;
import java.util.SplittableRandom;

/** Draws random changes of slot. */
final class SlotMoves {
  /**
   * How often, in percent, a truck that pays a penalty is sent home, while few do. Where many do,
   * penalties are part of a good plan and this pull does harm.
   */
  private static final int HOME = 3;

  // The mix of the other moves, as running percentages.
  private static final int UP_TO_RESIZE = 38;
  private static final int UP_TO_SHIFT = 56;
  private static final int UP_TO_MEET = 73;
  private static final int UP_TO_HOME = 79;
  private static final int UP_TO_PAIR = 91;

  /** An inbound truck has several lots, so trying one costs several times as much. */
  private static final int REDRAW_INBOUND = 40;

  /** How often, in percent, a proposal that overfills the doors is extended to make room. */
  private static final int EVICT = 20;

  private final Terrain terrain;
  private final Day day;
  private final Yard yard;
  private final Presence presence;
  private final Proposal proposal;
  private final SplittableRandom random;
  private final Evictions evictions;
  private int turn;

  SlotMoves(
      Terrain terrain, Yard yard, Presence presence, Proposal proposal, SplittableRandom random) {
    this.terrain = terrain;
    this.yard = yard;
    this.presence = presence;
    this.proposal = proposal;
    this.random = random;
    day = terrain.day;
    evictions = new Evictions(terrain, yard, presence, proposal, random);
  }

  /** Fills the proposal, which may stay empty. */
  void draw() {
    if (5 * yard.offWish < terrain.movable.length && random.nextInt(100) < HOME && findOffWish()) {
      goHome(terrain.movable[turn]);
      evictions.makeRoom();
      return;
    }
    int truck = terrain.movable[random.nextInt(terrain.movable.length)];
    if (terrain.isInbound(truck) && random.nextInt(100) < REDRAW_INBOUND) {
      truck = terrain.movable[random.nextInt(terrain.movable.length)];
    }
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    int step = step();
    int kind = random.nextInt(100);
    if (terrain.mayChangePool[truck] && random.nextInt(8) == 0) {
      proposal.add(truck, from, to, !yard.flexible[truck]);
    } else if (kind < UP_TO_RESIZE / 2) {
      proposal.add(truck, from + step, to);
    } else if (kind < UP_TO_RESIZE) {
      proposal.depart(truck, to + step);
    } else if (kind < UP_TO_SHIFT) {
      proposal.add(truck, from + step, to + step);
    } else if (kind < UP_TO_MEET) {
      meetPartner(truck);
    } else if (kind < UP_TO_HOME) {
      goHome(truck);
    } else if (kind < UP_TO_PAIR) {
      moveWithPartner(truck, step);
    } else if (!terrain.isInbound(truck) || terrain.lotsOf[truck].length < 3) {
      swap(truck);
    }
    if (proposal.size > 0 && random.nextInt(100) < EVICT) {
      evictions.makeRoom();
    }
  }

  /** Takes turns, so that the last few such trucks of a large day are not left to chance. */
  private boolean findOffWish() {
    for (int k = 0; k < 16; k++) {
      turn = turn + 1 < terrain.movable.length ? turn + 1 : 0;
      if (yard.costOf[terrain.movable[turn]] > 0) {
        return true;
      }
    }
    return false;
  }

  private int step() {
    int bits = random.nextInt();
    int length = (bits & 6) != 0 ? 1 : 2 + Math.min(8, Integer.numberOfTrailingZeros(bits >>> 3));
    return (bits & 1) == 0 ? length : -length;
  }

  /** Stretches or shifts a slot until it overlaps a truck that shares a destination. */
  private void meetPartner(int truck) {
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    int distance = 1 + random.nextInt(1 + random.nextInt(10));
    boolean later = random.nextBoolean();
    int partner = docked(truck, later ? to - 1 + distance : from - distance, false);
    if (partner < 0) {
      return;
    }
    int overlap = random.nextInt(4) == 0 ? 2 : 1;
    int length =
        random.nextBoolean() ? to - from : terrain.range[truck].minStay() + random.nextInt(3);
    boolean stretch = random.nextInt(5) < 2;
    if (later) {
      int newTo = yard.arrival[partner] + overlap;
      proposal.add(truck, stretch ? from : newTo - length, newTo);
    } else {
      int newFrom = yard.departure[partner] - overlap;
      proposal.add(truck, newFrom, stretch ? to : newFrom + length);
    }
  }

  /** Returns a truck of either side that is docked in a period and shares a destination, or -1. */
  private int docked(int truck, int period, boolean sameSide) {
    int[] lots = terrain.lotsOf[truck];
    if (lots.length == 0 || period < 0 || period >= terrain.periods) {
      return -1;
    }
    int destination = terrain.destinationOf[lots[random.nextInt(lots.length)]];
    int list = presence.list(destination, period, terrain.isInbound(truck) == sameSide);
    return presence.anyTruck(list, random);
  }

  /** Goes back to an anchor, to the wish, or to a part of the wish. */
  private void goHome(int truck) {
    Anchors[] anchors = day.anchors();
    Window anchor =
        anchors.length == 0 ? null : anchors[random.nextInt(anchors.length)].slot(truck);
    Window wish = day.truck(truck).wish();
    if (anchor != null) {
      proposal.add(truck, anchor.start(), anchor.end());
    } else if (random.nextBoolean()) {
      proposal.add(truck, wish.start(), wish.end());
    } else {
      int length = terrain.range[truck].minStay();
      int from = wish.start() + random.nextInt(Math.max(1, wish.length() - length + 1));
      proposal.add(truck, from, from + length);
    }
  }

  /** Moves the period in which two trucks meet, so that they go on meeting. */
  private void moveWithPartner(int truck, int step) {
    boolean atEnd = random.nextBoolean();
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    int partner = docked(truck, atEnd ? to - 1 : from, false);
    if (partner < 0) {
      return;
    }
    boolean whole = random.nextInt(3) == 0;
    if (moveEnd(truck, atEnd, whole, step)) {
      moveEnd(partner, !atEnd, whole && random.nextBoolean(), step);
    }
  }

  private boolean moveEnd(int truck, boolean departure, boolean whole, int step) {
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    if (departure && !whole) {
      return proposal.depart(truck, to + step);
    }
    return proposal.add(truck, from + step, whole ? to + step : to);
  }

  /** Exchanges the slots, or just one end, of two trucks of one side that share a destination. */
  private void swap(int truck) {
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    int other = docked(truck, from - 6 + random.nextInt(to - from + 12), true);
    if (other < 0 || other == truck) {
      return;
    }
    int otherFrom = yard.arrival[other];
    int otherTo = yard.departure[other];
    int kind = random.nextInt(4);
    boolean pool = yard.flexible[truck];
    boolean swapPools = terrain.mayChangePool[truck] && terrain.mayChangePool[other];
    if (kind == 0) {
      if (proposal.add(truck, otherFrom, to)) {
        proposal.add(other, from, otherTo);
      }
    } else if (kind == 1) {
      if (proposal.depart(truck, otherTo)) {
        proposal.depart(other, to);
      }
    } else if (proposal.add(truck, otherFrom, otherTo, swapPools ? yard.flexible[other] : pool)) {
      proposal.add(other, from, to, swapPools ? pool : yard.flexible[other]);
    }
  }
}
