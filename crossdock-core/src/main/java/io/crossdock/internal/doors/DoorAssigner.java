package io.crossdock.internal.doors;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.problem.Transfer;
import io.crossdock.internal.problem.Transfers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks a door of its class for each truck. Slots are intervals, so taking trucks in order of
 * arrival always finds a free door when no period holds more trucks than the class has doors.
 */
public final class DoorAssigner {
  private final Day day;
  private final Solution solution;
  private final int doorClass;
  private final int[] freeFrom;
  private final List<List<Window>> promised = new ArrayList<>();

  private DoorAssigner(Day day, Solution solution, int doorClass) {
    this.day = day;
    this.solution = solution;
    this.doorClass = doorClass;
    freeFrom = new int[day.doors().size(doorClass)];
    for (int door = 0; door < freeFrom.length; door++) {
      promised.add(new ArrayList<>());
    }
  }

  /** Returns the whole day's schedule: the past, then the solution. */
  public static Schedule schedule(Day day, Solution solution) {
    Docking[] dockings = new Docking[day.truckCount()];
    int[][] byClass = Index.group(dockings.length, day.doors().count(), solution::door);
    for (int doorClass = 0; doorClass < byClass.length; doorClass++) {
      new DoorAssigner(day, solution, doorClass).assign(byClass[doorClass], dockings);
    }
    List<Move> moves = new ArrayList<>(day.past().moves());
    for (Transfer move : Transfers.of(day, solution.legs())) {
      moves.add(
          new Move(
              move.period(),
              move.lot() == Day.NONE ? null : day.truck(day.lot(move.lot()).truck()).id(),
              move.hold() == Day.NONE ? null : day.truck(move.hold()).id(),
              day.cargo().destination(move.commodity()),
              move.pallets()));
    }
    return new Schedule(Arrays.asList(dockings), moves);
  }

  private void assign(int[] members, Docking[] dockings) {
    List<Integer> trucks = new ArrayList<>();
    for (int t : members) {
      trucks.add(t);
      if (announcedDoor(t) >= 0) {
        promised.get(announcedDoor(t)).add(solution.slot(t));
      }
    }
    trucks.sort((a, b) -> Integer.compare(turn(a), turn(b)));
    for (int truck : trucks) {
      Window slot = solution.slot(truck);
      int door = announcedDoor(truck);
      if (door < 0 || freeFrom[door] > slot.start()) {
        door = freeDoor(slot);
      }
      if (door >= 0) {
        freeFrom[door] = slot.end();
      }
      // With no free door this gives door 0, which the checker refuses.
      dockings[truck] = new Docking(day.truck(truck).id(), slot, day.doors().door(doorClass, door));
    }
  }

  /** Among trucks that arrive together, those with an announced door choose first. */
  private int turn(int truck) {
    return 2 * solution.slot(truck).start() + (announcedDoor(truck) >= 0 ? 0 : 1);
  }

  /** Returns the place of the door of this class that an earlier plan gave the truck, or -1. */
  private int announcedDoor(int truck) {
    Docking docking = day.past().announced(day.truck(truck).id());
    if (docking == null || day.doors().classOf(docking.door()) != doorClass) {
      return -1;
    }
    int place = day.doors().placeOf(docking.door());
    return place < freeFrom.length ? place : -1;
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
