package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.List;
import java.util.SplittableRandom;

/** Gives a replan the moves that were announced, wherever that costs nothing. */
public final class KeptMoves {
  private KeptMoves() {}

  /**
   * Returns a solution with the given slots and doors that is no dearer. It starts from the
   * announced legs and changes only those that gain by it. If that falls short, it starts from the
   * given legs and gives back all that it can do without.
   */
  public static Solution apply(Rules rules, Prices prices, Solution given, List<Leg> announced) {
    SearchSpace space = new SearchSpace(rules.keepingPeakOf(given), prices);
    Stepper found = laid(space, given, given.legs());
    Stepper calm = laid(space, given, announced);
    for (int k = 0; k < Steps.MOST_CYCLES && calm.reroute(); k++) {
      calm.state.commit();
    }
    double tie = 1e-6 * space.finestPrice;
    boolean serves = calm.state.isValid() && calm.goal() <= found.goal() + tie;
    if (!serves) {
      new Restorer(space, found, calm.state, tie).restore();
    }
    Snapshot snapshot = new Snapshot();
    snapshot.copy(space, serves ? calm.state : found.state);
    return snapshot.toSolution();
  }

  private static Stepper laid(SearchSpace space, Solution given, List<Leg> legs) {
    Stepper stepper =
        new Stepper(
            space, new Solution(given.slots(), given.doors(), legs), new SplittableRandom(0));
    Penalties.open(space, stepper);
    return stepper;
  }
}
