package io.crossdock.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM with its own working, temporary and home folders under a test's folder. */
final class ChildJvm {
  final Path work;
  final Path temporary;
  final Path home;

  private final Path root;
  private final ProcessBuilder builder = new ProcessBuilder();
  private final List<String> options = new ArrayList<>();
  private String classPath = System.getProperty("java.class.path");

  ChildJvm(Path root) throws IOException {
    this.root = root;
    work = Files.createDirectories(root.resolve("work"));
    temporary = Files.createDirectories(root.resolve("tmp"));
    home = Files.createDirectories(root.resolve("home"));
    builder.directory(work.toFile()).environment().remove("XDG_CACHE_HOME");
    options("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    options("-Djava.io.tmpdir=" + temporary, "-Duser.home=" + home);
  }

  /** Returns the jars or folders that hold these classes, as a path. */
  static String pathOf(Class<?>... classes) throws URISyntaxException {
    List<String> entries = new ArrayList<>();
    for (Class<?> type : classes) {
      entries.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  ChildJvm options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  ChildJvm classPath(String path) {
    classPath = path;
    return this;
  }

  ChildJvm environment(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  Running start(Class<?> main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(root, "out", ".txt");
    Path err = Files.createTempFile(root, "err", ".txt");
    builder.command(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Running(builder.start(), out, err);
  }

  List<String> run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    return start(main, arguments).output();
  }

  record Running(Process process, Path out, Path err) {
    /** Waits for a clean exit, and returns the lines of standard output. */
    List<String> output() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the JVM ends").isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertThat(process.exitValue()).as(Files.readString(out) + Files.readString(err)).isZero();
      return Files.readAllLines(out);
    }
  }
}
