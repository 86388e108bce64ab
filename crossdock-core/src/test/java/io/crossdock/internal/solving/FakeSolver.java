package io.crossdock.internal.solving;

import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.util.function.Function;

/** A solver that does what a test tells it to. */
public record FakeSolver(String name, Function<SolveRequest, SolveResult> behaviour)
    implements Solver {
  @Override
  public String load() {
    return name;
  }

  @Override
  public SolveResult solve(LinearModel model, SolveRequest request) {
    return behaviour.apply(request);
  }
}
