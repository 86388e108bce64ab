package io.crossdock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A day with every rule of format 2, and a plan that is at each limit. Tests change one thing. */
final class RealSite {
  static final Shipment S1 = shipment("S1", "Lyon", 6).due(2).build();
  static final Shipment S2 = shipment("S2", "Nice", 4).truck("O2").due(4).build();
  static final Shipment S3 = shipment("S3", "Metz", 2).due(5).build();

  /** Door B is listed first, so that a door's place in the list is not its number in its pool. */
  final Instance.Builder day =
      Instance.builder()
          .periods(8)
          .changeover(1)
          .add(NamedDoor.builder("B").at(4, 10).area("West").closed(7, 8).palletLimit(13).build())
          .add(
              NamedDoor.builder("A")
                  .serves(DoorPool.OUTBOUND)
                  .at(0, 0)
                  .area("West")
                  .features("chilled")
                  .build())
          .add(NamedDoor.builder("C").at(9, 0).build())
          .areaCapacity("West", 12)
          .weights(Weights.builder().overdue(3).shortLoad(5).travel(0.1).build())
          .addStock(S3)
          .initialStock("Lyon", 1)
          .add(
              InboundTruck.builder("I1")
                  .wish(0, 3)
                  .maxStay(3)
                  .stayCost(0.5)
                  .add(S1)
                  .add(S2)
                  .build())
          .add(InboundTruck.builder("I2").wish(0, 8).skipCost(7).load("Lyon", 9).build())
          .add(
              OutboundTruck.builder("O1")
                  .wish(1, 3)
                  .needs("chilled")
                  .destinations("Lyon", "Nice")
                  .capacity(9)
                  .build())
          .add(
              OutboundTruck.builder("O2")
                  .wish(3, 5)
                  .follows("I1")
                  .doors("B", "C")
                  .destination("Nice")
                  .capacity(3)
                  .build())
          .add(
              OutboundTruck.builder("O3")
                  .wish(0, 8)
                  .destination("Metz")
                  .capacity(5)
                  .minLoad(0)
                  .build());

  final List<Docking> dockings =
      new ArrayList<>(
          List.of(
              dock("I1", 0, 3, "FLEX-1"),
              dock("O1", 1, 3, "OUT-1"),
              dock("O2", 3, 5, "FLEX-1"),
              dock("O3", 4, 5, "OUT-1")));

  final List<Route> routes =
      new ArrayList<>(
          List.of(
              route(S1, 6).from("I1", 1).to("O1", 1).build(),
              route(S2, 3).from("I1", 0).to("O2", 3).build(),
              route(S2, 1).from("I1", 0).build(),
              route(S3, 2).to("O3", 4).build(),
              Route.builder("Lyon", 1).to("O1", 2).build()));

  static Shipment.Builder shipment(String id, String destination, int pallets) {
    return Shipment.builder(id).destination(destination).pallets(pallets);
  }

  static Route.Builder route(Shipment shipment, int pallets) {
    return Route.builder(shipment.destination(), pallets).shipment(shipment.id());
  }

  static Docking dock(String truck, int from, int to, String door) {
    return new Docking(truck, new Window(from, to), Door.parse(door));
  }

  void inbound(String id, UnaryOperator<InboundTruck.Builder> edit) {
    day.replace(
        edit.apply(((InboundTruck) day.build().truck(id).orElseThrow()).toBuilder()).build());
  }

  void outbound(String id, UnaryOperator<OutboundTruck.Builder> edit) {
    day.replace(
        edit.apply(((OutboundTruck) day.build().truck(id).orElseThrow()).toBuilder()).build());
  }

  void door(String id, UnaryOperator<NamedDoor.Builder> edit) {
    Instance built = day.build();
    day.replace(
        edit.apply(built.door(id).flatMap(built::namedDoor).orElseThrow().toBuilder()).build());
  }

  /** Returns the dockings with the moves that the routes make. */
  Schedule schedule() {
    return Schedule.fromRoutes(dockings, routes);
  }

  List<String> faults(int factsBefore) {
    return PlanChecker.check(day.build(), schedule(), routes, factsBefore).faults();
  }

  Plan plan() {
    return Plan.fromRoutes(day.build(), dockings, routes);
  }
}
