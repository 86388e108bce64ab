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
