package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Remedy.Change;
import io.crossdock.Remedy.Change.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import java.util.List;
import java.util.Set;

/**
 * Looser days for the search to try. Counting gives only the least that a day needs, and a limit
 * with nothing to spare seldom has a plan.
 */
final class Trials {
  /** The site's limits, as the kinds of change that raise them. */
  static final List<Kind> LIMITS =
      List.of(
          Kind.DOORS, Kind.STORAGE_CAPACITY, Kind.MOVE_CAPACITY, Kind.DOOR_RATE, Kind.PAIR_LIMIT);

  private Trials() {}

  /** Returns a day with some changes made, each overdone by a share of its new value. */
  static Instance overdone(Day day, List<Change> changes, double share) {
    Instance given = day.instance();
    Loosening loosening = new Loosening(given);
    for (Change change : changes) {
      loosening.make(change);
      String id = change.truck().orElse("");
      int value = change.value().orElse(0);
      Window periods = change.periods().orElse(new Window(0, 0));
      switch (change.kind()) {
        case ALLOWED -> loosening.allow(id, wider(day, periods, share));
        case MIN_LOAD -> {
          int was = ((OutboundTruck) given.truck(id).orElseThrow()).minLoad();
          loosening.minLoad(id, Math.max(0, value - (more(was, share) - was)));
        }
        case DOORS ->
            loosening.doors(
                change.pool().orElseThrow(), wider(day, periods, share), more(value, share));
        case MOVE_CAPACITY -> loosening.moveCapacity(periods, more(value, share));
        case STORAGE_CAPACITY -> loosening.storageCapacity(more(value, share));
        case DOOR_RATE -> loosening.doorRate(more(value, share));
        case PAIR_LIMIT -> loosening.pairLimit(more(value, share));
        case PINNED, MIN_STAY, REMOVE_TRUCK -> {}
      }
    }
    return loosening.toInstance();
  }

  /** Returns a day with some of the site's limits raised by a share, from now on. */
  static Instance raised(Day day, Set<Kind> limits, double share) {
    Loosening loosening = new Loosening(day.instance());
    for (int h = day.now(); h < day.periods(); h++) {
      Window period = new Window(h, h + 1);
      for (DoorPool side : List.of(DoorPool.INBOUND, DoorPool.OUTBOUND)) {
        if (limits.contains(Kind.DOORS)) {
          int flexible = day.doors(DoorPool.FLEXIBLE, h);
          loosening.doors(side, period, more(day.doors(side, h) + flexible, share) - flexible);
        }
      }
      if (limits.contains(Kind.MOVE_CAPACITY)) {
        loosening.moveCapacity(period, more(day.moveCapacity(h), share));
      }
    }
    if (limits.contains(Kind.STORAGE_CAPACITY)) {
      loosening.storageCapacity(more(day.storageCapacity(), share));
    }
    if (limits.contains(Kind.DOOR_RATE)) {
      loosening.doorRate(more(day.doorRate(), share));
    }
    if (limits.contains(Kind.PAIR_LIMIT)) {
      loosening.pairLimit(more(day.pairLimit(), share));
    }
    return loosening.toInstance();
  }

  private static int more(int value, double share) {
    return (int) Math.min(Day.UNLIMITED, value + Math.ceil(share * Math.max(1, value)));
  }

  private static Window wider(Day day, Window window, double share) {
    int periods = (int) Math.round(share * window.length());
    return new Window(
        Math.max(day.now(), window.start() - periods),
        Math.min(day.periods(), window.end() + periods));
  }
}
