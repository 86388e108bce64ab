package io.crossdock.io.report;

import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Plan;
import io.crossdock.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All pallets that travel from one place to another in the day. A place is a door's index in the
 * day's list, or {@link #STORAGE}.
 */
record Flow(int from, int to, long pallets, double distance) {
  static final int STORAGE = -1;

  private record Way(int from, int to) {}

  /** Returns the flows of a day that has distances, the heaviest first. */
  static List<Flow> of(Plan plan) {
    Instance day = plan.instance();
    Map<String, Integer> doors = new HashMap<>();
    for (NamedDoor door : day.namedDoors()) {
      doors.put(door.id(), doors.size());
    }
    Map<Way, Long> pallets = new LinkedHashMap<>();
    for (Route route : plan.routes()) {
      int from = route.from().map(id -> doors.get(plan.visit(id).doorName())).orElse(STORAGE);
      int to = route.to().map(id -> doors.get(plan.visit(id).doorName())).orElse(STORAGE);
      List<Way> ways = List.of(new Way(from, to));
      if (!route.isDirect() && day.storageAt().isPresent()) {
        ways = List.of(new Way(from, STORAGE), new Way(STORAGE, to));
      } else if (from == STORAGE || to == STORAGE) {
        continue;
      }
      ways.forEach(way -> pallets.merge(way, (long) route.pallets(), Long::sum));
    }
    pallets.remove(new Way(STORAGE, STORAGE));
    List<Flow> flows = new ArrayList<>();
    pallets.forEach((way, sum) -> flows.add(new Flow(way.from, way.to, sum, length(day, way))));
    flows.sort(Comparator.comparingLong(flow -> -flow.pallets));
    return flows;
  }

  boolean touchesStorage() {
    return from == STORAGE || to == STORAGE;
  }

  double travel() {
    return pallets * distance;
  }

  private static double length(Instance day, Way way) {
    if (way.from != STORAGE && way.to != STORAGE) {
      return day.distance(way.from, way.to);
    }
    NamedDoor door = day.namedDoors().get(Math.max(way.from, way.to));
    return door.at().orElseThrow().distanceTo(day.storageAt().orElseThrow());
  }
}
