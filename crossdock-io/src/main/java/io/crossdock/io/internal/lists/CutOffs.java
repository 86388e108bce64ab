package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.TruckDraft;
import io.crossdock.io.internal.time.SiteTimes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the cut-offs of outbound trucks into the times at which their freight is due. */
final class CutOffs {
  /** A cut-off and its rank in time; a truck that has none ranks last. */
  private record CutOff(@Nullable TimeDraft time, long rank) {}

  private static final CutOff NONE = new CutOff(null, Long.MAX_VALUE);

  private final @Nullable SiteTimes times;
  private final Faults faults;
  private final Map<TruckDraft, CutOff> given = new HashMap<>();
  private final Map<String, CutOff> byTruck = new HashMap<>();
  private final Map<String, CutOff> lastByDestination = new HashMap<>();

  CutOffs(Instance site, Faults faults) {
    times = site.clock().map(clock -> new SiteTimes(clock, site.periods())).orElse(null);
    this.faults = faults;
  }

  void add(TruckDraft truck, @Nullable TimeDraft time) {
    if (time instanceof TimeDraft.Period period) {
      given.put(truck, new CutOff(time, period.number()));
    } else if (time instanceof TimeDraft.Time typed && times != null) {
      try {
        given.put(truck, new CutOff(time, times.place(typed.moment(), true).toEpochSecond()));
      } catch (BadValue e) {
        faults.add(truck.place, e.about("due", Spelling.quote(typed.moment().text())));
      }
    }
  }

  /** Takes the day's trucks, once their stops are known. */
  void settle(Collection<TruckDraft> trucks) {
    for (TruckDraft truck : trucks) {
      if (truck.side == DoorPool.OUTBOUND && truck.id != null) {
        CutOff own = given.getOrDefault(truck, NONE);
        byTruck.put(truck.id, own);
        truck.destinations.forEach(
            stop -> lastByDestination.merge(stop, own, (a, b) -> a.rank < b.rank ? b : a));
      }
    }
  }

  /** Returns the cut-off of the assigned truck, or else the last one for the destination. */
  @Nullable TimeDraft due(String destination, @Nullable String truck) {
    return (truck == null
            ? lastByDestination.getOrDefault(destination, NONE)
            : byTruck.getOrDefault(truck, NONE))
        .time();
  }
}
