package io.crossdock.benchmarks;

import io.crossdock.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Every strategy, formulation and solver side by side, with 10 s. */
final class Comparison {
  private Comparison() {}

  static void run(Bench bench) throws IOException {
    List<Contender> contenders = new ArrayList<>();
    for (Strategy strategy : List.of(Strategy.AUTO, Strategy.H1, Strategy.H2, Strategy.EXACT)) {
      contenders.add(Contender.of(strategy, "highs"));
      contenders.add(Contender.of(strategy, "scip"));
    }
    contenders.addAll(
        List.of(
            Contender.of(Strategy.EXACT, CpSatSolver.NAME),
            Contender.asPrinted("highs"),
            Contender.asPrinted("scip")));
    List<Bench.Case> days = bench.largeDays();
    List<String> names = days.stream().map(Bench.Case::name).toList();
    Result[][] results = new Result[contenders.size()][days.size()];
    for (int d = 0; d < days.size(); d++) {
      for (int c = 0; c < results.length; c++) {
        results[c][d] = Trial.median(bench, days.get(d).file(), contenders.get(c), 10);
      }
    }
    table(contenders, names, results, Result::costCell).write(bench, "compare-cost");
    table(contenders, names, results, Result::bound).write(bench, "compare-bound");
    table(contenders, names, results, Result::firstPlan).write(bench, "compare-first-plan");
    table(contenders, names, results, Result::seconds).write(bench, "compare-seconds");
    table(contenders, names, results, Result::megabytes).write(bench, "compare-memory");
    chart(contenders, days, results).write(bench, "compare");
  }

  private static Table table(
      List<Contender> contenders,
      List<String> days,
      Result[][] results,
      Function<Result, Object> cell) {
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(days);
    Table table = new Table(header);
    for (int c = 0; c < results.length; c++) {
      List<Object> row = new ArrayList<>(List.of(contenders.get(c)));
      for (Result result : results[c]) {
        row.add(cell.apply(result));
      }
      table.row(row.toArray());
    }
    return table;
  }

  private static Chart chart(
      List<Contender> contenders, List<Bench.Case> days, Result[][] results) {
    List<Bench.Case> priced = days.stream().filter(day -> day.bestKnown() > 0).toList();
    Chart chart =
        new Chart(
            "Cost after 10 s",
            Chart.named(priced.stream().map(Bench.Case::name).toArray(String[]::new)),
            Chart.linear("cost against AUTO on HiGHS"));
    for (int c = 0; c < results.length; c++) {
      Contender contender = contenders.get(c);
      if (contender.strategy() == Strategy.EXACT || contender.solver().equals("highs")) {
        for (Bench.Case day : priced) {
          int d = days.indexOf(day);
          chart.add(
              contender.toString(),
              priced.indexOf(day),
              results[c][d].cost() / results[0][d].cost());
        }
      }
    }
    return chart;
  }
}
