package io.crossdock.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import org.junit.jupiter.api.Test;

class ObjectiveStepTest {
  private static ObjectiveStep step(double inbound, double storage) {
    return ObjectiveStep.of(
        Day.of(
            Instance.builder()
                .periods(2)
                .doors(DoorPool.INBOUND, 1)
                .doors(DoorPool.OUTBOUND, 1)
                .weights(Weights.builder().inbound(inbound).storage(storage).build())
                .add(InboundTruck.builder("I").wish(0, 1).build())
                .build()));
  }

  @Test
  void roundsABoundUpToTheNextPossibleObjective() {
    ObjectiveStep step = step(0.66, 0.99);
    assertThat(step.roundUp(0.34)).isCloseTo(0.66, within(1e-12));
    assertThat(step.roundUp(0.33 + 1e-9)).isCloseTo(0.33, within(1e-12));
    assertThat(step.proves(0.34, 0.66)).isTrue();
    assertThat(step.proves(0.33, 0.66)).isFalse();
  }

  @Test
  void leavesABoundAloneWhenPricesShareNoStep() {
    ObjectiveStep step = step(Math.PI, 1);
    assertThat(step.roundUp(2.5)).isEqualTo(2.5);
    assertThat(step.proves(3, Math.PI)).isFalse();
  }

  @Test
  void aHugePriceWidensNoTolerance() {
    assertThat(step(1e9, 0.33)).isEqualTo(new ObjectiveStep(0.01, true));
    assertThat(step(1e9, 1).proves(1e9, 1e9 + 1)).isFalse();
    assertThat(step(1e9, Math.PI / 1000).proves(0, Math.PI / 1000)).isFalse();
  }

  @Test
  void aProofOfInfeasibilityStaysInfinite() {
    assertThat(step(1, 1).roundUp(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
  }
}
