package io.crossdock.internal.search;

import io.crossdock.DoorPool;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Travel;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** For each class of doors, the others that could serve the same trucks, the nearest first. */
final class NearDoors {
  private final DoorClasses doors;
  private final @Nullable Travel travel;
  private final int[] @Nullable [] sorted;
  private final int[] @Nullable [] facing;

  NearDoors(SearchSpace space) {
    doors = space.day.doors();
    travel = space.prices.travel();
    sorted = new int[doors.count()][];
    facing = new int[2 * doors.count()][];
  }

  /**
   * Draws another door, or NONE. Each doubling of the rank by distance is as likely as the last.
   */
  int draw(int door, SplittableRandom random) {
    return draw(of(door), random);
  }

  /**
   * Draws, in the same way, a door for inbound or for outbound trucks by its trip to a given one.
   */
  int drawFacing(int door, boolean inbound, SplittableRandom random) {
    DoorPool wrong = inbound ? DoorPool.OUTBOUND : DoorPool.INBOUND;
    int index = 2 * door + (inbound ? 1 : 0);
    int[] near = facing[index];
    if (near == null) {
      near = nearest(door, other -> doors.pool(other) != wrong, !inbound);
      facing[index] = near;
    }
    return draw(near, random);
  }

  private static int draw(int[] near, SplittableRandom random) {
    if (near.length == 0) {
      return Day.NONE;
    }
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(near.length);
    return near[random.nextInt(Math.min(near.length, 2 << random.nextInt(doublings)))];
  }

  int[] of(int door) {
    int[] near = sorted[door];
    if (near == null) {
      DoorPool pool = doors.pool(door);
      near =
          nearest(
              door,
              other ->
                  other != door
                      && (pool == DoorPool.FLEXIBLE
                          || doors.pool(other) == DoorPool.FLEXIBLE
                          || doors.pool(other) == pool),
              true);
      sorted[door] = near;
    }
    return near;
  }

  /** A matrix need not say how far apart the doors of one side are, but its order does. */
  private int[] nearest(int door, IntPredicate chosen, boolean from) {
    long[] keys = new long[doors.count()];
    int count = 0;
    for (int other = 0; other < keys.length; other++) {
      if (doors.size(other) > 0 && chosen.test(other)) {
        double trip =
            travel == null ? 0 : travel.trip(from ? door : other, from ? other : door, true);
        // The bits of a float that is not negative sort as it does.
        keys[count++] =
            (long) Float.floatToIntBits((float) trip) << Integer.SIZE
                | (2L * Math.abs(other - door) + (other > door ? 1 : 0));
      }
    }
    Arrays.sort(keys, 0, count);
    int[] near = new int[count];
    Arrays.setAll(near, k -> door + (keys[k] % 2 == 0 ? -1 : 1) * ((int) keys[k] / 2));
    return near;
  }
}
