package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Prices;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Improves which pallets go on which truck, for the slots as they stand, by cancelling negative
 * cycles as in a minimum-cost flow problem.
 *
 * <p>The nodes are a root hold, the holds of one cluster, and the backlog: all that is left behind.
 * An arc sends pallets of one leg to another node, which must then pass on as many. Two kinds of
 * arc move no pallet: from a hold with space to the backlog, and from the backlog to a hold, which
 * ends with fewer. A hold that is at its rate when it could take pallets must pass on pallets of
 * that very period; that is a twin node of the hold.
 *
 * <p>A path's cost is for each pallet. Paths grow cheapest first, visit no node twice, and are kept
 * only if they are the cheapest so far to their node. The search sees neither amounts nor most
 * limits, so it only proposes: a {@link Cycle} stands if the state's penalised objective falls when
 * it is carried out.
 */
final class CycleSearch {
  private static final int NONE = Day.NONE;

  /** The most legs of one hold that a path goes on from. */
  private static final int MOST_LOOKED_AT = 48;

  private static final int MOST_CYCLES = 16;

  // A node below these is a bit of the cluster.
  private static final int OWN = Clusters.MOST_HOLDS;
  private static final int BACKLOG = OWN + 1;

  private static final int NO_PERIOD = -2;
  private static final int MOST_PATHS = 8 * Long.SIZE;

  /** By group, the most pallets that can go direct, as far as is known: a search may stop there. */
  final int[] mostDirect;

  /**
   * Whether to follow only paths that have gained so far. Every negative cycle is such a path from
   * some hold, but not always from the one at hand.
   */
  boolean frugal;

  private final SearchSpace space;
  private final SearchState state;
  private final Clusters clusters;
  private final Cycle cycle;
  private final SplittableRandom random;
  private final double tie;
  private final double storage;
  private final double leftBehind;

  /** For the backlog and then each hold, the last search for a lot that started from it. */
  private final long[] triedIn;

  private long lotSearches;

  // What one search is about: the root is OWN, or BACKLOG if rootHold is NONE.
  private int group;
  private int cluster;
  private int rootHold;
  private int root;
  private long inReach;

  /** A path is dropped at this label, since no one arc gains more. */
  private double cutoff;

  /** The paths so far, of which the first is the root alone, and the cheapest that has closed. */
  private final Path[] paths = new Path[MOST_PATHS];

  private int pathCount;
  private final Path closed = new Path();

  /** The cost of the cheapest path to each node, then to each twin, if its bit is set. */
  private final double[] label = new double[2 * Long.SIZE];

  private final long[] labelled = new long[2];

  /** The cost of the paths being extended, the next of them, and the nodes that are no dearer. */
  private double level;

  private int next;
  private long settled;

  /** A path, as its last arc. */
  private static final class Path {
    int parent;
    int node;
    long visited;
    double cost;
    long leg;
    boolean direct;
    boolean extended;

    /** The period whose pallets a twin must pass on, else NONE; and the one freed at the root. */
    int period;

    int freed;

    int labelIndex() {
      return period == NONE ? node : node + Long.SIZE;
    }
  }

  CycleSearch(SearchSpace space, SearchState state, Placer placer, SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.random = random;
    clusters = state.clusters;
    triedIn = new long[1 + space.trucks];
    mostDirect = new int[space.lotsIn.length];
    Arrays.fill(mostDirect, Day.UNLIMITED);
    tie = space.tolerance;
    storage = space.day.weights().storage();
    leftBehind = space.day.weights().leftBehind();
    cycle = new Cycle(space, state, placer);
    for (int k = 0; k < paths.length; k++) {
      paths[k] = new Path();
    }
  }

  /** Cancels cycles through a hold. Returns whether there was one. */
  boolean improveHold(int hold) {
    group = space.groupOfHold[hold];
    return group != NONE && improve(hold, NONE);
  }

