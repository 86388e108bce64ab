package io.crossdock.internal.explain;

import io.crossdock.DoorPool;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.problem.Batch;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Usage;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each truck needs in any plan, from the day's {@code now} on, and the trucks that cannot have
 * it even alone. The rule that such a truck breaks is left out of its needs, so that the other
 * counts report other causes only.
 */
final class Needs {
  final Day day;
  final Rules rules;
  final Pools pools;

  /** The first period in which a truck can work, and the period after the last. */
  final int[] start;

  final int[] end;

  /** The fewest periods for which a truck holds a door. */
  final int[] stay;

  /** The fewest pallets that a truck handles; none if it may be skipped. */
  final int[] load;

  /** The most pallets that a truck, or a batch, handles in a period. */
  final int[] truckRate;

  final int[] batchRate;

  final List<Shortfall> shortfalls = new ArrayList<>();

  Needs(Day day) {
    this.day = day;
    rules = new Rules(day);
    pools = Pools.byGroup(day);
    int trucks = day.truckCount();
    start = new int[trucks];
    end = new int[trucks];
    stay = new int[trucks];
    load = new int[trucks];

    truckRate = new int[trucks];
    batchRate = new int[pools.batchCount()];
    for (int t = 0; t < trucks; t++) {
      start[t] = day.firstWorkPeriod(t);
      end[t] = day.isAbsent(t) ? start[t] : Math.max(start[t], day.range(t).lastDeparture());
    }
    Arrays.fill(batchRate, Day.UNLIMITED);
    Arrays.fill(truckRate, rules.truckRate());
    boolean paired = rules.largestMoves() < Day.UNLIMITED;
    for (int d = 0; paired && d < pools.count(); d++) {
      pairRates(pools.inbound(d), pools.outbound(d), DoorPool.OUTBOUND);
      pairRates(pools.outbound(d), pools.inbound(d), DoorPool.INBOUND);
    }
    for (int t = 0; t < trucks; t++) {
      measure(t);
    }
  }

  /**
   * The pair limit caps the largest direct move plus the storage move. So a batch moves at most
   * that much with each partner that can be docked beside it, or with storage if it has none.
   */
  private void pairRates(int[] batches, int[] partners, DoorPool partnerSide) {
    int[] arrived = new int[day.periods() + 1];
    int[] gone = new int[day.periods() + 1];
    for (int partner : partners) {
      int truck = pools.batch(partner).truck();
      if (start[truck] < end[truck]) {
        arrived[start[truck] + 1]++;
        gone[end[truck]]++;
      }
    }
    for (int h = 1; h < gone.length; h++) {
      arrived[h] += arrived[h - 1];
      gone[h] += gone[h - 1];
    }
    int doors =
        day.instance().doors(partnerSide).max() + day.instance().doors(DoorPool.FLEXIBLE).max();
    for (int batch : batches) {
      int truck = pools.batch(batch).truck();
      long beside = Math.min(doors, arrived[end[truck]] - gone[start[truck]]);
      batchRate[batch] = (int) Math.min(Day.UNLIMITED, Math.max(1, beside) * rules.largestMoves());
    }
  }

  private void measure(int truck) {
    if (day.maySkip(truck)) {
      return;
    }
    SlotRange range = day.range(truck);
    int window = Math.min(end[truck] - start[truck], range.maxStay());
    int work = 0;
    int slowest = -1;
    for (int b : pools.batchesOf(truck)) {
      int periods = ceil(pools.batch(b).min(), batchRate[b]);
      if (periods > work) {
        work = periods;
        slowest = b;
      }
    }
    load[truck] = day.cargo().least(truck);
    int atDoorRate = ceil(load[truck], truckRate[truck]);
    int before = shortfalls.size();
    boolean doorless = DoorlessCount.check(day, truck, shortfalls);
    if (!doorless && (range.isEmpty() || (window == 0 && load[truck] > 0))) {
      add(truck, null, range.isEmpty() ? range.minStay() : 1, 1, window, null);
    } else if (!doorless && atDoorRate > window) {
      add(truck, Usage.HANDLED, load[truck], truckRate[truck], window, null);
    } else if (work > window && rules.largestMoves() < Day.UNLIMITED) {
      Batch batch = pools.batch(slowest);
      add(truck, Usage.LARGEST_MOVES, batch.min(), batchRate[slowest], window, name(batch.pool()));
    }
    boolean fits = !doorless && shortfalls.size() == before;
    if (fits) {
      // A truck that is docked already has served a part of its shortest stay.
      int held = range.firstDeparture() - Math.max(start[truck], range.lastArrival());
      int shortest = range.firstArrival() < start[truck] ? held : range.minStay();
      stay[truck] = Math.max(shortest, Math.max(work, atDoorRate));
    } else {
      truckRate[truck] = Day.UNLIMITED;
      start[truck] = Math.min(start[truck], day.periods() - 1);
      end[truck] = Math.max(end[truck], start[truck] + 1);
    }
    for (int b : pools.batchesOf(truck)) {
      batchRate[b] = fits ? Math.min(batchRate[b], truckRate[truck]) : Day.UNLIMITED;
    }
  }

