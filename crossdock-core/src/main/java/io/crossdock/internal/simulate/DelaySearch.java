package io.crossdock.internal.simulate;

import io.crossdock.internal.random.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks for the trucks whose delay costs most, in a number of days that does not grow with the
 * trucks. Where there are too many to try each alone, it delays them in batches, and keeps halving
 * the batch that costs most beyond what its size explains.
 */
public final class DelaySearch {
  /** The days for the first batches. As many again go to halving them, and more for a long list. */
  private static final int BATCHES = 400;

  private static final int DAYS_PER_LISTED = 20;

  private final int[] trucks;
  private final int days;

  private static final class Batch {
    final int[] trucks;
    final double extra;

    Batch(int[] trucks, double extra) {
      this.trucks = trucks;
      this.extra = extra;
    }
  }

  /** Prepares to find so many trucks of a plan. */
  public DelaySearch(Script script, int listed) {
    // Trucks that are listed together often meet, and their delays would not add up.
    trucks =
        IntStream.range(0, listed == 0 ? 0 : script.day.truckCount())
            .filter(script::isToCome)
            .boxed()
            .sorted(Comparator.comparingLong(t -> Seeds.mix(t)))
            .mapToInt(t -> t)
            .toArray();
    days = Math.min(trucks.length, 2 * BATCHES + DAYS_PER_LISTED * listed);
  }

  /** Returns the most days that the search plays. */
  public int days() {
    return days;
  }

  /**
   * Returns, by truck, the extra cost of each one that was tried alone.
   *
   * @param extraCost plays the day on which just these trucks are late
   */
  public Map<Integer, Double> run(ToDoubleFunction<int[]> extraCost) {
    int count = days == trucks.length ? days : BATCHES;
    Batch[] batches = new Batch[count];
    for (int k = 0; k < count; k++) {
      int[] late =
          Arrays.copyOfRange(trucks, k * trucks.length / count, (k + 1) * trucks.length / count);
      batches[k] = new Batch(late, extraCost.applyAsDouble(late));
    }
    double usual = Arrays.stream(batches).mapToDouble(batch -> batch.extra).sum() / trucks.length;
    Queue<Batch> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(batch -> usual * (batch.trucks.length - 1) - batch.extra));
    Map<Integer, Double> alone = new TreeMap<>();
    Arrays.stream(batches).forEach(batch -> file(batch, open, alone));
    for (int played = count; played + 2 <= days && !open.isEmpty(); played += 2) {
      int[] whole = open.remove().trucks;
      int[] some = Arrays.copyOf(whole, whole.length / 2);
      int[] rest = Arrays.copyOfRange(whole, some.length, whole.length);
      file(new Batch(some, extraCost.applyAsDouble(some)), open, alone);
      file(new Batch(rest, extraCost.applyAsDouble(rest)), open, alone);
    }
    return alone;
  }

  private static void file(Batch batch, Queue<Batch> open, Map<Integer, Double> alone) {
    if (batch.trucks.length == 1) {
      alone.put(batch.trucks[0], batch.extra);
    } else {
      open.add(batch);
    }
  }
}
