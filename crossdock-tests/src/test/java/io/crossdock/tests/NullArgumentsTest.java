package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Fault;
import io.crossdock.InvalidInputException;
import io.crossdock.Planner;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passes null to every parameter of the API in turn, and a null in every list. */
class NullArgumentsTest {
  @Test
  void everyNullIsRefusedAtOnceAndByName(@TempDir Path folder) throws Exception {
    List<Class<?>> api =
        Stream.concat(api(Planner.class).stream(), api(PlanJson.class).stream())
            .distinct()
            .toList();
    Samples samples = new Samples(api, folder);
    List<String> accepted = new ArrayList<>();
    int tried = 0;
    for (Executable member : api.stream().flatMap(Samples::members).toList()) {
      for (int k = 0; k < member.getParameterCount(); k++) {
        for (Object bad : badValues(member, k)) {
          tried++;
          String outcome = outcome(samples, member, k, bad);
          if (!outcome.isEmpty()) {
            accepted.add(member + " with " + bad + " at " + k + ": " + outcome);
          }
        }
      }
    }

    assertThat(String.join("\n", accepted)).isEmpty();
    assertThat(tried).isGreaterThan(300);
  }

  private static List<Object> badValues(Executable member, int k) {
    Class<?> type = member.getParameterTypes()[k];
    // Refusing an exception's message or cause would hide the failure that it reports.
    if (type.isPrimitive()
        || (Throwable.class.isAssignableFrom(member.getDeclaringClass()) && type != List.class)
        || member.getAnnotatedParameterTypes()[k].isAnnotationPresent(Nullable.class)
        || List.of("equals", "valueOf").contains(member.getName())) {
      return List.of();
    }
    return type == List.class
        ? Arrays.asList(null, Collections.singletonList(null))
        : Collections.singletonList(null);
  }

  /** Returns nothing if the call is refused as it should be. */
  private static String outcome(Samples samples, Executable member, int k, Object bad)
      throws ReflectiveOperationException {
    try {
      Object[] arguments = samples.arguments(member);
      arguments[k] = bad;
      samples.call(member, arguments);
      return "accepted";
    } catch (NoSuchElementException e) {
      return e.getMessage();
    } catch (InvocationTargetException e) {
      boolean named =
          e.getCause() instanceof InvalidInputException refusal
              && refusal.details().get(0).kind() == Fault.Kind.MISSING
              && refusal.details().get(0).field().isPresent();
      return named ? "" : e.getCause().getClass().getSimpleName();
    }
  }

  /** Returns the exported classes of a class's module, but for those that need Jackson. */
  private static List<Class<?>> api(Class<?> member) throws Exception {
    Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(home)) {
      return classesUnder(home);
    }
    try (FileSystem jar = FileSystems.newFileSystem(home)) {
      return classesUnder(jar.getPath("/"));
    }
  }

  private static List<Class<?>> classesUnder(Path root) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve("io"))) {
      for (Path file : files.sorted().toList()) {
        String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".class")
            && !name.matches(
                ".*(-info|\\.internal|\\.jackson|\\.examples|\\.highs|\\.scip)\\..*")) {
          Class<?> type = Class.forName(name.substring(0, name.lastIndexOf('.')));
          if (isVisible(type) && !type.isInterface()) {
            classes.add(type);
          }
        }
      }
    }
    return classes;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }
}
