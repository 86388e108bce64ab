package io.crossdock.internal.run;

import io.crossdock.internal.bound.PriceAscent;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import java.util.Objects;

/** The stage that bounds a call's day truck by truck, and in a replan the whole instance too. */
final class TruckBound {

  /** The seconds for the bound truck by truck, for each of its numbers. */
  private static final double TRUCK_BOUND_SECONDS = 7e-6;

  /** A revision's share of the stage, if the whole instance follows. */
  private static final double REVISION_BOUND = 0.6;

  static final String NAME = "a better bound";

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

  /** Returns the stage for a caller that has claimed its memory. */
  static Stage inClaimedMemory(Call call) {
    return Stage.of(NAME, budget -> raise(call, budget));
  }

  /** Returns a stage that claims its own memory, and does nothing if there is none. */
  static Stage inOwnMemory(Call call) {
    return Stage.of(NAME, budget -> claimAndRaise(call, budget));
  }

  private static void claimAndRaise(Call call, Budget budget) {
    long nonzeros = nonzeros(call, budget);
    try (Memory.Claim room = nonzeros == 0 ? null : call.room.forOptional(NAME, nonzeros, budget)) {
      if (room != null) {
        raise(call, budget);
      }
    }
  }

  private static void raise(Call call, Budget budget) {
    if (!runs(call.incumbent.day, budget)) {
      return;
    }
    call.bounded = true;
    Day whole = call.answer.unrevised();
    // This is decided first, because the second ascent finds its code compiled.
    boolean both = whole != null && runs(whole, budget);
    new PriceAscent(call.incumbent.day)
        .raise(budget.share(both ? REVISION_BOUND : 1), call.incumbent::raise);
    if (whole != null && both && !budget.isOver()) {
      new PriceAscent(whole).raise(budget, call.answer::raiseUnrevised);
    }
  }

  /** Returns the least time in which the stage is worth starting. */
  static double seconds(Day day) {
    return Budget.inColdCode(TRUCK_BOUND_SECONDS * PriceAscent.size(day));
  }

  private static boolean runs(Day day, Budget budget) {
    long size = PriceAscent.size(day);
    return budget.affords(TRUCK_BOUND_SECONDS * size)
        && size / NUMBERS_PER_NONZERO <= ModelSize.limit(budget) / 2;
  }
}
