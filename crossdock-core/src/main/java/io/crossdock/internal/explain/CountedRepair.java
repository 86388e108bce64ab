package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.Reason.Kind;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Effort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loosens a day until counting finds nothing against it. It clears one kind of shortfall at a time
 * in three ways, and keeps the smallest: by raising the limit; by giving trucks more time and then
 * raising it; and by giving them more time and then leaving some for another day.
 */
final class CountedRepair {

  private static final double COUNT_SECONDS_PER_CELL = 2e-8;

  private static final int MOST_STAGES = 30;
  private static final int MOST_ROUNDS = 200;

  /** More time for some trucks can crowd others without end, so after this the limit gives way. */
  private static final int ROUNDS_OF_MORE_TIME = 8;

  private CountedRepair() {}

  /** Returns the loosened day, or null if none was reached. */
  static @Nullable Instance of(Counts first, Budget budget) {
    Day given = first.day;
    Counts counts = first;
    for (int stage = 0; stage < MOST_STAGES && !counts.shortfalls.isEmpty(); stage++) {
      Kind kind = counts.shortfalls.get(0).kind();
      Counts raised = clear(counts, kind, 0, false, budget);
      Counts extended = clear(counts, kind, ROUNDS_OF_MORE_TIME, false, budget);
      Counts best = effort(given, raised) < effort(given, extended) ? raised : extended;
      for (int rounds = 0;
          kind == Kind.DOORS && rounds <= ROUNDS_OF_MORE_TIME;
          rounds += ROUNDS_OF_MORE_TIME) {
        Counts rebooked = clear(counts, kind, rounds, true, budget);
        best = effort(given, rebooked) < effort(given, best) ? rebooked : best;
      }
      counts = best;
      if (counts == null) {
        return null;
      }
    }
    return counts.shortfalls.isEmpty() ? counts.day.instance() : null;
  }

  /** A way that brings on other shortfalls only looks cheap, so what they miss counts too. */
  private static long effort(Day given, @Nullable Counts counts) {
    if (counts == null) {
      return Long.MAX_VALUE;
    }
    long effort = new Difference(given, counts.day).effort();
    for (Shortfall shortfall : counts.shortfalls) {
      effort += shortfall.missing() * (shortfall.kind() == Kind.DOORS ? Effort.DOOR_PERIOD : 1);
    }
    return effort;
  }

  private static @Nullable Counts clear(
      Counts first, Kind kind, int moreTime, boolean rebooks, Budget budget) {
    Counts counts = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Shortfall> open = counts.shortfalls.stream().filter(s -> s.kind() == kind).toList();
      if (open.isEmpty()) {
        return counts;
      }
      if (budget.isOver()) {
        return null;
      }
      Day day = counts.day;
      Relief relief = new Relief(counts);
      for (Shortfall shortfall : open) {
        Shortfall.Cause cause = shortfall.cause();
        if (!(round < moreTime && cause.giveTime(shortfall, relief))
            && !(rebooks && cause.rebook(shortfall, relief))) {
          cause.raiseLimit(shortfall, relief);
        }
      }
      Instance next = relief.loosening.toInstance();
      if (next.equals(day.instance())) {
        return null;
      }
      counts = new Counts(day.withInstance(next));
      budget.spend(COUNT_SECONDS_PER_CELL * day.periods() * (day.truckCount() + day.lotCount()));
    }
    return null;
  }
}
