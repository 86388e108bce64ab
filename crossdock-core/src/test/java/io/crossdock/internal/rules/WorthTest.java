package io.crossdock.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.crossdock.Instance;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.internal.problem.Day;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorthTest {
  private static final Instance DAY = SiteGenerator.builder().trucks(60).build().generate(1);
  private static final Worth USUAL = Worth.of(Day.of(DAY));

  @ParameterizedTest
  @CsvSource({"1, 1e9", "1, 3000", "45, 1e9", "60, 1e9"})
  void trucksThatMayNeverBeLateLeaveTheScaleAsItWas(int trucks, double lateCost) {
    Instance.Builder day = DAY.toBuilder();
    DAY.trucks().stream()
        .limit(trucks)
        .forEach(truck -> day.replace(truck.toBuilder().lateCost(lateCost).build()));

    Worth worth = Worth.of(Day.of(day.build()));

    assertThat(worth.period()).isCloseTo(USUAL.period(), withinPercentage(50));
    assertThat(worth.finest()).isCloseTo(USUAL.finest(), withinPercentage(50));
  }

  @Test
  void aBanOnStorageLeavesPeriodsTheirWorth() {
    Instance day = DAY.toBuilder().weights(DAY.weights().toBuilder().storage(1e9).build()).build();

    assertThat(Worth.of(Day.of(day)).period()).isEqualTo(USUAL.waiting());
  }
}
