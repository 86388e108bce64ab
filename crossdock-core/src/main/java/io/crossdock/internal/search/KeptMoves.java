package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.List;
import java.util.SplittableRandom;

/** Gives a replan the moves that were announced, wherever that costs nothing. */
public final class KeptMoves {

  private static final int MOST_CYCLES = 16;

  private KeptMoves() {}

  /**
   * Returns a solution with the given slots and doors that is no dearer. It starts from the
   * announced legs and changes only those that gain by it. If that falls short, it starts from the
   * given legs and gives back all that it can do without.
   */
  public static Solution apply(Rules rules, Prices prices, Solution given, List<Leg> announced) {
    SearchSpace space = new SearchSpace(rules.keepingPeakOf(given), prices, Tuning.DEFAULT);
    Stepper found = laid(space, given, given.legs());
    Stepper calm = laid(space, given, announced);
    boolean gains = true;
    for (int k = 0; k < MOST_CYCLES && gains; k++) {
      gains = calm.rerouter.all();
      calm.state.commit();
    }
    boolean serves =
        calm.state.isValid() && calm.objective() <= found.objective() + space.tolerance;
    if (!serves) {
      new Restorer(space, found, calm.state).restore();
    }
    return Snapshot.solutionOf(space, serves ? calm.state : found.state);
  }

  private static Stepper laid(SearchSpace space, Solution given, List<Leg> legs) {
    Stepper stepper =
        new Stepper(space, new SplittableRandom(0))
            .build(new Solution(given.slots(), given.doors(), legs), null, false);
    Penalties.open(space, stepper.state, stepper.doorPrice(), false);
    return stepper;
  }
}
