package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;

/**
 * Finds periods for pallets that are on no leg. It keeps each truck's rate, for which it may retime
 * other legs, and keeps the other limits where it can.
 */
final class Placer {
  private static final int NONE = Day.NONE;

  /** How many trucks in turn may have to retime their moves, to make room at one. */
  private static final int RETIMED_IN_TURN = 1;

  private final SearchSpace space;
  private final SearchState state;

  /** How many pallets the period that {@link #bestPeriod} last chose should take. */
  private int amount;

  Placer(SearchSpace space, SearchState state) {
    this.space = space;
    this.state = state;
  }

  /** Tells whether a leg's periods lie within the slots of its trucks. */
  static boolean isWellTimed(SearchSpace space, SearchState state, long key) {
    int source = space.source[Legs.lot(key)];
    return (source == NONE || state.isDocked(source, Legs.unloaded(key)))
        && (Legs.hold(key) == NONE || state.isDocked(Legs.hold(key), Legs.loaded(key)));
  }

  /** Tells whether a truck has a leg outside its slot. */
  static boolean hasStranded(SearchSpace space, SearchState state, int truck) {
    boolean any = stranded(space, state, state.byHold, truck) != NONE;
    for (int lot : space.lotsOf[truck]) {
      any |= stranded(space, state, state.byLot, lot) != NONE;
    }
    return any;
  }

  /** Returns the place of a leg on a list that a change of slot has stranded, or NONE. */
  int stranded(Legs legs, int list) {
    return stranded(space, state, legs, list);
  }

  private static int stranded(SearchSpace space, SearchState state, Legs legs, int list) {
    int k = legs.count(list) - 1;
    while (k >= 0 && isWellTimed(space, state, legs.keyAt(list, k))) {
      k--;
    }
    return k;
  }

  /** Times anew the stranded legs that differ from this one in their periods at most. */
  void refit(long key) {
    int lot = Legs.lot(key);
    int pallets = 0;
    for (int k = state.byLot.count(lot) - 1; k >= 0; k--) {
      long other = state.byLot.keyAt(lot, k);
      if (Legs.hold(other) == Legs.hold(key) && !isWellTimed(space, state, other)) {
        pallets += state.byLot.palletsAt(lot, k);
        state.add(other, -state.byLot.palletsAt(lot, k));
      }
    }
    place(lot, Legs.hold(key), pallets, true);
  }

  /**
   * Sends pallets to a hold in the way asked for, else in the other way, else nowhere.
   *
   * @return how many go in the way asked for
   */
  int place(int lot, int hold, int pallets, boolean direct) {
    if (space.source[lot] != NONE && state.isSkipped(space.source[lot])) {
      return 0;
    }
    int asked = hold == NONE ? 0 : send(lot, hold, pallets, direct);
    int rest = pallets - asked;
    rest -= hold == NONE || rest == 0 ? 0 : send(lot, hold, rest, !direct);
    leaveBehind(lot, rest);
    return hold == NONE ? pallets : asked;
  }

  /** Sends as many pallets as fit in one way, and returns how many. */
  int send(int lot, int hold, int pallets, boolean direct) {
    return direct ? sendDirect(lot, hold, pallets) : sendThroughStorage(lot, hold, pallets);
  }

  private int sendDirect(int lot, int hold, int pallets) {
    int source = space.source[lot];
    if (source == NONE) {
      return 0;
    }
    int from = Math.max(state.workStart(source), state.arrival[hold]);
    int to = Math.min(state.departure[source], state.departure[hold]);
    int rest = pallets;
    for (int h;
        rest > 0 && (h = bestPeriod(lot, hold, from, to, rest, 0)) != NONE;
        rest -= amount) {
      state.add(Legs.key(lot, hold, h, h, true), amount);
    }
    for (int h = from; h < to && rest > 0; h++) {
      int fits = makeRoom(source, hold, h, rest);
      if (fits > 0) {
        state.add(Legs.key(lot, hold, h, h, true), fits);
        rest -= fits;
      }
    }
    return pallets - rest;
  }

  /** Unloading early and loading late fits most often; the reverse spares a full storage. */
  private int sendThroughStorage(int lot, int hold, int pallets) {
    int source = space.source[lot];
    int first = source == NONE ? space.now : state.workStart(source) + 1;
    int from = Math.max(first, state.workStart(hold));
    int lean = space.storageLimited ? -1 : 1;
    int rest = pallets;
    while (rest > 0) {
      int loaded = bestPeriod(NONE, hold, from, state.departure[hold], rest, lean);
      if (loaded == NONE) {
        break;
      }
      int unloaded = space.now;
      if (source != NONE) {
        int to = Math.min(loaded, state.departure[source]);
        unloaded = bestPeriod(lot, NONE, first - 1, to, amount, -lean);
      }
      if (unloaded == NONE) {
        from = loaded + 1;
      } else {
        state.add(Legs.key(lot, hold, unloaded, loaded, false), amount);
        rest -= amount;
      }
    }
    return pallets - rest;
  }

  /** A slot is long enough for its truck's load, so every pallet finds a period. */
  void leaveBehind(int lot, int pallets) {
    int source = space.source[lot];
    for (int rest = pallets; rest > 0; rest -= amount) {
      amount = rest;
      int unloaded =
          source == NONE
              ? space.now
              : bestPeriod(lot, NONE, state.workStart(source), state.departure[source], rest, 1);
      state.add(Legs.key(lot, NONE, unloaded, space.periods, false), amount);
    }
  }

