package io.crossdock.internal.isolation;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeSolve;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The work of a solver process: it loads one solver, and then solves one order after another. */
public final class SolverServer {
  private static volatile @Nullable SolverServer running;

  private final DataInputStream orders;
  private final BiConsumer<Integer, byte[]> host;
  private final IntSupplier lastStopped;
  private volatile int logLevel;

  private SolverServer(
      InputStream orders, BiConsumer<Integer, byte[]> host, IntSupplier lastStopped) {
    this.orders = new DataInputStream(orders);
    this.host = host;
    this.lastStopped = lastStopped;
  }

  /** Starts serving. {@code Bootstrap} has another class loader, so only the JDK's types pass. */
  public static void serve(
      String solver,
      InputStream orders,
      BiConsumer<Integer, byte[]> host,
      IntSupplier lastStopped) {
    SolverServer server = new SolverServer(orders, host, lastStopped);
    running = server;
    new Thread(null, () -> server.run(solver), "crossdock-solver", NativeSolve.STACK_BYTES).start();
  }

  static SolverServer running() {
    return Objects.requireNonNull(running, "this is not a solver process");
  }

  boolean logs(int level) {
    return level >= logLevel;
  }

  void log(int level, String logger, String text) {
    send(
        Report.LOG,
        out -> {
          out.writeInt(level);
          Wire.writeText(out, logger);
          Wire.writeText(out, text);
        });
  }

  private void run(String solverClass) {
    try {
      logLevel = orders.readInt();
      yieldToTheHost();
      Solver solver =
          Class.forName(solverClass).asSubclass(Solver.class).getConstructor().newInstance();
      String description = solver.load();
      send(Report.READY, out -> Wire.writeText(out, description));
      while (true) {
        solveNext(solver);
      }
    } catch (Throwable e) {
      String message =
          e instanceof SolverException && e.getMessage() != null
              ? e.getMessage()
              : ("Solver " + solverClass + " failed in its process: " + e)
                  + (e.getCause() == null ? "" : ", from " + e.getCause())
                  + "; try another solver";
      send(Report.FAILED, out -> Wire.writeText(out, message));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action does not return.
  private static void yieldToTheHost() {
    // A process that the host forked natively could hold the pipe open after the host is gone.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(0)));
    // When a container runs out of memory, Linux then kills this process first.
    Path score = Path.of("/proc/self/oom_score_adj");
    try {
      if (Files.exists(score)) {
        Files.writeString(score, "1000");
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(SolverServer.class).debug("Cannot write {}", score, e);
    }
  }

  private void solveNext(Solver solver) throws IOException {
    int number = orders.readInt();
    long begin = System.nanoTime();
    send(Report.ACCEPTED, out -> {});
    logLevel = orders.readInt();
    double seconds = orders.readDouble();
    SolveRequest.Builder request = Wire.readRequest(orders).monitor(new Relay(number));
    LinearModel model = Wire.readModel(orders);
    if (Double.isFinite(seconds)) {
      long nanos = (long) Math.ceil(seconds * 1e9) - (System.nanoTime() - begin);
      request.timeLimit(Duration.ofNanos(Math.max(0, nanos)));
    }
    SolveResult result = solver.solve(model, request.build());
    send(Report.RESULT, out -> Wire.writeResult(out, result));
  }

  /** The body is made first, because loading a class meanwhile sends a message of its own. */
  private void send(Report kind, Wire.Content content) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      content.writeTo(new DataOutputStream(body));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    host.accept(kind.ordinal(), body.toByteArray());
  }

  private final class Relay implements SolveMonitor {
    private final int number;

    Relay(int number) {
      this.number = number;
    }

    @Override
    public boolean stopRequested() {
      return lastStopped.getAsInt() >= number;
    }

    @Override
    public void onSolution(double[] values) {
      send(Report.SOLUTION, out -> Wire.writeDoubles(out, values));
    }

    @Override
    public void onBound(double bound) {
      send(Report.BOUND, out -> out.writeDouble(bound));
    }
  }
}
