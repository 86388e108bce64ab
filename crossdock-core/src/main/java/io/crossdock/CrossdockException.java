package io.crossdock;

import org.jspecify.annotations.Nullable;

/** The root of the failures that Crossdock reports. Each message says what to do next. */
public abstract class CrossdockException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CrossdockException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
