package io.crossdock.internal.rules;

import io.crossdock.NamedDoor;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;

/** Only so many pallets enter or leave trucks at a door in the whole day. */
final class PalletLimit extends Limit {
  private final int[] given;
  private final int[] rest;

  /** What the past has handled at each door, which after facts may be more than its limit. */
  private final int[] used;

  PalletLimit(Day day) {
    super(
        day,
        "palletLimit",
        Usage.HANDLED,
        Scope.DOORS,
        Reason.Kind.PALLET_LIMIT,
        new Raise(Remedy.Change.Kind.PALLET_LIMIT, false, Effort.MOVED_PALLET));
    given = new int[day.doors().count()];
    for (int row = 0; row < given.length; row++) {
      given[row] = day.doors().isNamed() ? 0 : Day.UNLIMITED;
      for (NamedDoor door : day.doors().members(row)) {
        given[row] = Math.min(Day.UNLIMITED, given[row] + door.palletLimit().orElse(Day.UNLIMITED));
      }
    }
    rest = given.clone();
    used = new int[rest.length];
    int[] unavoidable = new int[rest.length];
    for (int t = 0; t < day.truckCount() && day.now() > 0; t++) {
      if (day.past().docked(day.truck(t).id()) != null) {
        int row = day.doors().permitted(t)[0];
        used[row] += day.past().loaded(day.truck(t).id());
        rest[row] -= given[row] == Day.UNLIMITED ? 0 : day.past().loaded(day.truck(t).id());
        unavoidable[row] += day.cargo().least(t);
      }
    }
    // Facts may have taken a door beyond its limit. Trucks that are there finish, and no other
    // adds.
    for (int row = 0; row < rest.length && day.past().isFromFacts(); row++) {
      boolean merged = day.doors().size(row) > 1 && rest[row] < given[row];
      rest[row] = merged ? Day.UNLIMITED : Math.max(rest[row], unavoidable[row]);
    }
  }

  @Override
  boolean isSet() {
    for (int pallets : given) {
      if (pallets < Day.UNLIMITED) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isDaily() {
    return true;
  }

  @Override
  public int rowOf(int truck, int doorClass) {
    return rest[doorClass] < Day.UNLIMITED ? doorClass : Day.NONE;
  }

  @Override
  public int capacity(int row, int period) {
    return rest[row];
  }

  @Override
  public String noun(int row) {
    return "pallet limit of door " + day.doors().members(row).get(0).id();
  }

  @Override
  public String advice(int row, int from, int to, String when) {
    return super.advice(row, given[row], used[row] + to, when);
  }

  @Override
  public Remedy.Change.Builder change(int row, Window periods, int value, String sentence) {
    return super.change(row, periods, used[row] + value, sentence)
        .door(day.doors().members(row).get(0).id());
  }
}
