package io.crossdock;

import org.jspecify.annotations.Nullable;

/**
 * The periods {@code start} to {@code end - 1}. An {@link Instance} validates its windows, so that
 * it can name the truck at fault.
 *
 * @param start the first period
 * @param end the first period after the window
 */
public record Window(int start, int end) {
  /** Returns the number of periods. */
  public int length() {
    return end - start;
  }

  /** Tells whether a period lies in the window. */
  public boolean contains(int period) {
    return start <= period && period < end;
  }

  // Written out, because a fresh JVM takes 30 ms to link its first generated equals.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Window window && start == window.start && end == window.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  @Override
  public String toString() {
    return "[" + start + ", " + end + "]";
  }
}
