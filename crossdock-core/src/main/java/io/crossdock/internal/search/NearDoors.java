package io.crossdock.internal.search;

import io.crossdock.DoorPool;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Travel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** For each class of doors, the others that could serve the same trucks, the nearest first. */
final class NearDoors {
  private final DoorClasses doors;
  private final @Nullable Travel travel;
  private final int[] @Nullable [] sorted;

  NearDoors(SearchSpace space) {
    doors = space.day.doors();
    travel = space.prices.travel();
    sorted = new int[doors.count()][];
  }

  /**
   * Draws another door, or NONE. Each doubling of the rank by distance is as likely as the last.
   */
  int draw(int door, SplittableRandom random) {
    int[] near = of(door);
    if (near.length == 0) {
      return Day.NONE;
    }
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(near.length);
    return near[random.nextInt(Math.min(near.length, 2 << random.nextInt(doublings)))];
  }

  int[] of(int door) {
    int[] near = sorted[door];
    if (near == null) {
      List<Integer> others = new ArrayList<>();
      for (int other = 0; other < sorted.length; other++) {
        boolean shared =
            doors.pool(door) == DoorPool.FLEXIBLE || doors.pool(other) == DoorPool.FLEXIBLE;
        if (other != door
            && doors.size(other) > 0
            && (shared || doors.pool(other) == doors.pool(door))) {
          others.add(other);
        }
      }
      // A matrix need not say how far apart the doors of one side are, but its order does.
      others.sort(
          Comparator.<Integer>comparingDouble(
                  other -> travel == null ? 0 : travel.trip(door, other, true))
              .thenComparingInt(other -> Math.abs(other - door)));
      near = new int[others.size()];
      Arrays.setAll(near, others::get);
      sorted[door] = near;
    }
    return near;
  }
}
