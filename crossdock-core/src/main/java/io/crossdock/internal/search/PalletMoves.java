package io.crossdock.internal.search;

import java.util.SplittableRandom;

/** Draws random changes of timing within the slots, which is how site-wide limits get relief. */
final class PalletMoves {
  private final Terrain terrain;
  private final Yard yard;
  private final Pallets pallets;
  private final Presence presence;
  private final SplittableRandom random;
  private final int width;

  PalletMoves(
      Terrain terrain, Yard yard, Pallets pallets, Presence presence, SplittableRandom random) {
    this.terrain = terrain;
    this.yard = yard;
    this.pallets = pallets;
    this.presence = presence;
    this.random = random;
    width = terrain.width;
  }

  /** Shifts some pallets of one lot, alone or with their partner's. Returns whether it did. */
  boolean draw() {
    int lot = random.nextInt(terrain.size.length);
    int truck = terrain.truckOf[lot];
    int start = yard.workStart(truck);
    int length = yard.departure[truck] - start;
    int choices = length + (terrain.mayLeaveEmpty[lot] > 0 ? 1 : 0);
    if (choices < 2) {
      return false;
    }
    int first = random.nextInt(choices);
    while (pallets.moved[lot * width + period(start, length, first)] == 0) {
      first = (first + 1) % choices;
    }
    int from = period(start, length, first);
    int to = period(start, length, (first + 1 + random.nextInt(choices - 1)) % choices);
    int count = movable(lot, from, to);
    int net = pallets.net[terrain.destinationOf[lot] * width + from];
    int viaStorage = terrain.isInbound(truck) ? net : -net;
    int partner = viaStorage > 0 && random.nextInt(4) > 0 ? -1 : partner(lot, from, to);
    if (partner >= 0) {
      count = Math.min(count, movable(partner, from, to));
    } else if (viaStorage > 0) {
      count = Math.min(count, viaStorage);
    }
    if (count <= 0) {
      return false;
    }
    // Splitting a lot makes more moves for the floor, so do it only where a limit may call for it.
    if ((pallets.workMatters || pallets.sitePressure() > 0) && random.nextBoolean()) {
      count = 1 + random.nextInt(count);
    }
    pallets.shift(lot, from, to, count);
    if (partner >= 0) {
      pallets.shift(partner, from, to, count);
    }
    return true;
  }

  private int period(int start, int length, int choice) {
    return choice == length ? terrain.periods : start + choice;
  }

  private int movable(int lot, int from, int to) {
    int truck = terrain.truckOf[lot];
    int room =
        to == terrain.periods
            ? terrain.mayLeaveEmpty[lot] - pallets.moved[lot * width + to]
            : terrain.rate - pallets.handled[truck * width + to];
    return Math.min(room, pallets.moved[lot * width + from]);
  }

  /** Returns a lot of the other side that moves at {@code from} and could at {@code to}, or -1. */
  private int partner(int lot, int from, int to) {
    int list = presence.list(terrain.destinationOf[lot], to, !terrain.isInboundLot(lot));
    int count = from == terrain.periods ? 0 : presence.count[list];
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int k = 0; k < count; k++) {
      int other = presence.lots[list][(k + offset) % count];
      if (movable(other, from, to) > 0) {
        return other;
      }
    }
    return -1;
  }
}
