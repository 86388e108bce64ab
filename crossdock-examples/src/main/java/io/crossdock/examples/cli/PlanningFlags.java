package io.crossdock.examples.cli;

import static java.util.Optional.ofNullable;

import io.crossdock.Formulation;
import io.crossdock.PlanOptions;
import io.crossdock.Strategy;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to plan. */
final class PlanningFlags {
  @Option(
      names = "--strategy",
      paramLabel = "AUTO|EXACT|H1|H2",
      description = "How to plan (default: AUTO).")
  private Strategy strategy = Strategy.AUTO;

  @Option(
      names = "--solver",
      paramLabel = "highs|scip",
      description = "The solver (default: highs).")
  private @Nullable String solver;

  @Option(names = "--isolate", description = "Run the solver in a child process.")
  private @Nullable Boolean isolate;

  @Option(
      names = "--solver-megabytes",
      paramLabel = "MB",
      description = "The most memory for an isolated solver (default: no limit).")
  private @Nullable Integer solverMegabytes;

  @Option(
      names = "--formulation",
      paramLabel = "COMPACT|PAPER",
      description = "The model (default: COMPACT).")
  private @Nullable Formulation formulation;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest to plan for (default: 10).")
  private @Nullable Double seconds;

  @Option(
      names = "--work-limit",
      paramLabel = "UNITS",
      description =
          "Limit counted work and not time, so that the same command gives the same plan.")
  private @Nullable Long workLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads (default: the processors, up to 4).")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 0).")
  private @Nullable Long seed;

  @Option(
      names = "--robustness",
      paramLabel = "LEVEL",
      description = "Trade cost for slack against late trucks; try 1 (default: 0, none).")
  private @Nullable Double robustness;

  Strategy strategy() {
    return strategy;
  }

  PlanOptions options() {
    PlanOptions.Builder options = PlanOptions.builder();
    if (seconds != null) {
      options.timeLimit(timeLimit(seconds));
    }
    ofNullable(solver).ifPresent(name -> options.solver(name.toLowerCase(Locale.ROOT)));
    ofNullable(isolate).ifPresent(options::isolate);
    ofNullable(solverMegabytes).ifPresent(options::solverMegabytes);
    ofNullable(formulation).ifPresent(options::formulation);
    ofNullable(workLimit).ifPresent(options::workLimit);
    ofNullable(threads).ifPresent(options::threads);
    ofNullable(seed).ifPresent(options::seed);
    ofNullable(robustness).ifPresent(options::robustness);
    return options.build();
  }

  private Duration timeLimit(double limit) {
    if (workLimit != null) {
      throw ExitStatus.badUsage("--work-limit stands in place of --time-limit; give one of them");
    }
    if (!(limit > 0 && Double.isFinite(limit))) {
      throw ExitStatus.badUsage("--time-limit is " + limit + "; give a positive number of seconds");
    }
    return Duration.ofNanos((long) Math.ceil(limit * 1e9));
  }
}
