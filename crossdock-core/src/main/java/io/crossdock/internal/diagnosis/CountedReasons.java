package io.crossdock.internal.diagnosis;

import static io.crossdock.internal.diagnosis.Words.aside;
import static io.crossdock.internal.diagnosis.Words.count;

import io.crossdock.DoorPool;
import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts shortfalls in the site's terms. */
final class CountedReasons {
  private static final int MOST_OF_A_KIND = 100;

  private final Counts counts;
  private final Day day;
  private final Words words;

  private CountedReasons(Counts counts) {
    this.counts = counts;
    day = counts.day;
    words = new Words(day.instance());
  }

  static List<Reason> of(Counts counts) {
    CountedReasons writer = new CountedReasons(counts);
    List<Reason> reasons = new ArrayList<>();
    int[] given = new int[Kind.values().length];
    for (Shortfall shortfall : counts.shortfalls) {
      if (given[shortfall.kind().ordinal()]++ < MOST_OF_A_KIND) {
        reasons.add(writer.reason(shortfall));
      }
    }
    return reasons;
  }

  private Reason reason(Shortfall shortfall) {
    List<String> trucks =
        counts.shares(shortfall).stream()
            .map(Share::truck)
            .distinct()
            .sorted()
            .map(truck -> day.truck(truck).id())
            .toList();
    String sentence =
        switch (shortfall.kind()) {
          case WINDOW -> window(shortfall);
          case SUPPLY -> supply(shortfall, trucks);
          case DOORS -> doors(shortfall, trucks);
          case CLOSURE -> closure(shortfall);
          case STORAGE_CAPACITY -> storage(shortfall);
          case MOVE_CAPACITY -> moves(shortfall, trucks);
          default -> handling(shortfall);
        };
    return Reason.builder(shortfall.kind(), shortfall.periods(), sentence)
        .trucks(trucks)
        .destination(destination(shortfall))
        .amounts(shortfall.needed(), shortfall.available())
        .build();
  }

  private @Nullable String destination(Shortfall shortfall) {
    return switch (shortfall.kind()) {
      case SUPPLY -> day.destination(shortfall.subject());
      case PAIR_LIMIT -> day.destination(day.lot(shortfall.subject()).destination());
      default -> null;
    };
  }

  private String window(Shortfall shortfall) {
    int truck = shortfall.subject();
    String id = day.truck(truck).id();
    if (shortfall.available() > 0) {
      return (id + " must stay " + words.length(shortfall.needed()) + " but can dock for only ")
          + (words.length(shortfall.available()) + ", " + words.window(shortfall.periods()));
    }
    boolean docked = day.past().docked(id) != null;
    return (id + (docked ? " still has " + count(counts.needs.load[truck], "pallet") : " has yet"))
        + (docked ? " to " + verb(truck) : " to dock")
        + (" but must be gone " + words.before(day.range(truck).lastDeparture()))
        + (", and it is now " + words.time(day.now()));
  }

  private String handling(Shortfall shortfall) {
    boolean paired = shortfall.kind() == Kind.PAIR_LIMIT;
    int truck = paired ? day.lot(shortfall.subject()).truck() : shortfall.subject();
    return (day.truck(truck).id() + " must " + verb(truck) + " ")
        + count(shortfall.needed(), "pallet")
        + (paired ? " for " + destination(shortfall) : "")
        + (" " + words.during(shortfall.periods()) + " but the ")
        + (paired ? "pair limit of " + day.pairLimit() : "door rate of " + day.doorRate())
        + (" allows only " + shortfall.available());
  }

  private String verb(int truck) {
    return day.isInbound(truck) ? "unload" : "load";
  }

  private String supply(Shortfall shortfall, List<String> takers) {
    int destination = shortfall.subject();
    int end = shortfall.periods().end();
    List<String> sources = new ArrayList<>();
    if (day.stock(destination) > 0) {
      sources.add(day.stock(destination) + " in storage");
    }
    for (int lot : day.inboundLots(destination)) {
      if (counts.needs.mostBefore(lot, end) > 0) {
        sources.add(day.truck(day.lot(lot).truck()).id());
      }
    }
    return (day.destination(destination) + " needs " + count(shortfall.needed(), "pallet"))
        + (aside(takers)
            + (end == day.periods() ? " by the end of the day" : " " + words.before(end)))
        + (shortfall.available() == 0 ? " but none" : " but only " + shortfall.available())
        + (" can have arrived" + aside(sources));
  }

  private String doors(Shortfall shortfall, List<String> trucks) {
    DoorCount doors = new DoorCount(counts.needs, shortfall.subject());
    List<String> labels = doors.pools().stream().map(DoorPool::label).toList();
    boolean all = labels.size() == DoorPool.values().length;
    String door = all ? "door" : String.join(" or ", labels) + " door";
    Window periods = shortfall.periods();
    long open = doors.capacity(periods.start());
    boolean steady = shortfall.needed() == (long) trucks.size() * periods.length();
    for (int h = periods.start(); h < periods.end(); h++) {
      steady &= doors.capacity(h) == open;
    }
    if (steady) {
      return (count(trucks.size(), "truck") + " must dock " + words.during(periods) + aside(trucks))
          + (" and " + Words.open(open, door));
    }
    return (count(trucks.size(), "truck") + aside(trucks))
        + (trucks.size() == 1 ? " needs " : " need ")
        + (words.length(shortfall.needed()) + " of door time " + words.during(periods))
        + (" but the " + door + "s offer " + offered(shortfall.available()));
  }

  private String closure(Shortfall shortfall) {
    return (day.truck(shortfall.subject()).id() + " needs a door for ")
        + (words.length(shortfall.needed()) + " on end " + words.during(shortfall.periods()))
        + (" but closures leave " + offered(shortfall.available()));
  }

  private String offered(long doorPeriods) {
    return doorPeriods == 0 ? "none" : "only " + words.length(doorPeriods);
  }

  private String storage(Shortfall shortfall) {
    int end = shortfall.periods().end();
    StockCount stock = new StockCount(counts.needs);
    long[] forced = new long[day.destinationCount()];
    List<Integer> destinations = new ArrayList<>();
    for (int d = 0; d < forced.length; d++) {
      forced[d] = stock.forcedStock(d, end);
      if (forced[d] > 0) {
        destinations.add(d);
      }
    }
    destinations.sort(Comparator.comparingLong(d -> -forced[d]));
    return (count(shortfall.needed(), "pallet") + " must be in storage ")
        + (end == day.periods() ? "by the end of the day" : words.before(end))
        + aside(destinations.stream().map(d -> forced[d] + " for " + day.destination(d)).toList())
        + (" but it holds " + shortfall.available());
  }

  private String moves(Shortfall shortfall, List<String> trucks) {
    boolean inbound = shortfall.subject() == DoorPool.INBOUND.ordinal();
    return (count(shortfall.needed(), "pallet") + " must be " + (inbound ? "unloaded " : "loaded "))
        + (words.during(shortfall.periods()) + aside(trucks) + " but the site can move ")
        + (shortfall.available() == 0 ? "none" : "only " + shortfall.available());
  }
}
