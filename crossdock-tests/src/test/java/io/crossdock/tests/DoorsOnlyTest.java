package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Weights;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Days on which only the doors matter, built so that every pallet can have the shortest trip. */
class DoorsOnlyTest {
  private static final Weights TRAVEL = Weights.builder().storage(0).travel(1).build();

  private static double cost(Instance.Builder instance) {
    Day day = Day.of(instance.weights(TRAVEL).build());
    List<Solution> found = new ArrayList<>();
    Search search = new Search(day, 1, found::add);
    Budget budget = Budget.counted(10, () -> false);
    search.run(0.5, 5, budget, budget);
    search.run(1, 1000, budget, budget);
    return DoorAssigner.plan(day, found.get(found.size() - 1)).build().objective();
  }

  @Test
  void vehiclesThatTradeWithTheirNeighboursOnAGridFindThatGrid() {
    Instance.Builder day = Instance.builder().periods(2);
    for (int v = 0; v < 16; v++) {
      int place = 7 * v % 16;
      day.add(NamedDoor.builder("D" + v).at(place % 4, place >> 2).build());
      InboundTruck.Builder in = InboundTruck.builder("I" + v).wish(0, 1).pinned(0, 1);
      day.add(
          in.load("P" + (v + 1) % 16, v % 4 < 3 ? 1 : 0)
              .load("P" + (v + 4) % 16, v < 12 ? 1 : 0)
              .build());
      day.add(
          OutboundTruck.builder("O" + v)
              .wish(1, 2)
              .pinned(1, 2)
              .follows("I" + v)
              .destination("P" + v)
              .capacity(2)
              .minLoad(0)
              .build());
    }
    assertThat(cost(day)).isEqualTo(24);
  }

  @Test
  void looseTrucksShareDoorsUpToTheirPalletLimits() {
    Instance.Builder day = Instance.builder().periods(6);
    for (int d = 0; d < 6; d++) {
      day.add(NamedDoor.builder("A" + d).serves(DoorPool.INBOUND).at(d, 0).palletLimit(10).build());
      day.add(
          NamedDoor.builder("B" + d)
              .serves(DoorPool.OUTBOUND)
              .at(5 - d, 1)
              .palletLimit(10)
              .build());
    }
    for (int t = 0; t < 12; t++) {
      int pallets = t < 6 ? 3 : 7;
      day.add(
          InboundTruck.builder("I" + t).wish(0, 3).allowed(0, 3).load("P" + t, pallets).build());
      day.add(
          OutboundTruck.builder("O" + t)
              .wish(3, 6)
              .allowed(3, 6)
              .destination("P" + t)
              .capacity(pallets)
              .build());
    }
    assertThat(cost(day)).isEqualTo(60);
  }
}
