package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import java.util.function.Consumer;

/**
 * One piece of a call's work, which gives plans or bounds to an {@link Incumbent}. An {@link
 * Agenda} decides when each runs and for how long, and {@link Call#perform} runs and traces it.
 */
interface Stage {
  /** Returns what the stage gives, as in "Planning went on without a better bound". */
  String name();

  /** Works until it is done or the budget ends. */
  void run(Budget budget);

  /** Tells whether the call goes on, with a note, if the stage fails. */
  default boolean isOptional() {
    return true;
  }

  /** Returns the steps of the search so far, if the stage takes any. */
  default long steps() {
    return 0;
  }

  /** Returns an optional stage. */
  static Stage of(String name, Consumer<Budget> work) {
    return new Stage() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void run(Budget budget) {
        work.accept(budget);
      }
    };
  }
}
