package io.crossdock.internal.isolation;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.internal.natives.Platform;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/** Starts a child JVM on the host's own Java. */
final class Launcher {
  private static final int FIRST_JAVA_TO_WARN_OF_NATIVE_ACCESS = 24;

  /** The child runs little Java, so it is set to start fast, stay small and leave no files. */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Xms16m",
          "-XX:MaxRAMPercentage=75",
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash");

  /** These would give the child the host's agents, heap and debugging port. */
  private static final List<String> HOST_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "OPENJ9_JAVA_OPTIONS");

  private Launcher() {}

  static Process start(Class<?> solver) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(java().toString());
    command.addAll(OPTIONS);
    if (Runtime.version().feature() >= FIRST_JAVA_TO_WARN_OF_NATIVE_ACCESS) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.add("-cp");
    command.add(NativeFiles.classPathOf(Bootstrap.class).toString());
    command.addAll(
        List.of(Bootstrap.class.getName(), SolverServer.class.getName(), solver.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    HOST_VARIABLES.forEach(builder.environment()::remove);
    builder.environment().put("JDK_JAVA_OPTIONS", properties());
    return startPinningNothing(builder);
  }

  /**
   * Java 17 waits for a process on a pooled thread, which holds on to the class loaders of the
   * thread and the stack that first needed it. A fork-join worker inherits none, and through a
   * method handle it runs none of this library's code.
   */
  private static Process startPinningNothing(ProcessBuilder builder) throws IOException {
    ForkJoinPool worker = new ForkJoinPool(1);
    try {
      MethodHandle start =
          MethodHandles.publicLookup().bind(builder, "start", MethodType.methodType(Process.class));
      Callable<?> call = MethodHandleProxies.asInterfaceInstance(Callable.class, start);
      FutureTask<?> task = new FutureTask<>(call);
      worker.execute(task);
      return (Process) task.get();
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    } catch (ReflectiveOperationException | InterruptedException e) {
      throw new IOException(e);
    } finally {
      worker.shutdown();
    }
  }

  /**
   * Returns the properties as options for the environment. On Windows a quote in an argument would
   * split the command, and {@code java.library.path} has any that {@code PATH} has. The launcher
   * reads this variable alike on every system.
   */
  private static String properties() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(Launcher::locatesLibraries)
        .map(name -> quoted("-D" + name + "=" + System.getProperty(name, "")))
        .collect(Collectors.joining(" "));
  }

  /** The launcher knows no escapes, but joins quoted parts: a double quote goes in single ones. */
  private static String quoted(String option) {
    return '"' + option.replace("\"", "\"'\"'\"") + '"';
  }

  private static boolean locatesLibraries(String property) {
    return property.startsWith("crossdock.")
        || property.startsWith("jna.")
        || List.of("java.io.tmpdir", "java.library.path", "user.home", "user.name")
            .contains(property);
  }

  private static Path java() {
    String name = Platform.current().system().equals("win32") ? "java.exe" : "java";
    Path java = Path.of(System.getProperty("java.home", ""), "bin", name);
    if (!Files.isExecutable(java)) {
      throw new SolverException(
          "An isolated solver needs " + java + "; keep it in the runtime, or do not isolate");
    }
    return java;
  }
}
