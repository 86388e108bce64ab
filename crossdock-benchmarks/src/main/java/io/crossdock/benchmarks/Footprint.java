package io.crossdock.benchmarks;

import io.crossdock.Strategy;
import io.crossdock.generate.SiteGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Whether calls end on time, and how memory grows with the day. */
final class Footprint {
  private Footprint() {}

  static void deadline(Bench bench) throws IOException {
    Table table = new Table("Strategy and solver", "Cost", "Seconds", "Peak MB");
    for (Strategy strategy : Strategy.values()) {
      for (String solver : List.of("highs", "scip")) {
        Contender contender = Contender.of(strategy, solver);
        Result result = Trial.median(bench, bench.largeDay("site-1000"), contender, 3, "-Xmx512m");
        table.row(contender, result.costCell(), result.seconds(), result.megabytes());
      }
    }
    table.write(bench, "deadline");
  }

  static void scale(Bench bench) throws IOException {
    Table table =
        new Table("Day", "Limit, s", "Heap, MB", "Cost", "Bound", "First plan, s", "Peak MB");
    row(bench, table, "site-1000", bench.largeDay("site-1000"), 10, 512);
    for (int trucks : new int[] {1250, 2500, 5000}) {
      Path day =
          bench.save("site-" + trucks, SiteGenerator.builder().trucks(trucks).build().generate(1));
      // The heap grows in step with the day, so a plan shows that this much is enough.
      row(bench, table, trucks + " trucks, generated", day, trucks * 60.0 / 5000, trucks * 2 / 5);
    }
    table.write(bench, "scale");
  }

  private static void row(Bench bench, Table table, String name, Path day, double seconds, int heap)
      throws IOException {
    Result result = Trial.median(bench, day, Contender.AUTO, seconds, "-Xmx" + heap + "m");
    table.row(
        name,
        seconds,
        heap,
        result.costCell(),
        result.bound(),
        result.firstPlan(),
        result.megabytes());
  }
}
