package io.crossdock.benchmarks;

import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Weights;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a replan changes after one piece of news, and what replanning saves over a disturbed day.
 */
final class Replans {
  private static final int DELAY = 3;
  private static final int LATE_TRUCKS = 8;
  private static final double PART_LOAD_PRICE = 5;

  private Replans() {}

  static void afterNews(Bench bench) throws IOException {
    Instance day = withPartLoads(InstanceJson.read(bench.largeDay("site-200")));
    Plan first = Planner.plan(day, Strategy.AUTO, Contender.AUTO.options(10, 0).build());
    List<Visit> inbound =
        first.visits().stream()
            .filter(
                visit ->
                    visit.truck() instanceof InboundTruck
                        && visit.slot().start() + DELAY + visit.truck().minStay() <= day.periods())
            .sorted(Comparator.comparingInt(visit -> visit.slot().start()))
            .toList();
    Table table =
        new Table(
            "News", "Now", "Slots changed", "Trucks whose moves changed", "Cost added", "Seconds");
    for (int k = 0; k < LATE_TRUCKS; k++) {
      Visit visit = inbound.get((2 * k + 1) * inbound.size() / (2 * LATE_TRUCKS));
      Truck truck = visit.truck();
      int due = visit.slot().start();
      int latest = Math.min(day.periods(), truck.allowed().orElseThrow().end() + DELAY);
      boolean late = k % 2 == 0;
      Instance.Builder updated =
          late
              ? day.toBuilder().replace(truck.toBuilder().allowed(due + DELAY, latest).build())
              : day.toBuilder().remove(truck.id());
      Facts facts = (late ? Facts.builder().notDocked(truck.id()) : Facts.builder()).build();
      Plan plan =
          Planner.plan(
              updated.build(),
              Strategy.AUTO,
              Contender.AUTO
                  .options(2, k)
                  .replanning(Replanning.of(first, due + 1).withFacts(facts))
                  .build());
      table.row(
          truck.id() + (late ? " is late" : " stays away"),
          due + 1,
          plan.revision().orElseThrow().changed().size(),
          PlanDiff.between(first, plan).changes(PlanChange.Kind.MOVES).size(),
          plan.objective() - first.objective(),
          Result.seconds(plan.elapsed()));
    }
    table.write(bench, "replan");
  }

  static void liveDays(Bench bench) throws IOException {
    Table table =
        new Table(
            "Day",
            "Morning plan",
            "Followed all day",
            "Trucks never served",
            "Replanned",
            "Trucks never served",
            "Saved");
    for (String name : List.of("large/site-200", "real-large/site-200")) {
      Instance day = withPartLoads(InstanceJson.read(bench.cases().resolve(name + ".json")));
      Plan morning = Planner.plan(day, Strategy.AUTO, Contender.AUTO.options(10, 0).build());
      List<Plan> followed = new ArrayList<>();
      List<Plan> replanned = new ArrayList<>();
      for (int seed = 0; seed < bench.seeds(); seed++) {
        PlanOptions options = Contender.AUTO.options(1, seed).build();
        followed.add(new LiveDay(morning, seed).play(day.periods(), options, (facts, plan) -> {}));
        replanned.add(new LiveDay(morning, seed).play(2, options, (facts, plan) -> {}));
      }
      ToDoubleFunction<Plan> unserved = plan -> morning.visits().size() - plan.visits().size();
      double before = mean(followed, Plan::objective);
      double after = mean(replanned, Plan::objective);
      table.row(
          name,
          morning.objective(),
          before,
          mean(followed, unserved),
          after,
          mean(replanned, unserved),
          Table.percent(before - after, before));
    }
    table.write(bench, "live");
  }

  private static double mean(List<Plan> days, ToDoubleFunction<Plan> figure) {
    return days.stream().mapToDouble(figure).average().orElseThrow();
  }

  /** A truck that stays away leaves others short, so minimum loads must be soft. */
  private static Instance withPartLoads(Instance day) {
    Weights weights = day.weights();
    return day.toBuilder()
        .weights(weights.toBuilder().shortLoad(weights.shortLoad().orElse(PART_LOAD_PRICE)).build())
        .build();
  }
}