  /** Cancels cycles that take pallets of a lot off a hold, or with NONE out of the backlog. */
  void improveLeg(int lot, int hold) {
    group = space.groupOfLot[lot];
    improve(hold, lot);
  }

  /** Cancels cycles that give pallets of a lot another way. */
  void improveLot(int lot) {
    group = space.groupOfLot[lot];
    lotSearches++;
    for (int k = state.byLot.count(lot) - 1; k >= 0; k--) {
      int hold = Legs.hold(state.byLot.keyAt(lot, k));
      if (triedIn[1 + hold] != lotSearches) {
        triedIn[1 + hold] = lotSearches;
        improve(hold, lot);
        k = state.byLot.count(lot);
      }
    }
  }

  private boolean improve(int hold, int firstLot) {
    if (hold != NONE && state.isSkipped(hold)) {
      return false;
    }
    rootHold = hold;
    root = hold == NONE ? BACKLOG : OWN;
    cluster = clusters.near(group, firstLot, hold, random);
    boolean unsettled = state.isUnsettled(group);
    inReach = clusters.staying(cluster, space.now);
    boolean stores = (clusters.storing[cluster] & inReach) != 0;
    boolean hasSpace = (clusters.spacious[cluster] & inReach) != 0;
    if (hold != NONE) {
      inReach &= clusters.clusterOf[hold] == cluster ? ~clusters.bitOf[hold] : -1L;
      stores |= state.stored[hold] > 0;
      hasSpace |= state.load[hold] < space.most[hold];
    }
    boolean shippable = hasSpace && state.leftBehind[group] > 0;
    state.work += 2;
    if (!stores && !unsettled && !shippable && state.premium[group] == 0) {
      return false;
    }
    cutoff =
        unsettled
            ? Double.POSITIVE_INFINITY
            : Math.max(2 * tie, (state.premium[group] > 0 ? space.premiumPrice : storage) - tie);
    cutoff += shippable ? leftBehind : 0;
    cutoff = frugal && hold != NONE && state.load[hold] >= space.wanted[hold] ? 2 * tie : cutoff;
    cycle.misfit = NONE;
    int cycles = 0;
    for (int failures = 0;
        cycles < MOST_CYCLES && failures < 2 && mayGain() && findCycle(firstLot); ) {
      for (Path arc = closed; arc.parent != NONE; arc = paths[arc.parent]) {
        Path before = paths[arc.parent];
        cycle.add(holdOf(before.node), arc.leg, before.period, holdOf(arc.node), arc.direct);
      }
      if (cycle.cancel()) {
        cycles++;
      } else {
        failures++;
      }
    }
    return cycles > 0;
  }

  private boolean mayGain() {
    return state.direct[group] < mostDirect[group]
        || state.isUnsettled(group)
        || (state.leftBehind[group] > 0
            && (clusters.spacious[cluster] != 0 || clusters.isSplit(group)))
        || state.premium[group] > 0;
  }

  private int holdOf(int node) {
    return node == BACKLOG ? NONE : node == OWN ? rootHold : clusters.holds[cluster][node];
  }

  private boolean findCycle(int firstLot) {
    Path start = paths[0];
    start.parent = NONE;
    start.node = root;
    start.visited = 0;
    start.cost = 0;
    start.period = NONE;
    pathCount = 1;
    closed.cost = 0;
    labelled[0] = 0;
    labelled[1] = 0;
    settled = 0;
    level = 0;
    next = 1;
    extend(0, firstLot);
    for (int k = 0; k < Cycle.MOST_ARCS - 1 && closed.cost == 0 && hasNext(); k++) {
      extend(next++, NONE);
    }
    return closed.cost < 0;
  }

  /** Finds the next path at this level, or else the first at the next one. */
  private boolean hasNext() {
    for (; next < pathCount; next++) {
      if (isOpen(paths[next]) && paths[next].cost <= level + tie) {
        return true;
      }
    }
    level = Double.POSITIVE_INFINITY;
    for (int k = 1; k < pathCount; k++) {
      if (paths[k].cost < level - tie && isOpen(paths[k])) {
        level = paths[k].cost;
        next = k;
      }
    }
    for (long bits = labelled[0] & ~settled; bits != 0; bits &= bits - 1) {
      settled |= label[Long.numberOfTrailingZeros(bits)] <= level + tie ? bits & -bits : 0;
    }
    return next < pathCount;
  }

