package io.crossdock.internal.rules;

import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.internal.problem.Day;

/** Only so many pallets enter or leave one truck in a period. */
final class DoorRate extends Limit {
  DoorRate(Day day) {
    super(
        day,
        "doorRate",
        Usage.HANDLED,
        Scope.TRUCK,
        Reason.Kind.DOOR_RATE,
        new Raise(Remedy.Change.Kind.DOOR_RATE, false, Effort.RATE_PALLET));
  }

  @Override
  public int capacity(int row, int period) {
    return day.instance().doorRate().orElse(Day.UNLIMITED);
  }

  @Override
  public String noun(int row) {
    return "door rate";
  }

  @Override
  public boolean isInPaper() {
    return true;
  }
}
