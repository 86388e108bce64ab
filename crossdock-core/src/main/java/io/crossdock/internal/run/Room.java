package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One call's use of the heap that all calls share. A timed call makes do with what is free. A
 * counted one waits for all that it wants, so that its plan depends on neither heap nor neighbours.
 */
final class Room implements AutoCloseable {
  // What one thread's search holds, and the day with its plans about as much again.
  private static final long BYTES_PER_CELL = 12;
  private static final long BYTES_PER_LOT = 600;

  private final Answer answer;
  private volatile Memory.@Nullable Claim searches;
  private volatile int threads;

  Room(Answer answer, int threads) {
    this.answer = answer;
    this.threads = threads;
  }

  /** Claims what the search of a day needs. Returns false if the budget ends first. */
  boolean enter(Day day, Budget budget) {
    long cells = ((long) day.truckCount() + day.lotCount()) * day.periods();
    long each = BYTES_PER_CELL * cells + BYTES_PER_LOT * day.lotCount();
    long wanted = (threads + 1) * each;
    if (budget.isTimed() && threads > 1 && Memory.SEARCHES.holders() > 0) {
      // Further threads add little, so they leave as much again for later calls.
      try (Memory.Claim spare = Memory.SEARCHES.claimIfFree(wanted)) {
        searches = spare == null ? null : Memory.SEARCHES.claimIfFree(wanted);
      }
      if (searches != null) {
        return true;
      }
      threads = 1;
      wanted = 2 * each;
      noteWithout("further threads");
    }
    searches = Memory.SEARCHES.claim(wanted, budget);
    if (searches == null) {
      answer.note(
          "Other calls held the memory until the end; plan fewer at once, or give the JVM a larger heap.");
    }
    return searches != null;
  }

  /** Returns the most threads that may work at once. */
  int threads() {
    return threads;
  }

  /** Tells whether a helper may run beside a task. Counted work must not depend on their race. */
  boolean allowsHelper(Budget budget) {
    return budget.isTimed() && threads > 1;
  }

  /** Claims a model that a stage can do without. Returns null, with a note, if it must. */
  Memory.@Nullable Claim forOptional(String stage, long nonzeros, Budget budget) {
    if (!budget.isTimed() || Memory.SEARCHES.holders() <= 1) {
      return forRequired(stage, nonzeros, budget);
    }
    Memory.Claim claim = Memory.MODELS.claimIfFree(ModelSize.bytes(nonzeros));
    if (claim == null) {
      noteWithout(stage);
    }
    return claim;
  }

  /** Waits for room for a model. Returns null, with a note, if the budget ends first. */
  Memory.@Nullable Claim forRequired(String stage, long nonzeros, Budget budget) {
    Memory.Claim claim = Memory.MODELS.claim(ModelSize.bytes(nonzeros), budget);
    if (claim == null && !budget.isStopped()) {
      noteWithout(stage);
    }
    return claim;
  }

  private void noteWithout(String stage) {
    answer.note(
        ("Planning went on without " + stage + ": other calls held the memory; ")
            + "plan fewer at once, or give the JVM a larger heap.");
  }

  @Override
  public void close() {
    Optional.ofNullable(searches).ifPresent(Memory.Claim::close);
  }
}
