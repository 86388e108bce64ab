package io.crossdock.internal.explain;

import io.crossdock.Reason;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A truck, or a whole vehicle, whose window is cut, by closures of every door that it may use, into
 * pieces too short.
 *
 * @param runs for each class and period, how long it has some door open from then on
 * @param last the truck itself, or the second half of its vehicle
 */
record ClosureCount(Needs needs, Limit limit, List<int[]> runs, int truck, int last)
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
    BitSet failed = new BitSet();
    for (int t = 0; t < day.truckCount(); t++) {
      failed.set(t, new ClosureCount(needs, limit, runs, t, t).fails(shortfalls));
      int first = day.isInbound(t) ? Day.NONE : day.partner(t);
      boolean vehicle = first != Day.NONE && needs.stay[first] > 0 && needs.stay[t] > 0;
      if (vehicle && !failed.get(first) && !failed.get(t)) {
        new ClosureCount(needs, limit, runs, first, t).fails(shortfalls);
      }
    }
  }

  private boolean fails(List<Shortfall> shortfalls) {
    int longest = 0;
    for (int h = needs.start[truck]; h < needs.end[last] && longest < stay(); h++) {
      longest = Math.max(longest, Math.min(openFor(h), needs.end[last] - h));
    }
    if (longest < stay()) {
      Window periods = new Window(needs.start[truck], needs.end[last]);
      boolean cut = periods.length() >= stay();
      shortfalls.add(
          new Shortfall(
              cut ? Reason.Kind.CLOSURE : Reason.Kind.FOLLOWS, this, periods, stay(), longest));
    }
    return longest < stay();
  }

  private int stay() {
    return needs.stay[truck] + (last == truck ? 0 : needs.stay[last]);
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
    return IntStream.of(truck, last)
        .distinct()
        .mapToObj(t -> new Share(t, needs.stay[t], needs.stay[t], 1))
        .toList();
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    String who = last == truck ? trucks.get(0) : "the vehicle of " + String.join(" and ", trucks);
    String cause =
        shortfall.kind() == Reason.Kind.CLOSURE ? "closures" + Words.aside(doors()) : "its windows";
    return (who + " needs a door for " + words.length(shortfall.needed()) + " on end ")
        + (words.during(shortfall.periods()) + " but " + cause)
        + (" leave " + words.only(shortfall.available()));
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
    int stay = stay();
    Window nearest = null;
    int least = Integer.MAX_VALUE;
    for (int h = needs.day.now(); h < needs.day.periods() && relief.canArriveLater(truck); h++) {
      int outside = Math.max(needs.start[truck] - h, h + stay - needs.end[last]);
      if (openFor(h) >= stay && outside <= least) {
        nearest = new Window(h, h + stay);
        least = outside;
      }
    }
    if (nearest != null) {
      int turn = nearest.start() + needs.stay[truck];
      relief.widen(truck, new Window(nearest.start(), turn));
      if (last != truck) {
        relief.widen(last, new Window(turn, nearest.end()));
      }
    }
    return nearest != null;
  }

  /**
   * Opens a door for the stay inside the truck's window in which its first class is closed least.
   */
  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    if (shortfall.kind() == Reason.Kind.FOLLOWS) {
      relief.loosening.set(Change.Kind.SEPARATE, last);
      return;
    }
    int row = needs.day.doors().permitted(truck)[0];
    int[] run = runs.get(row);
    int stay = stay();
    int best = needs.start[truck];
    int least = Integer.MAX_VALUE;
    int closed = 0;
    for (int h = needs.start[truck]; h < needs.end[last]; h++) {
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
