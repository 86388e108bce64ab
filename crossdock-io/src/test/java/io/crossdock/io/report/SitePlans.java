package io.crossdock.io.report;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Position;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Shipment;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Plans of format 2 to report on, written out so that these tests need no solver. */
final class SitePlans {
  private SitePlans() {}

  static Plan troubled() {
    return troubled("", day -> day.storageAt(Position.of(10, 10)));
  }

  /**
   * A morning with one of each trouble. I1 stays to load as O1, which leaves short; O2 leaves empty
   * after a long stay; O3 is skipped; S2 is overdue, and S3 and S4 are left behind.
   *
   * @param p a prefix for every name
   */
  static Plan troubled(String p, UnaryOperator<Instance.Builder> adjust) {
    Instance day = adjust.apply(troubledDay(p)).build();
    List<Docking> dockings =
        List.of(
            docking(day, p + "I1", 0, 2, p + "12"),
            docking(day, p + "I2", 3, 5, p + "14"),
            docking(day, p + "I3", 9, 10, p + "14"),
            docking(day, p + "O1", 2, 5, p + "12"),
            docking(day, p + "O2", 1, 7, p + "31"));
    return plan(
        day,
        dockings,
        List.of(
            route(day, p + "S1").from(p + "I1", 0).to(p + "O1", 2).build(),
            route(day, p + "S2").from(p + "I2", 3).to(p + "O1", 3).build(),
            route(day, p + "S5").from(p + "I2", 4).to(p + "O1", 4).build(),
            route(day, p + "S6").from(p + "I2", 4).to(p + "O1", 4).build(),
            route(day, p + "S3").from(p + "I3", 9).build(),
            route(day, p + "S4").build()));
  }

  /**
   * Returns {@link #troubled()} with one more pallet for each destination, which stays in stock.
   */
  static Plan withStock(String... destinations) {
    Plan plan = troubled();
    Instance.Builder day = plan.instance().toBuilder();
    List<Route> routes = new ArrayList<>(plan.routes());
    for (String destination : destinations) {
      day.initialStock(destination, 1);
      routes.add(Route.builder(destination, 1).build());
    }
    return Plan.builder(day.build(), plan.schedule(), routes).build();
  }

  private static Instance.Builder troubledDay(String p) {
    Instance.Builder builder =
        Instance.builder()
            .periods(12)
            .clock(Plans.MORNING)
            .changeover(1)
            .weights(Weights.builder().shortLoad(5).travel(0.01).build())
            .add(NamedDoor.builder(p + "12").at(0, 0).features(p + "chilled").closed(8, 20).build())
            .add(NamedDoor.builder(p + "14").serves(DoorPool.INBOUND).at(4, 0).closed(0, 1).build())
            .add(NamedDoor.builder(p + "31").serves(DoorPool.OUTBOUND).at(4, 30).build())
            .add(NamedDoor.builder(p + "32").serves(DoorPool.OUTBOUND).at(8, 30).build())
            .addStock(shipment(p, "S4", "Metz", 2).truck(p + "O3").build());
    builder.add(
        InboundTruck.builder(p + "I1")
            .wish(0, 2)
            .needs(p + "chilled")
            .stayCost(1.5)
            .add(shipment(p, "S1", "Lyon", 12).build())
            .build());
    builder.add(
        InboundTruck.builder(p + "I2")
            .wish(3, 5)
            .add(shipment(p, "S2", "Nice", 9).due(3).build())
            .add(shipment(p, "S5", "Lyon", 1).build())
            .add(shipment(p, "S6", "Lyon", 1).build())
            .build());
    builder.add(
        InboundTruck.builder(p + "I3")
            .wish(9, 10)
            .add(shipment(p, "S3", "Lyon", 4).build())
            .build());
    builder.add(
        OutboundTruck.builder(p + "O1")
            .wish(2, 5)
            .destinations(p + "Lyon", p + "Nice")
            .capacity(33)
            .minLoad(25)
            .follows(p + "I1")
            .build());
    builder.add(
        OutboundTruck.builder(p + "O2")
            .wish(1, 2)
            .destination(p + "Brest")
            .capacity(33)
            .minLoad(0)
            .build());
    builder.add(
        OutboundTruck.builder(p + "O3")
            .wish(6, 8)
            .destination(p + "Metz")
            .capacity(33)
            .skipCost(7)
            .build());
    return builder;
  }

  /** Returns a straight hall with a pair of trucks in each bay, whose ids differ in the middle. */
  static Plan hall(int bays) {
    Instance.Builder builder = Instance.builder().periods(48);
    List<Route> routes = new ArrayList<>();
    for (int k = 0; k < bays; k++) {
      builder.add(NamedDoor.builder("A" + k).at(4 * k, 0).build());
      builder.add(NamedDoor.builder("B" + k).at(4 * k, 30).build());
      builder.add(InboundTruck.builder(longId(k, "IN")).wish(0, 1).load("Lyon", 9).build());
      builder.add(
          OutboundTruck.builder(longId(k, "OUT"))
              .wish(0, 1)
              .destination("Lyon")
              .capacity(9)
              .build());
      routes.add(
          Route.builder("Lyon", 9)
              .from(longId(k, "IN"), 0)
              .to(longId((k + 5) % bays, "OUT"), 0)
              .build());
    }
    Instance day = builder.build();
    List<Docking> dockings = new ArrayList<>();
    for (int k = 0; k < bays; k++) {
      dockings.add(docking(day, longId(k, "IN"), 0, 1, "A" + k));
      dockings.add(docking(day, longId(k, "OUT"), 0, 1, "B" + k));
    }
    return plan(day, dockings, routes);
  }

  private static String longId(int number, String side) {
    return side + "-CARRIER-20260302-" + (4000 + number) + "-NORTH-HUB";
  }

  private static Plan plan(Instance day, List<Docking> dockings, List<Route> routes) {
    List<Move> moves = new ArrayList<>();
    for (Route route : routes) {
      String from = route.from().orElse(null);
      if (from != null && !route.isDirect()) {
        moves.add(
            new Move(
                route.unloaded().orElseThrow(), from, null, route.destination(), route.pallets()));
      }
      if (route.to().isPresent()) {
        moves.add(
            new Move(
                route.loaded().orElseThrow(),
                route.isDirect() ? from : null,
                route.to().get(),
                route.destination(),
                route.pallets()));
      }
    }
    return Plan.builder(day, new Schedule(dockings, moves), routes).build();
  }

  private static Shipment.Builder shipment(String p, String id, String destination, int pallets) {
    return Shipment.builder(p + id).destination(p + destination).pallets(pallets);
  }

  private static Route.Builder route(Instance day, String id) {
    Shipment shipment = day.shipment(id).orElseThrow();
    return Route.builder(shipment.destination(), shipment.pallets()).shipment(id);
  }

  private static Docking docking(Instance day, String truck, int start, int end, String door) {
    return new Docking(truck, new Window(start, end), day.door(door).orElseThrow());
  }
}
