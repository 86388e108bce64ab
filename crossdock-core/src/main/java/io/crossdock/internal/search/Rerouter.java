package io.crossdock.internal.search;

import io.crossdock.internal.budget.Parameter;

/** Goes round the holds, and finds their pallets better trucks in the slots as they stand. */
final class Rerouter {
  private final SearchSpace space;
  private final SearchState state;
  private final CycleSearch cycles;
  private final LongCycles longCycles;

  /** The holds of the groups that {@link CycleSearch} cannot see at once. */
  private final int[] inLargeGroups;

  /** The places of the holds that last had their turn, for short and for long cycles. */
  private int cursor;

  private int longCursor;

  Rerouter(SearchSpace space, SearchState state, Placer placer, CycleSearch cycles) {
    this.space = space;
    this.state = state;
    this.cycles = cycles;
    longCycles = new LongCycles(space, state, placer);
    inLargeGroups =
        Region.filter(space.whole.holds, hold -> state.clusters.isSplit(space.groupOfHold[hold]));
  }

  void beginRound() {
    if (inLargeGroups.length > 0) {
      longCycles.reopen();
    }
  }

  /** Cancels short cycles through every hold. Returns whether it found any. */
  boolean all() {
    boolean found = false;
    for (int k = 0; k < space.whole.holds.length; k++) {
      found |= next(space.whole);
    }
    return found;
  }

  /** Cancels short cycles through a region's next hold. Returns whether it found any. */
  boolean next(Region region) {
    cursor = cursor + 1 < region.holds.length ? cursor + 1 : 0;
    int hold = region.holds[cursor];
    int group = space.groupOfHold[hold];
    // A lone hold with free storage has no choice that could matter.
    boolean chooses =
        space.holdsIn[group].length > 1
            || space.day.weights().storage() > 0
            || state.leftBehind[group] > 0;
    return chooses
        && (state.stored[hold] > 0
            || state.load[hold] < space.most[hold]
            || state.premium[group] > 0)
        && cycles.improveHold(hold);
  }

  /** The same, and then works about as long on long cycles. Returns whether anything changed. */
  boolean step(Region region) {
    long before = state.work;
    int mark = state.mark();
    next(region);
    double end = state.work + space.tuning.of(Parameter.LONG_CYCLES) * (state.work - before);
    for (int idle = 0; idle < inLargeGroups.length && state.work < end; ) {
      idle = advanceLongCycles() ? 0 : idle + 1;
    }
    return state.mark() > mark;
  }

  /** Takes the search for long cycles one hold further. Returns whether it had anything to do. */
  boolean advanceLongCycles() {
    longCursor = longCursor + 1 < inLargeGroups.length ? longCursor + 1 : 0;
    return inLargeGroups.length > 0 && longCycles.advance(inLargeGroups[longCursor]);
  }
}
