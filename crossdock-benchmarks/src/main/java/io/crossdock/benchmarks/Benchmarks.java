package io.crossdock.benchmarks;

import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs benchmarks, and writes their tables as Markdown and their charts as PNG. */
@Command(name = "benchmark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmarks implements Callable<Integer> {
  private enum Suite {
    AUTO,
    SHAPES,
    CROWDED,
    CURVES,
    STAGES,
    SEEDS,
    PEERS,
    COMPARE,
    GAPS,
    PROOF,
    MINUTE,
    BOUNDS,
    RULES,
    DEADLINE,
    SCALE,
    SOAK,
    ISOLATION,
    REPLAN,
    LIVE,
    SITE,
    ROBUST,
    PAPER
  }

  private final Path root = Path.of(System.getProperty("crossdock.root", "."));

  @Parameters(
      paramLabel = "SUITE",
      description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  private List<Suite> suites = new ArrayList<>();

  @Option(names = "--seeds", description = "Runs behind each median.")
  private int seeds = 3;

  @Option(names = "--days", description = "A folder with more days and their expected.csv.")
  private List<Path> moreDays = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      description = "The only days to take; for the suite stages, the only parameters.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description = "A parameter of the search, for the suites curves and stages.")
  private Map<Parameter, Double> settings = new EnumMap<>(Parameter.class);

  @Option(names = "--out", description = "Where tables and charts go.")
  private Path out = root.resolve("target/benchmark");

  /** Runs the command line. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Tuning tuning = Tuning.DEFAULT;
    for (Map.Entry<Parameter, Double> setting : settings.entrySet()) {
      tuning = tuning.with(setting.getKey(), setting.getValue());
    }
    Bench bench = new Bench(root.resolve("cases"), moreDays, only, out, Math.max(1, seeds), tuning);
    for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
      switch (suite) {
        case AUTO -> Quality.auto(bench, bench.largeDays(), "auto");
        case SHAPES -> Quality.auto(bench, bench.shapes(), "shapes");
        case CROWDED -> Quality.crowded(bench);
        case CURVES -> Curves.run(bench);
        case STAGES -> Ablation.run(bench);
        case SEEDS -> Quality.seeds(bench);
        case PEERS -> Comparison.peers(bench);
        case COMPARE -> Comparison.run(bench);
        case GAPS -> Quality.gaps(bench);
        case PROOF -> Proofs.ofPaperDays(bench);
        case MINUTE -> Proofs.ofSiteDays(bench);
        case BOUNDS -> Quality.bounds(bench);
        case RULES -> BindingRules.run(bench);
        case DEADLINE -> Footprint.deadline(bench);
        case SCALE -> Footprint.scale(bench);
        case SOAK -> Soak.run(bench);
        case ISOLATION -> IsolationCost.run(bench);
        case REPLAN -> Replans.afterNews(bench);
        case LIVE -> Replans.liveDays(bench);
        case SITE -> Quality.auto(bench, bench.realDays(), "site");
        case ROBUST -> Delays.robust(bench);
        case PAPER -> PaperExperiments.run(bench);
      }
    }
    return 0;
  }
}
