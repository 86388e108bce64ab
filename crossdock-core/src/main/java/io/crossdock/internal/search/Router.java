package io.crossdock.internal.search;

/**
 * Improves one destination's moves for the slots as they stand, by augmenting paths over periods.
 *
 * <p>Supply passes from period s to period t when an inbound lot unloads at t and not at s, or an
 * outbound lot loads at s and not at t. A chain of such steps from a surplus to a deficit saves
 * storage; one that runs backward in time cures a shortage. The search goes from t towards s.
 */
final class Router {
  private static final int MOST_PATHS = 16;

  /** How far from a changed slot to look for deficits. */
  private static final int REACH = 5;

  /** How far from a changed slot a path may stray. */
  private static final int HORIZON = 10;

  private enum Aim {
    SAVE_STORAGE,
    CURE_SHORTAGE,
    SHIP_LEFTOVER
  }

  /** Steps taken, which is the search's measure of work. */
  long steps;

  private final Terrain terrain;
  private final Yard yard;
  private final Pallets pallets;
  private final Presence presence;
  private final int width;
  private final int end;
  private final int[] queue;
  private final int[] next;
  private final int[] via;
  private final int[] evicted;
  private final int[] amount;
  private final int[] root;
  private final long[] periodSeen;
  private final long[] periodRefused;
  private final long[] lotSeen;
  private long search;
  private long repair;
  private int tail;
  private int destination;
  private Aim aim = Aim.SAVE_STORAGE;

  /** Sources must lie after this period. */
  private int after;

  /** The periods that the change and the paths so far have touched. */
  private int touchedFrom;

  private int touchedTo;

  Router(Terrain terrain, Yard yard, Pallets pallets, Presence presence) {
    this.terrain = terrain;
    this.yard = yard;
    this.pallets = pallets;
    this.presence = presence;
    width = terrain.width;
    end = terrain.periods;
    queue = new int[width];
    next = new int[width];
    via = new int[width];
    evicted = new int[width];
    amount = new int[width];
    root = new int[width];
    periodSeen = new long[width];
    periodRefused = new long[width];
    lotSeen = new long[terrain.size.length];
  }

  /** Repairs a destination after a change between two periods. Returns whether more may remain. */
  boolean improve(int changed, int from, int to) {
    destination = changed;
    touchedFrom = from;
    touchedTo = to;
    repair++;
    int paths = 0;
    while (paths < MOST_PATHS && pallets.shortPeriods[changed] > 0 && cureShortage()) {
      paths++;
    }
    while (paths < MOST_PATHS && shippable(changed, 1) > 0 && shipLeftover()) {
      paths++;
    }
    while (paths < MOST_PATHS && pallets.storedFor[changed] > 0 && saveStorage()) {
      paths++;
    }
    return paths == MOST_PATHS;
  }

  /** Returns the leftover pallets of a destination for which a truck has room, up to a cap. */
  int shippable(int which, int cap) {
    return Math.max(
        0, Math.min(cap, Math.min(pallets.stock(which, end - 1), pallets.unfilled[which])));
  }

  /** Returns the pallets that come from storage within reach of some periods. */
  int deficitNear(int which, int from, int to) {
    int deficit = 0;
    for (int h = Math.max(terrain.now, from - REACH); h < Math.min(end, to + REACH); h++) {
      deficit -= Math.min(0, pallets.net[which * width + h]);
    }
    return deficit;
  }

  private boolean saveStorage() {
    begin(Aim.SAVE_STORAGE, -1);
    for (int h = Math.max(terrain.now, touchedFrom - REACH);
        h < Math.min(end, touchedTo + REACH);
        h++) {
      if (pallets.net[destination * width + h] < 0) {
        addRoot(h, -pallets.net[destination * width + h]);
      }
    }
    return augment();
  }

