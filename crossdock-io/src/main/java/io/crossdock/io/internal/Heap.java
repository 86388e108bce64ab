package io.crossdock.io.internal;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import java.util.List;
import java.util.function.LongSupplier;

/** Turns a heap that is too small for a file into a refusal that names the size it needs. */
public final class Heap {
  private static final long MB = 1 << 20;
  private static final long STEP = 64 * MB;

  /** Measured on the densest day: load entries with names of a few letters. */
  private static final int BYTES_PER_DAY_BYTE = 24;

  /** A plan is read in order to be checked, so this covers both. */
  private static final int BYTES_PER_PLAN_BYTE = 7;

  private static final long BYTES_PER_CHECKED_MOVE = 400;
  private static final long BYTES_PER_CHECKED_ENTRY = 200;

  /** Work whose memory nothing holds on to once it has failed. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    /** Does it. */
    T run() throws E;
  }

  private Heap() {}

  /** Returns the bytes that it takes to read a day, or a list, of the size seen so far. */
  public static long forDay(Source source) {
    return source.bytesSeen() * BYTES_PER_DAY_BYTE;
  }

  /** Returns the bytes that it takes to read and check a plan of the size seen so far. */
  public static long forPlan(Source source) {
    return source.bytesSeen() * BYTES_PER_PLAN_BYTE;
  }

  /**
   * Returns the bytes that it takes to hold a day and a plan, and to check its moves and routes.
   */
  public static long forCheck(Instance day, int moves) {
    long entries =
        day.inbound().stream()
            .mapToLong(truck -> truck.load().size() + truck.shipments().size())
            .sum();
    return BYTES_PER_CHECKED_MOVE * moves + BYTES_PER_CHECKED_ENTRY * entries;
  }

  /** Does work that needs about so many bytes. It is tried, so no estimate refuses what fits. */
  public static <T, E extends Exception> T guard(String task, LongSupplier bytes, Work<T, E> work)
      throws E {
    try {
      return work.run();
    } catch (OutOfMemoryError e) {
      throw refusal(task, bytes.getAsLong());
    }
  }

  /** Where the estimate says that it should have fitted, the heap is shared or the estimate low. */
  private static InvalidInputException refusal(String task, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    long needed = (Math.max(bytes, heap + heap / 2) + STEP - 1) / STEP * STEP / MB;
    return new InvalidInputException(
        List.of(
            task
                + " needs a heap of about "
                + needed
                + " MB, and Java has "
                + heap / MB
                + " MB; start it with -Xmx"
                + needed
                + "m, or split the day"));
  }
}
