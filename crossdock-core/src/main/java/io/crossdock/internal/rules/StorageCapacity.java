package io.crossdock.internal.rules;

import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.internal.problem.Day;

/** Storage holds only so many pallets at the end of a period. */
final class StorageCapacity extends Limit {
  StorageCapacity(Day day) {
    super(
        day,
        "storageCapacity",
        Usage.STORED,
        Scope.SITE,
        Reason.Kind.STORAGE_CAPACITY,
        new Raise(Remedy.Change.Kind.STORAGE_CAPACITY, false, Effort.STORED_PALLET));
  }

  @Override
  public int capacity(int row, int period) {
    return day.instance().storageCapacity().orElse(Day.UNLIMITED);
  }

  @Override
  public String noun(int row) {
    return "storage capacity";
  }
}
