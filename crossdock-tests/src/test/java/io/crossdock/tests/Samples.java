package io.crossdock.tests;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.PlanJob;
import io.crossdock.Planner;
import io.crossdock.Schedule;
import io.crossdock.Shipment;
import io.crossdock.Strategy;
import io.crossdock.Window;
import io.crossdock.highs.HighsSolver;
import io.crossdock.io.ListMapping;
import io.crossdock.io.PlanJson;
import io.crossdock.spi.SolveMonitor;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** One value of each type of the API, found by calling the API with the values known so far. */
final class Samples {
  private final Map<Class<?>, Object> byType = new LinkedHashMap<>();

  Samples(List<Class<?>> api, Path folder) {
    Instance day = Cases.day("paper", "paper-2d-8t-m4-6");
    PlanJob job = Planner.start(day, Strategy.AUTO, Cases.counted(5).build());
    Plan plan = job.await();
    Consumer<Object> ignored = value -> {};
    DoubleConsumer unheard = value -> {};
    IntPredicate every = value -> true;
    byType.putAll(Map.of(int.class, 1, long.class, 1L, double.class, 1.0, boolean.class, true));
    Stream.of(
            day.trucks().get(0).id(),
            job,
            plan,
            ignored,
            List.of(),
            Map.of(),
            new Window(0, 1),
            Shipment.builder("S").destination("Lyon").pallets(1).build(),
            ZoneId.of("UTC"),
            every,
            unheard,
            Duration.ofMinutes(5),
            ZonedDateTime.parse("2026-03-17T06:00Z"),
            LocalDate.of(2026, 3, 17),
            folder.resolve("file"),
            new ByteArrayInputStream(new byte[0]),
            new StringWriter(),
            new IllegalStateException(),
            new InvalidInputException(List.of("a fault")),
            new HighsSolver(),
            new SolveMonitor() {},
            PlanJson.parse(PlanJson.toJson(plan)),
            ListMapping.parse("{}"),
            PlanDiff.between(plan.schedule(), new Schedule(List.of(), List.of())))
        .forEach(this::add);
    for (int known = 0; known < byType.size(); ) {
      known = byType.size();
      api.forEach(type -> members(type).forEach(this::explore));
    }
  }

  static Stream<Executable> members(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.comparing(Executable::toString));
  }

  private void explore(Executable member) {
    Class<?> result =
        member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
    boolean holder = member.getParameterCount() == 0 && result == List.class;
    if (holder || (result.getName().startsWith("io.crossdock") && find(result).isEmpty())) {
      try {
        Object value = call(member, arguments(member));
        (value instanceof List<?> list ? list.stream() : Stream.of(value)).forEach(this::add);
      } catch (ReflectiveOperationException | NoSuchElementException e) {
        // Another member, or a later round, may give one.
      }
    }
  }

  private void add(Object value) {
    byType.putIfAbsent(value.getClass(), value);
  }

  private Optional<Object> find(Class<?> type) {
    if (type.isArray()) {
      return Optional.of(Array.newInstance(type.getComponentType(), 0));
    }
    return type.isEnum()
        ? Optional.of(type.getEnumConstants()[0])
        : Optional.ofNullable(byType.get(type))
            .or(() -> byType.values().stream().filter(type::isInstance).findFirst());
  }

  private Object of(Class<?> type) {
    return find(type).orElseThrow(() -> new NoSuchElementException("no sample of " + type));
  }

  Object[] arguments(Executable member) {
    return Stream.of(member.getParameterTypes()).map(this::of).toArray();
  }

  Object call(Executable member, Object[] arguments) throws ReflectiveOperationException {
    if (member instanceof Method method) {
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      return method.invoke(isStatic ? null : of(method.getDeclaringClass()), arguments);
    }
    return ((Constructor<?>) member).newInstance(arguments);
  }
}