  private boolean isOpen(Path path) {
    return !path.extended && path.cost == label[path.labelIndex()];
  }

  private void extend(int index, int onlyLot) {
    Path path = paths[index];
    path.extended = true;
    int hold = holdOf(path.node);
    if (onlyLot == NONE && path.period == NONE) {
      addEmptyArcs(index, hold);
    }
    int list = hold == NONE ? space.trucks + group : hold;
    int count = state.byHold.count(list);
    boolean sampled = onlyLot == NONE && count > MOST_LOOKED_AT;
    int first = sampled ? random.nextInt(count - MOST_LOOKED_AT + 1) : 0;
    long open = inReach & ~path.visited;
    boolean mayStore = path.cost + storage < cutoff;
    // Most legs are direct, cost nothing and lead nowhere new, which a few bits can tell.
    boolean skims =
        state.premiumOn[list] == 0
            && cutoff < Double.POSITIVE_INFINITY
            && path.cost + storage > -tie;
    int rootFrom = root == OWN && path.cost < -tie ? state.arrival[rootHold] : space.periods;
    int rootTo = root == OWN ? state.departure[rootHold] : 0;
    for (int k = sampled ? first + MOST_LOOKED_AT - 1 : count - 1; k >= first; k--) {
      long key = state.byHold.keyAt(list, k);
      int lot = Legs.lot(key);
      if (onlyLot != NONE && lot != onlyLot) {
        continue;
      }
      if (skims && Legs.direct(key)) {
        int from = state.arrival[space.source[lot]];
        int to = state.departure[space.source[lot]];
        long news =
            (clusters.docked(cluster, from, to) & ~settled)
                | (mayStore ? clusters.staying(cluster, from) & ~labelled[0] : 0);
        if (((news & open) | ((rootFrom - to) & (from - rootTo)) >>> 31) == 0) {
          continue;
        }
      }
      if (lot != cycle.misfit
          && (path.period == NONE || (Legs.direct(key) && Legs.loaded(key) == path.period))) {
        addArcs(index, key);
      }
    }
    state.work += 3 + count / 4;
  }

  private void addEmptyArcs(int index, int hold) {
    Path path = paths[index];
    if (hold != NONE) {
      if (state.load[hold] < space.most[hold] && (path.visited & 1L << BACKLOG) == 0) {
        double gain = state.load[hold] < space.wanted[hold] ? state.shortPrice(group) : 0;
        reach(index, BACKLOG, Cycle.NO_LEG, false, path.cost - gain, NONE);
      }
      return;
    }
    // If the root may end with fewer pallets, another hold need do so only to be rid of stored
    // ones.
    boolean rootGives = root == BACKLOG || state.load[rootHold] > space.wanted[rootHold];
    long givers = rootGives && state.premium[group] == 0 ? clusters.storing[cluster] : -1L;
    for (long bits = (givers & inReach & ~settled & ~path.visited) | (root == OWN ? 1L << OWN : 0);
        bits != 0;
        bits &= bits - 1) {
      int node = Long.numberOfTrailingZeros(bits);
      int other = holdOf(node);
      if (state.load[other] > 0) {
        double loss = state.load[other] > space.wanted[other] ? 0 : state.shortPrice(group);
        reach(index, node, Cycle.NO_LEG, false, path.cost + loss, NONE);
      }
    }
  }

