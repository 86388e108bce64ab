package io.crossdock.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DirectBoundTest {
  private static final int PERIODS = 70;

  /** The day has enough holds for its sweep to be remembered. */
  @Property(tries = 15, seed = "1")
  void isTheLargestMatchingAfterAnyProposal(@ForAll long seed) {
    Random random = new Random(seed);
    Instance.Builder builder =
        Instance.builder()
            .periods(PERIODS)
            .doors(DoorPool.INBOUND, 30)
            .doors(DoorPool.OUTBOUND, 30);
    for (int k = 0; k < 30; k++) {
      int at = random.nextInt(PERIODS - 4);
      builder.add(
          InboundTruck.builder("I" + k).wish(at, at + 4).load("A", 1 + random.nextInt(3)).build());
      builder.add(
          OutboundTruck.builder("O" + k)
              .wish(at, at + 3)
              .destination("A")
              .capacity(1 + random.nextInt(3))
              .build());
    }
    Day day = Day.of(builder.build());
    SearchSpace space = new SearchSpace(new Rules(day), new Prices(day), Tuning.DEFAULT);
    SearchState state =
        new Stepper(space, new SplittableRandom(seed)).build(null, null, false).state;
    Proposal proposal = new Proposal(space, state);
    DirectBound bound = new DirectBound(space, state, proposal);

    for (int step = 0; step < 100; step++) {
      proposal.size = 0;
      for (int k = random.nextInt(3); k >= 0 || proposal.size == 0; k--) {
        int truck = random.nextInt(space.trucks);
        proposal.add(
            truck,
            state.arrival[truck] + random.nextInt(9) - 4,
            state.departure[truck] + random.nextInt(9) - 4);
      }
      assertThat(bound.of(0).direct()).isEqualTo(matching(space, state, true));
      assertThat(bound.of(0).lack())
          .isEqualTo(
              IntStream.range(30, 60).map(hold -> space.most[hold]).sum()
                  - matching(space, state, false));
      state.conclude(random.nextBoolean());
    }
  }

  /** Matches pallets to places one by one, along augmenting paths. */
  private static int matching(SearchSpace space, SearchState state, boolean direct) {
    int[] pallets = units(space, 0, space.inboundTrucks);
    int[] places = units(space, space.inboundTrucks, space.trucks);
    boolean[][] fits = new boolean[pallets.length][places.length];
    for (int p = 0; p < pallets.length; p++) {
      for (int q = 0; q < places.length; q++) {
        fits[p][q] =
            state.arrival[pallets[p]] < state.departure[places[q]]
                && (!direct || state.arrival[places[q]] < state.departure[pallets[p]]);
      }
    }
    int[] taken = new int[places.length];
    Arrays.fill(taken, -1);
    return (int)
        IntStream.range(0, pallets.length)
            .filter(p -> augment(p, fits, taken, new BitSet()))
            .count();
  }

  private static int[] units(SearchSpace space, int from, int to) {
    return IntStream.range(from, to)
        .flatMap(t -> IntStream.range(0, space.most[t]).map(k -> t))
        .toArray();
  }

  private static boolean augment(int pallet, boolean[][] fits, int[] taken, BitSet seen) {
    for (int q = 0; q < taken.length; q++) {
      if (fits[pallet][q] && !seen.get(q)) {
        seen.set(q);
        if (taken[q] < 0 || augment(taken[q], fits, taken, seen)) {
          taken[q] = pallet;
          return true;
        }
      }
    }
    return false;
  }
}
