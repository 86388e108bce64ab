package io.crossdock.internal.solving;

import io.crossdock.linear.LinearModel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts, by solver name, the abandoned solves that still hold a processor and memory. */
final class OverdueSolves {
  /** Models with more variables and nonzeros than this are the ones that overrun for long. */
  static final int LARGE_MODEL = 100_000;

  static final int CAP_FOR_LARGE = 2;
  static final int CAP_FOR_SMALL = 16;

  private static final Map<String, Integer> COUNTS = new ConcurrentHashMap<>();

  private OverdueSolves() {}

  static boolean admit(String solver, LinearModel model) {
    boolean large = (long) model.variableCount() + model.nonzeroCount() > LARGE_MODEL;
    return count(solver) < (large ? CAP_FOR_LARGE : CAP_FOR_SMALL);
  }

  static int count(String solver) {
    return COUNTS.getOrDefault(solver, 0);
  }

  static void add(String solver) {
    COUNTS.merge(solver, 1, Integer::sum);
  }

  static void remove(String solver) {
    COUNTS.computeIfPresent(solver, (name, count) -> count == 1 ? null : count - 1);
  }
}
