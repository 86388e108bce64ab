package io.crossdock.internal.solving;

import io.crossdock.InvalidInputException;
import io.crossdock.PlanOptions;
import io.crossdock.internal.isolation.IsolatedSolver;
import io.crossdock.spi.Solver;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Whether a call's solver runs in a child process, and in how much memory. */
record Isolation(boolean on, OptionalInt megabytes) {
  private static final String SWITCH = "crossdock.isolate";
  private static final String MEGABYTES = "crossdock.solver.megabytes";

  /** Reads the options, and for what they leave open the system properties. */
  static Isolation of(PlanOptions options) {
    boolean on = options.isolate().orElseGet(Isolation::switchedOn);
    OptionalInt megabytes = options.solverMegabytes();
    // A call that opts out of isolation opts out of the application's limit with it.
    if (megabytes.isEmpty() && options.isolate().orElse(true)) {
      megabytes = megabytesProperty();
    }
    if (!on && megabytes.isPresent()) {
      String source =
          options.solverMegabytes().isPresent()
              ? "solverMegabytes"
              : "system property " + MEGABYTES;
      throw fault(
          (source + " is " + megabytes.getAsInt() + ", but the solver is not isolated")
              + "; isolate it, or leave the limit out");
    }
    return new Isolation(on, megabytes);
  }

  Solver apply(Solver solver) {
    return on ? IsolatedSolver.of(solver, megabytes) : solver;
  }

  private static boolean switchedOn() {
    String value = System.getProperty(SWITCH, "false");
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default ->
          throw fault("system property " + SWITCH + " is \"" + value + "\"; give true or false");
    };
  }

  private static OptionalInt megabytesProperty() {
    String value = System.getProperty(MEGABYTES, "").strip();
    if (value.isEmpty()) {
      return OptionalInt.empty();
    }
    if (!value.matches("[0-9]{1,9}")
        || Integer.parseInt(value) < PlanOptions.MIN_SOLVER_MEGABYTES) {
      throw fault(
          ("system property " + MEGABYTES + " is \"" + value + "\"")
              + ("; give a whole number from " + PlanOptions.MIN_SOLVER_MEGABYTES));
    }
    return OptionalInt.of(Integer.parseInt(value));
  }

  private static InvalidInputException fault(String text) {
    return new InvalidInputException(List.of(text));
  }
}
