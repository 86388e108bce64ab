package io.crossdock.internal.run;

import io.crossdock.internal.bound.PriceAscent;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The stage that bounds a call's day truck by truck, and in a replan the whole instance too. */
final class TruckBound {
  static final String STAGE = "a better bound";

  /** This many of the ascent's numbers take the memory of one nonzero of a model. */
  private static final int NUMBERS_PER_NONZERO = 3;

  private TruckBound() {}

  /** Returns the memory that the stage takes, in nonzeros of a model; 0 if it will not run. */
  static long nonzeros(Call call, Budget budget) {
    Day day = call.incumbent.day;
    return runs(day, budget)
        ? 1
            + PriceAscent.size(Objects.requireNonNullElse(call.answer.unrevised(), day))
                / NUMBERS_PER_NONZERO
        : 0;
  }

  /** Claims its own memory, and does nothing if there is none. */
  static void claimAndRaise(Call call, Budget budget) {
    long nonzeros = nonzeros(call, budget);
    try (Memory.Claim room =
        nonzeros == 0 ? null : call.room.forOptional(STAGE, nonzeros, budget)) {
      if (room != null) {
        raise(call, budget);
      }
    }
  }

  /** Works in memory that the caller has claimed. */
  static void raise(Call call, Budget budget) {
    if (!runs(call.incumbent.day, budget)) {
      return;
    }
    call.bounded = true;
    Day whole = call.answer.unrevised();
    // This is decided first, because the second ascent finds its code compiled.
    boolean both = whole != null && runs(whole, budget);
    raise(
        call,
        call.incumbent.day,
        budget.share(both ? Time.REVISION_BOUND : 1),
        call.incumbent::raise);
    if (whole != null && both && !budget.isOver()) {
      raise(call, whole, budget, call.answer::raiseUnrevised);
    }
  }

  private static void raise(Call call, Day day, Budget budget, DoubleConsumer bounds) {
    call.optional(STAGE, () -> new PriceAscent(day).raise(budget, bounds));
  }

  private static boolean runs(Day day, Budget budget) {
    long size = PriceAscent.size(day);
    return budget.affords(Time.TRUCK_BOUND_SECONDS * size)
        && size / NUMBERS_PER_NONZERO <= ModelSize.limit(budget) / 2;
  }
}
