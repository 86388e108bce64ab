package io.crossdock.internal.doors;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Move;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the doors of a draft. Slots are intervals, so taking trucks in order of arrival always
 * finds a free door when no period holds more trucks than the pool has doors.
 */
public final class DoorAssigner {
  private final Day day;
  private final Draft draft;
  private final DoorPool pool;
  private final int[] freeFrom;
  private final List<List<Window>> promised = new ArrayList<>();

  private DoorAssigner(Day day, Draft draft, DoorPool pool) {
    this.day = day;
    this.draft = draft;
    this.pool = pool;
    freeFrom = new int[day.instance().doors(pool).max()];
    for (int door = 0; door < freeFrom.length; door++) {
      promised.add(new ArrayList<>());
    }
  }

  /** Returns the whole day's schedule: the past, then the draft. */
  public static Schedule schedule(Day day, Draft draft) {
    Docking[] dockings = new Docking[day.truckCount()];
    for (DoorPool pool : DoorPool.values()) {
      new DoorAssigner(day, draft, pool).assign(dockings);
    }
    List<Move> moves = new ArrayList<>(day.past().moves());
    for (Transfer transfer : draft.transfers()) {
      int destination = day.lot(Math.max(transfer.fromLot(), transfer.toLot())).destination();
      moves.add(
          new Move(
              transfer.period(),
              truckOf(day, transfer.fromLot()),
              truckOf(day, transfer.toLot()),
              day.destination(destination),
              transfer.pallets()));
    }
    return new Schedule(Arrays.asList(dockings), moves);
  }

  private static @Nullable String truckOf(Day day, int lot) {
    return lot == Transfer.STORAGE ? null : day.truck(day.lot(lot).truck()).id();
  }

  private void assign(Docking[] dockings) {
    List<Integer> trucks = new ArrayList<>();
    for (int t = 0; t < dockings.length; t++) {
      if (pool == draft.pool(day, t)) {
        trucks.add(t);
        if (announcedDoor(t) >= 0) {
          promised.get(announcedDoor(t)).add(draft.slot(t));
        }
      }
    }
    trucks.sort((a, b) -> Integer.compare(turn(a), turn(b)));
    for (int truck : trucks) {
      Window slot = draft.slot(truck);
      int door = announcedDoor(truck);
      if (door < 0 || freeFrom[door] > slot.start()) {
        door = freeDoor(slot);
      }
      if (door >= 0) {
        freeFrom[door] = slot.end();
      }
      // With no free door this gives door 0, which the checker refuses.
      dockings[truck] = new Docking(day.truck(truck).id(), slot, new Door(pool, door + 1));
    }
  }

  /** Among trucks that arrive together, those with an announced door choose first. */
  private int turn(int truck) {
    return 2 * draft.slot(truck).start() + (announcedDoor(truck) >= 0 ? 0 : 1);
  }

  /** Returns the index of the door of this pool that an earlier plan gave the truck, or -1. */
  private int announcedDoor(int truck) {
    Docking docking = day.past().announced(day.truck(truck).id());
    boolean usable =
        docking != null
            && docking.door().pool() == pool
            && docking.door().number() <= freeFrom.length;
    return docking != null && usable ? docking.door().number() - 1 : -1;
  }

  /** Takes the first free door that displaces nobody, else the one whose next claim is latest. */
  private int freeDoor(Window slot) {
    int best = -1;
    int bestClaim = -1;
    for (int door = 0; door < freeFrom.length && bestClaim < slot.end(); door++) {
      if (freeFrom[door] <= slot.start()) {
        int claim = slot.end();
        for (Window other : promised.get(door)) {
          claim = other.start() >= slot.start() ? Math.min(claim, other.start()) : claim;
        }
        if (claim > bestClaim) {
          best = door;
          bestClaim = claim;
        }
      }
    }
    return best;
  }
}
