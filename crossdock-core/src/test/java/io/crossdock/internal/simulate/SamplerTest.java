package io.crossdock.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.simulate.Sampler.Purpose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static final int RUNS = 20_000;

  private static Script script(String... ids) {
    Instance.Builder day =
        Instance.builder().periods(40).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 0);
    List<Docking> dockings = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    for (int h = 0; h < ids.length; h++) {
      day.add(InboundTruck.builder(ids[h]).wish(0, 1).load("Lyon", 10).build());
      dockings.add(new Docking(ids[h], new Window(h, h + 1), new Door(DoorPool.INBOUND, 1)));
      moves.add(new Move(h, ids[h], null, "Lyon", 10));
    }
    return new Script(Plan.builder(day.build(), new Schedule(dockings, moves)).build());
  }

  private static List<Integer> delays(Script script, int truck, long seed, Purpose purpose) {
    Sampler sampler = new Sampler(script, Disturbances.DEFAULT, seed, purpose);
    return IntStream.range(0, RUNS).mapToObj(run -> sampler.scenario(run).delay[truck]).toList();
  }

  @Test
  void delaysAreGeometric() {
    List<Integer> delays = delays(script("A"), 0, 0, Purpose.TESTING);

    double[] tail = {0.2, 0.1, 0.05, 0.025};
    for (int k = 0; k < tail.length; k++) {
      int periods = k;
      double share = (double) delays.stream().filter(delay -> delay > periods).count() / RUNS;
      assertThat(share).isCloseTo(tail[k], within(0.008));
      assertThat(Disturbances.DEFAULT.chanceOfDelayOver(k)).isEqualTo(tail[k]);
    }
  }

  @Test
  void loadDifferencesAreEvenAndNeverZero() {
    Sampler sampler = new Sampler(script("A"), new Disturbances(0, 1, 1, 2), 0, Purpose.TESTING);

    Map<Integer, Long> counts =
        IntStream.range(0, RUNS)
            .mapToObj(run -> sampler.scenario(run).lotPallets[0])
            .collect(Collectors.groupingBy(pallets -> pallets, Collectors.counting()));

    assertThat(counts).containsOnlyKeys(8, 9, 11, 12);
    assertThat(counts.values()).allMatch(count -> Math.abs(count - RUNS / 4) < 250);
  }

  @Test
  void aTruckKeepsItsDrawsInAnotherPlanButSharesThemWithNothingElse() {
    List<Integer> delays = delays(script("Aa", "BB"), 0, 7, Purpose.TESTING);

    assertThat(delays.equals(delays(script("C", "BB", "Aa"), 2, 7, Purpose.TESTING))).isTrue();
    for (List<Integer> other :
        List.of(
            delays(script("Aa", "BB"), 1, 7, Purpose.TESTING),
            delays(script("Aa", "BB"), 0, 8, Purpose.TESTING),
            delays(script("Aa", "BB"), 0, 7, Purpose.PLANNING))) {
      long bothLate =
          IntStream.range(0, RUNS).filter(r -> delays.get(r) * other.get(r) > 0).count();
      assertThat((double) bothLate / RUNS).isCloseTo(0.2 * 0.2, within(0.005));
    }
  }
}
