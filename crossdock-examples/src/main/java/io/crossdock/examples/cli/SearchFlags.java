package io.crossdock.examples.cli;

import io.crossdock.Ending;
import io.crossdock.Instance;
import io.crossdock.PlanOptions;
import io.crossdock.io.PlanJson;
import io.crossdock.io.SavedPlan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the search starts, and when it ends before its limit. */
final class SearchFlags {
  @Option(
      names = "--no-improvement-time",
      paramLabel = "SECONDS",
      description = "End after this long with no better plan.")
  private @Nullable Double seconds;

  @Option(
      names = "--no-improvement-work",
      paramLabel = "UNITS",
      description = "The same under --work-limit.")
  private @Nullable Long work;

  @Option(
      names = "--target-gap",
      paramLabel = "PERCENT",
      description = "End once the gap to the bound is this or less.")
  private @Nullable Double gap;

  @Option(
      names = "--start-from",
      paramLabel = "PLAN.json",
      description = "A plan to start from; nothing of it is fixed.")
  private @Nullable Path start;

  /** The result improves on the start, so {@code out} may name that file. */
  PlanOptions addTo(PlanOptions base, Instance day, @Nullable Path out, FileAccess files) {
    PlanOptions.Builder options = base.toBuilder();
    if (seconds != null) {
      if (work != null) {
        throw ExitStatus.badUsage("give one of --no-improvement-time and --no-improvement-work");
      }
      if (!(seconds > 0 && Double.isFinite(seconds))) {
        throw ExitStatus.badUsage(
            "--no-improvement-time is " + seconds + "; give a positive number of seconds");
      }
      options.noImprovementTime(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    Optional.ofNullable(work).ifPresent(options::noImprovementWork);
    if (gap != null) {
      if (!(gap >= 0 && gap < 100)) {
        throw ExitStatus.badUsage(
            "--target-gap is " + gap + "; give a percentage from 0 to below 100");
      }
      options.targetGap(gap / 100);
    }
    Path file = start;
    if (file != null) {
      SavedPlan saved = files.read(() -> PlanJson.read(file), file);
      if (file.equals(out)) {
        files.allowReplacing(file);
      }
      options.start(saved.start(day));
    }
    return options.build();
  }

  static String describe(Ending ending) {
    return switch (ending) {
      case PROVEN -> "with a proof";
      case TIME_LIMIT -> "at the time limit";
      case WORK_LIMIT -> "at the work limit";
      case STOPPED -> "when it was stopped";
      case NO_IMPROVEMENT -> "when no better plan came";
      case GAP -> "at the target gap";
      case EXHAUSTED -> "with nothing left to try";
    };
  }
}
