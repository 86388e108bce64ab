package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * Has holds wait until their group has the pallets for them and for all that leave before them.
 * What a group lacks is the largest of those deficits, so mending one at a time would gain nothing.
 */
final class Waits {
  private Waits() {}

  /** Allows a margin of some periods for pallets to get across, as their truck may be busy. */
  static void propose(
      SearchSpace space, SearchState state, int group, int margin, Proposal proposal) {
    int[] supply = supply(space, state, group);
    int[] holds = space.holdsIn[group];
    long[] order = new long[holds.length];
    Arrays.setAll(order, k -> (long) state.departure[holds[k]] << Integer.SIZE | holds[k]);
    Arrays.sort(order);
    int demand = 0;
    for (long entry : order) {
      int hold = (int) entry;
      if (!state.isSkipped(hold)) {
        demand = Math.min(demand + space.wanted[hold], supply[space.range[hold].lastDeparture()]);
        int to = state.departure[hold];
        while (to < space.periods && supply[Math.max(0, to - margin)] < demand) {
          to++;
        }
        to = Math.min(to, space.range[hold].lastDeparture());
        boolean stays = state.ledger.fits(hold, state.arrival[hold], to, state.door[hold]);
        proposal.add(hold, state.arrival[hold] + (stays ? 0 : to - state.departure[hold]), to);
      }
    }
    state.work += space.periods / 8 + space.lotsIn[group].length / 2 + 2L * holds.length;
  }

  /** Returns, by period, the pallets of a group that can have been unloaded when it begins. */
  private static int[] supply(SearchSpace space, SearchState state, int group) {
    int[] supply = new int[space.periods + 1];
    for (int lot : space.lotsIn[group]) {
      int truck = space.source[lot];
      if (truck == Day.NONE) {
        supply[0] += space.size[lot];
      } else if (!state.isSkipped(truck)) {
        int unloaded = state.workStart(truck) + 1 + (space.size[lot] - 1) / space.rate;
        supply[Math.min(unloaded, space.periods)] += space.size[lot];
      }
    }
    for (int h = 1; h < supply.length; h++) {
      supply[h] += supply[h - 1];
    }
    return supply;
  }
}
