package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the pallets that must be in storage against a limit on them. */
record StockCount(Needs needs, Limit limit) implements Shortfall.Cause {

  /** Unloads as late and loads as early and as much as can be. Adds the fullest period. */
  void check(List<Shortfall> shortfalls) {
    Day day = needs.day;
    long[] total = new long[day.periods()];
    for (int pool = 0; pool < needs.pools.count(); pool++) {
      long[] unloaded = needs.latest(needs.pools.inbound(pool));
      long[] loaded = needs.earliest(needs.pools.outbound(pool));
      long stock = needs.pools.stock(pool);
      for (int h = day.now(); h < day.periods(); h++) {
        stock += unloaded[h] - loaded[h];
        total[h] += Math.max(0, stock);
      }
    }
    int fullest = total.length - 1;
    for (int h = day.now(); h < total.length; h++) {
      fullest = total[h] > total[fullest] ? h : fullest;
    }
    int capacity = limit.capacity(0, fullest);
    if (total[fullest] > capacity) {
      shortfalls.add(
          new Shortfall(
              limit.reason, this, new Window(fullest, fullest + 1), total[fullest], capacity));
    }
  }

  /** Returns the pallets of a pool that must be in storage when a period begins. */
  private long forced(int pool, int period) {
    long stock = needs.pools.stock(pool);
    for (int batch : needs.pools.inbound(pool)) {
      stock += needs.fewestBefore(batch, period);
    }
    for (int batch : needs.pools.outbound(pool)) {
      stock -= needs.mostBefore(batch, period);
    }
    return Math.max(0, stock);
  }

  private Stream<Integer> forcedPools(int period) {
    return IntStream.range(0, needs.pools.count()).filter(pool -> forced(pool, period) > 0).boxed();
  }

  @Override
  public List<Share> shares(Window periods) {
    return forcedPools(periods.end())
        .flatMap(pool -> needs.startedBefore(needs.pools.inbound(pool), periods.end()).stream())
        .toList();
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    int end = shortfall.periods().end();
    List<String> parts =
        forcedPools(end)
            .sorted(Comparator.comparingLong(pool -> -forced(pool, end)))
            .map(pool -> forced(pool, end) + " for " + needs.name(pool))
            .toList();
    return (Words.count(shortfall.needed(), "pallet")
            + " must be in storage "
            + words.deadline(end))
        + (Words.aside(parts) + " but it holds " + shortfall.available());
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    relief.loosening.raise(limit, 0, shortfall.periods(), (int) shortfall.needed());
  }
}
