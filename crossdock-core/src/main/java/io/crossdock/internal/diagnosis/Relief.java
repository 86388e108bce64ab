package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The least that removes each shortfall of one count. It changes nothing before {@code now}. */
final class Relief {
  private final Counts counts;
  private final Day day;
  private final Loosening loosening;

  Relief(Counts counts) {
    this.counts = counts;
    day = counts.day;
    loosening = new Loosening(day.instance());
  }

  Instance toInstance() {
    return loosening.toInstance();
  }

  /** Widens trucks' windows, and tells whether there was any to widen. */
  boolean giveTime(Shortfall shortfall) {
    return switch (shortfall.kind()) {
      case WINDOW -> lengthen(shortfall.subject(), (int) shortfall.needed());
      case DOOR_RATE, PAIR_LIMIT -> {
        Share share = counts.shares(shortfall).get(0);
        yield lengthen(share.truck(), Needs.ceil(share.total(), share.rate()));
      }
      case CLOSURE -> {
        Window open = new ClosureCount(counts.needs).nearestOpen(shortfall.subject());
        if (open != null && canArriveLater(shortfall.subject())) {
          widen(shortfall.subject(), open);
          yield true;
        }
        yield false;
      }
      default -> defer(shortfall);
    };
  }

  /** Gives a truck a window of this length, later if the day has room, else earlier. */
  private boolean lengthen(int truck, int periods) {
    int start = day.firstWorkPeriod(truck);
    int end = Math.min(day.periods(), start + periods);
    if (end - periods < day.now()) {
      return false;
    }
    widen(truck, new Window(end - periods, end));
    return true;
  }

  /** Lets trucks work after the shortfall's periods, first those that gain most for each period. */
  private boolean defer(Shortfall shortfall) {
    int from = shortfall.periods().end();
    long missing = shortfall.missing();
    List<Share> shares = new ArrayList<>(counts.shares(shortfall));
    shares.sort(Comparator.comparingDouble(share -> -worth(share, shortfall)));
    boolean widened = false;
    for (Share share : shares) {
      long gain = Math.min(missing, share.amount());
      int end = departureFor(share, gain, from);
      // A longer stay frees no door; only a later arrival does.
      boolean stuck = shortfall.kind() == Kind.DOORS && !canArriveLater(share.truck());
      if (gain > 0 && !stuck && end <= day.periods() && end > counts.needs.end[share.truck()]) {
        widen(share.truck(), new Window(end - 1, end));
        missing -= gain;
        widened = true;
      }
    }
    return widened;
  }

  private boolean canArriveLater(int truck) {
    return day.truck(truck).pinned().isEmpty() && day.past().docked(day.truck(truck).id()) == null;
  }

  private double worth(Share share, Shortfall shortfall) {
    long gain = Math.min(shortfall.missing(), share.amount());
    int end = departureFor(share, gain, shortfall.periods().end());
    return gain / (1.0 + Math.max(0, end - counts.needs.end[share.truck()]));
  }

  /** Returns the departure that lets a truck do {@code gain} more of its work from a period on. */
  private static int departureFor(Share share, long gain, int from) {
    return from + Needs.ceil(share.total() - share.amount() + gain, share.rate());
  }

  private void widen(int truck, Window periods) {
    String id = day.truck(truck).id();
    Window pinned = loosening.truck(id).pinned().orElse(null);
    if (pinned == null) {
      loosening.allow(id, periods);
    } else {
      int start = Math.min(pinned.start(), periods.start());
      loosening.pin(id, new Window(start, Math.max(pinned.end(), periods.end())));
    }
  }

  /** Changes the very rule that falls short. */
  void raiseLimit(Shortfall shortfall) {
    Window periods = shortfall.periods();
    switch (shortfall.kind()) {
      case WINDOW -> shorten(shortfall.subject(), periods.length());
      case DOOR_RATE -> loosening.doorRate(Needs.ceil(shortfall.needed(), periods.length()));
      case PAIR_LIMIT ->
          loosening.pairLimit(
              Needs.ceil(shortfall.needed(), shortfall.available() / day.pairLimit()));
      case SUPPLY -> lowerMinLoads(shortfall);
      case STORAGE_CAPACITY -> loosening.storageCapacity((int) shortfall.needed());
      case DOORS -> {
        DoorPool pool = poolToOpen(shortfall);
        int level = level(shortfall, h -> day.doors(pool, h));
        loosening.doors(pool, filled(shortfall, h -> day.doors(pool, h), level), level);
        loosening.doors(pool, periods, level - 1);
      }
      case CLOSURE -> {
        Window stay = new ClosureCount(counts.needs).leastClosed(shortfall.subject());
        loosening.doors(day.truck(shortfall.subject()).side(), stay, 1);
      }
      default -> loosening.moveCapacity(periods, level(shortfall, day::moveCapacity));
    }
  }

  private void shorten(int truck, int window) {
    String id = day.truck(truck).id();
    if (window > 0) {
      loosening.minStay(id, window);
    } else if (!lengthen(truck, 1) && day.past().docked(id) == null) {
      loosening.remove(id);
    }
  }

  private void lowerMinLoads(Shortfall shortfall) {
    List<Share> shares = new ArrayList<>(counts.shares(shortfall));
    shares.sort(Comparator.comparingLong(share -> -share.amount()));
    long missing = shortfall.missing();
    for (Share share : shares) {
      OutboundTruck truck = (OutboundTruck) day.truck(share.truck());
      int less = (int) Math.min(missing, share.amount());
      loosening.minLoad(truck.id(), truck.minLoad() - less);
      missing -= less;
    }
  }

  /** A shortage on both sides takes a flexible door, which serves whichever needs it. */
  private DoorPool poolToOpen(Shortfall shortfall) {
    List<DoorPool> pools = new DoorCount(counts.needs, shortfall.subject()).pools();
    boolean own = pools.size() == 2 && day.instance().doors(pools.get(0)).max() > 0;
    return pools.get(own ? 0 : pools.size() - 1);
  }

  /** Returns the lowest level that, as a floor on a limit in the periods, adds what is missing. */
  private static int level(Shortfall shortfall, IntUnaryOperator limit) {
    int low = 0;
    int high = Day.UNLIMITED;
    while (low < high) {
      int middle = (low + high) / 2;
      if (added(shortfall.periods(), limit, middle) >= shortfall.missing()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns the first periods that need the full level, when the rest get one less. */
  private static Window filled(Shortfall shortfall, IntUnaryOperator limit, int level) {
    long missing = shortfall.missing() - added(shortfall.periods(), limit, level - 1);
    int end = shortfall.periods().start();
    while (missing > 0) {
      missing -= limit.applyAsInt(end++) < level ? 1 : 0;
    }
    return new Window(shortfall.periods().start(), end);
  }

  private static long added(Window periods, IntUnaryOperator limit, int level) {
    long added = 0;
    for (int h = periods.start(); h < periods.end(); h++) {
      added += Math.max(0, level - limit.applyAsInt(h));
    }
    return added;
  }
}
