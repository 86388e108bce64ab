package io.crossdock;

import static io.crossdock.RealSite.S1;
import static io.crossdock.RealSite.S2;
import static io.crossdock.RealSite.S3;
import static io.crossdock.RealSite.dock;
import static io.crossdock.RealSite.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealSiteCheckerTest {
  private final RealSite site = new RealSite();

  /** {@code last} is the last period from which the rule is still applied. */
  record Breach(String fault, int last, Consumer<RealSite> edit) {
    @Override
    public String toString() {
      return fault;
    }
  }

  @Test
  void pricesEachTerm() {
    Plan plan = site.plan();

    // S1 is 1 period overdue, S2 is 1 and its rest 4. Only S1 changes doors, over 14.
    assertThat(plan.cost()).isEqualTo(new Cost(0, 0, 4, 10, 0, 3 * (6 + 3 + 4), 10, 1.5, 7, 8.4));
    assertThat(plan.objective()).isEqualTo(79.9);
    assertThat(plan.travelDistance()).hasValue(84);
    assertThat(plan.cost().toString()).contains("overdue");
    assertThat(new Cost(1, 0, 2, 0, 0))
        .hasToString(
            "3.0 (inbound, outbound, storage, leftBehind, peak) [1.0, 0.0, 2.0, 0.0, 0.0]");
  }

  @Test
  void storedPalletsTravelByWayOfStorageAndDirectOnesByTheMatrix() {
    site.day.distances(new double[][] {{2, 5, 0}, {50, 0, 0}, {0, 0, 0}});
    assertThat(site.plan().travelDistance()).hasValue(6 * 5 + 3 * 2);

    site.day.storageAt(Position.of(1, 2));
    assertThat(site.plan().travelDistance()).hasValue(6 * 5 + (4 + 3) * 11 + (2 + 1) * 3);
    assertThat(site.plan().objective()).isEqualTo(83.1);

    site.day.weights(Weights.builder().shortLoad(0).build());
    assertThat(site.plan().travelDistance()).hasValue(116);
    assertThat(site.plan().cost().travel()).isZero();
  }

  @Test
  void thePlanSaysWhatNeedsAttention() {
    Plan plan = site.plan();

    assertThat(plan.skipped()).extracting(Truck::id).containsExactly("I2");
    assertThat(plan.visits()).extracting(Visit::doorName).containsExactly("B", "A", "B", "A");
    assertThat(plan.overdue()).extracting(plan::overdueBy).containsExactly(1, 1, 4);
    assertThat(plan.leftBehind()).containsExactly(site.routes.get(2));
    assertThat(plan.shortLoads()).extracting(Visit::shortBy).containsExactly(2);
    assertThatThrownBy(() -> plan.visit("I2")).hasMessageContaining("is skipped");
  }

  static Stream<Breach> breaches() {
    int always = 8;
    return Stream.of(
        new Breach("longer than its maxStay of 1", 1, s -> s.outbound("O1", t -> t.maxStay(1))),
        new Breach("needs chilled, which door A lacks", 1, s -> s.door("A", d -> d.features())),
        new Breach("may only use [C]", 3, s -> s.outbound("O2", t -> t.doors("C"))),
        new Breach("closed in [4, 6]", 3, s -> s.door("B", d -> d.closed(4, 6))),
        new Breach("within the changeover of 2", 4, s -> s.day.changeover(2)),
        new Breach(
            "start in period 3 at door B", 3, s -> s.dockings.set(2, dock("O2", 3, 5, "FLEX-2"))),
        new Breach(
            "are both at A in period 2", 2, s -> s.dockings.set(3, dock("O3", 2, 5, "OUT-1"))),
        new Breach("palletLimit: 13 against 12", 3, s -> s.door("B", d -> d.palletLimit(12))),
        new Breach(
            "area West exceeds areaCapacity in period 1: 12",
            1,
            s -> s.day.areaCapacity("West", 11)),
        new Breach("loads 7 pallets; it needs 9", 2, s -> s.day.weights(Weights.builder().build())),
        new Breach("holds 6", 2, s -> s.outbound("O1", t -> t.capacity(6))),
        new Breach(
            "storageCapacity in period 0",
            0,
            s -> {
              s.routes.set(4, Route.builder("Lyon", 1).to("O1", 1).build());
              s.day.storageCapacity(6).areaCapacity("West", 13);
            }),
        new Breach(
            "S2 goes on O1 but is assigned to O2",
            2,
            s -> s.routes.set(2, route(S2, 1).from("I1", 0).to("O1", 2).build())),
        new Breach(
            "goes to Nice but loads", always, s -> s.outbound("O1", t -> t.destination("Nice"))),
        new Breach("truck I2 has no slot", always, s -> s.inbound("I2", t -> t.clearSkipCost())),
        new Breach(
            "FLEX-3, which the site does not have",
            always,
            s -> s.dockings.set(3, dock("O3", 4, 5, "FLEX-3"))),
        new Breach(
            "from stock leave out 2 pallets of shipment S3", always, s -> s.routes.remove(3)),
        new Breach(
            "carry 1 pallets of shipment S1 that it does not have",
            always,
            s -> s.routes.add(route(S1, 1).build())),
        new Breach(
            "1 pallets without a shipment for Metz",
            always,
            s -> s.routes.add(Route.builder("Metz", 1).build())),
        new Breach(
            "it is bound for Metz",
            always,
            s -> s.routes.set(3, Route.builder("Lyon", 2).shipment(S3.id()).build())),
        new Breach(
            "a shipment that is not part",
            always,
            s -> s.routes.add(Route.builder("Lyon", 1).shipment("S9").build())),
        new Breach("must carry 1 to", always, s -> s.routes.add(route(S3, 0).build())),
        new Breach(
            "loaded before it is unloaded",
            always,
            s -> s.routes.set(0, route(S1, 6).from("I1", 2).to("O1", 1).build())));
  }

  @ParameterizedTest
  @MethodSource("breaches")
  void eachRuleFailsAloneAndLimitsDoNotJudgeFacts(Breach breach) {
    breach.edit().accept(site);

    assertThat(site.faults(0)).singleElement().asString().contains(breach.fault());
    assertThat(site.faults(breach.last())).hasSize(1);
    assertThat(site.faults(breach.last() + 1)).hasSize(breach.last() == 8 ? 1 : 0);
  }

  @Test
  void aSkippedTruckMovesNothing() {
    site.routes.add(Route.builder("Lyon", 9).from("I2", 0).build());

    assertThat(site.faults(0)).hasSize(2).allMatch(fault -> fault.endsWith("I2, which is skipped"));
  }

  @Test
  void theMovesAreTheSumOfTheRoutes() {
    Schedule announced = site.schedule();
    site.routes.set(4, Route.builder("Lyon", 1).to("O1", 1).build());

    assertThat(PlanChecker.check(site.day.build(), announced, site.routes).faults())
        .hasSize(2)
        .allMatch(fault -> fault.contains("from storage to O1 for Lyon"));
  }

  @Test
  void aDayThatNeedsRoutesIsNotCheckedWithout() {
    Instance day = site.day.build();

    assertThatThrownBy(() -> PlanChecker.check(day, site.schedule()))
        .hasMessageContaining("call PlanChecker.check(instance, schedule, routes)");
    assertThatThrownBy(() -> Plan.builder(day, site.schedule())).hasMessageContaining("shipments");
    assertThat(PlanChecker.check(day, site.schedule(), List.of()).isValid()).isFalse();
  }

  @Test
  void aDockedTruckKeepsACountedDoorThatClosesButNoOtherMayJoinIt() {
    Instance day =
        Instance.builder()
            .periods(3)
            .doors(DoorPool.INBOUND, PerPeriod.of(List.of(2, 0, 1)))
            .doors(DoorPool.OUTBOUND, 0)
            .add(InboundTruck.builder("I1").wish(0, 3).build())
            .add(InboundTruck.builder("I2").wish(0, 3).build())
            .build();
    Docking late = dock("I2", 2, 3, "IN-2");
    Schedule apart = new Schedule(List.of(dock("I1", 0, 2, "IN-1"), late), List.of());
    Schedule together = new Schedule(List.of(dock("I1", 0, 3, "IN-1"), late), List.of());

    Plan plan = Plan.builder(day, apart).fromFacts(1).build();
    assertThat(plan.toBuilder().build().isFromFacts()).isTrue();
    assertThatThrownBy(() -> plan.toBuilder().fromFacts(0).build())
        .hasMessageContaining("period 1");
    assertThat(PlanChecker.check(day, together, List.of(), 1).faults())
        .containsExactly("2 trucks are at inbound doors in period 2, when 1 are open");
  }

  @Test
  void routesOfFormatOneAreTracedFirstInFirstOut() {
    Instance day =
        Instance.builder()
            .periods(3)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .initialStock("Lyon", 2)
            .add(InboundTruck.builder("I1").wish(0, 3).load("Lyon", 6).build())
            .add(OutboundTruck.builder("O1").wish(0, 3).destination("Lyon").capacity(6).build())
            .build();
    Schedule schedule =
        new Schedule(
            List.of(dock("I1", 0, 2, "IN-1"), dock("O1", 1, 3, "OUT-1")),
            List.of(
                new Move(2, null, "O1", "Lyon", 5),
                new Move(1, "I1", "O1", "Lyon", 1),
                new Move(0, "I1", null, "Lyon", 5)));

    List<Route> routes = Plan.builder(day, schedule).build().routes();

    assertThat(routes)
        .containsExactly(
            Route.builder("Lyon", 1).from("I1", 1).to("O1", 1).build(),
            Route.builder("Lyon", 2).to("O1", 2).build(),
            Route.builder("Lyon", 3).from("I1", 0).to("O1", 2).build(),
            Route.builder("Lyon", 2).from("I1", 0).build());
    assertThat(PlanChecker.check(day, schedule, routes).faults()).isEmpty();
  }
}
