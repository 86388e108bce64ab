package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "carry",
    description = "Write the next day, with what a plan leaves behind added to its stock.")
final class CarryCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "2..3",
      paramLabel = "DAY.json PLAN.json [NEXT.json]",
      hideParamSyntax = true,
      description = "Today, its plan, and the next day unless that is given as lists.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private DayOutput output = new DayOutput();
  @Mixin private DayInput input = new DayInput();

  CarryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (paths.size() == 2 && !input.isCsv()) {
      throw ExitStatus.badUsage("the next day is missing; give NEXT.json, or --trucks and --loads");
    }
    FileAccess files = new FileAccess();
    Instance today =
        files.read(() -> InstanceJson.read(paths.get(0), terminal::warn), paths.get(0));
    Plan plan = files.read(() -> PlanJson.read(paths.get(1)), paths.get(1)).toPlan(today);
    Instance next = input.read(paths.size() == 3 ? paths.get(2) : null, files, terminal::warn);
    output.write(plan.carryOver(next, terminal::warn), files, terminal);
    long pallets = plan.leftBehind().stream().mapToLong(Route::pallets).sum();
    terminal.error("Added " + Words.count(pallets, "pallet") + " to the next day's stock.");
    return ExitStatus.DONE;
  }
}
