package io.crossdock.internal.doors;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives carriers as much of their wish as is free. Any slot within the wish costs nothing, so an
 * optimiser may return a sliver of it, and the carrier would get a call for no reason.
 */
public final class WishedSlots {
  private final Day day;
  private final Draft draft;
  private final int[][] docked;

  private WishedSlots(Day day, Draft draft) {
    this.day = day;
    this.draft = draft;
    docked = new int[DoorPool.values().length][day.periods()];
    for (int t = 0; t < day.truckCount(); t++) {
      for (int h = draft.slot(t).start(); h < draft.slot(t).end(); h++) {
        docked[draft.pool(day, t).ordinal()][h]++;
      }
    }
  }

  /** Returns the draft with each slot widened into its wish, at no higher goal. */
  public static Draft widen(Day day, Draft draft) {
    WishedSlots wishes = new WishedSlots(day, draft);
    List<Window> slots = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      slots.add(wishes.widen(t));
    }
    return new Draft(slots, draft.flexible(), draft.transfers());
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
