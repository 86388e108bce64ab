package io.crossdock.internal.search;

/** Puts the pallets that a change of slot has displaced into the truck's new slot. */
final class Placer {
  private final Terrain terrain;
  private final Yard yard;
  private final Pallets pallets;
  private final int width;
  private final int pairLimit;
  private final double storagePrice;

  Placer(Terrain terrain, Yard yard, Pallets pallets) {
    this.terrain = terrain;
    this.yard = yard;
    this.pallets = pallets;
    width = terrain.width;
    pairLimit = terrain.day.pairLimit();
    storagePrice = terrain.palletPrice;
  }

  /** Clears a lot out of the periods of an old slot that its truck has given up. */
  boolean refit(int lot, int oldFrom, int oldTo) {
    int truck = terrain.truckOf[lot];
    boolean displaced = false;
    for (int h = oldFrom; h < oldTo; h++) {
      int stranded = pallets.moved[lot * width + h];
      if (stranded > 0 && (h < yard.arrival[truck] || h >= yard.departure[truck])) {
        place(lot, h, stranded);
        displaced = true;
      }
    }
    return displaced;
  }

  /** A slot is long enough for the least load, so only optional pallets can fail to fit. */
  void place(int lot, int from, int count) {
    int truck = terrain.truckOf[lot];
    int rest = count;
    while (rest > 0) {
      int to = bestPeriod(lot, rest);
      if (to < 0) {
        pallets.shift(lot, from, terrain.periods, rest);
        return;
      }
      int amount = Math.min(rest, terrain.rate - pallets.handled[truck * width + to]);
      amount = trim(amount, match(lot, to));
      amount = trim(amount, pairLimit - pallets.moved[lot * width + to]);
      amount = match(lot, to) > 0 ? amount : trim(amount, pallets.work.room(to));
      pallets.shift(lot, from, to, amount);
      rest -= amount;
    }
  }

  private static int trim(int amount, int preferred) {
    return preferred > 0 ? Math.min(amount, preferred) : amount;
  }

  /** Returns how many pallets of this lot would go straight across in a period. */
  private int match(int lot, int period) {
    int net = pallets.net[terrain.destinationOf[lot] * width + period];
    return terrain.isInboundLot(lot) ? -net : net;
  }

  private int bestPeriod(int lot, int rest) {
    int truck = terrain.truckOf[lot];
    // Loading late avoids a shortage, and unloading late spares a full storage.
    boolean late = !terrain.isInbound(truck) || pallets.storageLimited;
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int h = yard.workStart(truck); h < yard.departure[truck]; h++) {
      int handled = pallets.handled[truck * width + h];
      if (handled >= terrain.rate) {
        continue;
      }
      double score = 1e-6 * storagePrice * (late ? h : -Math.min(handled, 1000));
      if (match(lot, h) > 0) {
        score += storagePrice;
      } else if (pallets.workMatters) {
        score -= pallets.work.room(h) <= 0 ? storagePrice + pallets.work.price[h] : 0;
        score -= 0.1 * storagePrice * pallets.work.used[h] / (pallets.work.used[h] + (double) rest);
      }
      score -= pallets.moved[lot * width + h] >= pairLimit ? 2 * storagePrice : 0;
      if (score > bestScore) {
        best = h;
        bestScore = score;
      }
    }
    return best;
  }
}
