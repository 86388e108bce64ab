package io.crossdock.benchmarks;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.generate.SiteGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Days of the shapes that the site generator lacks, from a seed. */
final class FreshDays {
  private FreshDays() {}

  /** Five-minute periods, unequal stays, and more bookings at two peaks than there are doors. */
  static Instance queues(int trucks, long seed) {
    Random random = new Random(seed);
    int doors = Math.max(1, trucks / 24);
    int places = Math.max(2, trucks / 8);
    Instance.Builder day =
        Instance.builder()
            .periods(240)
            .doors(DoorPool.INBOUND, doors)
            .doors(DoorPool.OUTBOUND, doors)
            .changeover(1)
            .weights(Weights.builder().inbound(3).outbound(4).build());
    for (int t = 0; t < trucks; t++) {
      int stay = 6 + random.nextInt(19);
      int start = (random.nextBoolean() ? 0 : 90) + (t % 2) * 15 + random.nextInt(40);
      Truck.Builder<?> truck;
      if (t % 2 == 0) {
        InboundTruck.Builder loaded = InboundTruck.builder("I" + t);
        int first = random.nextInt(places);
        for (int k = 0; k < Math.min(3, places); k++) {
          loaded.load("P" + (first + k) % places, 3 + random.nextInt(7));
        }
        truck = loaded;
      } else {
        truck =
            OutboundTruck.builder("O" + t)
                .destination("P" + t / 2 % places)
                .capacity(33)
                .minLoad(0);
      }
      day.add(
          truck
              .wish(start, start + stay + 3)
              .allowed(start, 240)
              .minStay(stay)
              .lateCost(List.of(1, 1, 2, 5).get(random.nextInt(4)))
              .build());
    }
    return day.build();
  }

  /** A site day on periods a fifth as long. */
  static Instance fine(int trucks, long seed) {
    Instance given = SiteGenerator.builder().trucks(trucks).build().generate(seed);
    Weights weights = given.weights();
    Instance.Builder day =
        given.toBuilder()
            .periods(5 * given.periods())
            .doorRate((given.doorRate().orElseThrow() + 4) / 5)
            .weights(
                weights.toBuilder()
                    .inbound(weights.inbound() / 5)
                    .outbound(weights.outbound() / 5)
                    .build());
    for (Truck truck : given.trucks()) {
      Truck.Builder<?> finer = truck.toBuilder();
      truck.allowed().ifPresent(open -> finer.allowed(5 * open.start(), 5 * open.end()));
      day.replace(
          finer
              .wish(5 * truck.wish().start(), 5 * truck.wish().end())
              .minStay(5 * truck.minStay())
              .build());
    }
    return day.build();
  }

  /** Full tours of two stops, whose small dated shipments come on trucks of about their time. */
  static Instance groupage(int trucks, long seed) {
    Random random = new Random(seed);
    int side = trucks / 2;
    Instance.Builder day =
        Instance.builder()
            .periods(288)
            .doors(DoorPool.INBOUND, side / 10)
            .doors(DoorPool.OUTBOUND, side / 10)
            .doorRate(4)
            .weights(Weights.builder().leftBehind(20).shortLoad(10).overdue(0.25).build());
    List<InboundTruck.Builder> inbound = new ArrayList<>();
    for (int k = 0; k < side; k++) {
      inbound.add(InboundTruck.builder("I" + k).wish(k * 250 / side, k * 250 / side + 16));
    }
    int shipments = 0;
    for (int k = 0; k < side; k++) {
      int start = k * 250 / side + 8;
      int place = random.nextInt(side / 4);
      List<String> stops =
          List.of("P" + place, "P" + (place + 1 + random.nextInt(side / 4 - 1)) % (side / 4));
      day.add(
          OutboundTruck.builder("O" + k)
              .wish(start, start + 16)
              .destinations(stops)
              .capacity(48)
              .build());
      for (int pallets = 0; pallets < 48; pallets++) {
        inbound
            .get(Math.abs(k - random.nextInt(side / 10)))
            .add(
                Shipment.builder("S" + shipments++)
                    .destination(stops.get(random.nextInt(2)))
                    .pallets(1)
                    .due(Math.min(288, start + 16 + random.nextInt(20)))
                    .build());
      }
    }
    inbound.forEach(truck -> day.add(truck.build()));
    return day.build();
  }

  /** Vehicles that unload and load at fixed times, so that only their doors matter. */
  static Instance doorsAlone(int trucks, long seed) {
    Random random = new Random(seed);
    int vehicles = trucks / 2;
    Instance.Builder day =
        Instance.builder()
            .periods(2)
            .weights(Weights.builder().storage(0).leftBehind(1000).travel(1).build());
    for (int v = 0; v < vehicles; v++) {
      InboundTruck.Builder in = InboundTruck.builder("I" + v).wish(0, 1).pinned(0, 1);
      for (int other = 0; other < vehicles; other++) {
        if (other != v && random.nextInt(4) == 0) {
          in.load("P" + other, 1 + random.nextInt(5));
        }
      }
      day.add(NamedDoor.builder("D" + v).at(v % 2 * 5, v >> 1).build())
          .add(in.build())
          .add(
              OutboundTruck.builder("O" + v)
                  .wish(1, 2)
                  .pinned(1, 2)
                  .follows("I" + v)
                  .destination("P" + v)
                  .capacity(5 * vehicles)
                  .minLoad(0)
                  .build());
    }
    return day.build();
  }
}
