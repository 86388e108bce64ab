package io.crossdock.internal.finish;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.Routes;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Picks a door of its class for each truck. Stays are intervals, so taking trucks in order of
 * arrival always finds a free door when no period holds more of them than the class has doors.
 */
public final class DoorAssigner {
  private static final int NONE = Day.NONE;

  private final Day day;
  private final Solution solution;
  private final int doorClass;
  private final Door[] doors;
  private final int[] freeFrom;
  private final List<List<Window>> promised = new ArrayList<>();

  /** By door, the first stop of the last outbound truck there; and the doors that each has used. */
  private final int[] lastStop;

  private final Map<Integer, BitSet> usedFor = new HashMap<>();

  private DoorAssigner(Day day, Solution solution, int doorClass, Door[] doors) {
    this.day = day;
    this.solution = solution;
    this.doorClass = doorClass;
    this.doors = doors;
    freeFrom = new int[day.doors().size(doorClass)];
    lastStop = new int[freeFrom.length];
    Arrays.fill(lastStop, NONE);
    for (int door = 0; door < freeFrom.length; door++) {
      promised.add(new ArrayList<>());
    }
  }

  /** Returns the whole day's plan, ready to be checked: the past, then the solution. */
  public static Plan.Builder plan(Day day, Solution solution) {
    Plan.Builder plan =
        Plan.builder(day.instance(), schedule(day, solution), routes(day, solution));
    return day.past().isFromFacts() ? plan.fromFacts(day.now()) : plan;
  }

  /** Returns the routes of that plan, if the day needs them. */
  public static List<Route> routes(Day day, Solution solution) {
    return day.needsRoutes() ? Routes.of(day, solution.legs()) : List.of();
  }

  /** Returns the schedule of that plan. */
  public static Schedule schedule(Day day, Solution solution) {
    Door[] doors = new Door[day.truckCount()];
    int[][] byClass = Index.group(doors.length, day.doors().count(), solution::door);
    for (int doorClass = 0; doorClass < byClass.length; doorClass++) {
      new DoorAssigner(day, solution, doorClass, doors).assign(byClass[doorClass]);
    }
    List<Docking> dockings = new ArrayList<>();
    for (int t = 0; t < doors.length; t++) {
      if (!solution.skips(t)) {
        dockings.add(new Docking(day.truck(t).id(), solution.slot(t), doors[t]));
      }
    }
    return new Schedule(dockings, Routes.moves(day, solution.legs()));
  }

  private void assign(int[] members) {
    List<Integer> trucks = new ArrayList<>();
    for (int t : members) {
      if (day.isInbound(t) || day.partner(t) == NONE) {
        trucks.add(t);
        if (announcedDoor(t) != NONE) {
          promised.get(announcedDoor(t)).add(stay(t));
        }
      }
    }
    trucks.sort((a, b) -> Integer.compare(turn(a), turn(b)));
    for (int truck : trucks) {
      Window stay = stay(truck);
      Docking docked = day.past().docked(day.truck(truck).id());
      int door = docked == null ? announcedDoor(truck) : day.doors().placeOf(docked.door());
      if (docked == null && (door == NONE || freeFrom[door] > stay.start())) {
        door = freeDoor(stay, stopOf(truck));
      }
      if (door < freeFrom.length) {
        freeFrom[door] = Math.max(freeFrom[door], stay.end());
        lastStop[door] = stopOf(truck);
        usedFor.computeIfAbsent(stopOf(truck), stop -> new BitSet()).set(door);
      }
      doors[truck] = docked == null ? day.doors().door(doorClass, door) : docked.door();
      if (day.partner(truck) != NONE) {
        doors[day.partner(truck)] = doors[truck];
      }
    }
  }

  /** Returns the periods for which a vehicle keeps others from its door. */
  private Window stay(int truck) {
    int last = day.partner(truck) == NONE ? truck : day.partner(truck);
    return new Window(
        solution.slot(truck).start(), solution.slot(last).end() + day.changeover(last));
  }

  private int stopOf(int truck) {
    int[] stops = day.cargo().stops(day.partner(truck) == NONE ? truck : day.partner(truck));
    return stops.length == 0 ? NONE : stops[0];
  }

  /**
   * Among trucks that arrive together, those that are there or have an announced door choose first.
   */
  private int turn(int truck) {
    boolean docked = day.past().docked(day.truck(truck).id()) != null;
    return 3 * solution.slot(truck).start() + (docked ? 0 : announcedDoor(truck) != NONE ? 1 : 2);
  }

  /** Returns the place of the door of this class that an earlier plan gave the truck, or NONE. */
  private int announcedDoor(int truck) {
    Docking docking = day.past().announced(day.truck(truck).id());
    if (docking == null || day.doors().classOf(docking.door()) != doorClass) {
      return NONE;
    }
    int place = day.doors().placeOf(docking.door());
    return place < freeFrom.length ? place : NONE;
  }

  /**
   * Takes a free door whose next claim is latest. Among those a destination takes one that it has
   * used, else one that no other has used last. With none free it takes the first, in vain.
   */
  private int freeDoor(Window stay, int stop) {
    BitSet own = stop == NONE ? new BitSet() : usedFor.getOrDefault(stop, new BitSet());
    int best = 0;
    int bestScore = -1;
    int ideal = 3 * stay.end() + (own.isEmpty() ? 1 : 2);
    for (int door = 0; door < freeFrom.length && bestScore < ideal; door++) {
      if (freeFrom[door] <= stay.start()) {
        int claim = stay.end();
        for (Window other : promised.get(door)) {
          claim = other.start() >= stay.start() ? Math.min(claim, other.start()) : claim;
        }
        int score = 3 * claim + (own.get(door) ? 2 : lastStop[door] == NONE ? 1 : 0);
        if (score > bestScore) {
          best = door;
          bestScore = score;
        }
      }
    }
    return best;
  }
}
