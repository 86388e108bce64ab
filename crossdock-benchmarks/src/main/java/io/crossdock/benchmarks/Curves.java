package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Strategy;
import io.crossdock.benchmarks.timefold.TimefoldPeer;
import io.crossdock.internal.run.Run;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The cost of a job's best plan against time, in a JVM that has planned the day before. */
final class Curves {
  private static final int SECONDS = 10;
  private static final int WARM_UP_SECONDS = 10;
  private static final List<String> DAYS =
      List.of(
          "large/site-200",
          "large/site-1000",
          "shapes/fine-1000",
          "real-large/site-200",
          "real-large/site-1000",
          "queues/queue-200");

  /** The chart shows costs up to so many percent above the final one. */
  private static final double HIGHEST_SHOWN = 60;

  private Curves() {}

  static void run(Bench bench) throws IOException {
    Table table = new Table("Day", "First plan, s", "After 1 s", "After 3 s", "Final cost");
    Chart chart =
        new Chart(
            "Cost of the best plan during a 10 s job",
            Chart.logarithmic("seconds"),
            Chart.linear("% above Crossdock's final cost"));
    for (String name : DAYS) {
      if (!bench.only().isEmpty() && !bench.only().contains(name)) {
        continue;
      }
      Instance day = InstanceJson.read(bench.cases().resolve(name + ".json"));
      curve(bench, day, WARM_UP_SECONDS, -1);
      List<NavigableMap<Double, Double>> runs = new ArrayList<>();
      for (int seed = 0; seed < bench.seeds(); seed++) {
        runs.add(curve(bench, day, SECONDS, seed));
      }
      table.row(
          name,
          Result.median(runs, NavigableMap::firstKey),
          Table.percent(Result.median(runs, run -> above(run, 1)), 1),
          Table.percent(Result.median(runs, run -> above(run, 3)), 1),
          Result.median(runs, Curves::last));
      if (name.startsWith("large/")) {
        String label = name.substring(name.indexOf('/') + 1);
        TimefoldPeer.scores(day, Duration.ofSeconds(WARM_UP_SECONDS));
        plot(chart, label + ", Crossdock", runs.get(0), last(runs.get(0)));
        plot(
            chart,
            label + ", Timefold",
            TimefoldPeer.scores(day, Duration.ofSeconds(SECONDS)),
            last(runs.get(0)));
      }
    }
    table.write(bench, "curves");
    chart.write(bench, "cost-against-time");
  }

  /** Returns the cost by the second at which it was reached. */
  private static NavigableMap<Double, Double> curve(
      Bench bench, Instance day, double seconds, int seed) {
    NavigableMap<Double, Double> costs = new ConcurrentSkipListMap<>();
    List<Runnable> listeners = new CopyOnWriteArrayList<>();
    Run run =
        new Run(
            day,
            Strategy.AUTO,
            Contender.AUTO.options(seconds, seed).build(),
            bench.tuning(),
            () -> listeners.forEach(Runnable::run));
    listeners.add(
        () -> run.objective().ifPresent(cost -> costs.put(Result.seconds(run.elapsed()), cost)));
    run.execute();
    return costs;
  }

  private static double last(NavigableMap<Double, Double> costs) {
    return costs.lastEntry().getValue();
  }

  private static double above(NavigableMap<Double, Double> costs, double seconds) {
    Map.Entry<Double, Double> then = costs.floorEntry(seconds);
    return then == null ? Double.POSITIVE_INFINITY : then.getValue() / last(costs) - 1;
  }

  private static void plot(
      Chart chart, String name, NavigableMap<Double, Double> costs, double base) {
    for (int k = 0; k <= 30; k++) {
      double seconds = SECONDS * Math.pow(100, k / 30.0 - 1);
      Map.Entry<Double, Double> then = costs.floorEntry(seconds);
      double percent = then == null ? Double.POSITIVE_INFINITY : 100 * (then.getValue() / base - 1);
      chart.add(name, seconds, percent <= HIGHEST_SHOWN ? percent : Double.NaN);
    }
  }
}
