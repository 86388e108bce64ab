package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.generate.PaperGenerator;
import io.crossdock.internal.budget.Tuning;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** 6,000 plans from four threads, on both solvers and every strategy, in a JVM of their own. */
final class Soak {
  private static final int PLANS = 6000;
  private static final int BATCH = 500;

  private Soak() {}

  /** A heap of fixed size, touched in advance, leaves native memory as the only thing to vary. */
  static void run(Bench bench) throws IOException {
    Path temporary = Files.createDirectories(bench.output("soak-temp"));
    List<String> flags =
        List.of(
            "-Xms256m",
            "-Xmx256m",
            "-XX:+AlwaysPreTouch",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + temporary);
    System.out.println(Jvm.run(flags, Soak.class, List.of(bench.out().toString())));
  }

  public static void main(String[] args) throws IOException {
    Bench bench = new Bench(Path.of(""), List.of(), List.of(), Path.of(args[0]), 1, Tuning.DEFAULT);
    PaperGenerator days =
        PaperGenerator.builder()
            .periods(6)
            .inboundTrucks(4)
            .outboundTrucks(4)
            .destinations(2)
            .inboundDoors(2)
            .outboundDoors(2)
            .build();
    Table table = new Table("Plans", "MB outside the heap", "Threads", "Temporary files");
    ExecutorService callers = Executors.newFixedThreadPool(4);
    for (int done = 0; done < PLANS; done += BATCH) {
      List<CompletableFuture<?>> calls = new ArrayList<>();
      for (int k = done; k < done + BATCH; k++) {
        Instance day = days.generate(k);
        Contender contender =
            Contender.of(Strategy.values()[k % 4], k / 4 % 2 == 0 ? "highs" : "scip");
        calls.add(
            CompletableFuture.runAsync(
                () -> Planner.plan(day, contender.strategy(), contender.options(2, 0).build()),
                callers));
      }
      calls.forEach(CompletableFuture::join);
      double heap =
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getCommitted() / 1048576.0;
      try (Stream<Path> files = Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
        table.row(
            done + BATCH,
            ProcessStatus.megabytes() - heap,
            ProcessStatus.threads(),
            files.filter(Files::isRegularFile).count());
      }
    }
    callers.shutdown();
    table.write(bench, "soak");
  }
}
