package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.PlanJob;
import org.jspecify.annotations.Nullable;

/** Turns a heap that runs out during a command into a refusal that names the size it needs. */
final class HeapWatch {
  private static final long MB = 1 << 20;
  private static final long STEP = 64 * MB;

  /** What planning was seen to need, with room to spare, on days at the limits. */
  private static final long BYTES_PER_LOAD_ENTRY = 400;

  private static final long BYTES_PER_CELL = 32;

  /** Let go when the heap runs out, so that there is room to say so. */
  @SuppressWarnings("UnusedVariable")
  private volatile byte @Nullable [] reserve;

  private volatile @Nullable PlanJob job;
  private long estimate;

  /** Notes the day that is about to be planned. */
  void plans(Instance day) {
    long entries =
        day.stock().size()
            + day.inbound().stream()
                .mapToLong(truck -> truck.load().size() + truck.shipments().size())
                .sum();
    long cells = (day.trucks().size() + entries) * day.periods();
    estimate = STEP + BYTES_PER_LOAD_ENTRY * entries + BYTES_PER_CELL * cells;
    reserve = new byte[(int) (2 * MB)];
  }

  void watch(PlanJob started) {
    job = started;
  }

  /** A job whose own thread dies for lack of memory would otherwise be awaited for ever. */
  void onThreadDeath(Thread thread, Throwable failure) {
    PlanJob running = job;
    if (running != null && failure instanceof OutOfMemoryError) {
      reserve = null;
      running.stop();
      running.future().completeExceptionally(failure);
    } else {
      System.err.print("Exception in thread \"" + thread.getName() + "\" ");
      failure.printStackTrace(System.err);
    }
  }

  /** Returns the refusal, once the heap has run out. */
  String refusal() {
    reserve = null;
    long heap = Runtime.getRuntime().maxMemory();
    long needed = (Math.max(estimate, 2 * heap) + STEP - 1) / STEP * STEP / MB;
    return "this needs a heap of about "
        + needed
        + " MB, and Java has "
        + heap / MB
        + " MB; run it with JAVA_OPTS=-Xmx"
        + needed
        + "m, or split the day";
  }
}
