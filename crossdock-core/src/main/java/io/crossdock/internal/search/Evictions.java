package io.crossdock.internal.search;

import java.util.SplittableRandom;

/** Where a proposal overfills a pool of doors, asks a truck that is docked then to give way. */
final class Evictions {
  private static final int TRIES = 8;
  private static final int FARTHEST = 4;

  private final Terrain terrain;
  private final Yard yard;
  private final Presence presence;
  private final Proposal proposal;
  private final SplittableRandom random;

  Evictions(
      Terrain terrain, Yard yard, Presence presence, Proposal proposal, SplittableRandom random) {
    this.terrain = terrain;
    this.yard = yard;
    this.presence = presence;
    this.proposal = proposal;
    this.random = random;
  }

  /** Extends the proposal. A truck that gives way may in turn displace another. */
  void makeRoom() {
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      int pool = yard.pool(truck, yard.flexible[truck]);
      for (int h = yard.arrival[truck]; h < yard.departure[truck]; h++) {
        if (yard.doors.room(pool + h) < 0 && proposal.takesDoor(k, h) && !evict(truck, pool, h)) {
          return;
        }
      }
    }
  }

  private boolean evict(int newcomer, int pool, int period) {
    int destinations = terrain.day.destinationCount();
    for (int tries = 0; tries < TRIES && proposal.size < Proposal.MOST_TRUCKS; tries++) {
      boolean inbound =
          yard.flexible[newcomer] ? random.nextBoolean() : terrain.isInbound(newcomer);
      // Trucks with nothing to move are on no list, so some tries pick from all trucks.
      int truck =
          tries % 4 == 3 || destinations == 0
              ? terrain.movable[random.nextInt(terrain.movable.length)]
              : presence.anyTruck(
                  presence.list(random.nextInt(destinations), period, inbound), random);
      if (truck >= 0
          && yard.arrival[truck] <= period
          && period < yard.departure[truck]
          && yard.pool(truck, yard.flexible[truck]) == pool
          && giveWay(truck, pool, period)) {
        return true;
      }
    }
    return false;
  }

  private boolean giveWay(int truck, int pool, int period) {
    int from = yard.arrival[truck];
    int to = yard.departure[truck];
    if (terrain.mayChangePool[truck] && random.nextBoolean()) {
      return proposal.add(truck, from, to, !yard.flexible[truck]);
    }
    int stay = terrain.range[truck].minStay();
    int before = period - from;
    int after = to - period - 1;
    if (Math.max(before, after) >= stay) {
      boolean keepLater =
          after >= stay && (before < stay || random.nextInt(before + after) < after);
      return proposal.add(truck, keepLater ? period + 1 : from, keepLater ? to : period);
    }
    // Too short to shrink: take the nearest place to either side that has a door free.
    int direction = random.nextBoolean() ? 1 : -1;
    int nearest = direction > 0 ? period + 1 : period - stay;
    for (int k = 0; k < FARTHEST; k++) {
      int start = nearest + k * direction;
      if (terrain.range[truck].contains(start, start + stay)
          && isFree(truck, pool, start, start + stay)) {
        return proposal.add(truck, start, start + stay);
      }
    }
    return terrain.range[truck].contains(nearest, nearest + stay)
        && proposal.add(truck, nearest, nearest + stay);
  }

  private boolean isFree(int truck, int pool, int from, int to) {
    for (int h = from; h < to; h++) {
      if (yard.doors.room(pool + h) <= 0
          && (h < yard.arrival[truck] || h >= yard.departure[truck])) {
        return false;
      }
    }
    return true;
  }
}
