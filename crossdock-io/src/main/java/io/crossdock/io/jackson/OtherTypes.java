package io.crossdock.io.jackson;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Says what becomes of the types that are not {@link Documents}, for both versions of Jackson. Left
 * alone, Jackson would take them for beans, which they are not, and lose their fields.
 */
final class OtherTypes {
  private OtherTypes() {}

  /** Tells whether to refuse a type, for which Jackson has found this binding. */
  static boolean isRefused(Class<?> type, Object binding) {
    return isOurs(type)
        && !type.isRecord()
        && !type.isEnum()
        && !type.isArray()
        && isGuess(binding);
  }

  /** A record's {@code isX()} is no component, and could not be read back. */
  static <P> List<P> keepComponents(Class<?> type, List<P> properties, Function<P, String> name) {
    if (isOurs(type) && type.isRecord()) {
      List<String> components =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
      properties.removeIf(property -> !components.contains(name.apply(property)));
    }
    return properties;
  }

  static String whyNotWritten(Class<?> type) {
    return type.getName()
        + " has no JSON form of its own; write the Instance, Plan, PlanDiff or exception"
        + " that holds it, or copy its values to a type of yours";
  }

  static String whyNotRead(Class<?> type) {
    return type.getName()
        + " cannot be read by itself; read an Instance, or a SavedPlan and call toPlan";
  }

  private static boolean isOurs(Class<?> type) {
    return (type.getPackageName() + ".").startsWith("io.crossdock.");
  }

  /**
   * Tells what Jackson makes up from the bindings of the module and the host, which stand. Of
   * Jackson's own classes, a host may have chosen {@code toString()} or a converter.
   */
  private static boolean isGuess(Object binding) {
    String name = binding.getClass().getName();
    return Stream.of("com.fasterxml.jackson.databind.", "tools.jackson.databind.")
            .anyMatch(name::startsWith)
        && Stream.of("ToString", "Delegating", "Converting").noneMatch(name::contains);
  }
}
