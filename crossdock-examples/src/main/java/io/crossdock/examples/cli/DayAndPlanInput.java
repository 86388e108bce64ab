package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.io.PlanJson;
import io.crossdock.io.SavedPlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A day and a saved plan for it. */
final class DayAndPlanInput {
  @Parameters(
      arity = "1..2",
      paramLabel = "[DAY.json] PLAN.json",
      hideParamSyntax = true,
      description = "The day, unless it is given as CSV, and the plan.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private DayInput day = new DayInput();

  private final FileAccess files = new FileAccess();

  Instance day(Terminal terminal) {
    if (paths.size() == 1 && !day.isCsv()) {
      throw ExitStatus.badUsage("a file is missing; give both DAY.json and PLAN.json");
    }
    return day.read(paths.size() == 2 ? paths.get(0) : null, files, terminal::warn);
  }

  SavedPlan plan() {
    Path file = paths.get(paths.size() - 1);
    return files.read(() -> PlanJson.read(file), file);
  }
}
