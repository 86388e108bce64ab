package io.crossdock.internal.explain;

import io.crossdock.NamedDoor;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Usage;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Counts the doors of a set of classes against the trucks that can use no other. */
final class DoorCount extends IntervalCount {
  private final int[] classes;
  private final int[] latestArrival;
  private final int[] earliestDeparture;

  /** By truck, the fewest periods for which it keeps others from its door. */
  private final int[] stay;

  private DoorCount(Needs needs, Limit limit, Confined set) {
    super(needs, limit, set);
    Day day = needs.day;
    classes = set.rows;
    latestArrival = new int[day.truckCount()];
    earliestDeparture = new int[day.truckCount()];
    stay = needs.stay.clone();
    for (int t : set.trucks) {
      latestArrival[t] = Math.min(day.range(t).lastArrival(), needs.end[t] - needs.stay[t]);
      earliestDeparture[t] =
          Math.max(day.range(t).firstDeparture(), needs.start[t] + needs.stay[t]);
      int tail = limit.usage == Usage.OCCUPIED ? day.changeover(t) : 0;
      stay[t] += tail;
      earliestDeparture[t] += tail;
    }
  }

  /** Counts the doors, and if they pass, the closures. */
  static void check(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    int before = shortfalls.size();
    Confined.forEach(
        needs.day,
        limit,
        needs.stay,
        shortfalls,
        set -> new DoorCount(needs, limit, set).check(shortfalls));
    if (shortfalls.size() == before && limit.usage == Usage.DOCKED) {
      ClosureCount.check(needs, limit, shortfalls);
    }
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> ids, Words words) {
    DoorClasses doors = needs.day.doors();
    List<String> labels =
        Arrays.stream(classes).mapToObj(c -> doors.pool(c).label()).distinct().toList();
    String door = classes.length == doors.count() ? "door" : String.join(" or ", labels) + " door";
    door = features() + door;
    List<String> names =
        Arrays.stream(classes)
            .boxed()
            .flatMap(c -> doors.members(c).stream())
            .map(NamedDoor::id)
            .toList();
    String changeover = limit.usage == Usage.OCCUPIED ? ", changeovers included," : "";
    Window periods = shortfall.periods();
    long open = capacity(periods.start());
    boolean steady = shortfall.needed() == (long) ids.size() * periods.length();
    for (int h = periods.start(); h < periods.end(); h++) {
      steady &= capacity(h) == open;
    }
    String who = Words.count(ids.size(), "truck");
    if (steady) {
      return who
          + " must dock "
          + words.during(periods)
          + Words.aside(ids)
          + changeover
          + " and "
          + Words.open(open, door)
          + Words.aside(names);
    }
    return (who + Words.aside(ids) + (ids.size() == 1 ? " needs " : " need "))
        + (words.length(shortfall.needed()) + " of door time " + words.during(periods))
        + (changeover
            + " but the "
            + door
            + "s"
            + Words.aside(names)
            + " offer "
            + words.only(shortfall.available()));
  }

  /** Returns the features that all of these trucks need, each followed by a space. */
  private String features() {
    List<String> shared = new ArrayList<>(needs.day.truck(set.trucks[0]).needs());
    for (int t : set.trucks) {
      shared.retainAll(needs.day.truck(t).needs());
    }
    return shared.stream().map(feature -> feature + " ").collect(Collectors.joining());
  }

  /** Leaves for another day the trucks with most of their stay here, outbound ones first. */
  @Override
  public boolean rebook(Shortfall shortfall, Relief relief) {
    List<Share> shares = new ArrayList<>(shortfall.shares());
    // Without an inbound truck others would leave short, while pallets with no truck just wait.
    shares.sort(
        Comparator.<Share, Boolean>comparing(share -> needs.day.isInbound(share.truck()))
            .thenComparingLong(share -> -share.amount())
            .thenComparingInt(share -> -share.truck()));
    long missing = shortfall.missing();
    for (Share share : shares) {
      missing -= missing > 0 && relief.remove(share.truck()) ? share.amount() : 0;
    }
    return missing < shortfall.missing();
  }

  /** A shortage on both sides takes a flexible door, which serves whichever needs it. */
  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    if (needs.day.doors().isNamed()) {
      reopen(shortfall, relief);
      return;
    }
    boolean own = classes.length == 2 && needs.day.doors().size(classes[0]) > 0;
    int row = classes[own ? 0 : classes.length - 1];
    int level = Relief.level(shortfall, limit, row);
    relief.loosening.raise(limit, row, Relief.filled(shortfall, limit, row, level), level);
    relief.loosening.raise(limit, row, shortfall.periods(), level - 1);
  }

  /** Named doors can only be kept open; what that does not make good is rebooked. */
  private void reopen(Shortfall shortfall, Relief relief) {
    long missing = shortfall.missing();
    for (int k = 0; k < classes.length && missing > 0; k++) {
      for (int h = shortfall.periods().start(); h < shortfall.periods().end() && missing > 0; h++) {
        if (limit.capacity(classes[k], h) == 0) {
          relief.loosening.raise(limit, classes[k], new Window(h, h + 1), 1);
          missing--;
        }
      }
    }
    if (missing == shortfall.missing()) {
      rebook(shortfall, relief);
    }
  }

  @Override
  void addRamps(int from, long[] slopes) {
    for (int t : set.trucks) {
      int left = earliestDeparture[t] - from;
      if (left > 0) {
        int first = Math.max(from, latestArrival[t]);
        slopes[first]++;
        slopes[Math.min(slopes.length - 1, first + Math.min(left, stay[t]))]--;
      }
    }
  }

  @Override
  public List<Share> shares(Window periods) {
    List<Share> shares = new ArrayList<>();
    for (int t : set.trucks) {
      int ifEarly = Math.min(earliestDeparture[t] - periods.start(), stay[t]);
      int ifLate = periods.end() - Math.max(periods.start(), latestArrival[t]);
      if (Math.min(ifEarly, ifLate) > 0) {
        shares.add(new Share(t, Math.min(ifEarly, ifLate), stay[t], 1));
      }
    }
    return shares;
  }
}
