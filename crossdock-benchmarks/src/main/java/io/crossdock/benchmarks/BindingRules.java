package io.crossdock.benchmarks;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.Visit;
import io.crossdock.Workload;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Large days with one more rule each, set so that the free plan would break it. */
final class BindingRules {
  private BindingRules() {}

  static void run(Bench bench) throws IOException {
    Map<String, List<Object>> rows = new LinkedHashMap<>();
    for (String name : List.of("site-200", "site-1000")) {
      Instance day = InstanceJson.read(bench.largeDay(name));
      Plan free = Planner.plan(day, Strategy.AUTO, Contender.AUTO.options(10, 0).build());
      int index = 0;
      for (Map.Entry<String, Instance.Builder> variant : variants(free).entrySet()) {
        Result result =
            Trial.median(
                bench,
                bench.save(name + "-rule-" + index++, variant.getValue().build()),
                Contender.AUTO,
                10);
        rows.computeIfAbsent(variant.getKey(), rule -> new ArrayList<>(List.of(rule)))
            .addAll(List.of(result.costCell(), result.bound()));
      }
    }
    Table table = new Table("Rule", "site-200", "Bound", "site-1000", "Bound");
    rows.values().forEach(row -> table.row(row.toArray()));
    table.write(bench, "rules");
  }

  private static Map<String, Instance.Builder> variants(Plan free) {
    Instance day = free.instance();
    int stock = free.workload().stream().mapToInt(Workload::stock).max().orElseThrow();
    int work = free.workload().stream().mapToInt(Workload::total).max().orElseThrow();
    int doors = day.doors(DoorPool.INBOUND).max();
    PerPeriod closed = perPeriod(day, h -> h >= 12 && h < 16 ? doors / 2 : doors);
    Map<String, Instance.Builder> variants = new LinkedHashMap<>();
    variants.put("None", day.toBuilder());
    variants.put(
        "Storage capacity a tenth under the free plan's",
        day.toBuilder().storageCapacity(stock * 9 / 10));
    variants.put(
        "Move capacity a tenth under the free plan's", day.toBuilder().moveCapacity(work * 9 / 10));
    variants.put(
        "The same, with no moves in periods 8, 16 and 24",
        day.toBuilder().moveCapacity(perPeriod(day, h -> h > 0 && h % 8 == 0 ? 0 : work * 9 / 10)));
    variants.put(
        "Peak weight 1", day.toBuilder().weights(day.weights().toBuilder().peak(1).build()));
    variants.put("A quarter of the doors flexible", flexible(day, doors));
    variants.put("The same, with two thirds of the doors", flexible(day, doors * 2 / 3));
    variants.put(
        "Half the doors closed in periods 12 to 15",
        day.toBuilder().doors(DoorPool.INBOUND, closed).doors(DoorPool.OUTBOUND, closed));
    Instance.Builder stocked = day.toBuilder();
    day.destinations().forEach(destination -> stocked.initialStock(destination, 2));
    variants.put("Initial stock of 2 for each destination, all of it surplus", stocked);
    Instance.Builder pinned = day.toBuilder();
    for (int t = 0; t < day.inbound().size(); t += 5) {
      Visit visit = free.visits().get(t);
      pinned.replace(
          visit.truck().toBuilder()
              .pinned(visit.truck().wish().start(), visit.truck().wish().end())
              .build());
    }
    variants.put("Every fifth inbound truck pinned to its wish", pinned);
    return variants;
  }

  private static Instance.Builder flexible(Instance day, int doors) {
    int dedicated = doors - doors / 4;
    return day.toBuilder()
        .doors(DoorPool.INBOUND, dedicated)
        .doors(DoorPool.OUTBOUND, dedicated)
        .doors(DoorPool.FLEXIBLE, 2 * (doors / 4));
  }

  private static PerPeriod perPeriod(Instance day, IntUnaryOperator value) {
    return PerPeriod.of(IntStream.range(0, day.periods()).map(value).boxed().toList());
  }
}
