package io.crossdock.benchmarks;

import io.crossdock.CrossdockException;
import io.crossdock.Formulation;
import io.crossdock.Instance;
import io.crossdock.ModelTooLargeException;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;

/** One planning call in a fresh JVM, as the command line makes it. */
final class Trial {
  private static final String WARM_PROPERTY = "crossdock.benchmark.warm";

  /** The flag of a JVM that has planned another day before, as a server's has. */
  static final String WARM = "-D" + WARM_PROPERTY + "=true";

  private static final double WARM_UP_SECONDS = 4;

  private Trial() {}

  /** Returns the medians over the bench's seeds. */
  static Result median(
      Bench bench, Path day, Contender contender, double seconds, String... jvmFlags)
      throws IOException {
    return Result.median(bySeed(bench, day, contender, seconds, jvmFlags));
  }

  static List<Result> bySeed(
      Bench bench, Path day, Contender contender, double seconds, String... jvmFlags)
      throws IOException {
    List<Result> results = new ArrayList<>();
    for (int seed = 0; seed < bench.seeds(); seed++) {
      results.add(run(day, contender, seconds, seed, jvmFlags));
    }
    return results;
  }

  static Result run(Path day, Contender contender, double seconds, int seed, String... jvmFlags)
      throws IOException {
    List<String> args =
        List.of(
            day.toString(),
            contender.strategy().name(),
            contender.formulation().name(),
            contender.solver(),
            "" + seconds,
            "" + seed);
    String line = Jvm.run(List.of(jvmFlags), Trial.class, args);
    System.err.println(day.getFileName() + " " + contender + " seed " + seed + ": " + line);
    return Result.parse(line);
  }

  public static void main(String[] args) throws IOException {
    Instance day = InstanceJson.read(Path.of(args[0]));
    Contender contender =
        new Contender(Strategy.valueOf(args[1]), Formulation.valueOf(args[2]), args[3]);
    var options = contender.options(Double.parseDouble(args[4]), Integer.parseInt(args[5])).build();
    Planner.loadSolver(options);
    if (Boolean.getBoolean(WARM_PROPERTY)) {
      Planner.plan(
          SiteGenerator.builder().trucks(150).build().generate(1),
          Strategy.AUTO,
          Contender.of(Strategy.AUTO, contender.solver()).options(WARM_UP_SECONDS, 0).build());
    }
    DoubleAccumulator firstPlan = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
    long start = System.nanoTime();
    Result result;
    try {
      Plan plan =
          Planner.start(day, contender.strategy(), options)
              .onProgress(
                  state ->
                      state
                          .objective()
                          .ifPresent(cost -> firstPlan.accumulate(Result.seconds(state.elapsed()))))
              .await();
      double seconds = (System.nanoTime() - start) * 1e-9;
      result =
          new Result(
              plan.status().name(),
              plan.objective(),
              plan.bound().orElseThrow(),
              Math.min(firstPlan.get(), seconds),
              seconds,
              ProcessStatus.peakMegabytes());
    } catch (CrossdockException e) {
      String outcome = e instanceof ModelTooLargeException ? "too-large" : "no-plan";
      double none = Double.POSITIVE_INFINITY;
      result =
          new Result(
              outcome,
              none,
              Double.NaN,
              none,
              (System.nanoTime() - start) * 1e-9,
              ProcessStatus.peakMegabytes());
    }
    System.out.println(result.toLine());
    System.exit(0);
  }
}
