package io.crossdock.benchmarks;

import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Truck;
import io.crossdock.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A dock floor that follows a plan as closely as its trucks let it, and records what it did. A
 * truck waits for its door and keeps the length of its slot. A pallet waits for its truck, and
 * stays in storage if that has gone.
 */
final class Floor {
  private final Map<String, Stay> stays = new LinkedHashMap<>();
  private final List<Task> tasks = new ArrayList<>();
  private Plan plan;

  /** A truck at a door; {@code left} is 0 until it leaves. */
  private static final class Stay {
    final int docked;
    final String door;
    int left;

    Stay(int docked, String door) {
      this.docked = docked;
      this.door = door;
    }
  }

  /** A planned route and the periods in which its halves were done, or -1. */
  private static final class Task {
    final Route route;
    int pallets;
    int unloaded;
    int loaded;

    Task(Route route, int now) {
      this.route = route;
      pallets = route.pallets();
      unloaded = route.unloaded().orElse(now) < now ? route.unloaded().getAsInt() : -1;
      loaded = route.loaded().orElse(now) < now ? route.loaded().getAsInt() : -1;
    }

    boolean isOnFloor() {
      return unloaded >= 0 || route.from().isEmpty();
    }
  }

  Floor(Plan morning) {
    plan = morning;
    follow(morning, 0);
  }

  /** Takes a plan whose past is this floor's. */
  void follow(Plan next, int now) {
    plan = next;
    tasks.clear();
    next.routes().forEach(route -> tasks.add(new Task(route, now)));
  }

  boolean hasDocked(String truck) {
    return stays.containsKey(truck);
  }

  /**
   * Lets the trucks go whose time is up as a period begins, and those that dawdle a period later.
   */
  void release(int period, Set<String> dawdling) {
    stays.forEach(
        (truck, stay) -> {
          int due = end(truck);
          boolean dawdles =
              dawdling.contains(truck) && period == due && period < plan.instance().periods();
          if (stay.left == 0 && period >= due && !dawdles) {
            stay.left = period;
          }
        });
  }

  /** Docks the trucks that are due, have come and find their door free. Returns them. */
  List<Truck> dock(int period, Predicate<String> hasCome) {
    List<Truck> docked = new ArrayList<>();
    List<Visit> waiting = new ArrayList<>(plan.visits());
    waiting.sort(
        Comparator.comparingInt(visit -> leader(visit).isPresent() ? -1 : visit.slot().start()));
    for (Visit visit : waiting) {
      String id = visit.truck().id();
      boolean ready =
          leader(visit).isPresent()
              ? leader(visit).map(stays::get).filter(stay -> stay.left > 0).isPresent()
              : visit.slot().start() <= period
                  && hasCome.test(id)
                  && isFree(visit.doorName(), period);
      if (ready && !hasDocked(id)) {
        stays.put(id, new Stay(period, visit.doorName()));
        docked.add(visit.truck());
      }
    }
    return docked;
  }

  private static Optional<String> leader(Visit visit) {
    return visit.truck() instanceof OutboundTruck truck ? truck.follows() : Optional.empty();
  }

  private boolean isFree(String door, int period) {
    int changeover = plan.instance().changeover();
    return stays.values().stream()
        .noneMatch(
            stay -> stay.door.equals(door) && (stay.left == 0 || stay.left + changeover > period));
  }

  /** Strikes a pallet that a truck turns out not to carry from the work. */
  void miss(String truck, Predicate<Route> ofLot) {
    tasks.stream()
        .filter(task -> task.route.from().equals(Optional.of(truck)) && ofLot.test(task.route))
        .findFirst()
        .orElseThrow()
        .pallets--;
  }

  void work(int period) {
    for (Task task : tasks) {
      Route route = task.route;
      if (!task.isOnFloor() && isDue(route.from(), route.unloaded(), period)) {
        task.unloaded = period;
      }
      if (task.isOnFloor() && task.loaded < 0 && isDue(route.to(), route.loaded(), period)) {
        task.loaded = period;
      }
    }
  }

  /** A truck's work is as late as the truck, but all done by the day's end. */
  private boolean isDue(Optional<String> truck, OptionalInt planned, int period) {
    return truck.map(stays::get).filter(stay -> stay.left == 0).isPresent()
        && period
            >= Math.min(planned.getAsInt() + delay(truck.get()), plan.instance().periods() - 1);
  }

  private int delay(String truck) {
    return Objects.requireNonNull(stays.get(truck)).docked - plan.visit(truck).slot().start();
  }

  private int end(String truck) {
    return Math.min(plan.instance().periods(), plan.visit(truck).slot().end() + delay(truck));
  }

  /** Returns all that has happened to the trucks of a day. */
  Facts facts(Instance day) {
    Facts.Builder facts = Facts.builder();
    for (Truck truck : day.trucks()) {
      String id = truck.id();
      Stay stay = stays.get(id);
      if (stay == null) {
        facts.notDocked(id);
      } else if (stay.left == 0) {
        facts.docked(id, stay.docked).door(id, stay.door).notLeft(id);
      } else {
        facts.docked(id, stay.docked).door(id, stay.door).left(id, stay.left);
      }
    }
    return facts
        .routes(
            tasks.stream()
                .filter(task -> task.pallets > 0 && (task.unloaded >= 0 || task.loaded >= 0))
                .map(Floor::done)
                .toList())
        .build();
  }

  private static Route done(Task task) {
    Route.Builder done = task.route.toBuilder().pallets(task.pallets).clearTo();
    task.route.from().ifPresent(truck -> done.from(truck, task.unloaded));
    task.route
        .to()
        .filter(truck -> task.loaded >= 0)
        .ifPresent(truck -> done.to(truck, task.loaded));
    return done.build();
  }
}
