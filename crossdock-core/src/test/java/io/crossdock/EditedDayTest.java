package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** An edited day must be the day that one would get by building it anew. */
class EditedDayTest {
  private static Instance.Builder site() {
    return Instance.builder()
        .periods(12)
        .add(NamedDoor.builder("A").at(0, 0).area("West").build())
        .add(NamedDoor.builder("B").at(1, 0).area("East").build())
        .add(NamedDoor.builder("C").at(2, 0).area("West").build());
  }

  private static Instance.Builder day() {
    return site()
        .add(InboundTruck.builder("plain").wish(0, 2).build())
        .add(InboundTruck.builder("own").wish(0, 2).maxStay(4).build())
        .add(InboundTruck.builder("slow").wish(0, 2).minStay(5).build());
  }

  private static List<Integer> stays(Instance.Builder day) {
    return day.build().trucks().stream().map(truck -> truck.maxStay().orElse(0)).toList();
  }

  @Test
  void trucksWithoutTheirOwnLongestStayFollowTheDays() {
    Instance four = day().maxStay(4).build();

    assertThat(stays(four.toBuilder())).containsExactly(4, 4, 5);
    assertThat(stays(four.toBuilder().maxStay(6))).containsExactly(6, 4, 6);
    assertThat(stays(four.toBuilder().maxStay(2))).containsExactly(2, 4, 5);
    assertThat(four.toBuilder().clearMaxStay().build()).isEqualTo(day().build());
  }

  @Test
  void anEditedTruckFollowsTheDayUntilItGetsItsOwn() {
    Instance four = day().maxStay(4).build();
    InboundTruck plain = four.inbound().get(0);

    assertThat(stays(four.toBuilder().replace(plain.toBuilder().wish(1, 3).build()).maxStay(6)))
        .startsWith(6);
    assertThat(stays(four.toBuilder().replace(plain.toBuilder().minStay(7).build()))).startsWith(7);
    assertThat(stays(four.toBuilder().replace(plain.toBuilder().maxStay(4).build()).maxStay(6)))
        .startsWith(4);
    assertThat(stays(four.toBuilder().clearMaxStay().replace(plain))).startsWith(0);
  }

  @Test
  void aTruckKeepsItsLimitInADayThatStatesNone() {
    InboundTruck plain = day().maxStay(4).build().inbound().get(0);

    assertThat(site().add(plain).build().inbound().get(0).ownMaxStay())
        .isEqualTo(OptionalInt.of(4));
    assertThat(stays(site().add(plain).maxStay(6))).containsExactly(6);
  }

  @Test
  void everyLimitCanBeLifted() {
    Instance limited =
        day()
            .doorRate(5)
            .moveCapacity(9)
            .storageCapacity(7)
            .areaCapacity("West", 3)
            .distances(new double[3][3])
            .build();
    Instance.Builder paper =
        Instance.builder().periods(4).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);
    Instance unlimited = paper.build();
    OutboundTruck.Builder truck =
        OutboundTruck.builder("O1").wish(0, 2).destination("Lyon").capacity(9);
    OutboundTruck free = truck.build();

    assertThat(
            limited.toBuilder()
                .clearDoorRate()
                .clearMoveCapacity()
                .clearStorageCapacity()
                .removeAreaCapacity("West")
                .clearDistances()
                .build())
        .isEqualTo(day().build());
    assertThat(paper.pairLimit(3).build().toBuilder().clearPairLimit().build())
        .isEqualTo(unlimited);
    assertThat(truck.allowed(0, 3).minLoad(1).clearAllowed().clearMinLoad().build())
        .isEqualTo(free);
    assertThatThrownBy(() -> limited.toBuilder().removeAreaCapacity("west"))
        .hasMessageContaining("area west has no areaCapacity");
  }

  @Test
  void aDoorTakesItsDistancesWithIt() {
    Instance day = day().distances(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}}).build();
    Instance without = day.toBuilder().removeDoor("B").build();

    assertThat(without.namedDoors()).map(NamedDoor::id).containsExactly("A", "C");
    assertThat(without.distances()).contains(List.of(List.of(0.0, 2.0), List.of(5.0, 0.0)));
    assertThat(day.toBuilder().removeDoor("A").removeDoor("C").build().distances())
        .contains(List.of(List.of(0.0)));
  }

  @Test
  void whatDependsOnARemovedDoorIsRefused() {
    Instance.Builder day =
        site()
            .areaCapacity("East", 3)
            .add(InboundTruck.builder("I1").wish(0, 2).doors("B").build());

    assertThatThrownBy(() -> day.removeDoor("B").build())
        .hasMessageContainingAll("truck I1: doors", "areaCapacity for East limits no door");
    assertThatThrownBy(() -> day.removeDoor("B"))
        .hasMessageContaining("door B is not part of the day");
  }
}
