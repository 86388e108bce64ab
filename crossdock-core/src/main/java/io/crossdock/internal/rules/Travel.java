package io.crossdock.internal.rules;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Position;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How far a pallet travels between classes of doors, each of which is a single door. Immutable. */
public final class Travel {
  private static final int NONE = Day.NONE;

  private final Day day;
  private final int count;
  private final double[] x;
  private final double[] y;
  private final double[] matrix;
  private final double[] toStorage;

  /** Measures a day that has distances. */
  public Travel(Day day) {
    this.day = day;
    Instance instance = day.instance();
    DoorClasses doors = day.doors();
    count = doors.count();
    x = new double[count];
    y = new double[count];
    matrix = new double[instance.distances().isPresent() ? count * count : 0];
    toStorage = new double[instance.storageAt().isPresent() ? count : 0];
    int[] index = new int[count];
    Arrays.setAll(index, doors::indexOf);
    for (int c = 0; c < count; c++) {
      Position at = doors.members(c).get(0).at().orElse(Position.of(0, 0));
      x[c] = at.x();
      y[c] = at.y();
      if (toStorage.length > 0) {
        toStorage[c] = at.distanceTo(instance.storageAt().orElseThrow());
      }
      for (int other = 0; other < count && matrix.length > 0; other++) {
        matrix[c * count + other] = instance.distance(index[c], index[other]);
      }
    }
  }

  /** Tells whether stored pallets go by way of a storage area. */
  public boolean hasStorageArea() {
    return toStorage.length > 0;
  }

  /**
   * Returns the length of a pallet's trip. An end is {@link Day#NONE} if the pallet has no truck
   * there.
   */
  public double trip(int from, int to, boolean direct) {
    if (!direct && toStorage.length > 0) {
      return (from == NONE ? 0 : toStorage[from]) + (to == NONE ? 0 : toStorage[to]);
    }
    if (from == NONE || to == NONE) {
      return 0;
    }
    return matrix.length > 0
        ? matrix[from * count + to]
        : Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]);
  }

  /** Returns the shortest trip from an inbound truck to an outbound one; 0 if there is none. */
  public double shortest() {
    IntPredicate unloads = door -> day.doors().pool(door) != DoorPool.OUTBOUND;
    IntPredicate loads = door -> day.doors().pool(door) != DoorPool.INBOUND;
    double least =
        matrix.length == 0
            ? NearestPair.distance(x, y, unloads, loads)
            : least(unloads, from -> least(loads, to -> trip(from, to, true)));
    if (hasStorageArea()) {
      least =
          Math.min(
              least,
              least(unloads, door -> toStorage[door]) + least(loads, door -> toStorage[door]));
    }
    // Facts may have a truck at a door of the other side.
    return Double.isFinite(least) && !day.past().isFromFacts() ? least : 0;
  }

  private double least(IntPredicate doors, IntToDoubleFunction length) {
    return IntStream.range(0, count)
        .filter(doors)
        .mapToDouble(length)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns lengths of which every trip is a sum of whole multiples. */
  Set<Double> units() {
    Set<Double> lengths = new HashSet<>();
    for (double length : matrix) {
      lengths.add(length);
    }
    for (double length : toStorage) {
      lengths.add(length);
    }
    for (int c = 0; c < count && matrix.length == 0; c++) {
      lengths.add(Math.abs(x[c] - x[0]));
      lengths.add(Math.abs(y[c] - y[0]));
    }
    return lengths;
  }

  /** Returns what no trip exceeds. */
  double longest() {
    return 4 * units().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }
}
