package io.crossdock.internal.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Turns moves into the legs that they make up. */
public final class Transfers {
  private record Heap(int lot, int since, int pallets) {}

  private Transfers() {}

  /** Follows pallets through storage, first in, first out. No stock may fall below zero. */
  public static List<Leg> trace(Day day, List<Transfer> transfers, IntUnaryOperator poolOfLot) {
    Map<Integer, Deque<Heap>> storage = new TreeMap<>();
    for (int l = 0; l < day.lotCount(); l++) {
      Deque<Heap> heaps = storage.computeIfAbsent(poolOfLot.applyAsInt(l), k -> new ArrayDeque<>());
      if (day.lot(l).inStock()) {
        heaps.add(new Heap(l, day.now(), day.lot(l).pallets()));
      }
    }
    List<Transfer> inOrder = new ArrayList<>(transfers);
    // Pallets may pass through storage within a period, so fetching comes last.
    inOrder.sort(Comparator.comparingInt(t -> 2 * t.period() + (t.lot() == Day.NONE ? 1 : 0)));
    List<Leg> legs = new ArrayList<>();
    for (Transfer move : inOrder) {
      Deque<Heap> heaps = storage.computeIfAbsent(move.pool(), k -> new ArrayDeque<>());
      int h = move.period();
      if (move.lot() == Day.NONE) {
        fetch(heaps, move.hold(), h, move.pallets(), legs);
      } else if (move.hold() == Day.NONE) {
        heaps.add(new Heap(move.lot(), h, move.pallets()));
      } else {
        legs.add(new Leg(move.lot(), move.hold(), h, h, true, move.pallets()));
      }
    }
    for (Deque<Heap> heaps : storage.values()) {
      fetch(heaps, Day.NONE, day.periods(), Day.UNLIMITED, legs);
    }
    return legs;
  }

  private static void fetch(Deque<Heap> heaps, int hold, int period, int most, List<Leg> legs) {
    for (int wanted = most; wanted > 0 && !heaps.isEmpty(); ) {
      Heap heap = heaps.removeFirst();
      int taken = Math.min(wanted, heap.pallets);
      legs.add(new Leg(heap.lot, hold, heap.since, period, false, taken));
      if (taken < heap.pallets) {
        heaps.addFirst(new Heap(heap.lot, heap.since, heap.pallets - taken));
      }
      wanted -= taken;
    }
  }
}
