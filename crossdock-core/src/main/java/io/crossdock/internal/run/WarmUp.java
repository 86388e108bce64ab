package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * Tells whether the JIT compiler has yet to catch up with the search in this JVM. Until then steps
 * are several times slower, and the compiler makes better use of a spare core than a helper does.
 */
final class WarmUp {
  /** How much slower the search is until then. */
  static final double SLOWNESS = 4;

  private static final double SECONDS = 2;
  private static final DoubleAdder SEARCHED = new DoubleAdder();

  private WarmUp() {}

  /** Counted work never depends on what the JVM has done before. */
  static boolean isCold(Budget budget) {
    return budget.isTimed() && SEARCHED.sum() < SECONDS;
  }

  static void searched(Budget budget, double seconds) {
    SEARCHED.add(budget.isTimed() ? seconds : 0);
  }
}
