package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Travel;
import io.crossdock.internal.rules.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solution as a problem of doors alone: each vehicle with its time at the door, and the pallets
 * that go from one to another. A truck and its follower are one vehicle. Immutable.
 */
final class Vehicles {
  private static final int NONE = Day.NONE;

  /** Beyond this many vehicles or doors, tables by pair take too much memory. */
  private static final int MOST = 1_000;

  final int count;
  final int doors;

  /** The first truck of each vehicle. */
  final int[] truck;

  /** The arrivals that cost a vehicle nothing; only a loose one has a choice. */
  final int[] earliest;

  final int[] latest;
  final int[] stay;
  final int[] changeover;
  final int[] pallets;

  /** By vehicle, the pallets that it sends to each other one from door to door. */
  final double[][] flow;

  /**
   * By vehicle and door, the travel that does not depend on others; infinite where it may not dock.
   */
  final double[][] own;

  private final SearchSpace space;
  private final Solution solution;
  private final int[] vehicleOf;
  private final boolean[] loose;

  private Vehicles(SearchSpace space, Solution solution, boolean[] loose, Travel travel) {
    this.space = space;
    this.solution = solution;
    this.loose = loose;
    Day day = space.day;
    truck =
        IntStream.range(0, space.trucks)
            .filter(t -> !solution.skips(t) && (day.isInbound(t) || day.partner(t) == NONE))
            .toArray();
    count = truck.length;
    doors = day.doors().count();
    vehicleOf = new int[space.trucks];
    earliest = new int[count];
    latest = new int[count];
    stay = new int[count];
    changeover = new int[count];
    pallets = new int[count];
    flow = new double[count][count];
    own = new double[count][doors];
    for (int v = 0; v < count; v++) {
      describe(v);
    }
    for (Leg leg : solution.legs()) {
      add(leg, travel);
    }
  }

  /**
   * Returns the vehicles of a solution if nothing is left to decide about time: each truck is
   * fixed, or loose, which means that any slot of its range costs it nothing and comes in time for
   * its pallets.
   */
  static @Nullable Vehicles ifOnlyDoorsMatter(SearchSpace space, Solution solution) {
    Travel travel = space.prices.travel();
    boolean congested =
        space.rules.limits().stream()
            .anyMatch(
                limit ->
                    limit.usage == Usage.HANDLED
                        && limit.scope == Limit.Scope.DOORS
                        && !limit.isDaily());
    if (travel == null || congested || Math.max(space.trucks, space.day.doors().count()) > MOST) {
      return null;
    }
    boolean[] bound = new boolean[space.trucks];
    for (Leg leg : solution.legs()) {
      int source = space.origin[leg.lot()];
      int hold = leg.hold();
      if (hold != NONE) {
        boolean meet =
            source != NONE
                && space.range[source].lastDeparture() > space.range[hold].firstArrival();
        bound[hold] |= meet || space.day.cargo().commodityOf(leg.lot()).due() < space.day.periods();
        if (meet) {
          bound[source] = true;
        }
      }
    }
    boolean[] loose = new boolean[space.trucks];
    for (int t = 0; t < loose.length; t++) {
      loose[t] = !space.range[t].isFixed();
      if (space.day.maySkip(t) || (loose[t] && (bound[t] || !isFreeInRange(space, t)))) {
        return null;
      }
    }
    return new Vehicles(space, solution, loose, travel);
  }

  private static boolean isFreeInRange(SearchSpace space, int truck) {
    SlotRange range = space.range[truck];
    boolean free =
        space.day.partner(truck) == NONE
            && space.day.weights().peak() == 0
            && space.rules.limits().stream().allMatch(limit -> limit.scope == Limit.Scope.DOORS);
    for (int from = range.firstArrival(); free && from <= range.lastArrival(); from++) {
      free =
          range.contains(from, from + range.minStay())
              && space.prices.slot(truck, from, from + range.minStay()) == 0;
    }
    return free;
  }

  private void describe(int v) {
    Day day = space.day;
    int first = truck[v];
    int last = day.partner(first) == NONE ? first : day.partner(first);
    vehicleOf[first] = v;
    vehicleOf[last] = v;
    earliest[v] = space.range[first].firstArrival();
    latest[v] = space.range[first].lastArrival();
    stay[v] = loose[first] ? space.range[first].minStay() : solution.slot(last).end() - earliest[v];
    changeover[v] = day.changeover(last);
    Arrays.setAll(
        own[v],
        d ->
            day.doors().permits(first, d) && day.doors().permits(last, d)
                ? 0
                : Double.POSITIVE_INFINITY);
  }

  private void add(Leg leg, Travel travel) {
    int from = space.origin[leg.lot()] == NONE ? NONE : vehicleOf[space.origin[leg.lot()]];
    int to = leg.hold() == NONE ? NONE : vehicleOf[leg.hold()];
    boolean across = from != NONE && to != NONE && (leg.direct() || !travel.hasStorageArea());
    if (across && from != to) {
      flow[from][to] += leg.pallets();
    }
    for (int v : new int[] {from, to}) {
      if (v != NONE) {
        pallets[v] += leg.pallets();
        // A vehicle that reloads its own pallets is both ends of one trip.
        for (int d = 0; d < doors && (!across || from == to); d++) {
          own[v][d] +=
              leg.pallets() * (across ? travel.trip(d, d, true) / 2 : travel.trip(d, NONE, false));
        }
      }
    }
  }

  int door(int vehicle) {
    return solution.door(truck[vehicle]);
  }

  int arrival(int vehicle) {
    return Math.min(latest[vehicle], solution.slot(truck[vehicle]).start());
  }

  /**
   * Returns the solution with other doors and arrivals. A loose truck does all its work on arrival.
   */
  Solution at(int[] door, int[] arrival) {
    List<Window> slots = new ArrayList<>(solution.slots());
    List<Integer> classes = new ArrayList<>();
    for (int t = 0; t < space.trucks; t++) {
      int v = vehicleOf[t];
      classes.add(solution.skips(t) ? NONE : door[v]);
      if (loose[t]) {
        slots.set(t, new Window(arrival[v], arrival[v] + stay[v]));
      }
    }
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : solution.legs()) {
      int source = space.origin[leg.lot()];
      int unloaded = source != NONE && loose[source] ? slots.get(source).start() : leg.unloaded();
      int loaded =
          leg.hold() != NONE && loose[leg.hold()] ? slots.get(leg.hold()).start() : leg.loaded();
      legs.add(new Leg(leg.lot(), leg.hold(), unloaded, loaded, leg.direct(), leg.pallets()));
    }
    return new Solution(slots, classes, legs);
  }
}