  /**
   * Returns the period in which most of a move fits, or {@link Day#NONE}. Ties go to a late period
   * if {@code lean} is 1, an early one if it is -1, and else to the one with most room.
   */
  private int bestPeriod(int lot, int hold, int from, int to, int pallets, int lean) {
    int best = NONE;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int h = from; h < to; h++) {
      int room = lot == NONE ? Day.UNLIMITED : state.room(space.source[lot], h);
      room = hold == NONE ? room : Math.min(room, state.room(hold, h));
      if (room <= 0) {
        continue;
      }
      int fits = Math.min(pallets, room);
      double score = fits + (lean == 0 ? Math.min(room, 1000) : lean * h) * 1e-5;
      if (space.timingMatters) {
        int within = Math.max(0, Math.min(fits, state.ledger.room(lot, hold, h)));
        int moved = state.ledger.moved[h];
        score += 2.0 * within - (space.peakPriced ? moved / (moved + (double) pallets) : 0);
        fits = within > 0 ? within : fits;
      }
      if (score > bestScore) {
        best = h;
        bestScore = score;
        amount = fits;
      }
    }
    state.work += 1 + Math.max(0, to - from) / 2;
    return best;
  }

  /**
   * Returns for how many of some pallets two trucks have room in a period, after retiming others.
   */
  int makeRoom(int source, int hold, int period, int pallets) {
    int fits =
        makeRoomAt(
            hold, period, makeRoomAt(source, period, pallets, RETIMED_IN_TURN), RETIMED_IN_TURN);
    return Math.min(fits, state.room(source, period));
  }

  /**
   * Retimes a truck's legs until it has room for some pallets in a period; returns for how many.
   */
  private int makeRoomAt(int truck, int period, int pallets, int turns) {
    clear(truck, period, pallets, 0);
    if (turns > 0) {
      clear(truck, period, pallets, turns);
    }
    return Math.min(pallets, state.room(truck, period));
  }

  private void clear(int truck, int period, int pallets, int turns) {
    if (state.room(truck, period) < pallets) {
      for (int lot : space.lotsOf[truck]) {
        clear(state.byLot, lot, truck, period, pallets, turns);
      }
      clear(state.byHold, truck, truck, period, pallets, turns);
    }
  }

  private void clear(Legs legs, int list, int truck, int period, int pallets, int turns) {
    boolean inbound = space.isInbound(truck);
    for (int k = legs.count(list) - 1;
        k >= 0 && state.room(truck, period) < pallets;
        k = Math.min(k, legs.count(list)) - 1) {
      long key = legs.keyAt(list, k);
      state.work++;
      if ((inbound ? Legs.unloaded(key) : Legs.loaded(key)) != period) {
        continue;
      }
      int rest = legs.palletsAt(list, k);
      for (int h = state.workStart(truck); h < state.departure[truck] && rest > 0; h++) {
        int fits = h == period ? 0 : Math.min(rest, roomToRetime(key, inbound, h));
        if (fits > 0) {
          state.shift(key, retimed(key, inbound, h), fits);
          rest -= fits;
        } else if (turns > 0
            && h != period
            && Legs.direct(key)
            && displace(
                key, truck, h, Math.min(rest, pallets - state.room(truck, period)), turns)) {
          break;
        }
      }
    }
  }

  /**
   * Moves direct pallets to a period in which only their other truck is full. Returns if it did.
   */
  private boolean displace(long key, int truck, int period, int most, int turns) {
    int other = truck == Legs.hold(key) ? space.source[Legs.lot(key)] : Legs.hold(key);
    int pallets = Math.min(most, state.room(truck, period));
    if (pallets <= 0 || !state.isDocked(other, period)) {
      return false;
    }
    int mark = state.mark();
    state.add(key, -pallets);
    int fits = Math.min(makeRoomAt(other, period, pallets, turns - 1), state.room(truck, period));
    int back = pallets - fits;
    if (fits <= 0
        || back
            > Math.min(state.room(truck, Legs.loaded(key)), state.room(other, Legs.loaded(key)))) {
      state.undoTo(mark);
      return false;
    }
    state.add(retimed(key, true, period), fits);
    if (back > 0) {
      state.add(key, back);
    }
    return true;
  }

  /** Returns how many pallets of a leg could be unloaded, or else loaded, in another period. */
  int roomToRetime(long key, boolean unloading, int period) {
    int source = space.source[Legs.lot(key)];
    int hold = Legs.hold(key);
    if (Legs.direct(key)) {
      boolean met = state.isDocked(source, period) && state.isDocked(hold, period);
      return met ? Math.min(state.room(source, period), state.room(hold, period)) : 0;
    }
    if (unloading) {
      return period < Legs.loaded(key) ? state.room(source, period) : 0;
    }
    return source == NONE || period > Legs.unloaded(key) ? state.room(hold, period) : 0;
  }

  static long retimed(long key, boolean unloading, int period) {
    boolean direct = Legs.direct(key);
    return Legs.key(
        Legs.lot(key),
        Legs.hold(key),
        direct || unloading ? period : Legs.unloaded(key),
        direct || !unloading ? period : Legs.loaded(key),
        direct);
  }
}
