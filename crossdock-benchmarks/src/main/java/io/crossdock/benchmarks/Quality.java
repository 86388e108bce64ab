package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How good AUTO's plans and bounds are, and how soon it has a proof. */
final class Quality {
  private static final String HEAP = "-Xmx512m";

  /** The doors and trucks of each side, and the pair limit, of the small days to prove. */
  private static final int[][] SMALL_DAYS = {
    {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {4, 8, 4}, {2, 4, 4}, {2, 4, 4}, {2, 4, 3},
    {2, 4, 3}, {2, 4, 2}, {3, 6, 4}, {3, 6, 4}
  };

  private static final int FIRST_SEED = 1000;

  private Quality() {}

  static void auto(Bench bench, List<Bench.Case> days, String name) throws IOException {
    Table table =
        new Table(
            "Day", "Reference", "After 1 s", "After 10 s", "Against the reference", "Bound", "Gap");
    for (Bench.Case day : days) {
      Result brief = Trial.median(bench, day.file(), Contender.AUTO, 1, HEAP);
      Result full = Trial.median(bench, day.file(), Contender.AUTO, 10, HEAP);
      table.row(
          day.name(),
          day.bestKnown(),
          brief.costCell(),
          full.costCell(),
          Table.percent(full.cost() - day.bestKnown(), day.bestKnown()),
          full.bound(),
          Table.percent(full.cost() - full.bound(), full.cost()));
    }
    table.write(bench, name);
  }

  /** How far seeds differ, and what half the time costs. */
  static void seeds(Bench bench) throws IOException {
    Table table = new Table("Day", "Reference", "After 10 s, by seed", "After 5 s", "Bound");
    for (Bench.Case day : bench.largeDays()) {
      List<Result> runs = Trial.bySeed(bench, day.file(), Contender.AUTO, 10, HEAP);
      Result half = Trial.run(day.file(), Contender.AUTO, 5, 0, HEAP);
      table.row(
          day.name(),
          day.bestKnown(),
          runs.stream().map(Result::costCell).collect(Collectors.joining(", ")),
          half.costCell(),
          Result.median(runs).bound());
    }
    table.write(bench, "seeds");
  }

  static void bounds(Bench bench) throws IOException {
    Table table =
        new Table(
            "Day",
            "Plain relaxation",
            "Its gap to the reference",
            "Bound",
            "Cost",
            "Gap",
            "Seconds");
    for (Bench.Case day : bench.largeDays()) {
      if (day.bestKnown() > 0) {
        Result result = Trial.median(bench, day.file(), Contender.AUTO, 60);
        table.row(
            day.name(),
            day.listedBound(),
            Table.percent(day.bestKnown() - day.listedBound(), day.bestKnown()),
            result.bound(),
            result.costCell(),
            Table.percent(result.cost() - result.bound(), result.cost()),
            result.seconds());
      }
    }
    table.write(bench, "bounds");
  }

  /** A run that ends at the limit counts as the limit, which can only understate the ratio. */
  static void proof(Bench bench) throws IOException {
    List<String> solvers = List.of("highs", "scip");
    Table table =
        new Table("Day", "PAPER highs", "AUTO highs", "Ratio", "PAPER scip", "AUTO scip", "Ratio");
    double[] logRatios = new double[solvers.size()];
    List<Bench.Case> days = smallDays(bench);
    for (Bench.Case day : days) {
      List<Object> row = new ArrayList<>(List.of(day.name()));
      for (int s = 0; s < solvers.size(); s++) {
        Result printed = Trial.median(bench, day.file(), Contender.asPrinted(solvers.get(s)), 20);
        Result auto =
            Trial.median(bench, day.file(), Contender.of(Strategy.AUTO, solvers.get(s)), 20);
        row.addAll(
            List.of(timeToProof(printed), timeToProof(auto), printed.seconds() / auto.seconds()));
        logRatios[s] += Math.log(printed.seconds() / auto.seconds()) / days.size();
      }
      table.row(row.toArray());
    }
    table.row("Geometric mean", "", "", Math.exp(logRatios[0]), "", "", Math.exp(logRatios[1]));
    table.write(bench, "proof");
  }

  /** These are none of the days that the tests know. */
  private static List<Bench.Case> smallDays(Bench bench) throws IOException {
    List<Bench.Case> days = new ArrayList<>();
    for (int[] shape : SMALL_DAYS) {
      int seed = FIRST_SEED + days.size();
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
