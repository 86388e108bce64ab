package io.crossdock.internal.diagnosis;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.PerPeriod;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** How much of each limit a schedule uses, whether or not the day allows it. */
final class Usage {
  private static final int MOST_STEPS = 3;

  /** What one truck does in one period. */
  record Peak(String truck, int period, int pallets) {}

  private record Turn(String truck, int period) {}

  final Instance given;
  final Schedule schedule;
  final int[][] doors;
  final int[] moves;
  final int[] stock;
  final Peak doorRate;
  final Peak pairLimit;
  private final Map<String, Integer> loaded = new HashMap<>();

  Usage(Instance given, Schedule schedule) {
    this.given = given;
    this.schedule = schedule;
    doors = new int[DoorPool.values().length][given.periods()];
    moves = new int[given.periods()];
    stock = new int[given.periods()];
    for (Docking docking : schedule.dockings()) {
      for (int h = docking.slot().start(); h < docking.slot().end(); h++) {
        doors[docking.door().pool().ordinal()][h]++;
      }
    }
    Map<Turn, Integer> handled = new LinkedHashMap<>();
    Map<Turn, Integer> largestDirect = new LinkedHashMap<>();
    Map<Turn, Integer> largestWithStorage = new LinkedHashMap<>();
    routes(schedule)
        .forEach(
            (route, pallets) -> {
              int h = route.period();
              moves[h] += pallets;
              stock[h] += route.to() == null ? pallets : route.from() == null ? -pallets : 0;
              for (String truck : new @Nullable String[] {route.from(), route.to()}) {
                if (truck != null) {
                  Turn turn = new Turn(truck, h);
                  loaded.merge(truck, pallets, Integer::sum);
                  handled.merge(turn, pallets, Integer::sum);
                  (route.isDirect() ? largestDirect : largestWithStorage)
                      .merge(turn, pallets, Math::max);
                }
              }
            });
    for (int pallets : given.initialStock().values()) {
      stock[0] += pallets;
    }
    for (int h = 1; h < stock.length; h++) {
      stock[h] += stock[h - 1];
    }
    largestWithStorage.forEach((turn, pallets) -> largestDirect.merge(turn, pallets, Integer::sum));
    doorRate = peak(handled);
    pairLimit = peak(largestDirect);
  }

  /** Adds up the moves that differ only in their pallets. */
  private static Map<Move, Integer> routes(Schedule schedule) {
    Map<Move, Integer> routes = new LinkedHashMap<>();
    for (Move move : schedule.moves()) {
      Move route = new Move(move.period(), move.from(), move.to(), move.destination(), 1);
      routes.merge(route, move.pallets(), Integer::sum);
    }
    return routes;
  }

  private static Peak peak(Map<Turn, Integer> pallets) {
    Peak peak = new Peak("", 0, 0);
    for (Map.Entry<Turn, Integer> turn : pallets.entrySet()) {
      if (turn.getValue() > peak.pallets()) {
        peak = new Peak(turn.getKey().truck(), turn.getKey().period(), turn.getValue());
      }
    }
    return peak;
  }

  /** Returns the day loosened just enough to allow the schedule. */
  Instance fitted() {
    Loosening day = new Loosening(given);
    Set<String> present = new HashSet<>();
    for (Docking docking : schedule.dockings()) {
      String id = docking.truck();
      present.add(id);
      if (day.truck(id).pinned().isEmpty()) {
        day.allow(id, docking.slot());
        day.minStay(id, docking.slot().length());
      } else if (!day.truck(id).pinned().get().equals(docking.slot())) {
        day.pin(id, docking.slot());
      }
      day.minLoad(id, loaded.getOrDefault(id, 0));
    }
    for (Truck truck : given.trucks()) {
      if (!present.contains(truck.id())) {
        day.remove(truck.id());
      }
    }
    for (DoorPool pool : DoorPool.values()) {
      raise(
          given.doors(pool),
          doors[pool.ordinal()],
          (periods, count) -> day.doors(pool, periods, count));
    }
    given.moveCapacity().ifPresent(limit -> raise(limit, moves, day::moveCapacity));
    for (int pallets : stock) {
      day.storageCapacity(pallets);
    }
    day.doorRate(doorRate.pallets());
    day.pairLimit(pairLimit.pallets());
    return day.toInstance();
  }

  /** Raises a limit to its use. Where that would take many steps, one level is easier to act on. */
  private static void raise(PerPeriod limit, int[] used, ObjIntConsumer<Window> floor) {
    for (int start = 0, end = 0; start < used.length; start = end) {
      int first = used.length;
      int last = 0;
      int level = 0;
      int steps = 0;
      for (; end < used.length && limit.at(end) == limit.at(start); end++) {
        if (used[end] > limit.at(end)) {
          floor.accept(new Window(end, end + 1), used[end]);
          steps += end == start || used[end] != used[end - 1] ? 1 : 0;
          first = Math.min(first, end);
          last = end;
          level = Math.max(level, used[end]);
        }
      }
      if (steps > MOST_STEPS) {
        floor.accept(new Window(first, last + 1), level);
      }
    }
  }
}
