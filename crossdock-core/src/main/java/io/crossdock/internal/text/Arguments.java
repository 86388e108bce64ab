package io.crossdock.internal.text;

import io.crossdock.Fault;
import io.crossdock.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a null where it is passed, so that it is neither planned with nor met much later. */
public final class Arguments {
  private Arguments() {}

  /** Returns the value. */
  public static <T> T given(@Nullable T value, String name) {
    if (value == null) {
      throw missing(name, " is null; pass a value");
    }
    return value;
  }

  /** Returns an unmodifiable copy. */
  public static <T> List<T> allGiven(@Nullable List<T> values, String name) {
    for (T value : given(values, name)) {
      if (value == null) {
        throw missing(name, " holds a null; leave it out");
      }
    }
    return List.copyOf(given(values, name));
  }

  private static InvalidInputException missing(String name, String rest) {
    return InvalidInputException.of(
        List.of(Fault.builder(Fault.Kind.MISSING, name + rest).field(name).build()));
  }

  /** Returns the exception for one fault. */
  public static InvalidInputException refusal(String fault) {
    return new InvalidInputException(List.of(fault));
  }
}
