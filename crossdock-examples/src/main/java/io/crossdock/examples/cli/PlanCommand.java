package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Warning;
import io.crossdock.Warnings;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Plan a day, or revise its plan. Ctrl-C keeps the best plan so far.")
final class PlanCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interruption interruption;
  private final HeapWatch heap;

  @Parameters(arity = "0..1", paramLabel = "DAY.json", description = "The day.")
  private @Nullable Path json;

  @Mixin private PlanningFlags planning = new PlanningFlags();
  @Mixin private SearchFlags search = new SearchFlags();
  @Mixin private RemedyFlags remedies = new RemedyFlags();
  @Mixin private PlanOutputs outputs = new PlanOutputs();

  @ArgGroup(validate = false, order = 1, heading = "%nReplanning:%n")
  private @Nullable ReplanFlags replan;

  @Mixin private DayInput input = new DayInput();

  PlanCommand(Terminal terminal, Interruption interruption, HeapWatch heap) {
    this.heap = heap;
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws IOException {
    FileAccess files = new FileAccess();
    PlanOptions options = planning.options();
    List<Warning> fromReading = new ArrayList<>();
    Instance day = input.read(json, files, fromReading::add);
    heap.plans(day);
    fromReading.forEach(terminal::warn);
    Warnings.about(day).forEach(terminal::warn);
    if (replan != null) {
      options = options.toBuilder().replanning(replan.read(day, outputs.json(), files)).build();
    }
    options = search.addTo(options, day, outputs.json(), files);
    outputs.check(files);
    Planner.loadSolver(options);

    boolean printsJson = FileAccess.isStandardOutput(outputs.json());
    PlanOptions chosen = options;
    Plan plan =
        remedies.plan(
            day, each -> plan(each, chosen), printsJson ? terminal::error : terminal::print);
    Warnings.about(plan).forEach(terminal::warn);
    Replanning previous = options.replanning().orElse(null);
    outputs.write(plan, previous, files);
    if (printsJson) {
      terminal.raw().print(PlanJson.toJson(plan));
    } else {
      new PlanSummary(plan, new RoundedWishes(fromReading), terminal)
          .print(previous, files.outputs());
    }
    return ExitStatus.DONE;
  }

  private Plan plan(Instance day, PlanOptions options) {
    PlanJob job = Planner.start(day, planning.strategy(), options);
    heap.watch(job);
    interruption.onSignal(job::stop);
    if (terminal.isInteractive()) {
      ProgressLine.follow(job, terminal);
    }
    return job.await();
  }
}
