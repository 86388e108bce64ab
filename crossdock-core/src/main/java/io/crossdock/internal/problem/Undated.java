package io.crossdock.internal.problem;

import io.crossdock.Instance;
import io.crossdock.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A day without its due times. Where each pallet has its own, that leaves far fewer lots to search.
 */
public final class Undated {
  private Undated() {}

  /**
   * Returns the day without its due times if it has no past or anchors and that at least halves its
   * lots, and else the day itself.
   */
  public static Day ifFarSmaller(Day day) {
    if (!day.isUnbegun()) {
      return day;
    }
    long kinds =
        IntStream.range(0, day.lotCount()).mapToObj(lot -> kind(day, lot)).distinct().count();
    if (kinds == 0 || 2 * kinds > day.lotCount()) {
      return day;
    }
    Instance given = day.instance();
    Instance.Builder undated =
        given.toBuilder().weights(given.weights().toBuilder().overdue(0).build());
    @Nullable Window[] fixed = new Window[day.truckCount()];
    for (int t = 0; t < fixed.length; t++) {
      SlotRange range = day.range(t);
      fixed[t] =
          range.isFixed() && !day.maySkip(t)
              ? new Window(range.firstArrival(), range.firstDeparture())
              : null;
    }
    return day.withInstance(undated.build()).fixedTo(fixed);
  }

  /** Restates a solution in the lots of a day's other form. What is due first leaves first. */
  public static Solution restate(Solution solution, Day from, Day to) {
    Map<List<Integer>, Deque<Integer>> lots = new HashMap<>();
    IntStream.range(0, to.lotCount())
        .boxed()
        .sorted(Comparator.comparingInt(lot -> to.cargo().commodityOf(lot).due()))
        .forEach(lot -> lots.computeIfAbsent(kind(to, lot), key -> new ArrayDeque<>()).add(lot));
    int[] rest = IntStream.range(0, to.lotCount()).map(lot -> to.lot(lot).pallets()).toArray();
    List<Leg> byDeparture = new ArrayList<>(solution.legs());
    byDeparture.sort(
        Comparator.comparingInt(
            leg -> leg.hold() == Day.NONE ? Day.UNLIMITED : solution.slot(leg.hold()).end()));
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : byDeparture) {
      Deque<Integer> alike = Objects.requireNonNull(lots.get(kind(from, leg.lot())));
      for (int left = leg.pallets(); left > 0; ) {
        int lot = alike.element();
        int pallets = Math.min(left, rest[lot]);
        legs.add(new Leg(lot, leg.hold(), leg.unloaded(), leg.loaded(), leg.direct(), pallets));
        left -= pallets;
        rest[lot] -= pallets;
        if (rest[lot] == 0) {
          alike.remove();
        }
      }
    }
    return new Solution(solution.slots(), solution.doors(), legs);
  }

  private static List<Integer> kind(Day day, int lot) {
    Commodity commodity = day.cargo().commodityOf(lot);
    return List.of(day.lot(lot).truck(), commodity.destination(), commodity.truck());
  }
}
