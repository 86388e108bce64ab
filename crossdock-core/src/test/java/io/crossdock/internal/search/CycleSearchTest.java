package io.crossdock.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Window;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CycleSearchTest {
  private static SearchSpace space(Instance.Builder instance) {
    Day day = Day.of(instance.doors(DoorPool.INBOUND, 200).doors(DoorPool.OUTBOUND, 200).build());
    return new SearchSpace(new Rules(day), new Prices(day), Tuning.DEFAULT);
  }

  private static Stepper atWishes(SearchSpace space, List<Leg> legs) {
    List<Window> slots = space.day.instance().trucks().stream().map(t -> t.wish()).toList();
    List<Integer> doors =
        IntStream.range(0, space.trucks).mapToObj(t -> space.day.doors().permitted(t)[0]).toList();
    Stepper stepper =
        new Stepper(space, new SplittableRandom(1))
            .build(new Solution(slots, doors, legs), null, false);
    Penalties.open(space, stepper.state, 0, false);
    return stepper;
  }

  @Test
  void aLotIsTriedFromEachOfTwoHoldsThatAre64Apart() {
    Instance.Builder day =
        Instance.builder()
            .periods(2)
            .add(InboundTruck.builder("I").wish(0, 2).load("A", 2).build());
    for (int k = 0; k <= 64; k++) {
      String place = k % 64 == 0 ? "A" : "B";
      day.add(
          OutboundTruck.builder("O" + k)
              .wish(0, 2)
              .destination(place)
              .capacity(1)
              .minLoad(0)
              .build());
    }
    SearchSpace space = space(day);
    SearchState state =
        atWishes(space, List.of(new Leg(0, 1, 0, 1, false, 1), new Leg(0, 65, 0, 1, false, 1)))
            .state;
    assertThat(state.cost()).isEqualTo(2);

    new CycleSearch(space, state, new Placer(space, state), new SplittableRandom(1)).improveLot(0);

    assertThat(state.cost()).isZero();
  }

  /** Each pallet is on the first of its two tours, and all must go on to the second at once. */
  @Test
  void aRingOfToursTooLongForOneClusterIsCancelled() {
    int tours = 80;
    Instance.Builder day = Instance.builder().periods(4);
    List<Leg> legs = new ArrayList<>();
    for (int k = 0; k < tours; k++) {
      int late = k == 0 ? 0 : 1;
      day.add(InboundTruck.builder("I" + k).wish(late, late + 1).load("P" + k, 1).build());
      day.add(
          OutboundTruck.builder("O" + k)
              .wish(k == 0 ? 1 : 0, 4)
              .destinations(List.of("P" + k, "P" + (k + tours - 1) % tours))
              .capacity(1)
              .build());
      legs.add(new Leg(k, tours + k, late, 1, k > 0, 1));
    }
    SearchSpace space = space(day);
    Stepper stepper = atWishes(space, legs);
    assertThat(stepper.rerouter.all()).isFalse();
    assertThat(stepper.state.cost()).isEqualTo(1);

    for (int k = 0; k < 10 * tours; k++) {
      stepper.rerouter.advanceLongCycles();
    }

    assertThat(stepper.state.cost()).isZero();
    assertThat(stepper.state.isValid()).isTrue();
  }
}
