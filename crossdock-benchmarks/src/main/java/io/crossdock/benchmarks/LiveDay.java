package io.crossdock.benchmarks;

import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Shipment;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Visit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * Plays a whole disturbed day on a {@link Floor}. Inbound trucks come late, stay away or bring a
 * pallet too few, and trucks dawdle at their door. Nobody knows of any of it before it shows.
 */
final class LiveDay {
  private static final double LATE = 0.2;
  private static final int LONGEST_DELAY = 4;
  private static final double NO_SHOW = 0.03;
  private static final double SHORT = 0.1;
  private static final double DAWDLING = 0.05;
  private static final int NEVER = Integer.MAX_VALUE;

  private final Map<String, Integer> arrivals = new HashMap<>();
  private final Set<String> shortOfOne = new HashSet<>();
  private final Set<String> dawdling = new HashSet<>();
  private final Floor floor;
  private Instance day;
  private Plan plan;

  LiveDay(Plan morning, long seed) {
    plan = morning;
    day = morning.instance();
    floor = new Floor(morning);
    Set<String> leaders = new HashSet<>();
    day.outbound().forEach(truck -> truck.follows().ifPresent(leaders::add));
    SplittableRandom random = new SplittableRandom(seed);
    for (Visit visit : morning.visits()) {
      String id = visit.truck().id();
      if (random.nextDouble() < DAWDLING) {
        dawdling.add(id);
      }
      if (visit.truck() instanceof InboundTruck) {
        double fate = random.nextDouble();
        int delay = Math.min(1 + random.nextInt(LONGEST_DELAY), day.periods() - visit.slot().end());
        if (fate < NO_SHOW + LATE && !leaders.contains(id)) {
          arrivals.put(id, fate < NO_SHOW ? NEVER : visit.slot().start() + delay);
        }
        if (random.nextDouble() < SHORT) {
          shortOfOne.add(id);
        }
      }
    }
  }

  /**
   * Plays the day, with a replan from the facts every so many periods and at the end.
   *
   * @param observer sees each replan with the facts that it was given
   * @return the last one, which is the day as it went, without the trucks that never docked
   */
  Plan play(int every, PlanOptions options, BiConsumer<Facts, Plan> observer) {
    for (int now = 0; now <= day.periods(); now++) {
      int period = now;
      floor.release(now, dawdling);
      if ((now > 0 && now % every == 0) || now == day.periods()) {
        hearFromLateTrucks(now);
        replan(now, options, observer);
      }
      if (now < day.periods()) {
        for (Truck truck : floor.dock(now, id -> arrivals.getOrDefault(id, 0) <= period)) {
          if (truck instanceof InboundTruck inbound && shortOfOne.contains(truck.id())) {
            countShort(inbound);
          }
        }
        floor.work(now);
      }
    }
    return plan;
  }

  /**
   * A truck that has missed its slot tells when it will come, and may then dock until the day ends.
   */
  private void hearFromLateTrucks(int now) {
    Instance.Builder next = day.toBuilder();
    for (Visit visit : plan.visits()) {
      String id = visit.truck().id();
      if (visit.slot().start() < now && !floor.hasDocked(id)) {
        int from = Math.max(now, arrivals.getOrDefault(id, 0));
        if (from >= day.periods()) {
          next = withoutTruck(next.build(), id).toBuilder();
        } else {
          Truck truck = next.build().truck(id).orElseThrow();
          next.replace(truck.toBuilder().unpinned().allowed(from, day.periods()).build());
        }
      }
    }
    day = next.build();
  }

  private static Instance withoutTruck(Instance day, String id) {
    Remedy.Change removal =
        Remedy.Change.builder(Remedy.Change.Kind.REMOVE_TRUCK, "").truck(id).build();
    return Remedy.of(List.of(removal), false).applyTo(day);
  }

  private void countShort(InboundTruck planned) {
    InboundTruck truck = (InboundTruck) day.truck(planned.id()).orElseThrow();
    InboundTruck.Builder counted = truck.toBuilder().clearShipments();
    Optional<Shipment> first =
        truck.shipments().stream().filter(shipment -> shipment.pallets() > 1).findFirst();
    for (Shipment shipment : truck.shipments()) {
      boolean isShort = first.equals(Optional.of(shipment));
      counted.add(shipment.toBuilder().pallets(shipment.pallets() - (isShort ? 1 : 0)).build());
    }
    if (first.isPresent()) {
      floor.miss(truck.id(), route -> route.shipment().equals(first.map(Shipment::id)));
    } else {
      truck.load().entrySet().stream()
          .filter(lot -> lot.getValue() > 0)
          .findFirst()
          .ifPresent(
              lot -> {
                counted.load(lot.getKey(), lot.getValue() - 1);
                floor.miss(
                    truck.id(),
                    route ->
                        route.shipment().isEmpty() && route.destination().equals(lot.getKey()));
              });
    }
    day = day.toBuilder().replace(counted.build()).build();
  }

  /** Where the rest of the day has no plan, the manager takes the remedy. */
  private void replan(int now, PlanOptions options, BiConsumer<Facts, Plan> observer) {
    try {
      plan = revised(now, options);
    } catch (InfeasibleException e) {
      day = e.remedy().orElseThrow(() -> e).applyTo(day);
      plan = revised(now, options);
    }
    observer.accept(floor.facts(day), plan);
    floor.follow(plan, now);
  }

  private Plan revised(int now, PlanOptions options) {
    Replanning replanning = Replanning.of(plan, now).withFacts(floor.facts(day));
    return Planner.plan(day, Strategy.AUTO, options.toBuilder().replanning(replanning).build());
  }
}
