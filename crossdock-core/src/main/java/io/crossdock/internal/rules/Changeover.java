package io.crossdock.internal.rules;

import io.crossdock.internal.problem.Day;

/** A door stays empty for a while after each truck, whether it is open or not. */
final class Changeover extends OpenDoors {
  Changeover(Day day) {
    super(day, "changeover", Usage.OCCUPIED);
  }

  @Override
  boolean isSet() {
    return day.instance().changeover() > 0;
  }

  @Override
  int doors(int row, int period) {
    return day.doors().size(row);
  }

  @Override
  public boolean isInPaper() {
    return false;
  }

  @Override
  public boolean isImplied() {
    return true;
  }

  @Override
  public String shortage(int row) {
    return super.shortage(row) + " for the changeover";
  }
}
