package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static Instance.Builder site() {
    return Instance.builder().periods(6).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);
  }

  private static InboundTruck.Builder inbound(String id) {
    return InboundTruck.builder(id).wish(0, 2);
  }

  @Test
  void namesEveryFaultAtOnce() {
    Instance.Builder day =
        site()
            .moveCapacity(PerPeriod.of(List.of(5, -1)))
            .weights(Weights.builder().storage(Double.NaN).peak(-1).build())
            .add(inbound("A").wish(4, 2).load("Lyon", -3).build())
            .add(inbound("B").pinned(5, 7).build())
            .add(
                OutboundTruck.builder("A")
                    .wish(6, 8)
                    .destination(" ")
                    .capacity(5)
                    .minLoad(6)
                    .build());
    assertThat(catchThrowableOfType(InvalidInputException.class, day::build).faults())
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("moveCapacity lists 2 values; give"),
            fault -> assertThat(fault).startsWith("moveCapacity[1] is -1; give"),
            fault -> assertThat(fault).startsWith("weights.storage is NaN; give"),
            fault -> assertThat(fault).startsWith("weights.peak is -1.0; give"),
            fault -> assertThat(fault).startsWith("truck A: wish is [4, 2], which is reversed"),
            fault -> assertThat(fault).startsWith("truck A: load for Lyon is -3; give"),
            fault -> assertThat(fault).startsWith("truck B: pinned is [5, 7], beyond the 6"),
            fault -> assertThat(fault).startsWith("truck A: id is a duplicate"),
            fault -> assertThat(fault).startsWith("truck A: wish is [6, 8], beyond the 6"),
            fault -> assertThat(fault).startsWith("truck A: destination is \" \""),
            fault ->
                assertThat(fault)
                    .isEqualTo("truck A: minLoad is 6; give a whole number from 0 to 5"));
  }

  @Test
  void refusesWhatIsMissing() {
    assertThatThrownBy(Instance.builder()::build)
        .hasMessageContainingAll(
            "periods is 0", "doors.inbound is missing", "doors.outbound is missing");
    assertThatThrownBy(OutboundTruck.builder("O1").wish(0, 1).capacity(3)::build)
        .hasMessageStartingWith("truck O1: destination is missing");
  }

  @Test
  void refusesTotalsThatCouldOverflow() {
    Instance.Builder day = site();
    for (int k = 0; k < 30; k++) {
      day.add(inbound("I" + k).load("Lyon", Limits.MAX_PALLETS).build());
    }
    assertThatThrownBy(day::build).hasMessageContaining("3000000000 pallets");
    assertThatThrownBy(site().periods(Integer.MAX_VALUE)::build).hasMessageContaining("1 to 2500");
  }

  @Test
  void aCopyCanBeEditedWithoutChangingTheOriginal() {
    Instance day =
        site()
            .doorRate(4)
            .add(inbound("A").build())
            .add(inbound("B").build())
            .add(inbound("C").build())
            .build();
    Instance edited =
        day.toBuilder()
            .remove("A")
            .replace(inbound("B").minStay(2).build())
            .add(inbound("A").build())
            .build();
    assertThat(day.toBuilder().build()).isEqualTo(day).hasSameHashCodeAs(day).isNotEqualTo(edited);
    assertThat(edited.trucks()).extracting(Truck::id).containsExactly("B", "C", "A");
    assertThat(edited.truck("B").orElseThrow().minStay()).isEqualTo(2);
    assertThatThrownBy(() -> day.toBuilder().remove("D"))
        .hasMessageContaining("truck D is not part");
  }

  @Test
  void optionsNameEveryFaultAndHoldOneLimit() {
    assertThatThrownBy(
            PlanOptions.builder().timeLimit(Duration.ZERO).threads(0).robustness(-1)::build)
        .hasMessageContainingAll("timeLimit is PT0S", "threads is 0", "robustness is -1.0");
    PlanOptions timed = PlanOptions.builder().build();
    assertThat(timed.timeLimit()).hasValue(Duration.ofSeconds(10));
    assertThat(timed.toBuilder().workLimit(5).build().timeLimit()).isEmpty();
  }
}
