package io.crossdock.internal.rules;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.NamedDoor;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** No more trucks are at a class of doors than it has doors open. */
class OpenDoors extends Limit {
  /** By class and period, the trucks that facts keep there beyond the doors that are open. */
  private final int[][] beyond;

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
    beyond = day.past().isFromFacts() ? beyond(day, usage == Usage.OCCUPIED) : new int[0][];
  }

  /** A truck at a closed door, or at one still in its changeover, takes no other truck's door. */
  private static int[][] beyond(Day day, boolean withChangeover) {
    DoorClasses doors = day.doors();
    boolean byNumber = !doors.isNamed() && !withChangeover;
    int[][] kept = new int[doors.count()][day.periods()];
    int[][] beyond = new int[doors.count()][day.periods()];
    Map<Door, Integer> takenUntil = new HashMap<>();
    for (int t = 0; t < day.truckCount(); t++) {
      Docking docking = day.past().docked(day.truck(t).id());
      if (docking == null) {
        continue;
      }
      int row = doors.permitted(t)[0];
      int end = day.range(t).firstDeparture() + (withChangeover ? day.changeover(t) : 0);
      boolean gone = doors.placeOf(docking.door()) >= doors.size(row);
      int shared = takenUntil.getOrDefault(docking.door(), 0);
      for (int h = day.now(); h < Math.min(end, day.periods()); h++) {
        boolean closed = !withChangeover && doors.isClosed(docking.door(), h);
        kept[row][h]++;
        if (byNumber ? kept[row][h] > doors.open(row, h) : gone || closed || h < shared) {
          beyond[row][h]++;
        }
      }
      takenUntil.put(docking.door(), Math.max(shared, end));
    }
    return beyond;
  }

  /** Returns the doors that a cell has by the day's own rules. */
  int doors(int row, int period) {
    return day.doors().open(row, period);
  }

  @Override
  public final int capacity(int row, int period) {
    return doors(row, period) + (beyond.length == 0 ? 0 : beyond[row][period]);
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
