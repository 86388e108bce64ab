package io.crossdock.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SiteGeneratorTest {
  @Property(tries = 150, seed = "1")
  void theHiddenSlotsFitTheDoorsAndSupplyEveryTruck(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 120) int trucks,
      @ForAll @IntRange(min = 8, max = 49) int periods,
      @ForAll boolean crowded) {
    SiteGenerator.Builder builder = SiteGenerator.builder().trucks(trucks).periods(periods);
    if (crowded) {
      builder.doors(SiteDay.fewestDoors(trucks, periods));
    }
    SiteDay drawn = builder.build().draw(seed);
    Instance day = drawn.instance();

    assertThat(day.trucks()).hasSize(trucks);
    Map<String, Integer> stock = new HashMap<>();
    int served = 0;
    for (int h = 0; h + 2 <= periods; h += 2) {
      Window round = new Window(h, h + 2);
      for (List<? extends Truck> side : List.of(day.inbound(), day.outbound())) {
        int docked = 0;
        for (Truck truck : side) {
          if (Objects.equals(drawn.hiddenSlots().get(truck.id()), round)) {
            assertThat(truck.allowed().orElseThrow()).matches(w -> w.contains(round.start()));
            assertThat(truck.allowed().orElseThrow().end()).isGreaterThanOrEqualTo(round.end());
            assertThat(++docked).isLessThanOrEqualTo(day.doors(truck.side()).at(h));
            handle(truck, stock);
            served++;
          }
        }
      }
      assertThat(stock.values()).allMatch(pallets -> pallets >= 0);
    }
    assertThat(served).isEqualTo(trucks);
    assertThat(stock.values()).containsOnly(0);
  }

  private static void handle(Truck truck, Map<String, Integer> stock) {
    if (truck instanceof InboundTruck in) {
      assertThat(in.pallets()).isBetween(16, 33);
      in.load().forEach((where, pallets) -> stock.merge(where, pallets, Integer::sum));
    } else if (truck instanceof OutboundTruck out) {
      stock.merge(out.destination(), -out.capacity(), Integer::sum);
    }
  }

  @Test
  void aLargeDayHasMixedLoadsPeaksAndBusyDestinations() {
    Instance day = SiteGenerator.builder().trucks(1000).build().generate(1);

    assertThat(day.destinations()).hasSize(105);
    assertThat(day.inbound().stream().mapToInt(t -> t.load().size()).average().orElseThrow())
        .isBetween(5.0, 6.0);
    assertThat(meanStart(day.outbound()) - meanStart(day.inbound())).isBetween(3.0, 5.0);
    assertThat(day.outbound().stream().filter(t -> t.destination().equals("D1")))
        .hasSizeGreaterThan(15);
    assertThat(day.inbound())
        .allMatch(t -> t.allowed().orElseThrow().length() <= t.wish().length() + 12);
  }

  private static double meanStart(List<? extends Truck> trucks) {
    return trucks.stream().mapToInt(t -> t.wish().start()).average().orElseThrow();
  }

  @Test
  void aSeedGivesTheSameDay() {
    SiteGenerator generator = SiteGenerator.builder().build();

    assertThat(generator.generate(5))
        .isEqualTo(generator.generate(5))
        .isNotEqualTo(generator.generate(6));
  }

  @Test
  void theDayOfASeedDoesNotDrift() {
    InboundTruck truck = SiteGenerator.builder().build().generate(1).inbound().get(39);

    assertThat(truck.wish()).isEqualTo(new Window(27, 30));
    assertThat(truck.load()).isEqualTo(Map.of("D3", 7, "D11", 18, "D12", 8));
  }

  @Test
  void namesEveryFaultAtOnce() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(SiteGenerator.builder().doors(2).destinations(41)::build)
        .withMessageContainingAll(
            "doors is 2; give a whole number from 3 to", "destinations is 41");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(SiteGenerator.builder().trucks(-1).periods(0).doors(1)::build)
        .withMessageContainingAll("2 faults", "trucks is -1", "periods is 0");
  }
}
