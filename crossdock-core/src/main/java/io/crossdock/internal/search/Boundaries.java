package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/** Trucks by their class of doors and one end of their slot, in circular lists. */
final class Boundaries {
  private final int trucks;
  private final int width;

  /** A node for each truck, and then one that heads each list. */
  private final int[] next;

  private final int[] previous;
  private final int[] listOf;

  Boundaries(SearchSpace space) {
    trucks = space.trucks;
    width = space.periods + 1;
    next = new int[trucks + space.day.doors().count() * width];
    Arrays.setAll(next, node -> node);
    previous = next.clone();
    listOf = new int[trucks];
  }

  /** Puts a truck on a list, or with a class of NONE on none. */
  void file(int truck, int doorClass, int period) {
    int head = doorClass == Day.NONE ? truck : trucks + doorClass * width + period;
    if (head != listOf[truck]) {
      listOf[truck] = head;
      next[previous[truck]] = next[truck];
      previous[next[truck]] = previous[truck];
      previous[truck] = head == truck ? truck : previous[head];
      next[previous[truck]] = truck;
      next[truck] = head;
      previous[head] = truck;
    }
  }

  /** Returns a list's first truck, or NONE. A truck that is filed again goes to the end. */
  int first(int doorClass, int period) {
    return period < 0 ? Day.NONE : after(trucks + doorClass * width + period);
  }

  int after(int node) {
    return next[node] < trucks ? next[node] : Day.NONE;
  }
}
