package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;

/** The arcs of one cycle that {@link CycleSearch} proposes, and how they are carried out. */
final class Cycle {
  static final long NO_LEG = -1;

  private static final int NONE = Day.NONE;
  static final int MOST_ARCS = 101;

  /** The last lot that did not fit where an arc sent it. */
  int misfit;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final int[] from = new int[MOST_ARCS];
  private final long[] leg = new long[MOST_ARCS];
  private final int[] period = new int[MOST_ARCS];
  private final int[] to = new int[MOST_ARCS];
  private final boolean[] direct = new boolean[MOST_ARCS];
  private int arcs;

  Cycle(SearchSpace space, SearchState state, Placer placer) {
    this.space = space;
    this.state = state;
    this.placer = placer;
  }

  /**
   * Adds an arc between two holds, of which NONE is the backlog. It draws on all legs that differ
   * from this one in their periods alone, or on those loaded in one period unless that is NONE.
   */
  void add(int fromHold, long key, int loaded, int toHold, boolean directly) {
    from[arcs] = fromHold;
    leg[arcs] = key;
    period[arcs] = loaded;
    to[arcs] = toHold;
    direct[arcs++] = directly;
  }

  /** Sends round as many pallets as fit, if that pays, and forgets the arcs. Returns if it did. */
  boolean cancel() {
    int pallets = Day.UNLIMITED;
    for (int arc = 0; arc < arcs; arc++) {
      pallets = Math.min(pallets, capacity(arc));
    }
    double before = state.penalisedObjective();
    int mark = state.mark();
    boolean paid = false;
    for (int tries = 0; tries < 2 && pallets > 0 && !paid; tries++) {
      int fitted = push(pallets);
      paid = fitted >= 0 && state.penalisedObjective() < before - space.tolerance;
      state.undoTo(paid ? state.mark() : mark);
      pallets = fitted < pallets ? fitted : 0;
    }
    arcs = 0;
    return paid;
  }

  /** Returns how many pallets an arc takes at its cost. */
  private int capacity(int arc) {
    if (leg[arc] != NO_LEG) {
      return take(arc, 0);
    }
    int hold = Math.max(from[arc], to[arc]);
    int surplus = state.load[hold] - space.wanted[hold];
    if (to[arc] == NONE) {
      return surplus < 0 ? -surplus : space.most[hold] - state.load[hold];
    }
    return surplus > 0 ? surplus : state.load[hold];
  }

  /** Takes pallets off the legs that an arc draws on, and returns how many those legs had. */
  private int take(int arc, int pallets) {
    int lot = Legs.lot(leg[arc]);
    int had = 0;
    for (int k = state.byLot.count(lot) - 1; k >= 0; k--) {
      long key = state.byLot.keyAt(lot, k);
      if (Legs.sameWay(key, leg[arc]) && (period[arc] == NONE || Legs.loaded(key) == period[arc])) {
        int there = state.byLot.palletsAt(lot, k);
        if (had < pallets) {
          state.add(key, -Math.min(there, pallets - had));
        }
        had += there;
      }
    }
    return had;
  }

  /** Returns the fewest pallets that went as an arc meant them to, or -1 if two arcs clash. */
  private int push(int pallets) {
    for (int arc = 0; arc < arcs; arc++) {
      if (leg[arc] != NO_LEG && take(arc, pallets) < pallets) {
        return -1;
      }
    }
    int fitted = pallets;
    for (int arc = 0; arc < arcs; arc++) {
      if (leg[arc] != NO_LEG) {
        int placed = placer.place(Legs.lot(leg[arc]), to[arc], pallets, direct[arc]);
        misfit = placed == 0 ? Legs.lot(leg[arc]) : misfit;
        fitted = Math.min(fitted, placed);
      }
    }
    return fitted;
  }
}
