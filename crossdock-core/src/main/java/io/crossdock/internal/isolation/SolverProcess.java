package io.crossdock.internal.isolation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.SolverException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A child JVM with one solver, used by one thread at a time.
 *
 * <p>That thread never touches a pipe, so it can kill a child that has frozen. Each order has a
 * thread for its pipes instead. Between orders there is none, and so nothing pins a class loader.
 */
final class SolverProcess {
  /** A report with its body. */
  record Message(Report kind, DataInputStream body) {}

  static final long POLL_MILLIS = 5;

  private static final int UNREAD_MESSAGES = 4;
  private static final int EXIT_MILLIS = 2000;
  private static final int SIGKILL_STATUS = 128 + 9;

  private final Setup setup;
  private final HostServices services;
  private final Process process;
  private final Pipes pipes;
  private final BlockingQueue<Message> messages = new ArrayBlockingQueue<>(UNREAD_MESSAGES);
  private int solves;
  private long memoryReadAt = System.nanoTime();
  private volatile boolean killed;
  private volatile @Nullable SolverException death;

  SolverProcess(Setup setup) throws IOException {
    this.setup = setup;
    services = new HostServices(setup.solver());
    process = Launcher.start(setup.solver());
    pipes = new Pipes(process.getInputStream(), process.getOutputStream());
  }

  /** Orders the solver to be loaded. */
  void load() {
    begin(out -> out.writeInt(services.logLevel()));
  }

  /** Orders a solve. */
  void solve(Wire.Content order) {
    int number = ++solves;
    begin(
        out -> {
          out.writeInt(number);
          out.writeInt(services.logLevel());
          order.writeTo(out);
        });
  }

  /** Asks the current solve to stop, and returns at once. */
  void askToStop() {
    int number = solves;
    spawn(
        "stop",
        () -> {
          try {
            pipes.stop(number);
          } catch (IOException e) {
            logBrokenPipe(e);
          }
        });
  }

  /**
   * Waits briefly for the next report on the current order.
   *
   * @throws SolverException if the solver failed, or its process ended or outgrew its memory
   */
  @Nullable Message next() throws IOException {
    checkMemory();
    SolverException ended = death;
    Message message;
    try {
      message = messages.poll(ended == null ? POLL_MILLIS : 0, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    if (message == null && ended != null) {
      throw ended;
    }
    if (message != null && message.kind == Report.FAILED) {
      throw new SolverException(Wire.readText(message.body));
    }
    return message;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Ends the process and any that it started, without waiting. */
  void kill() {
    killed = true;
    // Unlike the process, its handle does not close the pipes, which another thread may hold.
    ProcessHandle handle = process.toHandle();
    List<ProcessHandle> descendants = handle.descendants().toList();
    handle.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Returns the memory that the process holds, if the system tells. */
  OptionalInt megabytes() {
    return megabytesOf(process.pid());
  }

  static OptionalInt megabytesOf(long pid) {
    try {
      for (String line : Files.readAllLines(Path.of("/proc", pid + "", "status"), ISO_8859_1)) {
        if (line.startsWith("VmRSS:")) {
          return OptionalInt.of((int) (Long.parseLong(line.replaceAll("\\D", "")) >> 10));
        }
      }
      return OptionalInt.empty();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
  }

  private void checkMemory() {
    long now = System.nanoTime();
    if (setup.megabytes().isEmpty()
        || now - memoryReadAt < TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS)) {
      return;
    }
    memoryReadAt = now;
    int limit = setup.megabytes().getAsInt();
    if (megabytes().orElse(0) > limit) {
      throw new SolverException(
          (subject() + " was ended for using more than " + limit + " MB")
              + "; raise solverMegabytes, or plan with AUTO or a shorter limit");
    }
  }

  private void begin(Wire.Content order) {
    spawn(
        "pipes",
        () -> {
          try {
            converse(order);
          } catch (IOException | RuntimeException | InterruptedException | Error e) {
            death = explain(e);
          }
        });
  }

  private void converse(Wire.Content order) throws IOException, InterruptedException {
    try {
      pipes.order(order);
    } catch (IOException e) {
      // What the child wrote before it died is still there to be read.
      logBrokenPipe(e);
    }
    while (!killed) {
      ByteBuffer header = ByteBuffer.wrap(pipes.read(2 * Integer.BYTES));
      int kind = header.getInt();
      byte[] body = pipes.read(header.getInt());
      if (kind == Bootstrap.REQUEST) {
        try (InputStream resource = services.open(new String(body, UTF_8))) {
          pipes.resource(resource);
        }
        continue;
      }
      Message message =
          new Message(Report.values()[kind], new DataInputStream(new ByteArrayInputStream(body)));
      if (message.kind == Report.LOG) {
        services.log(message.body);
      } else if (!pass(message) || message.kind.isLast()) {
        return;
      }
    }
  }

  private boolean pass(Message message) throws InterruptedException {
    while (!messages.offer(message, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (killed) {
        return false;
      }
    }
    return true;
  }

  private SolverException explain(Throwable cause) {
    try {
      if (cause instanceof IOException && process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS)) {
        int status = process.exitValue();
        String words = pipes.lastWords();
        return new SolverException(
            (subject() + " ended with status " + status)
                + (words.isEmpty() ? "" : " after printing \"" + words + "\"")
                + (status == SIGKILL_STATUS
                    ? "; it was killed, so check that the machine has memory to spare"
                    : "; try another solver, or give it more memory"));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return new SolverException(subject() + " could not be followed: " + cause, cause);
  }

  private String subject() {
    return "The process of solver " + setup.name();
  }

  private static void logBrokenPipe(IOException e) {
    LoggerFactory.getLogger(IsolatedSolver.class).debug("The solver's process does not read", e);
  }

  static void spawn(String purpose, Runnable task) {
    Thread thread = new Thread(null, task, "crossdock-process-" + purpose, 0, false);
    thread.setDaemon(true);
    thread.start();
  }
}
