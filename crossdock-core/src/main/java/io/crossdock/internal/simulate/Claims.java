package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Commodity;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which pallets each outbound truck counts on. They are counted by <em>sort</em>: pallets of one
 * sort have one destination and may go on the same trucks, so that one can stand in for another.
 */
final class Claims {
  private final Cargo cargo;
  private final int[] sortOfLot;

  /** By hold, the sorts that it may take, those assigned to it first. */
  private final int[][] sorts;

  /** By hold, where its sorts begin in {@link #owed}. */
  private final int[] first;

  /** By hold and sort: the pallets that it is still meant to take on. */
  private final int[] owed;

  /** By hold: the sum of those, and the capacity beyond them. */
  private final int[] gap;

  private final int[] spare;

  /** By sort: pallets that no truck counts on, or if negative, that will never come. */
  private final int[] unclaimed;

  /** By sort: how many trucks that may take it have not left, and their spare capacity. */
  private final int[] takers;

  private final int[] spareForSort;
  private final int[] spareInGroup;

  /** Starts with what a solution puts on each truck. */
  Claims(Day day, Solution solution) {
    cargo = day.cargo();
    List<List<Integer>> assigned = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      assigned.add(new ArrayList<>());
    }
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    sortOfLot = new int[day.lotCount()];
    for (int lot = 0; lot < sortOfLot.length; lot++) {
      Commodity of = cargo.commodityOf(lot);
      int next = cargo.destinationCount() + numbers.size();
      sortOfLot[lot] =
          of.truck() == Day.NONE
              ? of.destination()
              : numbers.computeIfAbsent(List.of(of.truck(), of.destination()), key -> next);
      if (sortOfLot[lot] == next) {
        assigned.get(of.truck()).add(next);
      }
    }
    sorts = new int[day.truckCount()][];
    first = new int[sorts.length + 1];
    unclaimed = new int[cargo.destinationCount() + numbers.size()];
    takers = unclaimed.clone();
    spareForSort = unclaimed.clone();
    spareInGroup = new int[cargo.groupCount()];
    gap = new int[sorts.length];
    spare = gap.clone();
    for (int t = 0; t < sorts.length; t++) {
      List<Integer> own = assigned.get(t);
      Arrays.stream(cargo.stops(t)).forEach(own::add);
      boolean loads = cargo.groupOf(t) != Day.NONE && !solution.skips(t);
      sorts[t] = loads ? own.stream().mapToInt(sort -> sort).toArray() : new int[0];
      first[t + 1] = first[t] + sorts[t].length;
      Arrays.stream(sorts[t]).forEach(sort -> takers[sort]++);
      addSpare(t, loads ? cargo.most(t) : 0);
    }
    owed = new int[first[sorts.length]];
    for (Leg leg : solution.legs()) {
      if (leg.hold() != Day.NONE) {
        claim(leg.hold(), placeOf(leg.hold(), leg.lot()), leg.pallets());
      }
    }
    Arrays.fill(unclaimed, 0);
  }

  /** Copies claims, for one day to be played. */
  Claims(Claims planned) {
    cargo = planned.cargo;
    sortOfLot = planned.sortOfLot;
    sorts = planned.sorts;
    first = planned.first;
    owed = planned.owed.clone();
    gap = planned.gap.clone();
    spare = planned.spare.clone();
    unclaimed = planned.unclaimed.clone();
    takers = planned.takers.clone();
    spareForSort = planned.spareForSort.clone();
    spareInGroup = planned.spareInGroup.clone();
  }

  /** Returns the pallets that a hold is still meant to take on. */
  int gap(int hold) {
    return gap[hold];
  }

  /** Takes note that a lot has more pallets than its notice said, or fewer. */
  void correct(int lot, int difference) {
    unclaimed[sortOfLot[lot]] += difference;
  }

  /** Has a hold count on the pallets that no truck does, as far as it has room. */
  void topUp(int hold) {
    for (int k = 0; k < sorts[hold].length && spare[hold] > 0; k++) {
      claim(hold, k, Math.max(0, Math.min(spare[hold], unclaimed[sorts[hold][k]])));
    }
  }

  /**
   * Returns the most of a lot that a hold takes. It keeps room for what no other truck can take.
   */
  int room(int hold, int lot) {
    int room = gap[hold];
    for (int k = 0; k < sorts[hold].length; k++) {
      room -= sorts[hold][k] == sortOfLot[lot] ? 0 : reserved(hold, k);
    }
    return room;
  }

  private int reserved(int hold, int k) {
    return takers[sorts[hold][k]] > 1 ? 0 : Math.min(owed[first[hold] + k], coming(hold, k));
  }

  /** Books pallets, within its {@link #room}, onto a hold. They may stand in for another sort. */
  void load(int hold, int lot, int pallets) {
    int own = placeOf(hold, lot);
    int beyond = pallets - owed[first[hold] + own];
    for (int k = 0; k < sorts[hold].length && beyond > 0; k++) {
      int given = k == own ? 0 : Math.min(beyond, owed[first[hold] + k] - reserved(hold, k));
      claim(hold, k, -given);
      claim(hold, own, given);
      beyond -= given;
    }
    owed[first[hold] + own] -= pallets;
    gap[hold] -= pallets;
  }

  /** Returns the pallets that a hold could have by waiting. */
  int coming(int hold) {
    int pallets = 0;
    for (int k = 0; k < sorts[hold].length; k++) {
      pallets += coming(hold, k);
    }
    return pallets;
  }

  private int coming(int hold, int k) {
    return Math.max(0, owed[first[hold] + k] + unclaimed[sorts[hold][k]]);
  }

  /** Tells whether trucks that may take those pallets have room for them. */
  boolean othersCanTake(int hold) {
    for (int k = 0; k < sorts[hold].length; k++) {
      if (coming(hold, k) > spareForSort[sorts[hold][k]] - spare[hold]) {
        return false;
      }
    }
    return coming(hold) <= spareInGroup[cargo.groupOf(hold)] - spare[hold];
  }

  /** Gives up all that a hold still counts on, and its room. */
  void leave(int hold) {
    for (int k = 0; k < sorts[hold].length; k++) {
      claim(hold, k, -owed[first[hold] + k]);
      takers[sorts[hold][k]]--;
    }
    addSpare(hold, -spare[hold]);
  }

  private int placeOf(int hold, int lot) {
    int k = 0;
    while (sorts[hold][k] != sortOfLot[lot]) {
      k++;
    }
    return k;
  }

  private void claim(int hold, int k, int pallets) {
    owed[first[hold] + k] += pallets;
    gap[hold] += pallets;
    unclaimed[sorts[hold][k]] -= pallets;
    addSpare(hold, -pallets);
  }

  private void addSpare(int hold, int pallets) {
    if (pallets != 0) {
      spare[hold] += pallets;
      spareInGroup[cargo.groupOf(hold)] += pallets;
      for (int sort : sorts[hold]) {
        spareForSort[sort] += pallets;
      }
    }
  }
}
