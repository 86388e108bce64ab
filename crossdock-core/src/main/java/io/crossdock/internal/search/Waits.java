package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;

/**
 * Has holds wait until their group has the pallets for them and for all that leave before them.
 * What a group lacks is the largest of those deficits, so mending one at a time would gain nothing.
 */
final class Waits {
  private Waits() {}

  /** Allows a margin of some periods for pallets to get across, as their truck may be busy. */
  static void propose(
      SearchSpace space, SearchState state, int group, int margin, Proposal proposal) {
    int[] ready = new int[space.trucks];
    findReady(space, state, group, margin, ready);
    state.work += space.trucks / 200;
    for (int hold : space.holdsIn[group]) {
      int to = ready[hold];
      if (to > state.departure[hold]) {
        boolean stays = state.ledger.fits(hold, state.arrival[hold], to, state.door[hold]);
        proposal.add(hold, state.arrival[hold] + (stays ? 0 : to - state.departure[hold]), to);
      }
    }
  }

  /** Notes for each hold of a group the first departure at which its pallets can be there. */
  static void findReady(SearchSpace space, SearchState state, int group, int margin, int[] ready) {
    int[] supply = supply(space, state, group);
    int[] holds = space.holdsIn[group];
    int demand = 0;
    int supplied = 0;
    for (int hold : Index.sorted(holds, each -> state.departure[each])) {
      if (!state.isSkipped(hold) && space.wanted[hold] > 0) {
        int latest = space.range[hold].lastDeparture();
        demand = Math.min(demand + space.wanted[hold], supply[latest]);
        while (supplied > 0 && supply[supplied - 1] >= demand) {
          supplied--;
        }
        while (supply[supplied] < demand) {
          supplied++;
        }
        ready[hold] = supplied == 0 ? 0 : Math.min(latest, supplied + margin);
      }
    }
    // No other pallets can stand in for those that are assigned to a hold.
    for (int lot : space.lotsIn[group]) {
      int hold = space.assigned[lot];
      int truck = space.source[lot];
      if (hold != Day.NONE
          && truck != Day.NONE
          && !state.isSkipped(truck)
          && !state.isSkipped(hold)) {
        ready[hold] =
            Math.max(
                ready[hold],
                Math.min(space.range[hold].lastDeparture(), unloaded(space, state, lot)));
      }
    }
    state.work += space.periods / 8 + space.lotsIn[group].length / 2 + 2L * holds.length;
  }

  private static int unloaded(SearchSpace space, SearchState state, int lot) {
    return state.workStart(space.source[lot]) + 1 + (space.size[lot] - 1) / space.rate;
  }

  /** Returns, by period, the pallets of a group that can have been unloaded when it begins. */
  private static int[] supply(SearchSpace space, SearchState state, int group) {
    int[] supply = new int[space.periods + 1];
    for (int lot : space.lotsIn[group]) {
      int truck = space.source[lot];
      if (truck == Day.NONE) {
        supply[0] += space.size[lot];
      } else if (!state.isSkipped(truck)) {
        supply[Math.min(unloaded(space, state, lot), space.periods)] += space.size[lot];
      }
    }
    for (int h = 1; h < supply.length; h++) {
      supply[h] += supply[h - 1];
    }
    return supply;
  }
}
