package io.crossdock;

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

  @Override
  public String toString() {
    return "[" + start + ", " + end + "]";
  }
}
