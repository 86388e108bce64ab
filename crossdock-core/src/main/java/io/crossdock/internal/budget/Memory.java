package io.crossdock.internal.budget;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part of the heap that all calls in this JVM share, by estimates that they claim before they
 * allocate. Claims are served in order. Thread-safe.
 */
public final class Memory {
  /** For what a call needs throughout: its day, its searches and its plans. */
  public static final Memory SEARCHES =
      new Memory((long) (0.35 * Runtime.getRuntime().maxMemory()));

  /** For linear models. No holder of this waits for more, so no two calls wait for each other. */
  public static final Memory MODELS = new Memory((long) (0.4 * Runtime.getRuntime().maxMemory()));

  private static final long POLL_MILLIS = 10;

  private final long capacity;
  private final Set<Claim> held = new HashSet<>();
  private final Deque<Claim> waiting = new ArrayDeque<>();
  private long used;

  /** Bytes that are held until this is closed. */
  public final class Claim implements AutoCloseable {
    private final long bytes;

    private Claim(long bytes) {
      this.bytes = bytes;
    }

    @Override
    public void close() {
      synchronized (Memory.this) {
        used -= held.remove(this) ? bytes : 0;
        Memory.this.notifyAll();
      }
    }
  }

  Memory(long capacity) {
    this.capacity = capacity;
  }

  /** Returns a claim if the bytes are free and nobody waits, else null. */
  public synchronized @Nullable Claim claimIfFree(long bytes) {
    return waiting.isEmpty() && used + bytes <= capacity ? grant(new Claim(bytes)) : null;
  }

  /**
   * Waits for the bytes, or for more than there are until nobody holds any. Waiting costs a counted
   * budget nothing. Returns null if the budget ends first.
   */
  public synchronized @Nullable Claim claim(long bytes, Budget budget) {
    Claim claim = new Claim(bytes);
    waiting.add(claim);
    try {
      while (!claim.equals(waiting.peek()) || (used + bytes > capacity && !held.isEmpty())) {
        if (budget.isOver()) {
          return null;
        }
        wait(POLL_MILLIS);
      }
      return grant(claim);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      waiting.remove(claim);
      notifyAll();
    }
  }

  /** Returns how many claims are held. */
  public synchronized int holders() {
    return held.size();
  }

  private Claim grant(Claim claim) {
    held.add(claim);
    used += claim.bytes;
    return claim;
  }
}
