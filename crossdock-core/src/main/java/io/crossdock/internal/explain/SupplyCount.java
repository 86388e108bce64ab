package io.crossdock.internal.explain;

import io.crossdock.OutboundTruck;
import io.crossdock.Reason;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts what a pool's holds must have loaded against the most that can have arrived. */
record SupplyCount(Needs needs, int pool) implements Shortfall.Cause {

  /** Unloads as early and loads as late and as little as can be. Adds each pool's worst. */
  static void check(Needs needs, List<Shortfall> shortfalls) {
    Day day = needs.day;
    for (int pool = 0; pool < needs.pools.count(); pool++) {
      long[] unloaded = needs.earliest(needs.pools.inbound(pool));
      long[] loaded = needs.latest(needs.pools.outbound(pool));
      long supply = needs.pools.stock(pool);
      long demand = 0;
      Shortfall worst = null;
      for (int h = day.now(); h < day.periods(); h++) {
        supply += unloaded[h];
        demand += loaded[h];
        // If the day ends as short, no timing would help, so say that the whole day falls short.
        boolean toTheEnd =
            worst != null && h == day.periods() - 1 && demand - supply == worst.missing();
        if (toTheEnd || demand - supply > (worst == null ? 0 : worst.missing())) {
          worst =
              new Shortfall(
                  Reason.Kind.SUPPLY,
                  new SupplyCount(needs, pool),
                  new Window(day.now(), h + 1),
                  demand,
                  supply);
        }
      }
      if (worst != null) {
        shortfalls.add(worst);
      }
    }
  }

  @Override
  public List<Share> shares(Window periods) {
    return needs.startedBefore(needs.pools.outbound(pool), periods.end());
  }

  @Override
  public @Nullable String destination() {
    String name = needs.name(pool);
    return needs.day.instance().destinations().contains(name) ? name : null;
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> takers, Words words) {
    int end = shortfall.periods().end();
    List<String> sources = new ArrayList<>();
    if (needs.pools.stock(pool) > 0) {
      sources.add(needs.pools.stock(pool) + " in storage");
    }
    for (int batch : needs.pools.inbound(pool)) {
      if (needs.mostBefore(batch, end) > 0) {
        sources.add(needs.day.truck(needs.pools.batch(batch).truck()).id());
      }
    }
    return (needs.name(pool)
            + " needs "
            + Words.count(shortfall.needed(), "pallet")
            + Words.aside(takers))
        + (" " + words.deadline(end))
        + (shortfall.available() == 0 ? " but none" : " but only " + shortfall.available())
        + (" can have arrived" + Words.aside(sources));
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    List<Share> shares = new ArrayList<>(shortfall.shares());
    shares.sort(Comparator.comparingLong(share -> -share.amount()));
    long missing = shortfall.missing();
    // A truck for which there is nothing at all had better not come than leave empty.
    for (int k = shares.size() - 1; k >= 0; k--) {
      Share share = shares.get(k);
      if (share.amount() == share.total()
          && share.total() <= missing
          && relief.remove(share.truck())) {
        missing -= shares.remove(k).amount();
      }
    }
    for (Share share : shares) {
      int less = (int) Math.min(missing, share.amount());
      int minLoad = ((OutboundTruck) needs.day.truck(share.truck())).minLoad();
      relief.loosening.set(Change.Kind.MIN_LOAD, share.truck(), minLoad - less);
      missing -= less;
    }
  }
}
