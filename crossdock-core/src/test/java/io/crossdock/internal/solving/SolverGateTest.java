package io.crossdock.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.SolverException;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import io.crossdock.spi.SolveResult.Outcome;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolverGateTest {
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  /** Minimises a whole x from 0 to 9 with x >= 2. */
  private static final LinearModel MODEL = model(1);

  private final CompletableFuture<Void> release = new CompletableFuture<>();
  private final Recorder recorder = new Recorder();

  @AfterEach
  void releaseHangingSolvers() {
    release.complete(null);
  }

  @Test
  void passesOnOnlyImprovementsAndOnTheCallingThread() {
    SolveResult result =
        solve(
            SolveRequest.builder().start(x(7)),
            request -> {
              assertThat(Thread.currentThread().isDaemon()).isTrue();
              for (int value : new int[] {8, 5, 6, 3}) {
                request.monitor().onSolution(x(value));
              }
              request.monitor().onBound(1);
              request.monitor().onBound(0);
              return SolveResult.optimal(x(2), 2);
            });
    assertThat(recorder.events).containsExactly("solution 5.0", "solution 3.0", "bound 1.0");
    assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(result.values().orElseThrow()).containsExactly(2);
  }

  @Test
  void abandonsASolverThatIgnoresItsLimit() {
    CompletableFuture<Boolean> toldToStop = new CompletableFuture<>();
    SolveResult result =
        solve(
            within(500),
            request -> {
              request.monitor().onSolution(x(5));
              request.monitor().onBound(1);
              release.join();
              request.monitor().onSolution(x(2));
              toldToStop.complete(request.monitor().stopRequested());
              return SolveResult.optimal(x(2), 2);
            });
    assertThat(result.limit()).contains(Limit.TIME);
    assertThat(result.values().orElseThrow()).containsExactly(5);
    assertThat(result.bound()).isEqualTo(1);
    release.complete(null);
    assertThat(toldToStop.join()).isTrue();
    assertThat(recorder.events).containsExactly("solution 5.0", "bound 1.0");
  }

  @Test
  void returnsTheStartWhenAHangingSolverIsStopped() {
    SolveResult result =
        solve(
            SolveRequest.builder().start(x(7)),
            request -> {
              recorder.stop = true;
              return hang();
            });
    assertThat(result.limit()).contains(Limit.STOP);
    assertThat(result.values().orElseThrow()).containsExactly(7);
  }

  @Test
  void returnsOnAnInterruptAndKeepsIt() {
    Thread caller = Thread.currentThread();
    SolveResult result =
        solve(
            SolveRequest.builder().timeLimit(Duration.ofSeconds(Long.MAX_VALUE)),
            request -> {
              caller.interrupt();
              return hang();
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.limit()).contains(Limit.STOP);
  }

  @Test
  void stopsAtTheVeryReportWhenThereIsNoTimeLimit() {
    SolveMonitor firstWillDo =
        new Recorder() {
          @Override
          public void onSolution(double[] values) {
            stop = true;
          }
        };
    Solver solver =
        new FakeSolver(
            "eager",
            request -> {
              request.monitor().onSolution(x(5));
              request.monitor().onSolution(x(4));
              return SolveResult.optimal(x(2), 2);
            });
    SolveRequest request = SolveRequest.builder().monitor(firstWillDo).build();
    assertThat(SolverGate.solve(solver, MODEL, request).values().orElseThrow()).containsExactly(5);
  }

  @Test
  void capsOverdueSolvesAndFreesTheirPlaces() {
    AtomicInteger started = new AtomicInteger();
    Solver solver =
        new FakeSolver(
            "crowded",
            request -> {
              started.incrementAndGet();
              recorder.stop = true;
              return hang();
            });
    LinearModel large = model(OverdueSolves.LARGE_MODEL + 1);
    for (int overdue = 0; overdue < OverdueSolves.CAP_FOR_SMALL; overdue++) {
      if (overdue == OverdueSolves.CAP_FOR_LARGE) {
        assertNotStarted(solver, large);
      }
      recorder.stop = false;
      LinearModel model = overdue < OverdueSolves.CAP_FOR_LARGE ? large : MODEL;
      SolverGate.solve(solver, model, SolveRequest.builder().monitor(recorder).build());
    }
    assertNotStarted(solver, MODEL);
    assertThat(started).hasValue(OverdueSolves.CAP_FOR_SMALL);
    assertThat(OverdueSolves.admit("another", large)).isTrue();

    release.complete(null);
    SolverGate.solve(solver, large, SolveRequest.builder().build());
    assertThat(started).hasValue(OverdueSolves.CAP_FOR_SMALL + 1);
  }

  @Test
  void failsRatherThanWaitForEverWhenThereIsNoTimeLimit() {
    Solver solver =
        new FakeSolver(
            "stuck",
            request -> {
              recorder.stop = true;
              return hang();
            });
    for (int overdue = 0; overdue < OverdueSolves.CAP_FOR_LARGE; overdue++) {
      recorder.stop = false;
      SolverGate.solve(solver, MODEL, SolveRequest.builder().monitor(recorder).build());
    }
    LinearModel large = model(OverdueSolves.LARGE_MODEL + 1);
    SolveRequest counted = SolveRequest.builder().nodeLimit(1).build();
    assertThatThrownBy(() -> new GuardedSolve(solver, large, counted, Duration.ofMillis(30)).call())
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("stuck was still busy with 2 abandoned solves");
    assertThat(new GuardedSolve(solver, large, within(60).build(), Duration.ZERO).call().limit())
        .contains(Limit.TIME);
  }

  static Stream<Arguments> lies() {
    return Stream.of(
        lie("2 values for 1", request -> SolveResult.optimal(new double[] {2, 2}, 2)),
        lie("breaks", request -> SolveResult.optimal(x(1), 1)),
        lie("breaks", request -> SolveResult.optimal(x(2.5), 2.5)),
        lie("breaks", request -> SolveResult.limited(Limit.TIME, x(10), 0)),
        lie("breaks", request -> SolveResult.limited(Limit.TIME, x(Double.NaN), 0)),
        lie("above a solution", request -> SolveResult.optimal(x(2), 3)),
        lie("above a solution", request -> SolveResult.optimal(x(8), 8)),
        lie("above a solution", request -> SolveResult.limited(Limit.NODES, null, 8)),
        lie("the bound NaN", request -> SolveResult.limited(Limit.TIME, null, Double.NaN)),
        lie("\"optimal\"", request -> SolveResult.optimal(x(3), 2)),
        lie("\"optimal\"", request -> SolveResult.optimal(x(2), NO_BOUND)),
        lie("\"infeasible\"", request -> SolveResult.infeasible()),
        lie("\"unbounded\"", request -> SolveResult.unbounded()),
        lie("null", request -> null),
        lie(
            "breaks",
            request -> {
              request.monitor().onSolution(x(0));
              return SolveResult.optimal(x(2), 2);
            }),
        lie(
            "above a solution",
            request -> {
              request.monitor().onBound(8);
              return SolveResult.optimal(x(2), 2);
            }),
        lie(
            "UnsatisfiedLinkError: gone",
            request -> {
              throw new UnsatisfiedLinkError("gone");
            }));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void refusesAWrongOrFailedAnswer(String message, Function<SolveRequest, SolveResult> behaviour) {
    assertThatThrownBy(() -> solve(SolveRequest.builder().start(x(7)), behaviour))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
    assertThat(recorder.events).isEmpty();
  }

  @Test
  void acceptsAnOptimumWithinTheGapAndDoesNotTrustAnInfeasibleStart() {
    SolveRequest.Builder request = SolveRequest.builder().absoluteGap(1).start(x(0));
    assertThat(solve(request, any -> SolveResult.optimal(x(3), 2)).bound()).isEqualTo(2);
  }

  private void assertNotStarted(Solver solver, LinearModel model) {
    SolveResult result = SolverGate.solve(solver, model, within(30).build());
    assertThat(result.outcome()).isEqualTo(Outcome.UNKNOWN);
    assertThat(result.limit()).contains(Limit.TIME);
  }

  private SolveResult solve(
      SolveRequest.Builder request, Function<SolveRequest, SolveResult> behaviour) {
    return SolverGate.solve(
        new FakeSolver("fake", behaviour), MODEL, request.monitor(recorder).build());
  }

  private SolveResult hang() {
    release.join();
    return SolveResult.limited(Limit.STOP, null, NO_BOUND);
  }

  private static Arguments lie(String message, Function<SolveRequest, SolveResult> behaviour) {
    return Arguments.of(message, behaviour);
  }

  private static SolveRequest.Builder within(long millis) {
    return SolveRequest.builder().timeLimit(Duration.ofMillis(millis));
  }

  private static double[] x(double value) {
    return new double[] {value};
  }

  private static LinearModel model(int variables) {
    LinearModel.Builder model = LinearModel.builder();
    for (int j = 0; j < variables; j++) {
      model.integer("x", 0, 9);
    }
    Expression x = Expression.of(new Variable(0));
    return model.atLeast("floor", x, 2).minimize(x).build();
  }

  private static class Recorder implements SolveMonitor {
    final List<String> events = new ArrayList<>();
    volatile boolean stop;

    @Override
    public boolean stopRequested() {
      return stop;
    }

    @Override
    public void onSolution(double[] values) {
      note("solution " + values[0]);
    }

    @Override
    public void onBound(double bound) {
      note("bound " + bound);
    }

    private void note(String event) {
      assertThat(Thread.currentThread().getName()).doesNotStartWith("crossdock");
      events.add(event);
    }
  }
}
