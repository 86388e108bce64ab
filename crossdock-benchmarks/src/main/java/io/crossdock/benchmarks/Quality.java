package io.crossdock.benchmarks;

import io.crossdock.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How good AUTO's plans and bounds are, and how soon it has a proof. */
final class Quality {
  private Quality() {}

  static void auto(Bench bench) throws IOException {
    Table table =
        new Table(
            "Day",
            "Reference",
            "After 1 s",
            "Against it",
            "After 10 s",
            "Against it",
            "Bound",
            "Seconds");
    for (Bench.Case day : bench.largeDays()) {
      Result brief = Trial.median(bench, day.file(), Contender.AUTO, 1);
      Result full = Trial.median(bench, day.file(), Contender.AUTO, 10);
      double reference = day.bestKnown();
      table.row(
          day.name(),
          reference,
          brief.costCell(),
          Table.percent(brief.cost() - reference, reference),
          full.costCell(),
          Table.percent(full.cost() - reference, reference),
          full.bound(),
          full.seconds());
    }
    table.write(bench, "auto");
  }

  static void realSites(Bench bench) throws IOException {
    Table table = new Table("Day", "Reference", "After 10 s", "Against it", "Bound");
    for (Bench.Case day : bench.realDays()) {
      Result result = Trial.median(bench, day.file(), Contender.AUTO, 10);
      double reference = day.bestKnown();
      table.row(
          day.name(),
          reference,
          result.costCell(),
          Table.percent(result.cost() - reference, reference),
          result.bound());
    }
    table.write(bench, "site");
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
    List<Bench.Case> days = bench.paperDays();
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

  private static String timeToProof(Result result) {
    return (result.outcome().equals("OPTIMAL") ? "" : "over ") + Table.number(result.seconds());
  }
}
