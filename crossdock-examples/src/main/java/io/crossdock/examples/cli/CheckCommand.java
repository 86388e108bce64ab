package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.io.SavedPlan;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description =
        "Check a plan against every rule of its day, and its claimed objective and bound.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private DayAndPlanInput input = new DayAndPlanInput();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Instance day = input.day(terminal);
    SavedPlan saved = input.plan();
    List<String> faults = saved.faults(day);
    if (faults.isEmpty()) {
      terminal.print("valid, cost " + Words.number(saved.toPlan(day).objective()));
      return ExitStatus.DONE;
    }
    terminal.print("The plan has " + Words.count(faults.size(), "fault") + ":");
    faults.forEach(fault -> terminal.print("- " + fault));
    return ExitStatus.FAILURE;
  }
}
