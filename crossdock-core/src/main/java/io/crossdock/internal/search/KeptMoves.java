package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Gives a replan the moves that were announced, wherever that costs nothing. */
public final class KeptMoves {
  private KeptMoves() {}

  /**
   * Returns a solution with the given slots and doors that is no dearer. Each group starts from its
   * announced legs and changes only those that gain by it; if that falls short, it takes the given.
   */
  public static Solution apply(Rules rules, Prices prices, Solution given, List<Leg> announced) {
    SearchSpace space = new SearchSpace(rules, prices);
    Stepper found = settled(space, given, false);
    Stepper calm = settled(space, new Solution(given.slots(), given.doors(), announced), true);
    double tie = 1e-6 * space.finestPrice;
    BitSet replaced = new BitSet();
    for (int round = 0; round < Steps.ROUNDS_OF_REPLACING; round++) {
      if (calm.state.isValid() && calm.goal() <= found.goal() + tie) {
        Snapshot snapshot = new Snapshot();
        snapshot.copy(space, calm.state);
        return snapshot.toSolution();
      }
      BitSet worse = new BitSet();
      for (int group = 0; group < space.lotsIn.length; group++) {
        worse.set(
            group,
            calm.state.missing[group] > found.state.missing[group]
                || cost(space, calm.state, group) > cost(space, found.state, group) + tie);
      }
      // Groups share their inbound trucks' time, so one that stays dearer needs its neighbours too.
      for (int t = 0; t < space.inboundTrucks && round > 0; t++) {
        if (blocks(space, calm.state, found.state, t, worse)) {
          for (int lot : space.lotsOf[t]) {
            replaced.set(space.groupOfLot[lot]);
          }
        }
      }
      replaced.or(worse);
      calm.construction.replace(replaced, given.legs());
    }
    return given;
  }

  private static Stepper settled(SearchSpace space, Solution solution, boolean improve) {
    Stepper stepper = new Stepper(space, solution, new SplittableRandom(0));
    Penalties.open(space, stepper);
    for (int k = 0; improve && k < Steps.MOST_CYCLES && stepper.reroute(); k++) {
      stepper.state.commit();
    }
    return stepper;
  }

  private static boolean blocks(
      SearchSpace space, SearchState calm, SearchState found, int truck, BitSet groups) {
    for (int lot : space.lotsOf[truck]) {
      if (groups.get(space.groupOfLot[lot]) && costOfLot(calm, lot) > costOfLot(found, lot)) {
        return true;
      }
    }
    return false;
  }

  private static double cost(SearchSpace space, SearchState state, int group) {
    double cost = 0;
    for (int lot : space.lotsIn[group]) {
      cost += costOfLot(state, lot);
    }
    return cost;
  }

  private static double costOfLot(SearchState state, int lot) {
    double cost = 0;
    for (int k = 0; k < state.byLot.count(lot); k++) {
      cost += state.byLot.palletsAt(lot, k) * state.price(state.byLot.keyAt(lot, k));
    }
    return cost;
  }
}
