package io.crossdock.tests;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Truck;
import io.crossdock.Weights;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random changes to a day: prices from the ends of their range, and news for a replan. */
final class RandomChanges {
  private static final List<Double> EXTREMES =
      List.of(1e9, 1e9, 1e9, 999_999_999.0, 1e7, 1e6, 1e8 / 3, 1e-4, 1e-9);

  private final Random random;

  RandomChanges(Random random) {
    this.random = random;
  }

  /** Gives a day one to three extreme prices. */
  Instance withExtremePrices(Instance given) {
    Instance day = given;
    for (int k = random.nextInt(3); k >= 0; k--) {
      day = random.nextBoolean() ? withExtremeWeight(day) : withExtremeTruck(day);
    }
    return day;
  }

  private Instance withExtremeWeight(Instance day) {
    Weights.Builder weights = day.weights().toBuilder();
    double price = any(EXTREMES);
    switch (random.nextInt(8)) {
      case 0 -> weights.inbound(price);
      case 1 -> weights.outbound(price);
      case 2 -> weights.storage(price);
      case 3 -> weights.leftBehind(price);
      case 4 -> weights.peak(price);
      case 5 -> weights.overdue(price);
      case 6 -> weights.shortLoad(price);
      default -> weights.travel(day.hasDistances() ? price : 0);
    }
    return day.toBuilder().weights(weights.build()).build();
  }

  private Instance withExtremeTruck(Instance day) {
    Truck truck = any(day.trucks());
    Truck.Builder<?> next = truck.toBuilder();
    double price = any(EXTREMES);
    switch (random.nextInt(truck.skipCost().isPresent() ? 6 : 4)) {
      case 0, 1 -> next.lateCost(price);
      case 2 -> next.earlyCost(price);
      case 3 -> next.stayCost(price);
      default -> next.skipCost(price);
    }
    return day.toBuilder().replace(next.build()).build();
  }

  /** Closes a door, if possible under a truck, or adds a truck, or delays one. */
  Instance withNews(Plan plan, int now, boolean mayAdd) {
    Instance day = plan.instance();
    List<Docking> dockings = plan.schedule().dockings();
    int from = now + random.nextInt(day.periods() - now);
    int kind = dockings.isEmpty() ? 0 : mayAdd ? random.nextInt(4) : 1 + random.nextInt(3);
    if (kind == 0) {
      InboundTruck added =
          InboundTruck.builder("added").wish(from, from + 1).load("North", 1).build();
      return day.toBuilder().add(added).build();
    }
    List<Docking> there =
        dockings.stream().filter(d -> d.slot().start() < now && now <= d.slot().end()).toList();
    Docking docking = any(kind == 1 || there.isEmpty() ? dockings : there);
    if (kind == 1 && docking.slot().start() >= now) {
      Truck.Builder<?> late = day.truck(docking.truck()).orElseThrow().toBuilder();
      return day.toBuilder().replace(late.unpinned().allowed(from, day.periods()).build()).build();
    }
    NamedDoor door = day.namedDoor(docking.door()).orElse(null);
    if (door != null) {
      int to = Math.min(day.periods(), from + 1 + random.nextInt(2));
      return day.toBuilder().replace(door.toBuilder().closed(from, to).build()).build();
    }
    DoorPool pool = docking.door().pool();
    List<Integer> open =
        IntStream.range(0, day.periods())
            .mapToObj(h -> Math.max(0, day.doors(pool).at(h) - (h == from ? 1 : 0)))
            .toList();
    return day.toBuilder().doors(pool, PerPeriod.of(open)).build();
  }

  /** Has some of the trucks that were to dock before {@code now} stay away, or stay on. */
  Facts facts(Plan plan, int now) {
    Facts.Builder facts = Facts.builder();
    for (Docking docking : plan.schedule().dockings()) {
      // The second half of a vehicle comes when the first half lets it.
      boolean follows =
          plan.instance().truck(docking.truck()).orElseThrow() instanceof OutboundTruck out
              && out.follows().isPresent();
      int kind = docking.slot().start() < now && !follows ? random.nextInt(4) : -1;
      if (kind == 0) {
        facts.notDocked(docking.truck());
      } else if (kind == 1) {
        facts.notLeft(docking.truck());
      }
    }
    return facts.build();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
