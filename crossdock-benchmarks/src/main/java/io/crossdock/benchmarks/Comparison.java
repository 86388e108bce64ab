package io.crossdock.benchmarks;

import io.crossdock.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Every strategy on both solvers side by side, and AUTO against its peers. */
final class Comparison {
  private Comparison() {}

  static void run(Bench bench) throws IOException {
    List<Contender> contenders = new ArrayList<>();
    for (Strategy strategy : List.of(Strategy.AUTO, Strategy.H1, Strategy.H2, Strategy.EXACT)) {
      contenders.add(Contender.of(strategy, "highs"));
      contenders.add(Contender.of(strategy, "scip"));
    }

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
  }

  /** One second of AUTO against a minute of each peer, which runs once. */
  static void peers(Bench bench) throws IOException {
    List<String> header =
        new ArrayList<>(List.of("Day", "AUTO, 1 s", "The same, warm", "AUTO, 3 s", "AUTO, 10 s"));
    for (Peer peer : Peer.values()) {
      header.add(peer.label + ", 60 s");
    }
    Table table = new Table(header);
    List<Bench.Case> days = new ArrayList<>(bench.largeDays());
    days.addAll(bench.shapes());
    for (Bench.Case day : days) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  day.name(),
                  Trial.median(bench, day.file(), Contender.AUTO, 1).costCell(),
                  Trial.median(bench, day.file(), Contender.AUTO, 1, Trial.WARM).costCell(),
                  Trial.run(day.file(), Contender.AUTO, 3, 0).costCell(),
                  Trial.run(day.file(), Contender.AUTO, 10, 0).costCell()));
      for (Peer peer : Peer.values()) {
        row.add(peer.cost(day.file(), 60));
      }
      table.row(row.toArray());
    }
    table.write(bench, "peers");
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
}
