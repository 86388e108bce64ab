package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a solver in a child process costs and saves, against the same solver in process. */
final class IsolationCost {
  private static final List<String> FIGURES =
      List.of(
          "First load, s",
          "Ten small proofs, s",
          "MB after them",
          "site-200 in 5 s: cost",
          "site-200 in 5 s: bound",
          "After a stop: cores busy",
          "After a stop: MB");

  private IsolationCost() {}

  static void run(Bench bench) throws IOException {
    Table table = new Table("Solver and figure", "In process", "Isolated", "Ratio");
    for (String solver : List.of("highs", "scip")) {
      double[] inside = medians(bench, solver, false);
      double[] outside = medians(bench, solver, true);
      for (int k = 0; k < FIGURES.size(); k++) {
        double ratio = inside[k] < 0.05 ? Double.NaN : outside[k] / inside[k];
        table.row(solver + ": " + FIGURES.get(k), inside[k], outside[k], ratio);
      }
    }
    table.write(bench, "isolation");
  }

  private static double[] medians(Bench bench, String solver, boolean isolate) throws IOException {
    List<double[]> runs = new ArrayList<>();
    for (int seed = 0; seed < bench.seeds(); seed++) {
      List<String> args = new ArrayList<>(List.of(solver, "" + seed));
      args.add(bench.largeDay("site-200").toString());
      args.add(bench.largeDay("site-500").toString());
      bench.paperDays().forEach(day -> args.add(day.file().toString()));
      String line =
          Jvm.run(List.of("-Xmx512m", "-Dcrossdock.isolate=" + isolate), IsolationCost.class, args);
      runs.add(Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }
    double[] medians = new double[FIGURES.size()];
    Arrays.setAll(medians, k -> Result.median(runs, run -> run[k]));
    return medians;
  }

  /** Takes the solver, the seed, two large days and the small ones, and prints the figures. */
  public static void main(String[] args) throws IOException, InterruptedException {
    PlanOptions.Builder options =
        Contender.of(Strategy.AUTO, args[0]).options(60, Integer.parseInt(args[1]));
    List<Instance> days = new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      days.add(InstanceJson.read(Path.of(file)));
    }
    List<Double> figures = new ArrayList<>();
    figures.add(seconds(() -> Planner.loadSolver(options.build())));
    List<Instance> small = days.subList(2, days.size());
    figures.add(
        seconds(() -> small.forEach(day -> Planner.plan(day, Strategy.EXACT, options.build()))));
    figures.add(megabytes());

    PlanOptions brief = options.build().toBuilder().timeLimit(Duration.ofSeconds(5)).build();
    Plan plan = Planner.plan(days.get(0), Strategy.AUTO, brief);
    figures.addAll(List.of(plan.objective(), plan.bound().orElseThrow()));

    // The limit is short enough for the opening search to be over, and the solver at work.
    options.timeLimit(Duration.ofSeconds(20));
    PlanJob job = Planner.start(days.get(1), Strategy.EXACT, options.build());
    Thread.sleep(9000);
    job.stop();
    job.await();
    Thread.sleep(200);
    double before = processorSeconds();
    Thread.sleep(1000);
    figures.addAll(List.of(processorSeconds() - before, megabytes()));
    System.out.println(String.join(" ", figures.stream().map(String::valueOf).toList()));
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) * 1e-9;
  }

  private static List<ProcessHandle> family() {
    ProcessHandle self = ProcessHandle.current();
    return Stream.concat(Stream.of(self), self.descendants()).toList();
  }

  private static double processorSeconds() {
    return family().stream()
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToDouble(Result::seconds)
        .sum();
  }

  private static double megabytes() throws IOException {
    double sum = 0;
    for (ProcessHandle process : family()) {
      sum += ProcessStatus.megabytes(process.pid());
    }
    return sum;
  }
}
