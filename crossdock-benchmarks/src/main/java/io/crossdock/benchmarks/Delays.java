package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.io.InstanceJson;
import io.crossdock.simulate.StressTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What slack in advance saves when trucks are late. */
final class Delays {

  private Delays() {}

  private record Stressed(double planned, double simulated, double worst) {}

  static void robust(Bench bench) throws IOException {
    Table table =
        new Table(
            "Day",
            "Robustness",
            "Planned cost",
            "Simulated mean",
            "95th percentile",
            "Share of the extra cost saved");
    for (String name : List.of("site-200", "site-500")) {
      Instance day = InstanceJson.read(bench.largeDay(name));
      Stressed plain = stress(bench, day, 0);
      for (double level : new double[] {0, 1, 2}) {
        Stressed result = level == 0 ? plain : stress(bench, day, level);
        table.row(
            name,
            level,
            result.planned,
            result.simulated,
            result.worst,
            Table.percent(plain.simulated - result.simulated, plain.simulated - plain.planned));
      }
    }
    table.write(bench, "robust");
  }

  private static Stressed stress(Bench bench, Instance day, double level) {
    List<Stressed> runs = new ArrayList<>();
    for (int seed = 0; seed < bench.seeds(); seed++) {
      Plan plan =
          Planner.plan(
              day, Strategy.AUTO, Contender.AUTO.options(10, seed).robustness(level).build());
      var cost =
          StressTest.builder()
              .runs(500)
              .loadDifferenceProbability(0)
              .seed(1000L + seed)
              .criticalTrucks(0)
              .build()
              .run(plan)
              .cost();
      runs.add(new Stressed(plan.objective(), cost.mean(), cost.percentile95()));
    }
    return new Stressed(
        Result.median(runs, Stressed::planned),
        Result.median(runs, Stressed::simulated),
        Result.median(runs, Stressed::worst));
  }
}
