package io.crossdock.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.SolverException;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Mps;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.SolveResult.Limit;
import io.crossdock.spi.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IsolatedSolverTest {
  private static final LinearModel MODEL = model(1);

  private final Solver solver = IsolatedSolver.of(new Rogue(), OptionalInt.empty());
  private long pid;

  private enum Act {
    ANSWER,
    BABBLE,
    LISTEN,
    HANG,
    CRASH,
    THROW,
    GORGE
  }

  /** Reports its process as a bound, and then does what the seed says. */
  public static class Rogue implements Solver {
    @Override
    public String name() {
      return "rogue";
    }

    @Override
    public String load() {
      return "Rogue";
    }

    @Override
    public SolveResult solve(LinearModel model, SolveRequest request) {
      double[] values = model.variableUpperBounds();
      request.monitor().onSolution(values);
      request.monitor().onBound(-ProcessHandle.current().pid());
      switch (Act.values()[request.seed()]) {
        case ANSWER -> {}
        case BABBLE -> babble();
        case LISTEN -> {
          while (!request.monitor().stopRequested()) {
            Thread.onSpinWait();
          }
          return SolveResult.limited(Limit.STOP, values, 1);
        }
        case HANG -> new CompletableFuture<Void>().join();
        case CRASH -> {
          System.err.println("std::bad_alloc");
          Runtime.getRuntime().halt(134);
        }
        case THROW -> throw new IllegalStateException("broken");
        case GORGE -> gorge();
      }
      return SolveResult.optimal(values, fingerprint(model, request));
    }

    private static void babble() {
      Thread thread =
          new Thread(
              () -> {
                for (int line = 0; line < 20_000; line++) {
                  System.out.print("noise é\0");
                }
              });
      thread.start();
    }

    private static void gorge() {
      List<ByteBuffer> held = new ArrayList<>();
      while (held.size() < 100) {
        held.add(ByteBuffer.allocateDirect(4 << 20));
      }
      new CompletableFuture<Void>().join();
    }
  }

  public static final class Echo extends Rogue {
    @Override
    public String load() {
      String[] command = ProcessHandle.current().info().arguments().orElse(new String[0]);
      boolean hasQuote = String.join(" ", command).contains("\"");
      return System.getProperty("jna.echo") + (hasQuote ? ", and a quote in the command" : "");
    }
  }

  public static final class Unloadable extends Rogue {
    @Override
    public String load() {
      throw new SolverException("no library here");
    }
  }

  @Test
  void aPropertyWithQuotesArrivesWholeAndStaysOutOfTheCommand() {
    String path = "C:\\bin;\"C:\\Program Files\\a;b\\\";C:\\O'Neil @x #y\\";
    System.setProperty("jna.echo", path);
    try {
      assertThat(IsolatedSolver.of(new Echo(), OptionalInt.empty()).load())
          .startsWith(path)
          .doesNotContain("a quote in the command");
    } finally {
      System.clearProperty("jna.echo");
    }
  }

  @Test
  void passesModelAndRequestExactlyWhateverIsPrintedMeanwhile() {
    LinearModel model = model(50_000);
    SolveRequest request =
        request(Act.BABBLE).nodeLimit(7).absoluteGap(0.1).start(model.costs()).build();
    SolveResult result = solver.solve(model, request);
    assertThat(result.bound()).isEqualTo(fingerprint(model, request));
    assertThat(result.values().orElseThrow()).isEqualTo(model.variableUpperBounds());
    assertThat(solver.load()).isEqualTo("Rogue, isolated");
  }

  @Test
  void usesAProcessAgainAndReplacesOneThatDiedIdle() {
    solver.solve(MODEL, request(Act.ANSWER).build());
    long first = pid;
    solver.solve(MODEL, request(Act.ANSWER).build());
    assertThat(pid).isEqualTo(first).isNotEqualTo(ProcessHandle.current().pid());

    ProcessHandle.of(first).orElseThrow().destroyForcibly();
    assertThat(solver.solve(MODEL, request(Act.ANSWER).build()).limit()).isEmpty();
    assertThat(pid).isNotEqualTo(first);
  }

  @Test
  void passesAStopOnAndNotToTheNextSolve() {
    for (int round = 0; round < 3; round++) {
      pid = 0;
      SolveRequest request = request(Act.LISTEN).monitor(new Watcher(true, any -> {})).build();
      assertThat(solver.solve(MODEL, request).limit()).contains(Limit.STOP);
    }
    SolveRequest timed = request(Act.LISTEN).timeLimit(Duration.ofMillis(200)).build();
    assertThat(solver.solve(MODEL, timed).limit()).contains(Limit.TIME);
  }

  @Test
  void killsASolverThatIgnoresAStopAndKeepsWhatItReported() {
    SolveRequest request = request(Act.HANG).monitor(new Watcher(true, any -> {})).build();
    SolveResult result = solver.solve(MODEL, request);
    assertThat(result.limit()).contains(Limit.STOP);
    assertThat(result.values().orElseThrow()).containsExactly(9);
    assertEnds();
  }

  @Test
  void killsASolverThatIgnoresItsTimeLimit() {
    // A limit that passes before the order has arrived tells nothing.
    for (long millis = 200; pid == 0; millis *= 2) {
      SolveRequest request = request(Act.HANG).timeLimit(Duration.ofMillis(millis)).build();
      assertThat(solver.solve(MODEL, request).limit()).contains(Limit.TIME);
    }
    assertEnds();
  }

  @Test
  void losesOneSolveToACrashAKillOrAnException() {
    assertFails(solver, request(Act.CRASH), "status 134", "std::bad_alloc");
    Watcher killer = new Watcher(false, id -> ProcessHandle.of(id).orElseThrow().destroyForcibly());
    assertFails(solver, request(Act.HANG).monitor(killer), "solver rogue ended");
    assertFails(solver, request(Act.THROW), "IllegalStateException: broken");
    assertThat(solver.solve(MODEL, request(Act.ANSWER).build()).limit()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void endsAProcessThatOutgrowsItsMemory() {
    Solver capped = IsolatedSolver.of(new Rogue(), OptionalInt.of(150));
    assertFails(capped, request(Act.GORGE), "more than 150 MB", "solverMegabytes");
  }

  @Test
  void saysWhyASolverDoesNotLoad() {
    assertThatThrownBy(IsolatedSolver.of(new Unloadable(), OptionalInt.empty())::load)
        .isInstanceOf(SolverException.class)
        .hasMessage("no library here");
  }

  private void assertFails(Solver failing, SolveRequest.Builder request, String... words) {
    assertThatThrownBy(() -> failing.solve(MODEL, request.build()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(words);
    assertEnds();
  }

  /** The wait is shorter than the idle time after which a process would end anyway. */
  private void assertEnds() {
    assertThat(pid).isPositive();
    ProcessHandle.of(pid)
        .ifPresent(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(15)));
  }

  private SolveRequest.Builder request(Act act) {
    return SolveRequest.builder().seed(act.ordinal()).monitor(new Watcher(false, any -> {}));
  }

  private static LinearModel model(int size) {
    LinearModel.Builder model = LinearModel.builder();
    Expression objective = new Expression().add(0.1);
    for (int j = 0; j < size; j++) {
      var x = j % 2 == 0 ? model.integer("whole", -j, 9) : model.continuous("é" + j, 0, 1 / 3.0);
      model.atLeast("row" + j % 3, new Expression().add(j / 7.0, x), -1);
      objective.add(1.0 / (j + 1), x);
    }
    return model.minimize(objective).build();
  }

  private static double fingerprint(LinearModel model, SolveRequest request) {
    StringBuilder text = new StringBuilder();
    try {
      Mps.write(model, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.append(List.of(request.nodeLimit(), request.absoluteGap(), request.timeLimit()));
    return text.append(request.start().map(Arrays::hashCode)).toString().hashCode();
  }

  private final class Watcher implements SolveMonitor {
    private final boolean stops;
    private final LongConsumer onProcess;

    Watcher(boolean stops, LongConsumer onProcess) {
      this.stops = stops;
      this.onProcess = onProcess;
    }

    @Override
    public boolean stopRequested() {
      return stops && pid != 0;
    }

    @Override
    public void onBound(double bound) {
      pid = (long) -bound;
      onProcess.accept(pid);
    }
  }
}
