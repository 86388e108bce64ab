package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * Cancels negative cycles through any holds of a group that is too large for {@link CycleSearch} to
 * see at once, as happens when tours tie the destinations together. The nodes and arcs are the
 * same.
 *
 * <p>This is the Bellman-Ford algorithm, one node at a time. A node's label falls when an arc
 * reaches it more cheaply, and a cycle shows as a loop among those arcs. Labels are never reset:
 * they settle into prices for a place on each hold, so that later changes spread only a little way.
 */
final class LongCycles {
  private static final int NONE = Day.NONE;

  private final SearchSpace space;
  private final SearchState state;
  private final Cycle cycle;

  // By list of SearchState.byHold: its label, and the arc that last lowered it.
  private final double[] label;
  private final int[] parent;
  private final long[] leg;
  private final boolean[] direct;

  /** By list, whether its label or its legs have changed since its arcs were looked at. */
  private final boolean[] open;

  /** By lot, whether it has lately not fitted where a cycle sent it. */
  private final boolean[] misfit;

  LongCycles(SearchSpace space, SearchState state, Placer placer) {
    this.space = space;
    this.state = state;
    cycle = new Cycle(space, state, placer);
    label = new double[space.trucks + space.holdsIn.length];
    parent = new int[label.length];
    leg = new long[label.length];
    direct = new boolean[label.length];
    open = new boolean[label.length];
    misfit = new boolean[space.size.length];
    reopen();
  }

  /** Takes in that slots and legs may have changed anywhere. */
  void reopen() {
    Arrays.fill(parent, NONE);
    Arrays.fill(open, true);
    Arrays.fill(misfit, false);
  }

  /** Follows the arcs from a hold, and from its group's backlog. Returns whether any were new. */
  boolean advance(int hold) {
    int backlog = space.trucks + space.groupOfHold[hold];
    boolean any = open[hold] || open[backlog];
    if (open[hold] && !state.isSkipped(hold)) {
      open[hold] = false;
      followLegs(hold, backlog);
      if (state.load[hold] < space.most[hold]) {
        reach(hold, backlog, Cycle.NO_LEG, false, -shortPrice(hold, 0));
      }
    }
    open[hold] &= !state.isSkipped(hold);
    if (open[backlog]) {
      open[backlog] = false;
      followLegs(backlog, backlog);
      for (int other : space.holdsIn[backlog - space.trucks]) {
        if (state.load[other] > 0) {
          reach(backlog, other, Cycle.NO_LEG, false, shortPrice(other, 1));
        }
      }
    }
    return any;
  }

  /** Returns the price of a hold's last missing pallet, if it had so many fewer. */
  private double shortPrice(int hold, int fewer) {
    return state.load[hold] - fewer < space.wanted[hold]
        ? state.shortPrice(space.groupOfHold[hold])
        : 0;
  }

  /** Stops once a cycle has opened the node again, as its legs are then others. */
  private void followLegs(int node, int backlog) {
    for (int k = state.byHold.count(node) - 1; k >= 0 && !open[node]; k--) {
      if (k < state.byHold.count(node) && !misfit[Legs.lot(state.byHold.keyAt(node, k))]) {
        follow(node, state.byHold.keyAt(node, k), backlog);
      }
    }
  }

  private void follow(int node, long key, int backlog) {
    int lot = Legs.lot(key);
    int source = space.source[lot];
    int there = source == NONE ? space.now : state.workStart(source);
    double saved = state.price(key);
    int[] takers = space.day.cargo().takers(lot);
    for (int k = 0; k < takers.length && !open[node]; k++) {
      int hold = takers[k];
      if (hold != node
          && state.departure[hold] > there
          && label[node] - saved < label[hold] - space.tolerance) {
        boolean across = source != NONE && goesDirect(key, source, hold);
        if (across || source == NONE || state.departure[hold] > there + 1) {
          reach(
              node,
              hold,
              key,
              across,
              space.prices.pallet(state.ledger, lot, hold, across) - saved);
        }
      }
    }
    if (node != backlog && !open[node]) {
      reach(node, backlog, key, false, space.prices.pallet(state.ledger, lot, NONE, false) - saved);
    }
    state.work += 1 + takers.length / 4;
  }

  private boolean goesDirect(long key, int source, int hold) {
    int to = Math.min(state.departure[source], state.departure[hold]);
    for (int h = Math.max(state.workStart(source), state.arrival[hold]); h < to; h++) {
      if (state.directRoom(hold, h) > 0
          && (state.directRoom(source, h) > 0 || (h == Legs.unloaded(key) && Legs.direct(key)))) {
        return true;
      }
    }
    return false;
  }

  private void reach(int from, int to, long key, boolean across, double cost) {
    if (label[from] + cost >= label[to] - space.tolerance) {
      return;
    }
    label[to] = label[from] + cost;
    parent[to] = from;
    leg[to] = key;
    direct[to] = across;
    open[to] = true;
    int arcs = 1;
    int node = from;
    for (; node != NONE && node != to && arcs < Cycle.MOST_ARCS; arcs++) {
      node = parent[node];
    }
    state.work += 1 + arcs / 8;
    if (node == to) {
      cancel(to);
    }
  }

  private void cancel(int last) {
    int anyLot = NONE;
    for (int node = last; parent[node] != NONE; ) {
      int from = parent[node];
      cycle.add(holdOf(from), leg[node], NONE, holdOf(node), direct[node]);
      anyLot =
          leg[node] != Cycle.NO_LEG && (anyLot == NONE || direct[node])
              ? Legs.lot(leg[node])
              : anyLot;
      parent[node] = NONE;
      open[node] = true;
      node = from;
    }
    cycle.misfit = NONE;
    if (!cycle.cancel() && anyLot != NONE) {
      misfit[cycle.misfit != NONE ? cycle.misfit : anyLot] = true;
    }
  }

  private int holdOf(int node) {
    return node < space.trucks ? node : NONE;
  }
}
