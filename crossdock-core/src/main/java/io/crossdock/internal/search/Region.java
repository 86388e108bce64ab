package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The part of a day from which a search draws its steps. A step that starts there may still touch
 * trucks and pallets beyond it. Immutable.
 */
final class Region {
  /** The trucks that have any choice, and those that have one of door. */
  final int[] movable;

  final int[] roaming;

  /** The outbound trucks that can take pallets, and the lots. */
  final int[] holds;

  final int[] lots;

  private Region(int[] movable, int[] roaming, int[] holds, int[] lots) {
    this.movable = movable;
    this.roaming = roaming;
    this.holds = holds;
    this.lots = lots;
  }

  static Region whole(SearchSpace space) {
    return new Region(
        space.movable,
        space.roaming,
        filter(range(space.trucks), t -> space.groupOfHold[t] != Day.NONE),
        range(space.size.length));
  }

  /**
   * Cuts this region into parts with about as many trucks each, whose steps seldom get in each
   * other's way: into spans of time, and for changes of door into runs of doors.
   */
  Region[] split(SearchSpace space, SearchState state, int parts) {
    if (parts == 1) {
      return new Region[] {this};
    }
    int times = 2 * space.periods + 1;
    int[] atDoors =
        parts(space, movable, parts, t -> (state.door[t] + 1L) * times + middle(space, state, t));
    int[] spanOf = parts(space, movable, parts, t -> middle(space, state, t));
    Region[] spans = new Region[parts];
    for (int k = 0; k < parts; k++) {
      int span = k;
      IntPredicate within = truck -> spanOf[truck] == span;
      int[] own = filter(movable, within);
      spans[k] =
          own.length == 0
              ? this
              : new Region(
                  own,
                  filter(roaming, truck -> atDoors[truck] == span),
                  filter(holds, within),
                  filter(
                      lots,
                      lot ->
                          space.source[lot] == Day.NONE
                              ? lot % parts == span
                              : within.test(space.source[lot])));
    }
    state.work += space.trucks + lots.length / 8;
    return spans;
  }

  /** Returns each truck's part, such that some of the trucks are shared out evenly by a key. */
  private static int[] parts(SearchSpace space, int[] trucks, int parts, IntToLongFunction key) {
    long[] keys = new long[trucks.length];
    Arrays.setAll(keys, k -> key.applyAsLong(trucks[k]));
    Arrays.sort(keys);
    int[] partOf = new int[space.trucks];
    for (int t = 0; t < partOf.length; t++) {
      long own = key.applyAsLong(t);
      while (partOf[t] + 1 < parts && own >= keys[(partOf[t] + 1) * keys.length / parts]) {
        partOf[t]++;
      }
    }
    return partOf;
  }

  private static int middle(SearchSpace space, SearchState state, int truck) {
    return state.isSkipped(truck)
        ? Math.min(2 * space.periods, space.wishedStart[truck] + space.wishedEnd[truck])
        : state.arrival[truck] + state.departure[truck];
  }

  private static int[] range(int length) {
    int[] all = new int[length];
    Arrays.setAll(all, k -> k);
    return all;
  }

  static int[] filter(int[] items, IntPredicate chosen) {
    int[] kept = new int[items.length];
    int count = 0;
    for (int item : items) {
      kept[count] = item;
      count += chosen.test(item) ? 1 : 0;
    }
    return Arrays.copyOf(kept, count);
  }
}
