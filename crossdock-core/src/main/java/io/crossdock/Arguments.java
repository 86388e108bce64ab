package io.crossdock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a null where it is passed, so that it is neither planned with nor met much later. */
final class Arguments {
  private Arguments() {}

  static <T> T given(@Nullable T value, String name) {
    if (value == null) {
      throw refusal(name + " is null; pass a value");
    }
    return value;
  }

  /** Returns an unmodifiable copy. */
  static <T> List<T> allGiven(@Nullable List<T> values, String name) {
    for (T value : given(values, name)) {
      if (value == null) {
        throw refusal(name + " holds a null; leave it out");
      }
    }
    return List.copyOf(given(values, name));
  }

  static InvalidInputException refusal(String fault) {
    return new InvalidInputException(List.of(fault));
  }
}
