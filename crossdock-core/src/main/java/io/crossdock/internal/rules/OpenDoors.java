package io.crossdock.internal.rules;

import io.crossdock.DoorPool;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.text.Words;

/** No more trucks are at a class of doors than it has doors open. */
final class OpenDoors extends Limit {
  OpenDoors(Day day) {
    super(
        day,
        "doors",
        Usage.DOCKED,
        Scope.DOORS,
        Reason.Kind.DOORS,
        new Raise(Remedy.Change.Kind.DOORS, true, Effort.DOOR_PERIOD));
  }

  @Override
  public int capacity(int row, int period) {
    return day.doors().open(row, period);
  }

  @Override
  public String noun(int row) {
    return day.doors().pool(row).label() + " door";
  }

  @Override
  public boolean mayRaise(int row) {
    return day.doors().pool(row) != DoorPool.FLEXIBLE || day.doors().size(row) > 0;
  }

  @Override
  public boolean isInPaper() {
    return true;
  }

  @Override
  public String shortage(int row) {
    return "the " + noun(row) + "s are too few";
  }

  @Override
  public String offer(int row, long capacity) {
    return Words.open(capacity, noun(row));
  }

  @Override
  public String advice(int row, int from, int to, String when) {
    return "open "
        + Words.count((long) to - from, "more " + noun(row))
        + when
        + ", "
        + to
        + " in all";
  }

  @Override
  public Remedy.Change.Builder change(int row, Window periods, int value, String sentence) {
    return super.change(row, periods, value, sentence).pool(day.doors().pool(row));
  }
}
