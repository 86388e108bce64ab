package io.crossdock.internal.doors;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import java.util.ArrayList;
import java.util.List;

/**
 * Spares carriers calls that have no reason. Any slot within the wish costs nothing, and so does
 * either pool of doors, so an optimiser may return a sliver of the wish or switch pools idly.
 */
public final class Courtesy {
  private final Day day;
  private Draft draft;
  private final int[][] docked;

  private Courtesy(Day day, Draft draft) {
    this.day = day;
    this.draft = draft;
    docked = new int[DoorPool.values().length][day.periods()];
    for (int t = 0; t < day.truckCount(); t++) {
      count(t, 1);
    }
  }

  /** Returns the draft with announced pools restored and slots widened into wishes, where free. */
  public static Draft apply(Day day, Draft draft) {
    Courtesy courtesy = new Courtesy(day, draft);
    courtesy.restorePools();
    List<Window> slots = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      slots.add(courtesy.widen(t));
    }
    return new Draft(slots, courtesy.draft.flexible(), draft.transfers());
  }

  /** Trucks can block each other in a ring, so all go back, and then as few as needed do not. */
  private void restorePools() {
    List<Boolean> chosen = draft.flexible();
    List<Boolean> pools = new ArrayList<>(chosen);
    draft = new Draft(draft.slots(), pools, draft.transfers());
    for (int t = 0; t < pools.size(); t++) {
      Docking announced = day.past().announced(day.truck(t).id());
      if (announced != null && day.mayUse(t, announced.door().pool() == DoorPool.FLEXIBLE)) {
        setPool(t, announced.door().pool() == DoorPool.FLEXIBLE);
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int t = 0; t < pools.size(); t++) {
        if (!pools.get(t).equals(chosen.get(t)) && isCrowded(t)) {
          setPool(t, chosen.get(t));
          changed = true;
        }
      }
    }
  }

  private void setPool(int truck, boolean flexible) {
    count(truck, -1);
    draft.flexible().set(truck, flexible);
    count(truck, 1);
  }

  private void count(int truck, int sign) {
    for (int h = draft.slot(truck).start(); h < draft.slot(truck).end(); h++) {
      docked[draft.pool(day, truck).ordinal()][h] += sign;
    }
  }

  private boolean isCrowded(int truck) {
    DoorPool pool = draft.pool(day, truck);
    for (int h = draft.slot(truck).start(); h < draft.slot(truck).end(); h++) {
      if (docked[pool.ordinal()][h] > day.doors(pool, h)) {
        return true;
      }
    }
    return false;
  }

  private Window widen(int truck) {
    int from = draft.slot(truck).start();
    int to = draft.slot(truck).end();
    if (day.isAnchored(truck)) {
      return draft.slot(truck);
    }
    Window wish = day.truck(truck).wish();
    while (wish.contains(from - 1)
        && day.range(truck).contains(from - 1, to)
        && take(truck, from - 1)) {
      from--;
    }
    while (wish.contains(to) && day.range(truck).contains(from, to + 1) && take(truck, to)) {
      to++;
    }
    return new Window(from, to);
  }

  private boolean take(int truck, int period) {
    DoorPool pool = draft.pool(day, truck);
    if (docked[pool.ordinal()][period] >= day.doors(pool, period)) {
      return false;
    }
    docked[pool.ordinal()][period]++;
    return true;
  }
}
