package io.crossdock.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one command, run in this JVM, returned and printed. */
record Run(int status, String out, String err) {
  static final Path DAY = Path.of("../samples/day.json");
  static final Path UPDATED = Path.of("../samples/day-updated.json");
  static final Path SITE = Path.of("../samples/site.json");
  static final Path TRUCKS = Path.of("../samples/trucks.csv");
  static final Path LOADS = Path.of("../samples/loads.csv");

  static Run crossdock(Object... args) {
    return run(false, args);
  }

  static Run onTerminal(Object... args) {
    return run(true, args);
  }

  private static Run run(boolean interactive, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), interactive),
            new Interruption(),
            new HeapWatch(),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts success, and returns standard output. */
  String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Asserts a failure that printed nothing but its message, and returns that. */
  String failedWith(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("crossdock: ").doesNotContain("Exception");
    return err;
  }
}
