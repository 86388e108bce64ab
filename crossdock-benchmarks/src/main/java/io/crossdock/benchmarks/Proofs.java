package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How soon AUTO has a proof. */
final class Proofs {
  /** The doors and trucks of each side, and the pair limit, of the small days to prove. */
  private static final int[][] SMALL_DAYS = {
    {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {2, 4, 4}, {2, 4, 4}, {2, 4, 3},
    {2, 4, 3}, {2, 4, 2}, {3, 6, 4}, {3, 6, 4}
  };

  private record Setting(String name, String solver, boolean warm) {}

  private Proofs() {}

  /** A run that ends at the limit counts as the limit, which can only understate the ratio. */
  static void ofPaperDays(Bench bench) throws IOException {
    List<Setting> settings =
        List.of(
            new Setting("highs", "highs", false),
            new Setting("highs, warm", "highs", true),
            new Setting("scip", "scip", false));
    List<String> header = new ArrayList<>(List.of("Day"));
    settings.forEach(setting -> header.addAll(List.of("PAPER " + setting.name, "AUTO", "Ratio")));
    Table table = new Table(header);
    double[] logRatios = new double[settings.size()];
    List<Bench.Case> days = smallDays(bench);
    for (Bench.Case day : days) {
      List<Object> row = new ArrayList<>(List.of(day.name()));
      for (int s = 0; s < settings.size(); s++) {
        String solver = settings.get(s).solver;
        String[] flags = settings.get(s).warm ? new String[] {Trial.WARM} : new String[0];
        Result printed = Trial.median(bench, day.file(), Contender.asPrinted(solver), 20, flags);
        Result auto =
            Trial.median(bench, day.file(), Contender.of(Strategy.AUTO, solver), 20, flags);
        row.addAll(
            List.of(timeToProof(printed), timeToProof(auto), printed.seconds() / auto.seconds()));
        logRatios[s] += Math.log(printed.seconds() / auto.seconds()) / days.size();
      }
      table.row(row.toArray());
    }
    List<Object> means = new ArrayList<>(List.of("Geometric mean"));
    for (double logRatio : logRatios) {
      means.addAll(List.of("", "", Math.exp(logRatio)));
    }
    table.row(means.toArray());
    table.write(bench, "proof");
  }

  /** Gives a minute to site days of 30 trucks. */
  static void ofSiteDays(Bench bench) throws IOException {
    Table table = new Table("Day", "Cost", "Bound", "Seconds");
    List<Bench.Case> days = new ArrayList<>(bench.largeDays());
    days.removeIf(day -> !day.name().equals("site-30"));
    days.addAll(Quality.generated(bench, 30, 5));
    for (Bench.Case day : days) {
      Result result = Trial.median(bench, day.file(), Contender.AUTO, 60);
      table.row(day.name(), result.costCell(), result.bound(), timeToProof(result));
    }
    table.write(bench, "minute");
  }

  /** These are none of the days that the tests know. */
  private static List<Bench.Case> smallDays(Bench bench) throws IOException {
    List<Bench.Case> days = new ArrayList<>();
    for (int[] shape : SMALL_DAYS) {
      int seed = Bench.FIRST_SEED + days.size();
      String name = "paper-" + 2 * shape[0] + "d-" + 2 * shape[1] + "t-m" + shape[2] + "-" + seed;
      Instance day =
          PaperExperiments.site(shape[0], shape[1]).pairLimit(shape[2]).build().generate(seed);
      days.add(new Bench.Case(name, bench.save(name, day), Double.NaN, Double.NaN));
    }
    return days;
  }

  private static String timeToProof(Result result) {
    return (result.outcome().equals("OPTIMAL") ? "" : "over ") + Table.number(result.seconds());
  }
}
