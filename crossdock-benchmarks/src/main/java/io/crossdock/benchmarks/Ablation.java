package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.Strategy;
import io.crossdock.Weights;
import io.crossdock.generate.DockShape;
import io.crossdock.generate.PaperGenerator;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.run.Run;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** What each special stage is worth: days that it was made for, with it and without, in one JVM. */
final class Ablation {
  private static final double SECONDS = 3;

  private enum Figure {
    COST("cost", Plan::objective),
    GAP("cost less bound", plan -> plan.objective() - plan.bound().orElseThrow()),
    TRAVEL("distance", plan -> plan.travelDistance().orElseThrow()),
    TIME("seconds to a proof", plan -> Result.seconds(plan.elapsed()));

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    final ToDoubleFunction<Plan> of;

    Figure(String label, ToDoubleFunction<Plan> of) {
      this.label = label;
      this.of = of;
    }
  }

  /** A stage, the value of a parameter that leaves it out, and where to look for the difference. */
  private record Test(
      String stage,
      Parameter parameter,
      double off,
      String days,
      LongFunction<Instance> day,
      Figure figure) {}

  private Ablation() {}

  private static SiteGenerator.Builder site(int trucks) {
    return SiteGenerator.builder().trucks(trucks);
  }

  private static PaperGenerator paper() {
    return PaperGenerator.builder()
        .inboundTrucks(8)
        .outboundTrucks(8)
        .inboundDoors(4)
        .outboundDoors(4)
        .build();
  }

  private static Instance withWeights(
      SiteGenerator.Builder site, long seed, UnaryOperator<Weights.Builder> change) {
    Instance day = site.build().generate(seed);
    return day.toBuilder().weights(change.apply(day.weights().toBuilder()).build()).build();
  }

  private static List<Test> ofTheSearch() {
    return List.of(
        new Test(
            "two threads on one anneal",
            Parameter.TRUCKS_PER_THREAD,
            1e9,
            "site, 1000",
            site(1000).build()::generate,
            Figure.COST),
        new Test(
            "queues",
            Parameter.QUEUEING_FROM,
            1e9,
            "queues, 200",
            seed -> FreshDays.queues(200, seed),
            Figure.COST),
        new Test(
            "sketch of doors",
            Parameter.SKETCH_OF_DOORS,
            0,
            "door limits, 400",
            site(400)
                    .doors(34)
                    .with(SiteRule.CLOSURES, SiteRule.CHANGEOVER, SiteRule.PALLET_LIMITS)
                    .build()
                ::generate,
            Figure.COST),
        new Test(
            "sketch with travel",
            Parameter.SKETCH_WITH_TRAVEL,
            0,
            "travel, 400",
            site(400).dock(DockShape.I).build()::generate,
            Figure.COST),
        new Test(
            "sketch of periods",
            Parameter.SKETCH_OF_PERIODS,
            0,
            "fine, 500",
            seed -> FreshDays.fine(500, seed),
            Figure.COST),
        new Test(
            "doors alone",
            Parameter.DOORS_ALONE,
            0,
            "fixed times, 160",
            seed -> FreshDays.doorsAlone(160, seed),
            Figure.COST),
        new Test(
            "long cycles",
            Parameter.LONG_CYCLES,
            0,
            "groupage, 600",
            seed -> FreshDays.groupage(600, seed),
            Figure.COST),
        new Test(
            "thrift in repairs",
            Parameter.REPAIR_WORK,
            1e12,
            "groupage, 300",
            seed -> FreshDays.groupage(300, seed),
            Figure.COST));
  }

  private static List<Test> aroundTheSearch(Instance packed) {
    return List.of(
        new Test("wishes", Parameter.WISHES_SHARE, 0, "packed-950", seed -> packed, Figure.COST),
        new Test("restarts", Parameter.RESTARTS, 0, "paper, 16", paper()::generate, Figure.TIME),
        new Test(
            "relaxation",
            Parameter.RELAXATION_SHARE,
            0,
            "paper, 16",
            paper()::generate,
            Figure.TIME),
        new Test(
            "relaxation",
            Parameter.RELAXATION_SHARE,
            0,
            "priced peak, 80",
            seed -> withWeights(site(80), seed, weights -> weights.peak(2)),
            Figure.GAP),
        new Test(
            "shorter trips",
            Parameter.SHORTER_TRIPS_SHARE,
            0,
            "free travel, 200",
            seed -> withWeights(site(200).dock(DockShape.I), seed, weights -> weights.travel(0)),
            Figure.TRAVEL));
  }

  static void run(Bench bench) throws IOException {
    Table table = new Table("Stage", "Days, trucks", "Figure", "With", "Without", "Change");
    // The bound would take one of the two threads for most of so short a run.
    Tuning searchOnly = bench.tuning().with(Parameter.BOUND_SHARE, 0);
    ofTheSearch().forEach(test -> addRow(table, test, searchOnly, bench));
    Instance packed = InstanceJson.read(bench.cases().resolve("shapes/packed-950.json"));
    aroundTheSearch(packed).forEach(test -> addRow(table, test, bench.tuning(), bench));
    table.write(bench, "stages");
  }

  private static void addRow(Table table, Test test, Tuning with, Bench bench) {
    if (!bench.only().isEmpty() && !bench.only().contains(test.parameter.name())) {
      return;
    }
    Tuning without = with.with(test.parameter, test.off);
    // The JIT compiler sees this kind of day before any run counts.
    measure(test, test.day.apply(0), with, 0);
    double sumWith = 0;
    double sumWithout = 0;
    for (int seed = Bench.FIRST_SEED; seed < Bench.FIRST_SEED + bench.seeds(); seed++) {
      Instance day = test.day.apply(seed);
      sumWith += measure(test, day, with, seed);
      sumWithout += measure(test, day, without, seed);
    }
    table.row(
        test.stage,
        test.days,
        test.figure.label,
        sumWith / bench.seeds(),
        sumWithout / bench.seeds(),
        Table.percent(sumWithout - sumWith, sumWith));
  }

  private static double measure(Test test, Instance day, Tuning tuning, int seed) {
    try {
      Run run =
          new Run(
              day, Strategy.AUTO, Contender.AUTO.options(SECONDS, seed).build(), tuning, () -> {});
      return test.figure.of.applyAsDouble(run.execute());
    } catch (NoPlanFoundException e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
