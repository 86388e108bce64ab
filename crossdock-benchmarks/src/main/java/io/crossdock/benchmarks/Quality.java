package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.generate.SiteGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How good AUTO's plans and bounds are. */
final class Quality {
  private static final String HEAP = "-Xmx512m";

  private static final int DAYS_OF_A_SIZE = 5;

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

  /** Days on which it is hard to find any plan, and which have weak bounds. */
  static void crowded(Bench bench) throws IOException {
    Table table =
        new Table("Day", "Reference", "First plan, s", "After 10 s", "Against the reference");
    for (Bench.Case day : bench.crowdedDays()) {
      Result full = Trial.median(bench, day.file(), Contender.AUTO, 10, HEAP);
      table.row(
          day.name(),
          day.bestKnown(),
          full.firstPlan(),
          full.costCell(),
          Table.percent(full.cost() - day.bestKnown(), day.bestKnown()));
    }
    table.write(bench, "crowded");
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

  /** Site days from the generator, which no test knows. */
  static List<Bench.Case> generated(Bench bench, int trucks, int count) throws IOException {
    List<Bench.Case> days = new ArrayList<>();
    for (int seed = Bench.FIRST_SEED; seed < Bench.FIRST_SEED + count; seed++) {
      String name = "site-" + trucks + "-" + seed;
      Instance day = SiteGenerator.builder().trucks(trucks).build().generate(seed);
      days.add(new Bench.Case(name, bench.save(name, day), Double.NaN, Double.NaN));
    }
    return days;
  }

  /** The gaps after 10 s on days that have no reference. */
  static void gaps(Bench bench) throws IOException {
    Table table = new Table("Trucks", "Gap, by day");
    for (int trucks : new int[] {30, 80, 200, 500, 1000}) {
      List<String> gaps = new ArrayList<>();
      for (Bench.Case day : generated(bench, trucks, DAYS_OF_A_SIZE)) {
        Result result = Trial.median(bench, day.file(), Contender.AUTO, 10, HEAP);
        gaps.add(Table.percent(result.cost() - result.bound(), result.cost()));
      }
      table.row(trucks, String.join(", ", gaps));
    }
    table.write(bench, "gaps");
  }
}
