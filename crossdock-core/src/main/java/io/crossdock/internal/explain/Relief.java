package io.crossdock.internal.explain;

import io.crossdock.Reason.Kind;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ways of making good a shortfall that counts share. It changes nothing before {@code now}. */
final class Relief {
  final Loosening loosening;
  private final Counts counts;
  private final Day day;
  private final Set<Integer> removed = new HashSet<>();

  Relief(Counts counts) {
    this.counts = counts;
    day = counts.day;
    loosening = new Loosening(day);
  }

  /** Gives a truck a window of this length, later if the day has room, else earlier. */
  boolean lengthen(int truck, int periods) {
    int start = day.firstWorkPeriod(truck);
    int end = Math.min(day.periods(), start + periods);
    if (end - periods < day.now()) {
      return false;
    }
    loosening.set(Change.Kind.MAX_STAY, truck, periods);
    widen(truck, new Window(end - periods, end));
    return true;
  }

  /** Lets trucks work after the shortfall's periods, first those that gain most for each period. */
  boolean defer(Shortfall shortfall) {
    int from = shortfall.periods().end();
    long missing = shortfall.missing();
    List<Share> shares = new ArrayList<>(shortfall.shares());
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

  /** Leaves a truck for another day unless it is here already or was left. Tells whether it did. */
  boolean remove(int truck) {
    boolean removes = day.past().docked(day.truck(truck).id()) == null && removed.add(truck);
    if (removes) {
      loosening.set(Change.Kind.REMOVE_TRUCK, truck);
    }
    return removes;
  }

  boolean canArriveLater(int truck) {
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

  void widen(int truck, Window periods) {
    Window pinned = day.truck(truck).pinned().orElse(null);
    if (pinned == null) {
      loosening.set(Change.Kind.ALLOWED, truck, periods);
    } else {
      boolean missed =
          pinned.start() < day.now() && day.past().docked(day.truck(truck).id()) == null;
      int start = missed ? periods.start() : Math.min(pinned.start(), periods.start());
      loosening.set(
          Change.Kind.PINNED, truck, new Window(start, Math.max(pinned.end(), periods.end())));
    }
  }

  /** Returns the lowest level that, as a floor on a row in the periods, adds what is missing. */
  static int level(Shortfall shortfall, Limit limit, int row) {
    int low = 0;
    int high = Day.UNLIMITED;
    while (low < high) {
      int middle = (low + high) / 2;
      if (added(shortfall.periods(), limit, row, middle) >= shortfall.missing()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns the first periods that need the full level, when the rest get one less. */
  static Window filled(Shortfall shortfall, Limit limit, int row, int level) {
    long missing = shortfall.missing() - added(shortfall.periods(), limit, row, level - 1);
    int end = shortfall.periods().start();
    while (missing > 0) {
      missing -= limit.capacity(row, end++) < level ? 1 : 0;
    }
    return new Window(shortfall.periods().start(), end);
  }

  private static long added(Window periods, Limit limit, int row, int level) {
    long added = 0;
    for (int h = periods.start(); h < periods.end(); h++) {
      added += Math.max(0, level - limit.capacity(row, h));
    }
    return added;
  }
}