  private boolean cureShortage() {
    for (int h = terrain.now; h < end; h++) {
      int missing = -pallets.stock(destination, h);
      if (missing > 0 && pallets.net[destination * width + h] < 0) {
        begin(Aim.CURE_SHORTAGE, h);
        for (int early = h; early >= Math.max(terrain.now, h - REACH); early--) {
          addRoot(early, missing);
        }
        if (augment()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean shipLeftover() {
    int empty = end - 1;
    while (empty >= terrain.now && pallets.stock(destination, empty) > 0) {
      empty--;
    }
    begin(Aim.SHIP_LEFTOVER, empty);
    addRoot(end, pallets.stock(destination, end - 1));
    return augment();
  }

  private void begin(Aim newAim, int sourcesAfter) {
    search++;
    tail = 0;
    aim = newAim;
    after = sourcesAfter;
  }

  private void addRoot(int period, int wanted) {
    periodSeen[period] = search;
    queue[tail++] = period;
    next[period] = -1;
    amount[period] = wanted;
    root[period] = period;
  }

  /** Returns whether a path was found; one that did not pay is undone and not tried again. */
  private boolean augment() {
    for (int head = 0; head < tail; head++) {
      int known = tail;
      expandInbound(queue[head]);
      expandOutbound(queue[head]);
      for (int k = known; k < tail; k++) {
        int supply = supplyAt(queue[k]);
        if (supply > 0) {
          send(queue[k], supply);
          return true;
        }
      }
    }
    return false;
  }

  private void expandInbound(int period) {
    int most = amount[period];
    if (pallets.workMatters && addsWork(period)) {
      most = Math.min(most, pallets.work.room(period));
    }
    int list = presence.list(destination, period, true);
    int[] lots = presence.lots[list];
    for (int k = most > 0 ? presence.count[list] - 1 : -1; k >= 0; k--) {
      int lot = lots[k];
      int truck = terrain.truckOf[lot];
      int here = pallets.moved[lot * width + period];
      int room = Math.min(most, Math.min(terrain.size[lot], terrain.safeAtOnce(lot)) - here);
      if (room <= 0 || lotSeen[lot] == search) {
        continue;
      }
      int free = terrain.rate - pallets.handled[truck * width + period];
      int victim = free > 0 ? -1 : storageBoundLot(truck, lot, period);
      if (free <= 0 && victim < 0) {
        continue;
      }
      lotSeen[lot] = search;
      steps++;
      for (int h = yard.workStart(truck); h < yard.departure[truck]; h++) {
        int there = pallets.moved[lot * width + h];
        if (there > 0 && periodSeen[h] != search) {
          int rate = victim < 0 ? free : evictable(victim, period, h);
          reach(h, period, lot, victim, Math.min(Math.min(room, there), rate));
        }
      }
    }
  }

  /** Tells whether unloading more in a period on the path adds to that period's work. */
  private boolean addsWork(int period) {
    return next[period] < 0
        ? pallets.net[destination * width + period] >= 0
        : !terrain.isInboundLot(via[period]);
  }

  /** A truck at its full rate can still make room by unloading storage pallets at another time. */
  private int storageBoundLot(int truck, int except, int period) {
    for (int lot : terrain.lotsOf[truck]) {
      if (lot != except
          && pallets.moved[lot * width + period] > 0
          && pallets.net[terrain.destinationOf[lot] * width + period] > 0) {
        return lot;
      }
    }
    return -1;
  }

  private int evictable(int lot, int from, int to) {
    int other = terrain.destinationOf[lot];
    int surplus = Math.min(pallets.moved[lot * width + from], pallets.net[other * width + from]);
    return pallets.lowestStock(other, from, to, surplus);
  }

  private void expandOutbound(int period) {
    int list = presence.list(destination, period, false);
    int[] lots = presence.lots[list];
    for (int k = presence.count[list] - 1; k >= 0; k--) {
      int lot = lots[k];
      int most = Math.min(amount[period], pallets.moved[lot * width + period]);
      if (most == 0 || lotSeen[lot] == search) {
        continue;
      }
      lotSeen[lot] = search;
      steps++;
      int truck = terrain.truckOf[lot];
      for (int h = yard.workStart(truck); h < yard.departure[truck]; h++) {
        if (periodSeen[h] != search) {
          int free = terrain.rate - pallets.handled[truck * width + h];
          reach(h, period, lot, -1, Math.min(most, free));
        }
      }
      if (terrain.mayLeaveEmpty[lot] > 0 && periodSeen[end] != search) {
        int optional = terrain.mayLeaveEmpty[lot] - pallets.moved[lot * width + end];
        reach(end, period, lot, -1, Math.min(most, optional));
      }
    }
  }

  private void reach(int period, int towards, int lot, int victim, int most) {
    if (most > 0
        && (period == end || (period >= touchedFrom - HORIZON && period < touchedTo + HORIZON))) {
      periodSeen[period] = search;
      queue[tail++] = period;
      next[period] = towards;
      via[period] = lot;
      evicted[period] = victim;
      amount[period] = most;
      root[period] = root[towards];
    }
  }

  /** Returns how many pallets a path may start with in this period. */
  private int supplyAt(int period) {
    if (period <= after || periodRefused[period] == repair) {
      return 0;
    }
    int most = amount[period];
    int surplus = pallets.net[destination * width + period];
    if (surplus > 0) {
      most = Math.min(most, surplus);
    } else if (aim == Aim.SAVE_STORAGE) {
      return 0;
    } else if (!terrain.isInboundLot(via[period])) {
      most = Math.min(most, pallets.work.room(period));
    }
    return pallets.lowestStock(destination, period, root[period], most);
  }

  private void send(int source, int count) {
    double before = pallets.energy();
    int mark = pallets.mark();
    if (source < end) {
      touchedFrom = Math.min(touchedFrom, source);
      touchedTo = Math.max(touchedTo, source + 1);
    }
    for (int h = source; next[h] >= 0; h = next[h]) {
      if (evicted[h] >= 0) {
        pallets.shift(evicted[h], next[h], h, count);
      }
      if (terrain.isInboundLot(via[h])) {
        pallets.shift(via[h], h, next[h], count);
      } else {
        pallets.shift(via[h], next[h], h, count);
      }
      steps += 2;
    }
    // A cure that costs storage is kept: the shortage would only grow dearer.
    if (aim != Aim.CURE_SHORTAGE && pallets.energy() > before) {
      pallets.undoTo(mark);
      periodRefused[source] = repair;
    }
  }
}
