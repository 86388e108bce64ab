package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.io.PlanJson;
import io.crossdock.io.SavedPlan;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "diff", description = "List how a day's plan differs from an earlier plan.")
final class DiffCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--previous",
      required = true,
      paramLabel = "PLAN.json",
      description = "The earlier plan.")
  private @Nullable Path previous;

  @Mixin private DayAndPlanInput input = new DayAndPlanInput();

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Instance day = input.day(terminal);
    Plan plan = input.plan().toPlan(day);
    Path file = Objects.requireNonNull(previous);
    SavedPlan earlier = new FileAccess().read(() -> PlanJson.read(file), file);
    PlanDiff diff = PlanDiff.between(earlier.replanning(day, 0), plan);
    if (diff.isEmpty()) {
      terminal.print("No change: every slot, door and move stands.");
    }
    for (PlanChange change : diff.changes()) {
      terminal.print(day.clock().map(change::describe).orElseGet(change::describe));
    }
    return ExitStatus.DONE;
  }
}
