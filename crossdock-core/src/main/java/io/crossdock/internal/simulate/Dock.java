package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Places;
import io.crossdock.internal.rules.Travel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The yard and the doors during one day. */
final class Dock {
  /** Where trucks really were. One that has not left has the departure 0. */
  final Places places;

  /** When each docked truck should leave. */
  final int[] due;

  /** The docked trucks of each side, the one due first in front. */
  final List<Integer> unloading = new ArrayList<>();

  final List<Integer> loading = new ArrayList<>();

  private final Script script;
  private final Ledger ledger;
  private final int[] delay;
  private final Queue<Integer> yard = new ArrayDeque<>();
  private final Comparator<Integer> byDue;

  /**
   * Trucks that have left, and whose doors are in their changeover or wait for their second half.
   */
  private final List<Integer> leaving = new ArrayList<>();

  /** Each truck's time at the gate in the high half, and its number in the low half; sorted. */
  private final long[] gate;

  private int passedGate;
  private int gone;

  Dock(Script script, Scenario scenario, Ledger ledger) {
    this.script = script;
    this.ledger = ledger;
    delay = scenario.delay;
    Places planned = script.places;
    places = new Places(delay.length);
    int[] dues = planned.departure.clone();
    due = dues;
    byDue = Comparator.comparingInt(t -> dues[t]);
    gate = new long[delay.length];
    for (int t = 0; t < gate.length; t++) {
      gate[t] =
          ((long) (script.isToCome(t) ? planned.arrival[t] + delay[t] : -1) << Integer.SIZE) | t;
      if (!script.isToCome(t)) {
        boolean left = due[t] <= script.day.now();
        places.place(t, planned.arrival[t], left ? due[t] : 0, planned.door[t]);
        passedGate++;
        gone += left ? 1 : 0;
        if (!script.solution.skips(t)) {
          (left ? leaving : side(t)).add(t);
        }
      }
    }
    Arrays.sort(gate);
  }

  private List<Integer> side(int truck) {
    return script.day.isInbound(truck) ? unloading : loading;
  }

  boolean allGone() {
    return gone == gate.length;
  }

  boolean isDocked(int truck) {
    return places.door[truck] != Day.NONE && places.departure[truck] == 0;
  }

  /** Tells whether a docked truck may not be kept beyond this period. */
  boolean isOutOfTime(int truck, int period) {
    return period + 1 >= Math.max(due[truck], script.latest(truck, places.arrival[truck]));
  }

  /** Gives doors to the trucks that are on time, then to the others in order of coming. */
  void admit(int period, IntConsumer onDocking) {
    for (List<Integer> side : List.of(unloading, loading)) {
      for (int truck : side) {
        ledger.place(truck, 0, 1, places.door[truck]);
      }
    }
    Day day = script.day;
    for (int truck : leaving) {
      if (day.isInbound(truck) && day.partner(truck) != Day.NONE) {
        enter(day.partner(truck), period, places.door[truck], onDocking);
      }
    }
    leaving.removeIf(truck -> places.departure[truck] + day.changeover(truck) <= period);
    // An empty slot books just the changeover that follows it.
    leaving.forEach(truck -> ledger.place(truck, 0, 0, places.door[truck]));
    for (; passedGate < gate.length && gate[passedGate] >> Integer.SIZE == period; passedGate++) {
      int truck = (int) gate[passedGate];
      boolean follows = !day.isInbound(truck) && day.partner(truck) != Day.NONE;
      if (!follows && (delay[truck] > 0 || !dock(truck, period, onDocking))) {
        yard.add(truck);
      }
    }
    for (int waiting = yard.size(); waiting > 0; waiting--) {
      int truck = yard.remove();
      if (!dock(truck, period, onDocking)) {
        yard.add(truck);
      }
    }
    unloading.sort(byDue);
    loading.sort(byDue);
  }

  /** Sends off the trucks of one side that are due and done at the end of a period. */
  void release(List<Integer> side, int period, IntPredicate done) {
    int kept = 0;
    for (int k = 0; k < side.size(); k++) {
      Integer truck = side.get(k);
      if (period + 1 >= due[truck] && done.test(truck)) {
        places.place(truck, places.arrival[truck], period + 1, places.door[truck]);
        leaving.add(truck);
        gone++;
      } else {
        side.set(kept++, truck);
      }
    }
    side.subList(kept, side.size()).clear();
  }

  private boolean dock(int truck, int period, IntConsumer onDocking) {
    int planned = script.places.door[truck];
    int door = ledger.doorsFree(planned, 0) > 0 ? planned : nearestFree(truck, planned);
    if (door != Day.NONE) {
      enter(truck, period, door, onDocking);
    }
    return door != Day.NONE;
  }

  private int nearestFree(int truck, int planned) {
    Travel travel = script.prices.travel();
    int best = Day.NONE;
    for (int door : script.day.doors().permitted(truck)) {
      if (ledger.doorsFree(door, 0) > 0
          && (best == Day.NONE
              || (travel != null
                  && travel.trip(planned, door, true) < travel.trip(planned, best, true)))) {
        best = door;
      }
    }
    return best;
  }

  private void enter(int truck, int period, int door, IntConsumer onDocking) {
    ledger.place(truck, 0, 1, door);
    places.place(truck, period, 0, door);
    due[truck] = Math.max(due[truck], period + script.turnaround[truck]);
    side(truck).add(truck);
    onDocking.accept(truck);
  }
}
