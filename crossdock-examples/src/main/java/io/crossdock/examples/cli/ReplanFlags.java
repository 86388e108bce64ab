package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Replanning;
import io.crossdock.io.ClockTimes;
import io.crossdock.io.FactsJson;
import io.crossdock.io.PlanJson;
import io.crossdock.io.SavedPlan;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The plan to revise, and from when. */
final class ReplanFlags {
  @Option(
      names = "--previous",
      paramLabel = "PLAN.json",
      description = "The plan that was announced.")
  private @Nullable Path previous;

  @Option(
      names = "--now",
      paramLabel = "PERIOD|TIME",
      description = "The first period that can still change, or the time, like 10:15.")
  private @Nullable String now;

  @Option(
      names = "--facts",
      paramLabel = "FACTS.json",
      description = "What really happened before --now, where it was not as planned.")
  private @Nullable Path facts;

  @Option(
      names = "--change-price",
      paramLabel = "PRICE",
      description =
          "The price of changing one announced slot (default: three times the largest of the inbound, outbound and storage weights).")
  private @Nullable Double changePrice;

  /** The new plan holds the past as well, so {@code out} may name the previous one. */
  Replanning read(Instance day, @Nullable Path out, FileAccess files) {
    Path file = previous;
    if (file == null || now == null) {
      throw ExitStatus.badUsage("replanning needs both --previous and --now");
    }
    int period = period(now.strip(), day);
    SavedPlan saved = files.read(() -> PlanJson.read(file), file);
    if (file.equals(out)) {
      files.allowReplacing(file);
    }
    Replanning replanning = saved.replanning(day, period);
    Path happened = facts;
    if (happened != null) {
      replanning = replanning.withFacts(files.read(() -> FactsJson.read(happened, day), happened));
    }
    return changePrice == null ? replanning : replanning.withChangePrice(changePrice);
  }

  /** A period that is under way stands, so a time rounds up to the next one. */
  private static int period(String text, Instance day) {
    if (text.matches("-?[0-9]{1,9}")) {
      return Integer.parseInt(text);
    }
    ZonedDateTime time = ClockTimes.parse(text, day);
    return Math.max(0, day.clock().orElseThrow().periodFrom(time));
  }
}
