package io.crossdock.internal.mip;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Usage;

/** Estimates the compact model's nonzeros without building it. */
public final class ModelSize {
  /** Beyond this, building takes seconds and solving takes gigabytes. */
  private static final long MOST_NONZEROS = 5_000_000;

  /** The heap that building one nonzero takes, with the copies handed to the solver. */
  private static final long BYTES_PER_NONZERO = 200;

  /** What a reproducible run assumes, since its plan must not depend on the real heap. */
  private static final long ASSUMED_HEAP = 512L << 20;

  private static final long PER_BATCH_PERIOD = 9;

  private ModelSize() {}

  /** Returns the heap that building and solving a model of so many nonzeros takes. */
  public static long bytes(long nonzeros) {
    return BYTES_PER_NONZERO * nonzeros;
  }

  /** Returns the most nonzeros that a model may have on this heap. */
  public static long limit() {
    return Math.min(MOST_NONZEROS, Runtime.getRuntime().maxMemory() / BYTES_PER_NONZERO);
  }

  /** Returns the most nonzeros of a model that a stage may choose to build within a budget. */
  public static long limit(Budget budget) {
    return budget.isTimed() ? limit() : ASSUMED_HEAP / BYTES_PER_NONZERO;
  }

  /** Returns about how many nonzeros {@link CompactModel#of} has. */
  public static long of(Day day) {
    if (Pools.exactSize(day) > MOST_NONZEROS / PER_BATCH_PERIOD) {
      return PER_BATCH_PERIOD * Pools.exactSize(day);
    }
    Rules rules = new Rules(day);
    Pools pools = Pools.exact(day);
    long routes = 0;
    for (int pool = 0; pool < pools.count() && rules.largestMoves() < Day.UNLIMITED; pool++) {
      routes += routes(rules, pools, pools.inbound(pool), pools.outbound(pool));
      routes += routes(rules, pools, pools.outbound(pool), pools.inbound(pool));
    }
    long trips = 0;
    for (int pool = 0; pool < pools.count() && day.pricesTravel(); pool++) {
      int origin = day.lot(pools.lots(pool)[0]).origin();
      for (int batch : pools.outbound(pool)) {
        trips +=
            (origin == Day.NONE ? 1L : day.doors().permitted(origin).length)
                * day.doors().permitted(pools.batch(batch).truck()).length;
      }
    }
    return pooled(rules, pools) + 4 * routes + 3 * trips;
  }

  /** Returns about how many nonzeros {@link CompactModel#relaxed} has. */
  public static long relaxed(Day day) {
    return pooled(new Rules(day.withGrain(DoorClasses.Grain.COARSE)), Pools.byGroup(day));
  }

  private static long pooled(Rules rules, Pools pools) {
    Day day = rules.day();
    long perBatchPeriod = PER_BATCH_PERIOD;
    for (Limit limit : rules.limits()) {
      perBatchPeriod += limit.usage == Usage.HANDLED ? 2 : limit.usage == Usage.STORED ? 1 : 0;
    }
    long size = (long) pools.count() * day.periods();
    for (int t = 0; t < day.truckCount(); t++) {
      long periods = Math.max(0, day.range(t).lastDeparture() - day.firstWorkPeriod(t));
      size += periods * (10L * rules.doorLimits() * day.doors().permitted(t).length - 2);
      for (int batch : pools.batchesOf(t)) {
        long rateSteps = Math.min(periods, pools.batch(batch).max() / rules.truckRate());
        size += periods * (perBatchPeriod + 2 * rateSteps);
      }
    }
    return size;
  }

  private static long routes(Rules rules, Pools pools, int[] batches, int[] partners) {
    Day day = rules.day();
    long[] open = new long[day.periods()];
    for (int partner : partners) {
      int truck = pools.batch(partner).truck();
      for (int h = day.firstWorkPeriod(truck); h < day.range(truck).lastDeparture(); h++) {
        open[h]++;
      }
    }
    long routes = 0;
    for (int batch : batches) {
      int truck = pools.batch(batch).truck();
      int end =
          rules.largestMovesCanBind(truck, pools.batch(batch).lot())
              ? day.range(truck).lastDeparture()
              : 0;
      for (int h = day.firstWorkPeriod(truck); h < end; h++) {
        routes += open[h] + 1;
      }
    }
    return routes;
  }
}
