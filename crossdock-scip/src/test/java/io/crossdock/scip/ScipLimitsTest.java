package io.crossdock.scip;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.SolverException;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScipLimitsTest {
  @ParameterizedTest
  @ValueSource(ints = {9, 11})
  void refusesAVersionWithOtherStatusCodes(int major) {
    assertThatThrownBy(() -> JnaBinding.requireSupported(Path.of("own"), major))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("own is SCIP " + major);
  }

  @Test
  void refusesACostThatScipWouldTakeAsInfinite() {
    LinearModel.Builder model = LinearModel.builder();
    model.minimize(new Expression().add(1e25, model.binary("x")));
    assertThatThrownBy(() -> new ScipSolver().solve(model.build(), SolveRequest.builder().build()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("1.0E25");
  }
}
