package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Warning.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  private static Instance.Builder day(String loaded, int pallets, String served) {
    return Instance.builder()
        .periods(16)
        .doors(DoorPool.INBOUND, 1)
        .doors(DoorPool.OUTBOUND, 1)
        .add(InboundTruck.builder("I1").wish(0, 3).load(loaded, pallets).build())
        .add(OutboundTruck.builder("O1").wish(0, 3).destination(served).capacity(33).build());
  }

  private static List<Warning> about(Instance.Builder day) {
    return Warnings.about(day.doorRate(40).build());
  }

  @Test
  void aSoundDayHasNone() {
    assertThat(about(day("Lyon", 33, "Lyon"))).isEmpty();
    assertThat(about(day("Lyon", 30, "Lyon").initialStock("Lyon", 3))).isEmpty();
  }

  @Test
  void aMismatchIsToldFromBothSides() {
    assertThat(about(day("42", 33, "0042")))
        .satisfiesExactly(
            freight -> {
              assertThat(freight.kind()).isEqualTo(Kind.PALLETS_WITHOUT_TRUCK);
              assertThat(freight.destinations()).containsExactly("42");
            },
            truck -> {
              assertThat(truck.kind()).isEqualTo(Kind.TRUCK_WITHOUT_PALLETS);
              assertThat(truck.trucks()).containsExactly("O1");
            },
            names -> assertThat(names.destinations()).containsExactly("0042", "42"));
  }

  @Test
  void stopsShareTheirTrucksRoom() {
    Instance.Builder day = day("Lyon", 20, "Lyon");
    day.replace(
        OutboundTruck.builder("O1")
            .wish(0, 3)
            .destinations("Lyon", "Nice", "Metz")
            .capacity(33)
            .build());

    assertThat(about(day.addStock(RealSite.shipment("S1", "Nice", 13).build()))).isEmpty();
    assertThat(about(day.addStock(RealSite.shipment("S2", "Nice", 2).build())))
        .singleElement()
        .asString()
        .contains("no room for 2 pallets to \"Lyon\", \"Nice\"");
  }

  @Test
  void assignedShipmentsCountForTheirTruckAlone() {
    Instance.Builder day =
        day("Lyon", 1, "Lyon")
            .remove("I1")
            .add(OutboundTruck.builder("O2").wish(0, 3).destination("Lyon").capacity(33).build())
            .addStock(RealSite.shipment("S1", "Lyon", 34).truck("O1").build());

    assertThat(about(day))
        .satisfiesExactly(
            full -> assertThat(full.toString()).contains("O1 (34 of 33 pallets)"),
            empty -> assertThat(empty.toString()).contains("O2 leaves empty"));
  }

  @Test
  void aShipmentThatCannotBeOnTimeIsTold() {
    InboundTruck.Builder truck = InboundTruck.builder("I1").wish(4, 6).allowed(4, 9);
    truck.add(RealSite.shipment("S1", "Lyon", 1).due(4).build());
    truck.add(RealSite.shipment("S2", "Lyon", 1).due(5).build());

    assertThat(about(day("Lyon", 1, "Lyon").replace(truck.build())))
        .singleElement()
        .returns(Kind.ALWAYS_OVERDUE, Warning::kind)
        .returns(List.of("S1"), Warning::shipments);
  }

  @Test
  void positionsOnSomeDoorsOnlyAreTold() {
    Instance.Builder day = day("Lyon", 1, "Lyon").clearDoors().add(NamedDoor.builder("A").build());

    assertThat(about(day)).isEmpty();
    assertThat(about(day.add(NamedDoor.builder("B").at(0, 0).build())))
        .singleElement()
        .returns(List.of("A"), Warning::values);
  }

  @Test
  void stockCountsAgainstTheTrucksRoom() {
    assertThat(about(day("Lyon", 30, "Lyon").initialStock("Lyon", 10)))
        .singleElement()
        .asString()
        .contains("no room for 7 pallets to \"Lyon\"");
  }

  @Test
  void anEmptyInboundTruckIsNamed() {
    assertThat(about(day("Lyon", 0, "Lyon").initialStock("Lyon", 33)))
        .singleElement()
        .satisfies(warning -> assertThat(warning.trucks()).containsExactly("I1"));
  }

  @ParameterizedTest
  @CsvSource({
    "Marseile, Marseille, true",
    "Grenobel, Grenoble, true",
    "NIMES, Nîmes, true",
    "DC-07, dc 7, true",
    "Store 12, Store 13, false",
    "Store A, Store B, false",
    "100, 10, false",
    "Lyon, Nice, false"
  })
  void namesNearlyMatch(String loaded, String served, boolean alike) {
    assertThat(
            about(day(loaded, 33, served)).stream().anyMatch(w -> w.kind() == Kind.SIMILAR_NAMES))
        .isEqualTo(alike);
  }

  @Test
  void aDayNeedsSomeLimitOnTheSpeedOfWork() {
    assertThat(Warnings.about(day("Lyon", 33, "Lyon").build()))
        .extracting(Warning::kind)
        .containsExactly(Kind.NO_DOOR_RATE);
    assertThat(Warnings.about(day("Lyon", 33, "Lyon").pairLimit(5).build())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6, 0", "7, 1"})
  void aLongStayIsTwiceTheWishAndFourPeriodsOverIt(int end, int warnings) {
    Schedule schedule =
        new Schedule(
            List.of(
                new Docking("I1", new Window(0, end), Door.parse("IN-1")),
                new Docking("O1", new Window(0, 3), Door.parse("OUT-1"))),
            List.of(new Move(0, "I1", "O1", "Lyon", 33)));

    assertThat(Warnings.about(Plan.builder(day("Lyon", 33, "Lyon").build(), schedule).build()))
        .hasSize(warnings)
        .allMatch(warning -> warning.trucks().equals(List.of("I1")));
  }
}
