package io.crossdock.internal.dispatch;

import io.crossdock.DoorPool;
import io.crossdock.PerPeriod;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The yard and the doors during one day. Doors of one pool are interchangeable. */
final class Dock {
  private static final int NOT_YET = -1;

  final int[] arrival;
  final int[] departure;
  final DoorPool[] pool;

  /** When each docked truck should leave. */
  final int[] due;

  /** The docked trucks of each side, the one due first in front. */
  final List<Integer> unloading = new ArrayList<>();

  final List<Integer> loading = new ArrayList<>();

  private final Script script;
  private final int[] delay;
  private final int[] free = new int[DoorPool.values().length];
  private final int[] open = new int[free.length];
  private final Queue<Integer> yard = new ArrayDeque<>();
  private final Comparator<Integer> byDue;

  /** Each truck's time at the gate in the high half, and its number in the low half; sorted. */
  private final long[] gate;

  private int passedGate;
  private int gone;

  Dock(Script script, Scenario scenario) {
    this.script = script;
    delay = scenario.delay;
    arrival = new int[script.trucks];
    departure = new int[script.trucks];
    pool = new DoorPool[script.trucks];
    int[] dues = new int[script.trucks];
    due = dues;
    byDue = Comparator.comparingInt(t -> dues[t]);
    gate = new long[script.trucks];
    for (int t = 0; t < gate.length; t++) {
      gate[t] = ((long) (script.start[t] + delay[t]) << Integer.SIZE) | t;
    }
    Arrays.sort(gate);
    Arrays.fill(arrival, NOT_YET);
  }

  boolean allGone() {
    return gone == script.trucks;
  }

  boolean isDocked(int truck) {
    return arrival[truck] != NOT_YET && departure[truck] == 0;
  }

  /** Tells whether a docked truck may not be kept beyond this period. */
  boolean isOutOfTime(int truck, int period) {
    return period + 1 >= Math.max(due[truck], script.latest[truck]);
  }

  /** Gives doors to the trucks that are on time, then to the others in order of coming. */
  void admit(int period, IntConsumer onDocking) {
    for (DoorPool kind : DoorPool.values()) {
      int doors = inPeriod(script.day.doors(kind), period, script.periods);
      free[kind.ordinal()] += doors - open[kind.ordinal()];
      open[kind.ordinal()] = doors;
    }
    for (; passedGate < gate.length && gate[passedGate] >> Integer.SIZE == period; passedGate++) {
      int truck = (int) gate[passedGate];
      if (delay[truck] > 0 || !dock(truck, period, onDocking)) {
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

  /** Overtime runs with the day's fullest figure, so that every truck is served in the end. */
  static int inPeriod(PerPeriod figure, int period, int periods) {
    return period < periods ? figure.at(period) : figure.max();
  }

  /** Sends off the trucks of one side that are due and done at the end of a period. */
  void release(List<Integer> side, int period, IntPredicate done) {
    int kept = 0;
    for (int k = 0; k < side.size(); k++) {
      Integer truck = side.get(k);
      if (period + 1 >= due[truck] && done.test(truck)) {
        departure[truck] = period + 1;
        free[pool[truck].ordinal()]++;
        gone++;
      } else {
        side.set(kept++, truck);
      }
    }
    side.subList(kept, side.size()).clear();
  }

  private boolean dock(int truck, int period, IntConsumer onDocking) {
    DoorPool kind = script.pool[truck];
    if (free[kind.ordinal()] <= 0) {
      kind = kind == DoorPool.FLEXIBLE ? script.truck(truck).side() : DoorPool.FLEXIBLE;
    }
    if (free[kind.ordinal()] <= 0) {
      return false;
    }
    free[kind.ordinal()]--;
    pool[truck] = kind;
    arrival[truck] = period;
    due[truck] = Math.max(script.end[truck], period + script.turnaround[truck]);
    (truck < script.inbound ? unloading : loading).add(truck);
    onDocking.accept(truck);
    return true;
  }
}
