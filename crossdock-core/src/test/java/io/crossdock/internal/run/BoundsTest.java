package io.crossdock.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.internal.rules.ObjectiveStep;
import org.junit.jupiter.api.Test;

class BoundsTest {
  @Test
  void anOwnBoundAboveACheckedPlanIsDroppedWithAllThatRestsOnIt() {
    Bounds bounds = new Bounds(new ObjectiveStep(1, true), 3);
    bounds.raise(12);
    bounds.claim(10);
    assertThat(bounds.given(12)).isEqualTo(12);

    assertThatThrownBy(() -> bounds.given(10)).isInstanceOf(AssertionError.class);

    bounds.raise(9);
    assertThat(bounds.given(10)).isEqualTo(3);
    assertThat(bounds.cutsHold()).isFalse();
  }

  @Test
  void aSolversBoundAboveACheckedPlanIsJustNotBelieved() {
    Bounds bounds = new Bounds(new ObjectiveStep(1, true), 3);
    bounds.claim(12);
    assertThat(bounds.given(10)).isEqualTo(3);
  }
}
