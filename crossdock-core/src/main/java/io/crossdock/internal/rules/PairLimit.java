package io.crossdock.internal.rules;

import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.internal.problem.Day;

/** The paper's M, which caps a truck's largest moves in a period. */
final class PairLimit extends Limit {
  PairLimit(Day day) {
    super(
        day,
        "pairLimit",
        Usage.LARGEST_MOVES,
        Scope.TRUCK,
        Reason.Kind.PAIR_LIMIT,
        new Raise(Remedy.Change.Kind.PAIR_LIMIT, false, Effort.RATE_PALLET));
  }

  @Override
  public int capacity(int row, int period) {
    return day.instance().pairLimit().orElse(Day.UNLIMITED);
  }

  @Override
  public String noun(int row) {
    return "pair limit";
  }

  @Override
  public boolean isInPaper() {
    return true;
  }
}
