package io.crossdock.internal.rules;

import io.crossdock.DoorPool;
import io.crossdock.NamedDoor;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.text.Words;
import java.util.List;

/** No more trucks are at a class of doors than it has doors open. */
class OpenDoors extends Limit {
  /** By class and period, the trucks that facts keep there whether or not a door is open. */
  private final int[][] kept;

  OpenDoors(Day day) {
    this(day, "doors", Usage.DOCKED);
  }

  OpenDoors(Day day, String field, Usage usage) {
    super(
        day,
        field,
        usage,
        Scope.DOORS,
        Reason.Kind.DOORS,
        new Raise(
            day.doors().isNamed() ? Remedy.Change.Kind.OPEN_DOOR : Remedy.Change.Kind.DOORS,
            true,
            Effort.DOOR_PERIOD));
    kept = new int[day.past().isFromFacts() ? day.doors().count() : 0][day.periods()];
    for (int t = 0; t < day.truckCount() && kept.length > 0; t++) {
      if (day.past().docked(day.truck(t).id()) != null) {
        int end = day.range(t).firstDeparture() + (usage == Usage.OCCUPIED ? day.changeover(t) : 0);
        for (int h = day.now(); h < Math.min(end, day.periods()); h++) {
          kept[day.doors().permitted(t)[0]][h]++;
        }
      }
    }
  }

  /** Returns the doors that a cell has by the day's own rules. */
  int doors(int row, int period) {
    return day.doors().open(row, period);
  }

  @Override
  public final int capacity(int row, int period) {
    return kept.length == 0 ? doors(row, period) : Math.max(kept[row][period], doors(row, period));
  }

  @Override
  public final String noun(int row) {
    List<NamedDoor> named = day.doors().members(row);
    return named.size() == 1
        ? "door " + named.get(0).id()
        : day.doors().pool(row).label() + " door";
  }

  /** A site with named doors has just those, and one with no flexible door is offered none. */
  @Override
  public final int ceiling(int row) {
    boolean fixed =
        day.doors().isNamed()
            || (day.doors().pool(row) == DoorPool.FLEXIBLE && day.doors().size(row) == 0);
    return fixed ? day.doors().size(row) : Day.UNLIMITED;
  }

  @Override
  public final int effort(int row, int from) {
    return from < day.doors().size(row) ? Effort.DOOR_PERIOD : Effort.NEW_DOOR_PERIOD;
  }

  @Override
  public boolean isInPaper() {
    return true;
  }

  @Override
  public String shortage(int row) {
    return "the " + day.doors().pool(row).label() + " doors are too few";
  }

  @Override
  public String offer(int row, long capacity) {
    return day.doors().members(row).size() == 1
        ? noun(row) + (capacity == 0 ? " is closed" : " takes one")
        : Words.open(capacity, noun(row));
  }

  @Override
  public String advice(int row, int from, int to, String when) {
    return day.doors().isNamed()
        ? "keep " + noun(row) + " open" + when
        : "open "
            + Words.count((long) to - from, "more " + noun(row))
            + when
            + ", "
            + to
            + " in all";
  }

  @Override
  public Remedy.Change.Builder change(int row, Window periods, int value, String sentence) {
    Remedy.Change.Builder change = super.change(row, periods, value, sentence);
    return day.doors().isNamed()
        ? change.door(day.doors().members(row).get(0).id())
        : change.pool(day.doors().pool(row));
  }
}
