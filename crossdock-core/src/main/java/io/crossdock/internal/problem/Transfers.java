package io.crossdock.internal.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Turns moves into the legs that they make up, and legs into their moves. */
public final class Transfers {
  private record Heap(int lot, int since, int pallets) {}

  private Transfers() {}

  /** Follows pallets through storage, first in, first out. No stock may fall below zero. */
  public static List<Leg> trace(Day day, List<Transfer> transfers) {
    Map<Integer, Deque<Heap>> storage = new TreeMap<>();
    for (int l = 0; l < day.lotCount(); l++) {
      Deque<Heap> heaps = storage.computeIfAbsent(day.lot(l).commodity(), k -> new ArrayDeque<>());
      if (day.lot(l).inStock()) {
        heaps.add(new Heap(l, day.now(), day.lot(l).pallets()));
      }
    }
    List<Transfer> inOrder = new ArrayList<>(transfers);
    // Pallets may pass through storage within a period, so fetching comes last.
    inOrder.sort(Comparator.comparingInt(t -> 2 * t.period() + (t.lot() == Day.NONE ? 1 : 0)));
    List<Leg> legs = new ArrayList<>();
    for (Transfer move : inOrder) {
      Deque<Heap> heaps = Objects.requireNonNull(storage.get(move.commodity()));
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

  /** Returns the moves of some legs in order of time, with like moves added up. */
  public static List<Transfer> of(Day day, List<Leg> legs) {
    List<Transfer> moves = new ArrayList<>();
    for (Leg leg : legs) {
      Lot lot = day.lot(leg.lot());
      if (!lot.inStock()) {
        int target = leg.direct() ? leg.hold() : Day.NONE;
        moves.add(new Transfer(leg.unloaded(), leg.lot(), target, lot.commodity(), leg.pallets()));
      }
      if (!leg.direct() && leg.hold() != Day.NONE) {
        moves.add(new Transfer(leg.loaded(), Day.NONE, leg.hold(), lot.commodity(), leg.pallets()));
      }
    }
    moves.sort(Transfers::compare);
    List<Transfer> sums = new ArrayList<>();
    for (Transfer move : moves) {
      boolean alike = !sums.isEmpty() && compare(sums.get(sums.size() - 1), move) == 0;
      int pallets = move.pallets() + (alike ? sums.remove(sums.size() - 1).pallets() : 0);
      sums.add(new Transfer(move.period(), move.lot(), move.hold(), move.commodity(), pallets));
    }
    return sums;
  }

  /** Storage comes last at either end. */
  private static int compare(Transfer a, Transfer b) {
    int order = Integer.compare(a.period(), b.period());
    order = order != 0 ? order : Integer.compare(a.commodity(), b.commodity());
    order = order != 0 ? order : Integer.compareUnsigned(a.lot(), b.lot());
    return order != 0 ? order : Integer.compareUnsigned(a.hold(), b.hold());
  }
}
