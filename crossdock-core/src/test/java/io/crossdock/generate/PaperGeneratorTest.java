package io.crossdock.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaperGeneratorTest {
  @Test
  void defaultsAreThePapers() {
    Instance day = PaperGenerator.builder().build().generate(0);

    assertThat(day.periods()).isEqualTo(10);
    assertThat(day.inbound()).hasSize(8);
    assertThat(day.outbound()).hasSize(8).allMatch(truck -> truck.minLoad() == 4);
    assertThat(day.destinations()).containsExactly("D1", "D2", "D3", "D4");
    assertThat(day.doors(DoorPool.INBOUND).max()).isEqualTo(4);
    assertThat(day.doors(DoorPool.OUTBOUND).max()).isEqualTo(4);
    assertThat(day.pairLimit()).hasValue(4);
    assertThat(day.penalty()).isEqualTo(PenaltyRule.PERIODS_OUTSIDE);
    assertThat(day.weights().storage()).isEqualTo(0.33);
  }

  @Property(tries = 100, seed = "1")
  void supplyEqualsCapacityAndLoadsAreEven(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int inbound,
      @ForAll @IntRange(min = 4, max = 30) int outbound,
      @ForAll @IntRange(min = 1, max = 9) int capacity) {
    Instance day =
        PaperGenerator.builder()
            .inboundTrucks(inbound)
            .outboundTrucks(outbound)
            .capacity(capacity)
            .build()
            .generate(seed);

    Map<String, Integer> balance = new HashMap<>();
    for (InboundTruck truck : day.inbound()) {
      assertThat(truck.pallets()).isLessThanOrEqualTo(1 + capacity * outbound / inbound);
      truck.load().forEach((where, pallets) -> balance.merge(where, pallets, Integer::sum));
    }
    for (OutboundTruck truck : day.outbound()) {
      balance.merge(truck.destination(), -truck.capacity(), Integer::sum);
    }
    assertThat(balance.values()).containsExactly(0, 0, 0, 0);
  }

  @Test
  void everyWindowOfTheHorizonIsWished() {
    Instance day =
        PaperGenerator.builder().inboundTrucks(1000).inboundDoors(100).build().generate(3);

    assertThat(day.trucks().stream().map(Truck::wish).distinct())
        .hasSize(55)
        .allMatch(wish -> wish.end() <= 10);
  }

  @Test
  void aSeedGivesTheSameTrucksWhateverTheWeights() {
    PaperGenerator plain = PaperGenerator.builder().build();
    PaperGenerator dear =
        PaperGenerator.builder().weights(Weights.builder().storage(9).build()).build();

    assertThat(dear.generate(7).trucks())
        .isEqualTo(plain.generate(7).trucks())
        .isNotEqualTo(plain.generate(8).trucks());
  }

  @Test
  void theDayOfASeedDoesNotDrift() {
    InboundTruck truck = PaperGenerator.builder().build().generate(1).inbound().get(0);

    assertThat(truck.wish()).isEqualTo(new Window(8, 10));
    assertThat(truck.load()).isEqualTo(Map.of("D2", 2, "D4", 1));
  }

  @Test
  void namesEveryFaultAtOnce() {
    PaperGenerator.Builder builder =
        PaperGenerator.builder()
            .inboundTrucks(41)
            .destinations(9)
            .capacity(Integer.MAX_VALUE)
            .weights(Weights.builder().inbound(Double.NaN).build());

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(builder::build)
        .withMessageContainingAll(
            "4 faults",
            "inboundTrucks is 41",
            "destinations is 9",
            "capacity is 2147483647",
            "weights.inbound is NaN");
  }
}
