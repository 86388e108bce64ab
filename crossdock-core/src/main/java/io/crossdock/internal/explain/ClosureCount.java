package io.crossdock.internal.explain;

import io.crossdock.Reason;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A truck whose window is cut, by closures of every door that it may use, into pieces too short.
 *
 * @param runs for each class and period, how long it has some door open from then on
 */
record ClosureCount(Needs needs, Limit limit, List<int[]> runs, int truck)
    implements Shortfall.Cause {

  static void check(Needs needs, Limit limit, List<Shortfall> shortfalls) {
    Day day = needs.day;
    List<int[]> runs = new ArrayList<>();
    for (int doorClass = 0; doorClass < day.doors().count(); doorClass++) {
      int[] run = new int[day.periods() + 1];
      for (int h = day.periods() - 1; h >= day.now(); h--) {
        run[h] = limit.capacity(doorClass, h) > 0 ? run[h + 1] + 1 : 0;
      }
      runs.add(run);
    }
    for (int t = 0; t < day.truckCount(); t++) {
      ClosureCount count = new ClosureCount(needs, limit, runs, t);
      int longest = 0;
      for (int h = needs.start[t]; h < needs.end[t] && longest < needs.stay[t]; h++) {
        longest = Math.max(longest, Math.min(count.openFor(h), needs.end[t] - h));
      }
      if (longest < needs.stay[t]) {
        Window periods = new Window(needs.start[t], needs.end[t]);
        shortfalls.add(new Shortfall(Reason.Kind.CLOSURE, count, periods, needs.stay[t], longest));
      }
    }
  }

  private int openFor(int period) {
    int longest = 0;
    for (int doorClass : needs.day.doors().permitted(truck)) {
      longest = Math.max(longest, runs.get(doorClass)[period]);
    }
    return longest;
  }

  @Override
  public List<Share> shares(Window periods) {
    return List.of(new Share(truck, needs.stay[truck], needs.stay[truck], 1));
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    return (trucks.get(0) + " needs a door for " + words.length(shortfall.needed()) + " on end ")
        + (words.during(shortfall.periods())
            + " but closures"
            + Words.aside(doors())
            + " leave "
            + words.only(shortfall.available()));
  }

  private List<String> doors() {
    DoorClasses doors = needs.day.doors();
    return Arrays.stream(doors.permitted(truck))
        .boxed()
        .flatMap(c -> doors.members(c).stream())
        .map(door -> "door " + door.id())
        .toList();
  }

  /** Takes in the open stretch that holds the truck's stay and lies nearest to its window. */
  @Override
  public boolean giveTime(Shortfall shortfall, Relief relief) {
    int stay = needs.stay[truck];
    Window nearest = null;
    int least = Integer.MAX_VALUE;
    for (int h = needs.day.now(); h < needs.day.periods() && relief.canArriveLater(truck); h++) {
      int outside = Math.max(needs.start[truck] - h, h + stay - needs.end[truck]);
      if (openFor(h) >= stay && outside <= least) {
        nearest = new Window(h, h + stay);
        least = outside;
      }
    }
    if (nearest != null) {
      relief.widen(truck, nearest);
    }
    return nearest != null;
  }

  /**
   * Opens a door for the stay inside the truck's window in which its first class is closed least.
   */
  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    int row = needs.day.doors().permitted(truck)[0];
    int[] run = runs.get(row);
    int stay = needs.stay[truck];
    int best = needs.start[truck];
    int least = Integer.MAX_VALUE;
    int closed = 0;
    for (int h = needs.start[truck]; h < needs.end[truck]; h++) {
      int first = h + 1 - stay;
      closed += run[h] == 0 ? 1 : 0;
      if (first >= needs.start[truck]) {
        best = closed < least ? first : best;
        least = Math.min(least, closed);
        closed -= run[first] == 0 ? 1 : 0;
      }
    }
    relief.loosening.raise(limit, row, new Window(best, best + stay), 1);
  }
}
