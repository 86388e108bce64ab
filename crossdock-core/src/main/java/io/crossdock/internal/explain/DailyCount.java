package io.crossdock.internal.explain;

import io.crossdock.Window;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.Arrays;
import java.util.List;

/** Counts a limit on some doors' whole day against the trucks that can use no other. */
record DailyCount(Needs needs, Limit limit, Confined set) implements Shortfall.Cause {

  static void check(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    Window periods = new Window(needs.day.now(), needs.day.periods());
    Confined.forEach(
        needs.day,
        limit,
        needs.load,
        shortfalls,
        set -> {
          long needed = Arrays.stream(set.trucks).mapToLong(t -> needs.load[t]).sum();
          long available = set.capacity(limit, 0);
          if (needed > available) {
            DailyCount cause = new DailyCount(needs, limit, set);
            shortfalls.add(new Shortfall(limit.reason, cause, periods, needed, available));
          }
        });
  }

  @Override
  public List<Share> shares(Window periods) {
    return Arrays.stream(set.trucks)
        .mapToObj(t -> new Share(t, needs.load[t], needs.load[t], needs.truckRate[t]))
        .toList();
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    return (Words.count(shortfall.needed(), "pallet") + " must be handled" + Words.aside(trucks))
        + (" but " + set.allowance(limit, shortfall.available()));
  }

  @Override
  public boolean giveTime(Shortfall shortfall, Relief relief) {
    return false;
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    int row = set.rows[0];
    relief.loosening.raise(
        limit, row, shortfall.periods(), (int) (limit.capacity(row, 0) + shortfall.missing()));
  }
}
