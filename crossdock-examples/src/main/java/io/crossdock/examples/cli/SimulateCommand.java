package io.crossdock.examples.cli;

import static java.util.Optional.ofNullable;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.simulate.DelayImpact;
import io.crossdock.simulate.Statistic;
import io.crossdock.simulate.StressReport;
import io.crossdock.simulate.StressTest;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Play a plan out many times, with late trucks and loads that differ.")
final class SimulateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--runs", paramLabel = "N", description = "Days to play (default: 500).")
  private @Nullable Integer runs;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 0).")
  private @Nullable Long seed;

  @Option(
      names = "--late-probability",
      paramLabel = "P",
      description = "The chance that a truck is late (default: 0.2).")
  private @Nullable Double lateProbability;

  @Option(
      names = "--mean-delay",
      paramLabel = "PERIODS",
      description = "A late truck's mean delay (default: 2).")
  private @Nullable Double meanDelay;

  @Option(
      names = "--load-difference-probability",
      paramLabel = "P",
      description = "The chance that a lot differs from its notice (default: 0.05).")
  private @Nullable Double loadDifferenceProbability;

  @Option(
      names = "--max-load-difference",
      paramLabel = "PALLETS",
      description = "The most by which it differs (default: 2).")
  private @Nullable Integer maxLoadDifference;

  @Option(
      names = "--critical-trucks",
      paramLabel = "N",
      description = "Trucks to list whose delay hurts most (default: 10).")
  private @Nullable Integer criticalTrucks;

  @Mixin private DayAndPlanInput input = new DayAndPlanInput();

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    StressTest.Builder builder = StressTest.builder();
    ofNullable(runs).ifPresent(builder::runs);
    ofNullable(seed).ifPresent(builder::seed);
    ofNullable(lateProbability).ifPresent(builder::lateProbability);
    ofNullable(meanDelay).ifPresent(builder::meanDelay);
    ofNullable(loadDifferenceProbability).ifPresent(builder::loadDifferenceProbability);
    ofNullable(maxLoadDifference).ifPresent(builder::maxLoadDifference);
    ofNullable(criticalTrucks).ifPresent(builder::criticalTrucks);
    StressTest test = builder.build();
    Instance day = input.day(terminal);
    Plan plan = input.plan().toPlan(day);
    print(terminal.isInteractive() ? runWatched(test, plan) : test.run(plan));
    return ExitStatus.DONE;
  }

  private StressReport runWatched(StressTest test, Plan plan) {
    AtomicInteger shown = new AtomicInteger(-1);
    try {
      return test.run(
          plan,
          share -> {
            int percent = (int) (100 * share);
            if (shown.getAndSet(percent) != percent) {
              terminal.status("Simulating: " + percent + "%");
            }
          });
    } finally {
      terminal.status("");
    }
  }

  private void print(StressReport report) {
    terminal.print(
        "Played "
            + Words.count(report.runs(), "day")
            + ". The plan costs "
            + Words.number(report.plannedCost())
            + " if nothing goes wrong.");
    terminal.print("");
    Table measures = new Table("<>>>").row("Per day", "Expected", "95th percentile", "Worst");
    measure(measures, "Cost", report.cost());
    measure(measures, "Lateness (periods)", report.lateness());
    measure(measures, "Extra storage (pallets)", report.extraStorage());
    measure(measures, "Short-loaded trucks", report.shortLoadedTrucks());
    measure(measures, "Missing pallets", report.missingPallets());
    measure(measures, "Storage overflow (pallets)", report.storageOverflow());
    measures.print(terminal, "");
    if (!report.criticalTrucks().isEmpty()) {
      terminal.print("");
      terminal.print("Trucks whose delay hurts most:");
      Table trucks = new Table("<>>").row("Truck", "Periods late", "Extra cost");
      for (DelayImpact impact : report.criticalTrucks()) {
        trucks.row(impact.truck().id(), impact.delay(), Words.number(impact.extraCost()));
      }
      trucks.print(terminal, "  ");
    }
  }

  private static void measure(Table table, String name, Statistic statistic) {
    table.row(
        name,
        Words.fixed(statistic.mean(), 2),
        Words.number(statistic.percentile95()),
        Words.number(statistic.max()));
  }
}
