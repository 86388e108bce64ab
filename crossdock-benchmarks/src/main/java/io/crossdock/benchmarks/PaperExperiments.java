package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Weights;
import io.crossdock.generate.PaperGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The three experiments of Ladier and Alpan, in one JVM, with the paper's wait of 10 s. */
final class PaperExperiments {
  private static final double LIMIT = 10;
  private static final int DAYS_FOR_DEVIATION = 10;
  private static final String SOLVER = "highs";
  private static final List<Strategy> HEURISTICS = List.of(Strategy.H1, Strategy.H2);

  private PaperExperiments() {}

  static void run(Bench bench) throws IOException {
    concentration(bench);
    doors(bench);
    deviation(bench);
  }

  static PaperGenerator.Builder site(int doorsPerSide, int trucksPerSide) {
    return PaperGenerator.builder()
        .inboundDoors(doorsPerSide)
        .outboundDoors(doorsPerSide)
        .inboundTrucks(trucksPerSide)
        .outboundTrucks(trucksPerSide);
  }

  /** Figure 1. */
  private static void concentration(Bench bench) throws IOException {
    Table table =
        new Table(
            "Doors", "Trucks", "Trucks per door and period", "IP\\* as printed, s", "AUTO, s");
    Chart chart =
        new Chart(
            "Figure 1: time to a proof, cut off at 10 s",
            Chart.linear("trucks per door and period"),
            Chart.logarithmic("seconds"));
    for (int doors = 2; doors <= 4; doors++) {
      for (int perDoor = 2; perDoor <= 4; perDoor++) {
        PaperGenerator days = site(doors, doors * perDoor).build();
        double printed = medianSeconds(bench, days, Contender.asPrinted(SOLVER));
        double auto = medianSeconds(bench, days, Contender.of(Strategy.AUTO, SOLVER));
        table.row(2 * doors, 2 * doors * perDoor, perDoor / 10.0, printed, auto);
        chart.add("IP*, " + 2 * doors + " doors", perDoor / 10.0, printed);
        chart.add("AUTO, " + 2 * doors + " doors", perDoor / 10.0, auto);
      }
    }
    table.write(bench, "paper-figure-1");
    chart.write(bench, "paper-figure-1");
  }

  /** Figure 3. */
  private static void doors(Bench bench) throws IOException {
    Table table = new Table("Doors", "Trucks", "H1, s", "H2, s", "AUTO, s");
    Chart chart =
        new Chart(
            "Figure 3: time at 0.4 trucks per door and period, cut off at 10 s",
            Chart.linear("doors"),
            Chart.logarithmic("seconds"));
    for (int doors : new int[] {4, 8, 24, 48, 80}) {
      List<Object> row = new ArrayList<>(List.of(doors, 4 * doors));
      for (Strategy strategy : List.of(Strategy.H1, Strategy.H2, Strategy.AUTO)) {
        double seconds =
            medianSeconds(
                bench, site(doors / 2, 2 * doors).build(), Contender.of(strategy, SOLVER));
        row.add(seconds);
        chart.add(strategy.name(), doors, seconds);
      }
      table.row(row.toArray());
    }
    table.write(bench, "paper-figure-3");
    chart.write(bench, "paper-figure-3");
  }

  private static double medianSeconds(Bench bench, PaperGenerator days, Contender contender) {
    List<Double> times = new ArrayList<>();
    for (int seed = 0; seed < bench.seeds(); seed++) {
      try {
        double seconds = Result.seconds(plan(days.generate(seed), contender, LIMIT).elapsed());
        times.add(seconds > 0.95 * LIMIT ? LIMIT : seconds);
      } catch (NoPlanFoundException e) {
        times.add(LIMIT);
      }
    }
    return Result.median(times, Double::doubleValue);
  }

  /** Figure 4. An optimum may be 0, so deviations are of sums and not sums of deviations. */
  private static void deviation(Bench bench) throws IOException {
    Table table = new Table("Weight", "Value", "Mean optimum", "H1 above it", "H2 above it");
    Chart chart =
        new Chart(
            "Figure 4: cost above the optimum as one weight varies",
            Chart.linear("weight; the other two share the rest of 1"),
            Chart.linear("% above the optimum"));
    List<String> names = List.of("alpha", "beta", "gamma");
    for (int varied = 0; varied < names.size(); varied++) {
      for (int tenths : new int[] {1, 4, 8}) {
        double[] shares = {(10 - tenths) / 20.0, (10 - tenths) / 20.0, (10 - tenths) / 20.0};
        shares[varied] = tenths / 10.0;
        double[] sums =
            costs(
                Weights.builder()
                    .inbound(shares[0])
                    .outbound(shares[1])
                    .storage(shares[2])
                    .build());
        table.row(
            names.get(varied),
            shares[varied],
            sums[2] / DAYS_FOR_DEVIATION,
            Table.percent(sums[0] - sums[2], sums[2]),
            Table.percent(sums[1] - sums[2], sums[2]));
        for (int h = 0; h < HEURISTICS.size(); h++) {
          chart.add(
              HEURISTICS.get(h) + ", " + names.get(varied),
              shares[varied],
              100 * (sums[h] / sums[2] - 1));
        }
      }
    }
    table.write(bench, "paper-figure-4");
    chart.write(bench, "paper-figure-4");
  }

  /** Returns the summed costs of H1, H2 and the optimum. */
  private static double[] costs(Weights weights) {
    double[] sums = new double[3];
    for (int seed = 0; seed < DAYS_FOR_DEVIATION; seed++) {
      Instance day = site(4, 8).weights(weights).build().generate(seed);
      for (int h = 0; h < HEURISTICS.size(); h++) {
        sums[h] += plan(day, Contender.of(HEURISTICS.get(h), SOLVER), LIMIT).objective();
      }
      Plan best = plan(day, Contender.of(Strategy.AUTO, SOLVER), 30 * LIMIT);
      if (best.status() != Status.OPTIMAL) {
        throw new IllegalStateException("no proof for seed " + seed + " with " + weights);
      }
      sums[2] += best.objective();
    }
    return sums;
  }

  private static Plan plan(Instance day, Contender contender, double seconds) {
    return Planner.plan(day, contender.strategy(), contender.options(seconds, 0).build());
  }
}
