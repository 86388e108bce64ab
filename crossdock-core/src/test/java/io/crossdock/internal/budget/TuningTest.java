package io.crossdock.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class TuningTest {
  @Test
  void everyDefaultIsInItsRange() {
    for (Parameter parameter : Parameter.values()) {
      assertThat(Tuning.DEFAULT.of(parameter))
          .as("%s", parameter)
          .isBetween(parameter.least, parameter.most);
    }
  }

  @Test
  void aChangeLeavesTheDefaultsAlone() {
    assertThat(Tuning.DEFAULT.with(Parameter.GROWTH, 2).of(Parameter.GROWTH)).isEqualTo(2);
    assertThat(Tuning.DEFAULT.of(Parameter.GROWTH)).isEqualTo(Parameter.GROWTH.standard);
  }

  @Test
  void aValueOutOfRangeIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tuning.DEFAULT.with(Parameter.BOUND_SHARE, 2))
        .withMessage("BOUND_SHARE is 2.0; give a value from 0.0 to 1.0");
  }
}