  private void addArcs(int index, long key) {
    Path path = paths[index];
    int lot = Legs.lot(key);
    int source = space.source[lot];
    Prices prices = space.prices;
    double base = path.cost - state.price(key);
    int from = source == NONE ? space.now - 1 : state.workStart(source);
    int to = source == NONE ? from : state.departure[source];
    long open = inReach & ~path.visited & clusters.takers(lot, cluster);
    long meeting = clusters.docked(cluster, from, to);
    // A stored leg may turn direct without changing hold.
    long own = Legs.direct(key) ? 0 : inReach & 1L << path.node;
    meeting &= (base < level - tie ? open : open & ~settled) | own;
    double viaStorage = base + (source == NONE ? 0 : storage);
    long later = 0;
    if (viaStorage < cutoff) {
      long done =
          viaStorage < level - tie
              ? 0
              : (viaStorage <= level + tie || state.premium[group] > 0) ? settled : labelled[0];
      later = clusters.staying(cluster, from + 1) & open & ~done;
      if (path.node != BACKLOG
          && (path.visited & 1L << BACKLOG) == 0
          && viaStorage + leftBehind < cutoff) {
        reach(
            index, BACKLOG, key, false, base + prices.pallet(state.ledger, lot, NONE, false), NONE);
      }
    }
    if (root == OWN
        && base < -tie
        && state.departure[rootHold] > from
        && clusters.accepts(rootHold, lot)) {
      boolean moves = path.node != OWN;
      meeting |=
          state.arrival[rootHold] < to && source != NONE && (moves || !Legs.direct(key))
              ? 1L << OWN
              : 0;
      later |= moves && viaStorage < -tie && state.departure[rootHold] > from + 1 ? 1L << OWN : 0;
    }
    for (; meeting != 0; meeting &= meeting - 1) {
      int node = Long.numberOfTrailingZeros(meeting);
      int hold = holdOf(node);
      int full =
          fullPeriod(key, hold, node != OWN ? NONE : index == 0 ? Legs.loaded(key) : path.freed);
      if (full != NO_PERIOD) {
        reach(index, node, key, true, base + prices.pallet(state.ledger, lot, hold, true), full);
      }
    }
    for (; later != 0; later &= later - 1) {
      int node = Long.numberOfTrailingZeros(later);
      reach(
          index,
          node,
          key,
          false,
          base + prices.pallet(state.ledger, lot, holdOf(node), false),
          NONE);
    }
    state.work += 2;
  }

  /**
   * Returns NONE if a leg's pallets can go direct, else a period in which just the hold is full.
   */
  private int fullPeriod(long key, int hold, int freedPeriod) {
    int source = space.source[Legs.lot(key)];
    int full = NO_PERIOD;
    int to = Math.min(state.departure[source], state.departure[hold]);
    for (int h = Math.max(state.workStart(source), state.arrival[hold]); h < to; h++) {
      if (state.directRoom(source, h) > 0 || (h == Legs.unloaded(key) && Legs.direct(key))) {
        if (state.directRoom(hold, h) > 0 || h == freedPeriod) {
          return NONE;
        }
        full = h;
      }
    }
    return full;
  }

  private void reach(int index, int node, long key, boolean direct, double cost, int full) {
    boolean closes = node == root && full == NONE;
    int word = full == NONE ? 0 : 1;
    long bit = 1L << node;
    double known =
        closes
            ? closed.cost
            : (labelled[word] & bit) != 0 ? label[word * Long.SIZE + node] : cutoff;
    state.work++;
    if (cost >= known - tie || pathCount == MOST_PATHS) {
      return;
    }
    Path path = closes ? closed : paths[pathCount++];
    path.parent = index;
    path.node = node;
    path.visited = paths[index].visited | bit;
    path.cost = cost;
    path.leg = key;
    path.direct = direct;
    path.extended = false;
    path.period = full;
    path.freed = index > 0 ? paths[index].freed : key == Cycle.NO_LEG ? NONE : Legs.loaded(key);
    if (!closes) {
      label[path.labelIndex()] = cost;
      labelled[word] |= bit;
      if (cost < level - tie) {
        level = cost;
        next = pathCount - 1;
        settled = 0;
      }
      settled |= word == 0 && cost <= level + tie ? bit : 0;
    }
  }
}