  private void add(
      int truck,
      @Nullable Usage usage,
      int needed,
      int rate,
      int window,
      @Nullable String destination) {
    Window periods = new Window(start[truck], end[truck]);
    Limit limit = usage == null ? null : rules.find(usage, Limit.Scope.TRUCK);
    TruckCount cause =
        new TruckCount(day, new Share(truck, needed, needed, rate), limit, destination);
    shortfalls.add(
        new Shortfall(
            limit == null ? Kind.WINDOW : limit.reason,
            cause,
            periods,
            needed,
            (long) rate * window));
  }

  /** Returns the destinations of a pool, in words. */
  String name(int pool) {
    List<String> names = new ArrayList<>();
    for (int destination = 0; destination < day.cargo().destinationCount(); destination++) {
      if (day.cargo().groupOfDestination(destination) == pool) {
        names.add(day.cargo().destination(destination));
      }
    }
    return names.size() == 1
        ? names.get(0)
        : names.get(0)
            + " with the other stops of its tours"
            + Words.aside(names.subList(1, names.size()));
  }

  /** Returns the fewest pallets that a batch moves in any plan. */
  int least(int batch) {
    return day.maySkip(pools.batch(batch).truck()) ? 0 : pools.batch(batch).min();
  }

  /** Returns the pallets that some batches move in each period if they move all they can, early. */
  long[] earliest(int[] batches) {
    long[] pallets = new long[day.periods()];
    for (int b : batches) {
      int truck = pools.batch(b).truck();
      int h = start[truck];
      for (int rest = pools.batch(b).max(); rest > 0 && h < end[truck]; rest -= batchRate[b]) {
        pallets[h++] += Math.min(rest, batchRate[b]);
      }
    }
    return pallets;
  }

  /** Returns the same if they move only what they must, late. */
  long[] latest(int[] batches) {
    long[] pallets = new long[day.periods()];
    for (int b : batches) {
      int h = end[pools.batch(b).truck()];
      for (int rest = least(b); rest > 0; rest -= batchRate[b]) {
        pallets[--h] += Math.min(rest, batchRate[b]);
      }
    }
    return pallets;
  }

  /** Returns those of some batches that must have moved pallets when a period begins. */
  List<Share> startedBefore(int[] batches, int period) {
    List<Share> shares = new ArrayList<>();
    for (int b : batches) {
      if (fewestBefore(b, period) > 0) {
        shares.add(
            new Share(
                pools.batch(b).truck(),
                fewestBefore(b, period),
                pools.batch(b).min(),
                batchRate[b]));
      }
    }
    return shares;
  }

  /** Returns the fewest pallets that a batch has moved when a period begins. */
  long fewestBefore(int batch, int period) {
    long later = (long) batchRate[batch] * Math.max(0, end[pools.batch(batch).truck()] - period);
    return Math.max(0, least(batch) - later);
  }

  /** Returns the most pallets that a batch has moved when a period begins. */
  long mostBefore(int batch, int period) {
    int truck = pools.batch(batch).truck();
    long periods = Math.max(0, Math.min(period, end[truck]) - start[truck]);
    return Math.min(pools.batch(batch).max(), periods * batchRate[batch]);
  }

  static int ceil(long dividend, long divisor) {
    return (int) ((dividend + divisor - 1) / divisor);
  }
}
