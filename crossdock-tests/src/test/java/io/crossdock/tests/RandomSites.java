package io.crossdock.tests;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Position;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Days of format 2: a {@link RandomDays} day with a random mix of freight and door rules. */
final class RandomSites {
  private final Random random;
  private final Instance plain;
  private final Instance.Builder day;
  private final List<String> doors = new ArrayList<>();
  private int shipments;

  private RandomSites(long seed, Instance plain) {
    random = new Random(seed);
    this.plain = plain;
    day = Instance.builder().periods(plain.periods()).penalty(plain.penalty());
  }

  static final class Small implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return Arbitraries.randomValue(Random::nextLong).map(seed -> of(seed, 5, 3, 9));
    }
  }

  static Instance of(long seed, int periods, int trucks, int pallets) {
    return new RandomSites(seed, RandomDays.of(seed, periods, trucks, pallets)).day(pallets, false);
  }

  /** Returns a day with named doors, whose first inbound and outbound trucks are one vehicle. */
  static Instance withVehicle(long seed, int periods, int trucks, int pallets) {
    return new RandomSites(seed, RandomDays.of(seed, periods, trucks, pallets)).day(pallets, true);
  }

  private Instance day(int pallets, boolean vehicle) {
    plain.doorRate().ifPresent(day::doorRate);
    plain.moveCapacity().ifPresent(day::moveCapacity);
    plain.storageCapacity().ifPresent(day::storageCapacity);
    day.changeover(chance(4) ? 1 : 0);
    Weights.Builder weights = plain.weights().toBuilder().overdue(0.5 * (1 + random.nextInt(4)));
    if (chance(2)) {
      weights.shortLoad(random.nextInt(6));
    }
    if (chance(3) && !vehicle) {
      for (DoorPool pool : DoorPool.values()) {
        day.doors(pool, plain.doors(pool));
      }
    } else {
      nameDoors(pallets, weights);
    }
    String leader = !doors.isEmpty() && (chance(4) || vehicle) ? plain.inbound().get(0).id() : null;
    for (InboundTruck truck : plain.inbound()) {
      InboundTruck.Builder next =
          terms(truck.toBuilder(), truck, truck.id().equals(leader)).clearLoad();
      truck
          .load()
          .forEach(
              (place, count) -> {
                int named = random.nextInt(count + 1);
                next.load(place, count - named);
                if (named > 0) {
                  next.add(shipment(place, named));
                }
              });
      day.add(next.build());
    }
    for (OutboundTruck truck : plain.outbound()) {
      boolean follows = leader != null && truck == plain.outbound().get(0);
      OutboundTruck.Builder next = terms(truck.toBuilder(), truck, follows);
      if (follows) {
        next.follows(leader).unpinned();
      }
      day.add((chance(3) ? next.destinations("North", "South") : next).build());
    }
    plain.initialStock().forEach((place, count) -> day.addStock(shipment(place, count)));
    return day.weights(weights.build()).build();
  }

  private void nameDoors(int pallets, Weights.Builder weights) {
    boolean placed = !chance(3);
    boolean area = chance(3);
    int count = 2 + random.nextInt(pallets > 3 ? 3 : 2);
    for (int d = 0; d < count; d++) {
      doors.add("D" + d);
      NamedDoor.Builder door = NamedDoor.builder("D" + d);
      door.serves(d == 0 ? DoorPool.FLEXIBLE : DoorPool.values()[random.nextInt(3)]);
      if (d == 0 || chance(2)) {
        door.features("chilled");
      }
      if (chance(5)) {
        int start = random.nextInt(plain.periods());
        door.closed(start, start + 1);
      }
      if (chance(5)) {
        door.palletLimit(1 + random.nextInt(2 * pallets));
      }
      if (area && d < 2) {
        door.area("east");
      }
      if (placed) {
        door.at(random.nextInt(4), random.nextInt(3));
      }
      day.add(door.build());
    }
    if (area) {
      day.areaCapacity("east", 1 + random.nextInt(pallets));
    }
    if (placed) {
      weights.travel(0.25 * random.nextInt(3));
      if (chance(2)) {
        day.storageAt(Position.of(random.nextInt(4), 1));
      }
      if (chance(4)) {
        double[][] distances = new double[count][count];
        for (double[] row : distances) {
          Arrays.setAll(row, d -> random.nextInt(5));
        }
        day.distances(distances);
      }
    }
  }

  private <B extends Truck.Builder<B>> B terms(B next, Truck truck, boolean paired) {
    if (chance(4)) {
      next.maxStay(truck.minStay() + random.nextInt(2));
    }
    if (chance(4)) {
      next.stayCost(0.5 * (1 + random.nextInt(2)));
    }
    if (!paired && chance(4)) {
      next.skipCost(random.nextInt(8));
    }
    if (!doors.isEmpty() && chance(5)) {
      next.needs("chilled");
    }
    return !doors.isEmpty() && chance(6) ? next.doors("D0") : next;
  }

  private Shipment shipment(String place, int pallets) {
    Shipment.Builder shipment =
        Shipment.builder("S" + shipments++).destination(place).pallets(pallets);
    if (chance(2)) {
      shipment.due(1 + random.nextInt(plain.periods()));
    }
    for (OutboundTruck truck : plain.outbound()) {
      if (truck.destination().equals(place) && chance(4)) {
        shipment.truck(truck.id());
      }
    }
    return shipment.build();
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
