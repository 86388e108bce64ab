package io.crossdock.benchmarks;

import io.crossdock.Docking;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Strategy;
import io.crossdock.Visit;
import io.crossdock.Window;
import io.crossdock.io.InstanceJson;
import io.crossdock.simulate.StressTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What late trucks cost: replanning after the fact, and slack in advance. */
final class Delays {
  private static final int DELAY = 3;
  private static final int LATE_TRUCKS = 8;

  private Delays() {}

  static void replan(Bench bench) throws IOException {
    Instance day = InstanceJson.read(bench.largeDay("site-200"));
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
            "Late truck", "Now", "Past intact", "Slots changed of 200", "Cost added", "Seconds");
    for (int k = 0; k < LATE_TRUCKS; k++) {
      Visit late = inbound.get((2 * k + 1) * inbound.size() / (2 * LATE_TRUCKS));
      int now = late.slot().start();
      int latest = Math.min(day.periods(), late.truck().allowed().orElseThrow().end() + DELAY);
      Instance updated =
          day.toBuilder()
              .replace(late.truck().toBuilder().allowed(now + DELAY, latest).build())
              .build();
      Plan plan =
          Planner.plan(
              updated,
              Strategy.AUTO,
              Contender.AUTO
                  .options(2, k)
                  .replanning(Replanning.of(first.schedule(), now))
                  .build());
      Revision revision = plan.revision().orElseThrow();
      table.row(
          late.truck().id(),
          now,
          past(plan, now).equals(past(first, now)) ? "yes" : "NO",
          revision.changed().size(),
          plan.objective() - first.objective(),
          Result.seconds(plan.elapsed()));
    }
    table.write(bench, "replan");
  }

  private static List<Object> past(Plan plan, int now) {
    List<Object> past =
        new ArrayList<>(plan.moves().stream().filter(move -> move.period() < now).toList());
    for (Docking docking : plan.schedule().dockings()) {
      Window slot = docking.slot();
      if (slot.start() < now) {
        past.add(
            new Docking(
                docking.truck(),
                new Window(slot.start(), Math.min(now, slot.end())),
                docking.door()));
      }
    }
    return past;
  }

  private record Stressed(double planned, double simulated, double worst) {}

  static void robust(Bench bench) throws IOException {
    Table table =
        new Table(
            "Day",
            "Robustness",
            "Planned cost",
            "Simulated mean",
            "95th percentile",
            "Share of the extra cost saved");
    for (String name : List.of("site-200", "site-500")) {
      Instance day = InstanceJson.read(bench.largeDay(name));
      Stressed plain = stress(bench, day, 0);
      for (double level : new double[] {0, 1, 2}) {
        Stressed result = level == 0 ? plain : stress(bench, day, level);
        table.row(
            name,
            level,
            result.planned,
            result.simulated,
            result.worst,
            Table.percent(plain.simulated - result.simulated, plain.simulated - plain.planned));
      }
    }
    table.write(bench, "robust");
  }

  private static Stressed stress(Bench bench, Instance day, double level) {
    List<Stressed> runs = new ArrayList<>();
    for (int seed = 0; seed < bench.seeds(); seed++) {
      Plan plan =
          Planner.plan(
              day, Strategy.AUTO, Contender.AUTO.options(10, seed).robustness(level).build());
      var cost =
          StressTest.builder()
              .runs(500)
              .loadDifferenceProbability(0)
              .seed(1000L + seed)
              .criticalTrucks(0)
              .build()
              .run(plan)
              .cost();
      runs.add(new Stressed(plan.objective(), cost.mean(), cost.percentile95()));
    }
    return new Stressed(
        Result.median(runs, Stressed::planned),
        Result.median(runs, Stressed::simulated),
        Result.median(runs, Stressed::worst));
  }
}
