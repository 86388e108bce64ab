package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cools a walk from hot to cold, and reports the valid plans it meets. For one thread. */
public final class Annealer {
  private static final double SECONDS_PER_WORK = 70e-9;
  private static final double HOTTEST = 0.95;
  private static final double COLDEST = 0.2;

  /** From this share of a run on, prices only rise, so that it ends on a valid plan. */
  private static final double SETTLE_FROM = 0.9;

  private static final double SETTLING_ROUNDS = 10;
  private static final double SETTLE_OVER = 0.3;
  private static final double URGENCY = 8;
  private static final double LENIENCY = 0.6;
  private static final double SLOWEST_RISE = 0.03;
  private static final double FASTEST_RISE = 0.6;

  /** In multiples of each limit's lowest price. */
  private static final double OPENING_PRICE = 16;

  private static final double QUENCH = 0.1;
  private static final int STEPS_PER_BATCH = 64;
  private static final int MOST_REROUTES = 50;
  private static final int EXTRA_ROUNDS = 150;
  private static final double SECONDS_BETWEEN_REPORTS = 0.5;

  private final Terrain terrain;
  private final SplittableRandom random;
  private final Consumer<Draft> sink;
  private final Snapshot best;
  private final double[] allowances = new double[1024];
  private @Nullable Draft start;
  private @Nullable Walk current;
  private double bestGoal = Double.POSITIVE_INFINITY;
  private boolean unreported;
  private long steps;
  private long stepsAtCopy;
  private long workCounted;

  /** Prepares to search a day. {@code sink} gets drafts, each better than the last. */
  public Annealer(Day day, long seed, Consumer<Draft> sink) {
    terrain = new Terrain(day);
    random = new SplittableRandom(seed);
    best = new Snapshot(terrain);
    this.sink = sink;
    // Quantiles of the exponential distribution: Metropolis acceptance with no logarithm per step.
    for (int k = 0; k < allowances.length; k++) {
      allowances[k] = -StrictMath.log((k + 0.5) / allowances.length);
    }
  }

  /** Returns about what one period of one truck's slot is worth on a day; always positive. */
  public static double periodPrice(Day day) {
    return new Terrain(day).slotPrice;
  }

  /** Tells whether every truck has a slot that is long enough for its load. */
  public boolean isViable() {
    return terrain.isViable();
  }

  /** Returns the lowest goal met so far; infinite if no valid plan was met. */
  public double bestGoal() {
    return bestGoal;
  }

  /** Tells whether the last anneal ended on a valid plan, from which the next one would go on. */
  public boolean isUnderWay() {
    return current != null;
  }

  /** Has the next anneal begin at a draft, or with null at the anchors and wishes. */
  public void startFrom(@Nullable Draft draft) {
    current = null;
    start = draft;
  }

  /**
   * Anneals once.
   *
   * @param heat from 0, which only descends, to 1, which forgets the start
   * @param sweeps the steps to take for each truck, unless {@code pace} runs out first
   * @param pace the budget within which to cool
   * @param overtime the budget that may be used after that to reach a valid plan
   * @return the sweeps taken
   */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    if (!terrain.isViable() || overtime.isOver()) {
      return 0;
    }
    long first = steps;
    int trucks = Math.max(1, terrain.movable.length);
    Walk walk = current == null ? begin(pace, overtime) : current;
    for (SoftLimit limit : walk.limits) {
      limit.resetPrices(OPENING_PRICE);
    }
    if (walk.canStep()) {
      cool(walk, heat, sweeps * trucks, pace.slice(pace.remaining()), overtime);
    }
    current = walk.isValid() ? walk : null;
    pace.spend(best.cells() * SECONDS_PER_WORK + 1e-4);
    report();
    return (steps - first) / (double) trucks;
  }

  private Walk begin(Budget pace, Budget overtime) {
    Walk walk = new Walk(terrain, start, random);
    workCounted = 0;
    record(walk);
    for (int k = 0; k < MOST_REROUTES && walk.reroute() && !overtime.isOver(); k++) {
      count(walk, pace);
    }
    record(walk);
    return walk;
  }

  private void cool(Walk walk, double heat, double length, Budget pace, Budget overtime) {
    double cold = COLDEST * terrain.finestPrice;
    double range = Math.max(1, HOTTEST * terrain.slotPrice / cold);
    long first = steps;
    double progress = 0;
    double reported = pace.elapsed();
    int rounds = 0;
    int extraRounds = 0;
    while (!overtime.isOver()) {
      double temperature = cold * StrictMath.pow(range, heat * (1 - progress));
      round(walk, temperature * quench(progress), pace, overtime);
      double before = progress;
      progress =
          pace.remaining() == 0
              ? 1
              : Math.min(1, Math.max((steps - first) / length, pace.elapsed() / pace.total()));
      if (before >= 1 && (walk.isValid() || ++extraRounds > EXTRA_ROUNDS)) {
        return;
      }
      reprice(walk, progress, ++rounds);
      if (unreported && pace.elapsed() > reported + SECONDS_BETWEEN_REPORTS) {
        report();
        reported = pace.elapsed();
      }
    }
  }

  /**
   * Short runs need quick prices, and long ones do better with calm prices. Towards the end prices
   * stop sinking, and in the last rounds all rise, so that an excess has no cheap cell to flee to.
   */
  private static void reprice(Walk walk, double progress, int rounds) {
    double stride = Math.max(1e-9, progress / rounds);
    double roundsLeft = (1 - progress) / stride;
    double rise =
        Math.min(
            FASTEST_RISE,
            Math.max(SLOWEST_RISE, Math.max(30 * stride, URGENCY / (1 + roundsLeft))));
    double leniency = LENIENCY * Math.max(0, Math.min(1, (SETTLE_FROM - progress) / SETTLE_OVER));
    double others = roundsLeft < SETTLING_ROUNDS ? 1 + rise / 4 : 1 / (1 + leniency * rise);
    for (SoftLimit limit : walk.limits) {
      limit.reprice(1 + rise, others);
    }
  }

  /** On a large day some truck is always up a step by chance, until the heat is all but off. */
  private static double quench(double progress) {
    return Math.max(0.1, Math.min(1, (1 - progress) / QUENCH - 0.4));
  }

  /** Takes about two steps for each truck at one temperature and one set of prices. */
  private void round(Walk walk, double temperature, Budget pace, Budget overtime) {
    walk.peak.soften(temperature);
    walk.reroute();
    long copyEvery = best.cells() / 200;
    int batches = 1 + 2 * terrain.movable.length / STEPS_PER_BATCH;
    for (int batch = 0; batch < batches && !overtime.isOver(); batch++) {
      for (int k = 0; k < STEPS_PER_BATCH; k++) {
        walk.step(temperature * allowances[random.nextInt(allowances.length)]);
        if (++steps > stepsAtCopy + copyEvery) {
          record(walk);
        }
      }
      count(walk, pace);
    }
    record(walk);
  }

  private void count(Walk walk, Budget pace) {
    pace.spend((walk.work() - workCounted) * SECONDS_PER_WORK);
    workCounted = walk.work();
  }

  private void record(Walk walk) {
    if (walk.isValid() && walk.goal() < bestGoal - 1e-6 * terrain.finestPrice) {
      bestGoal = walk.goal();
      best.copy(walk);
      stepsAtCopy = steps;
      unreported = true;
    }
  }

  private void report() {
    if (unreported) {
      unreported = false;
      sink.accept(best.toDraft());
    }
  }
}
