package io.crossdock.internal.rules;

import io.crossdock.PerPeriod;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.internal.problem.Day;
import java.util.Optional;

/** The whole site moves only so many pallets in a period. */
final class MoveCapacity extends Limit {
  private final int ceiling;

  /** Takes a further cap on every period, or {@link Day#UNLIMITED}. */
  MoveCapacity(Day day, int ceiling) {
    super(
        day,
        "moveCapacity",
        Usage.MOVED,
        Scope.SITE,
        Reason.Kind.MOVE_CAPACITY,
        new Raise(Remedy.Change.Kind.MOVE_CAPACITY, true, Effort.MOVED_PALLET));
    this.ceiling = ceiling;
  }

  @Override
  public int capacity(int row, int period) {
    Optional<PerPeriod> pallets = day.instance().moveCapacity();
    return pallets.isPresent() ? Math.min(ceiling, pallets.get().at(period)) : ceiling;
  }

  @Override
  public String noun(int row) {
    return "move capacity";
  }

  @Override
  public String offer(int row, long capacity) {
    return "the site can move " + (capacity == 0 ? "none" : "only " + capacity);
  }
}
