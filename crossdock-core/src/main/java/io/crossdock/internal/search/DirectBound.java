package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import java.util.Arrays;

/**
 * The most pallets of a group that could go direct in the slots as they stand, if no limit held
 * them back. It costs a fraction of a repair, and shows most proposals to be in vain before one.
 */
final class DirectBound {

  /**
   * A group has a bound on direct pallets up to so many lots, and so many for each stride of the
   * day.
   */
  private static final int MOST_LOTS_BOUNDED = 1024;

  private static final int MOST_LOTS_BOUNDED_IN_A_STRIDE = 24;

  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;

  /** By group, the lots aboard that only one hold may take. It keeps room for them. */
  private final int[][] assignedLots;

  /** By group, all other lots aboard with the room that is left. */
  private final DirectSweep[] sweeps;

  DirectBound(SearchSpace space, SearchState state, Proposal proposal) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    sweeps = new DirectSweep[space.lotsIn.length];
    assignedLots =
        Index.group(
            space.size.length,
            sweeps.length,
            lot ->
                (space.assigned[lot] == Day.NONE || space.source[lot] == Day.NONE)
                    ? Day.NONE
                    : space.groupOfLot[lot]);
    int[] wanted = space.wanted.clone();
    int[] stock = new int[sweeps.length];
    for (int lot = 0; lot < space.size.length; lot++) {
      if (space.assigned[lot] != Day.NONE) {
        wanted[space.assigned[lot]] = Math.max(0, wanted[space.assigned[lot]] - space.size[lot]);
      } else if (space.source[lot] == Day.NONE) {
        stock[space.groupOfLot[lot]] += space.size[lot];
      }
    }
    int[] unreserved = space.most.clone();
    for (int[] group : assignedLots) {
      for (int lot : group) {
        unreserved[space.assigned[lot]] -=
            space.day.maySkip(space.source[lot]) ? 0 : space.size[lot];
      }
    }
    WaitingPallets waiting = new WaitingPallets(space.periods);
    for (int group = 0; group < sweeps.length; group++) {
      long[] holds = new long[space.holdsIn[group].length];
      for (int k = 0; k < holds.length; k++) {
        int hold = space.holdsIn[group][k];
        holds[k] = DirectSweep.entry(hold, Math.max(0, unreserved[hold]));
      }
      sweeps[group] = new DirectSweep(state, waiting, freeLots(group), holds, wanted, stock[group]);
    }
  }

  /** A truck's lots are next to each other, and make one entry. */
  private long[] freeLots(int group) {
    long[] entries = new long[space.lotsIn[group].length];
    int count = 0;
    for (int lot : space.lotsIn[group]) {
      int truck = space.source[lot];
      if (truck != Day.NONE && space.assigned[lot] == Day.NONE) {
        if (count == 0 || (int) entries[count - 1] != truck) {
          entries[count++] = DirectSweep.entry(truck, 0);
        }
        entries[count - 1] += DirectSweep.entry(0, space.size[lot]);
      }
    }
    return Arrays.copyOf(entries, count);
  }

  /**
   * What the slots allow a group.
   *
   * @param direct the most pallets that go direct
   * @param lack the fewest pallets that its holds lack
   */
  record Reach(int direct, int lack) {}

  /** Returns a group's reach, which is unlimited for one too large for the bound to pay. */
  Reach of(int group) {
    int lots = space.lotsIn[group].length;
    if (lots > MOST_LOTS_BOUNDED
        || lots * space.stride > MOST_LOTS_BOUNDED_IN_A_STRIDE * space.periods) {
      return new Reach(Day.UNLIMITED, 0);
    }
    int direct = sweeps[group].of(proposal, state.slotChanges[group]);
    for (int lot : assignedLots[group]) {
      int truck = space.source[lot];
      int hold = space.assigned[lot];
      boolean meet =
          state.arrival[truck] < state.departure[hold]
              && state.arrival[hold] < state.departure[truck];
      direct += meet ? space.size[lot] : 0;
    }
    return new Reach(direct, sweeps[group].lack());
  }
}
