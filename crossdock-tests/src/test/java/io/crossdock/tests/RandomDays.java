package io.crossdock.tests;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.PerPeriod;
import io.crossdock.Truck;
import io.crossdock.Weights;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Days with a random mix of rules, a good share of which have no plan. */
final class RandomDays {
  private static final String[] PLACES = {"North", "South"};

  private final Random random;
  private final int periods;
  private final int trucks;
  private final int pallets;
  private final boolean siteRules;

  private RandomDays(long seed, int periods, int trucks, int pallets, boolean siteRules) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.periods = periods;
    this.trucks = trucks;
    this.pallets = pallets;
    this.siteRules = siteRules;
  }

  /** Small enough for {@link BruteForce}. */
  static final class Tiny implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return days(3, 2, 3, true);
    }
  }

  /** With every rule. */
  static final class Small implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return days(6, 3, 12, true);
    }
  }

  /** With just the rules that formulation PAPER has. */
  static final class ForPaper implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return days(4, 3, 8, false);
    }
  }

  private static Arbitrary<Instance> days(int periods, int trucks, int pallets, boolean siteRules) {
    return Arbitraries.randomValue(Random::nextLong)
        .map(seed -> new RandomDays(seed, periods, trucks, pallets, siteRules).day());
  }

  static Instance of(long seed, int periods, int trucks, int pallets) {
    return new RandomDays(seed, periods, trucks, pallets, true).day();
  }

  private Instance day() {
    Instance.Builder day = Instance.builder().periods(periods);
    int[] supply = new int[PLACES.length];
    int inStock = siteRules && chance(4) ? 1 + random.nextInt(pallets / 3) : 0;
    if (inStock > 0) {
      day.initialStock(PLACES[0], inStock);
      supply[0] = inStock;
    }
    int[][] loads = new int[1 + random.nextInt(trucks)][PLACES.length];
    for (int k = inStock; k < pallets; k++) {
      int place = chance(3) ? 1 : 0;
      loads[random.nextInt(loads.length)][place]++;
      supply[place]++;
    }
    for (int i = 0; i < loads.length; i++) {
      day.add(
          times(InboundTruck.builder("I" + i))
              .load(PLACES[0], loads[i][0])
              .load(PLACES[1], loads[i][1])
              .build());
    }
    for (int o = random.nextInt(trucks); o >= 0; o--) {
      int place = chance(3) ? 1 : 0;
      int least = o == 0 ? supply[place] : random.nextInt(supply[place] + 1);
      supply[place] -= least;
      OutboundTruck.Builder truck =
          times(OutboundTruck.builder("O" + o)).destination(PLACES[place]);
      day.add(
          (chance(2) ? truck.capacity(least) : truck.capacity(least + 1).minLoad(least / 2))
              .build());
    }
    return rules(day).build();
  }

  private <B extends Truck.Builder<B>> B times(B truck) {
    int start = random.nextInt(periods);
    int end = start + 1 + random.nextInt(Math.min(3, periods - start));
    truck.wish(start, end).minStay(chance(5) ? 2 : 1);
    if (chance(4)) {
      truck.allowed(Math.max(0, start - 1), Math.min(periods, end + random.nextInt(2)));
    }
    if (chance(8)) {
      truck.pinned(Math.max(0, start - random.nextInt(2)), end);
    }
    return chance(4) ? truck.earlyCost(random.nextInt(3)).lateCost(0.5 + random.nextInt(3)) : truck;
  }

  private Instance.Builder rules(Instance.Builder day) {
    day.doors(DoorPool.INBOUND, counts(1, 2)).doors(DoorPool.OUTBOUND, counts(1, 2));
    day.penalty(chance(2) ? PenaltyRule.DEVIATION : PenaltyRule.PERIODS_OUTSIDE);
    if (chance(3)) {
      day.pairLimit(1 + random.nextInt(Math.max(2, pallets / 3)));
    }
    if (chance(3)) {
      day.doorRate(1 + pallets / 6 + random.nextInt(pallets / 3 + 1));
    }
    Weights.Builder weights =
        Weights.builder()
            .inbound(1 + random.nextInt(3))
            .outbound(0.33 * random.nextInt(6))
            .storage(random.nextInt(3))
            .leftBehind(random.nextInt(5));
    if (siteRules && chance(3)) {
      weights.peak(0.5 * (1 + random.nextInt(3)));
    }
    if (siteRules && chance(3)) {
      day.storageCapacity(random.nextInt(pallets));
    }
    if (siteRules && chance(3)) {
      day.moveCapacity(counts(1 + pallets / 3, pallets));
    }
    if (siteRules && chance(3)) {
      day.doors(DoorPool.FLEXIBLE, counts(1, 1)).doors(DoorPool.OUTBOUND, random.nextInt(2));
    }
    return day.weights(weights.build());
  }

  /** A constant, or now and then a list with closures. */
  private PerPeriod counts(int min, int max) {
    int value = min + random.nextInt(max - min + 1);
    return chance(4)
        ? PerPeriod.of(IntStream.range(0, periods).mapToObj(h -> chance(5) ? 0 : value).toList())
        : PerPeriod.constant(value);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
