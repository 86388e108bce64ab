package io.crossdock.internal.bound;

import io.crossdock.Weights;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Regridded;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Raises the bound of a day's {@link Decomposition} by subgradient steps. The bound is taken at the
 * recent mean of the prices, which is steadier than any one of them. For one thread.
 */
public final class PriceAscent {

  /** The first step, in the worth of a pallet, and the steps after which it is half as long. */
  private static final double FIRST_STEP = 0.06;

  private static final double HALVED_AFTER = 40;

  // The steps of the prices of rate and of doors, against those of pallets.
  private static final double RATE_STEP = 0.3;
  private static final double DOOR_STEP = 0.5;

  // On a fine grid, the share and the steps for longer periods first, and what those are worth.
  private static final double COARSE = 0.3;
  private static final int COARSE_STEPS = 200;
  private static final int HEAD_START = 200;

  // The steps without fees that come first, and the steps that their prices are worth.
  private static final int STEPS_BEFORE_FEES = 200;
  private static final int FEES_HEAD_START = 100;

  /** The step of a fee, against that of a typical lot's price. */
  private static final double FEE_STEP = 1;

  /** The seconds that each fee needs to do any good. */
  private static final double FEE_SECONDS = 8e-5;

  // In fees: the work of setting them up, and the most that a day may have.
  private static final long LEAST_FEE_WORK = 1_000;
  private static final long MOST_FEE_WORK = 150_000;

  /** So many sums of a packing are the work of one fee. */
  private static final int SUMS_PER_FEE = 16;

  /** An excess spreads over about a stride divided by this. */
  private static final double SPREAD = 2;

  /** A step tries one slot in so many strides, and those near the last. */
  private static final int LATTICE_STRIDES = 2;

  /** The bound is taken at the mean over about the last one in so many of all steps. */
  private static final double MEAN_OF_LAST = 8;

  // It is taken so often while the steps double, and time is kept for the last.
  private static final int CHECKS = 8;
  private static final int FEWEST_STEPS = 10;
  private static final double CHECK_MARGIN = 1.5;

  /** The steps between two checks take at least this many times as long as one. */
  private static final double STEPS_PER_CHECK = 10;

  // After some steps, the ascent ends once so many checks in a row gain less than this share.
  private static final int STEPS_BEFORE_STALLS = 200;
  private static final int STALLS = 3;
  private static final double PROGRESS = 2e-4;

  private static final double SECONDS_PER_PRICE = 1.5e-9;

  // Where a day has several scales: the steps that try each, and the share of time for them all.
  private static final int TRIAL_STEPS = 60;
  private static final double TRIALS = 0.3;

  private final Day day;
  private final Decomposition parts;
  private final Multipliers layout;
  private final int stride;
  private final double[] x;
  private final double[] mean;
  private final double[] excess;
  private final double[] spread;

  /** A coordinate for each price, and one for all prices of each lot. */
  private final Drift drift;

  private StepScale worth;
  private int iteration;
  private double best = Double.NEGATIVE_INFINITY;

  /** The steps that a start is worth. */
  private int head;

  /** Prepares for a day in which each truck that must come has a slot. */
  public PriceAscent(Day day) {
    this(day, false, StepScale.of(day).get(0));
  }

  private PriceAscent(Day day, boolean withFees, StepScale scale) {
    this.day = day;
    parts = new Decomposition(day, withFees);
    layout = parts.layout;
    stride = layout.rules.stride();
    worth = scale;
    x = new double[layout.size];
    excess = new double[layout.size];
    spread = new double[day.periods()];
    drift = new Drift(layout.size + day.lotCount());
    priceSurplus();
    mean = x.clone();
  }

  /**
   * Returns about how many numbers the ascent holds, which is also the work of one step. Fees are
   * not counted: there are few, or none.
   */
  public static long size(Day day) {
    long rows = day.instance().doorRate().isPresent() ? 3 : 1;
    long size = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      size +=
          (rows + day.cargo().lotsOf(t).length)
              * (day.range(t).lastDeparture() - day.range(t).firstArrival());
      for (int stop : day.cargo().stops(t)) {
        size += day.cargo().lotsFor(stop).length;
      }
    }
    return size;
  }

  /** Where a group has more pallets than room, they are worth what leaving them behind costs. */
  private void priceSurplus() {
    long[] surplus = new long[day.cargo().groupCount()];
    for (int group = 0; group < surplus.length; group++) {
      for (int hold : day.cargo().holdsIn(group)) {
        surplus[group] -= day.cargo().most(hold);
      }
    }
    for (int lot = 0; lot < day.lotCount(); lot++) {
      surplus[day.cargo().groupOfLot(lot)] += day.lot(lot).pallets();
    }
    for (int lot = 0; lot < day.lotCount(); lot++) {
      if (surplus[day.cargo().groupOfLot(lot)] > 0) {
        Arrays.fill(
            x,
            layout.pallet[lot] + layout.firstOf(lot),
            layout.pallet[lot] + layout.endOf(lot),
            -day.weights().storage() - day.weights().leftBehind());
      }
    }
  }

  /** Reports rising bounds on the day's objective until they stall or the budget ends. */
  public void raise(Budget budget, DoubleConsumer bounds) {
    chooseScale(budget, bounds);
    int factor = Regridded.factor(day, stride);
    Day coarse = Regridded.of(day, factor);
    if (coarse.periods() < day.periods() && coarse.lotCount() == day.lotCount()) {
      // Its bounds do not hold for this day, but its prices are a good start and come cheaply.
      PriceAscent first = new PriceAscent(coarse);
      first.chooseScale(budget.share(COARSE), unused -> {});
      first.ascend(budget.share(COARSE), COARSE_STEPS, unused -> {});
      layout.refine(first.layout, first.mean, factor, x);
      System.arraycopy(x, 0, mean, 0, x.length);
      head = HEAD_START;
    }
    long fees = feeWork();
    if (fees > MOST_FEE_WORK || !budget.affords(FEE_SECONDS * (LEAST_FEE_WORK + fees))) {
      ascend(budget, Integer.MAX_VALUE, bounds);
      return;
    }
    ascend(budget, STEPS_BEFORE_FEES, bounds);
    if (best < Double.POSITIVE_INFINITY && !budget.isOver()) {
      PriceAscent last = new PriceAscent(day, true, worth);
      System.arraycopy(mean, 0, last.x, 0, mean.length);
      System.arraycopy(mean, 0, last.mean, 0, mean.length);
      last.head = FEES_HEAD_START;
      last.best = best;
      last.ascend(budget, Integer.MAX_VALUE, bounds);
    }
  }

  /** Takes the scale whose first steps give the best bound. */
  private void chooseScale(Budget budget, DoubleConsumer bounds) {
    List<StepScale> scales = StepScale.of(day);
    double seconds = TRIALS * budget.remaining() / scales.size();
    for (StepScale scale : scales.size() > 1 ? scales : List.<StepScale>of()) {
      PriceAscent trial = new PriceAscent(day, false, scale);
      trial.ascend(budget.slice(seconds), TRIAL_STEPS, unused -> {});
      if (trial.best > best) {
        worth = scale;
        best = trial.best;
        bounds.accept(best);
      }
    }
  }

  /** Returns the number of fees, and more for the packing of each hold. */
  private long feeWork() {
    long work = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      int most = day.cargo().most(t);
      long pallets = 1;
      for (int lot : layout.offered[t]) {
        work += layout.endOf(lot) - layout.firstOf(lot);
        pallets += Math.min(most, day.lot(lot).pallets());
      }
      work += day.isInbound(t) ? 0 : pallets * most / SUMS_PER_FEE;
    }
    return work;
  }

  private void ascend(Budget budget, int mostSteps, DoubleConsumer bounds) {
    double own = Double.NEGATIVE_INFINITY;
    double checking = 0;
    for (int stalls = 0;
        stalls < STALLS
            && iteration < mostSteps
            && !budget.isOver()
            && budget.remaining() > CHECK_MARGIN * checking; ) {
      int checkAt = iteration + Math.max(FEWEST_STEPS, iteration / CHECKS);
      double notBefore = budget.elapsed() + STEPS_PER_CHECK * checking;
      while ((iteration < checkAt || budget.elapsed() < notBefore)
          && budget.remaining() > CHECK_MARGIN * checking
          && !budget.isStopped()) {
        evaluate(x, new Lattice(1 + LATTICE_STRIDES * stride, stride, iteration++), budget);
        step();
      }
      double before = budget.elapsed();
      double bound = lessRounding(evaluate(mean, Lattice.ALL, budget));
      checking = budget.elapsed() - before;
      stalls =
          bound > own + PROGRESS * Math.abs(bound) || iteration < STEPS_BEFORE_STALLS
              ? 0
              : stalls + 1;
      own = Math.max(own, bound);
      if (bound > best) {
        best = bound;
        bounds.accept(bound);
      }
      if (bound == Double.POSITIVE_INFINITY) {
        return;
      }
    }
  }

  private double evaluate(double[] prices, Lattice lattice, Budget budget) {
    double sum = parts.evaluate(prices, lattice, excess);
    budget.spend(SECONDS_PER_PRICE * parts.work() + 1e-6);
    return sum;
  }

  /** Takes off a margin well above the rounding error of a sum at the mean prices. */
  private double lessRounding(double sum) {
    double magnitude = 0;
    for (double price : mean) {
      magnitude += Math.abs(price);
    }
    // A hold finds its cheapest load by way of sums at the dearest price that it is offered.
    Weights weights = day.weights();
    double dearest =
        weights.shortLoad().orElse(0) + weights.storage() + weights.overdue() * day.periods();
    double loads = 0;
    for (int hold = day.instance().inbound().size(); hold < day.truckCount(); hold++) {
      loads += dearest * day.cargo().wanted(hold);
    }
    return sum * (sum > 0 ? 1 - 1e-10 : 1) - 1e-10 * magnitude - 2e-15 * loads;
  }

  private void step() {
    double length = FIRST_STEP * worth.pallet() / (1 + (head + iteration) / HALVED_AFTER);
    for (int lot = 0; lot < day.lotCount(); lot++) {
      int from = layout.pallet[lot] + layout.firstOf(lot);
      int to = layout.pallet[lot] + layout.endOf(lot);
      int size = day.lot(lot).pallets();
      double all = 0;
      for (int k = from; k < to; k++) {
        all += excess[k];
      }
      // A pallet of a small lot may have to pay for a whole truck's wait.
      double own = length * Math.sqrt(worth.lot() / size);
      move(from, to, 1.0 / size, own, own * drift.step(layout.size + lot, all / size, iteration));
    }
    for (int[] rows : List.of(layout.rate, layout.firstRate, layout.lastRate)) {
      for (int t = 0; t < day.truckCount(); t++) {
        if (rows[t] != Multipliers.FREE) {
          move(
              rows[t] + layout.first[t],
              rows[t] + layout.end[t],
              1.0 / layout.rules.truckRate(),
              RATE_STEP * length,
              0);
        }
      }
    }
    for (int t = 0; layout.hasFees && t < day.truckCount(); t++) {
      for (int k = 0; k < layout.fee[t].length; k++) {
        int row = layout.fee[t][k];
        int lot = layout.offered[t][k];
        if (row != Multipliers.FREE) {
          move(
              row + layout.firstOf(lot),
              row + layout.endOf(lot),
              1,
              FEE_STEP * worth.lot() * length,
              0);
        }
      }
    }
    for (int[] classes : layout.door) {
      for (int row : classes) {
        move(
            row,
            row + day.periods(),
            1,
            DOOR_STEP * length * worth.period() / worth.pallet() / stride,
            0);
      }
    }
  }

  /** Moves a row of prices. On a fine grid, a period's excess moves those of its neighbours too. */
  private void move(int from, int to, double unit, double length, double shift) {
    double kept = Math.max(0, 1 - SPREAD / stride);
    double sum = 0;
    for (int k = to - 1; k >= from; k--) {
      spread[k - from] = kept * sum;
      sum = kept * sum + excess[k];
    }
    double weight = MEAN_OF_LAST / (iteration + MEAN_OF_LAST);
    sum = 0;
    for (int k = from; k < to; k++) {
      sum = kept * sum + excess[k];
      double next =
          x[k] + shift + length * drift.step(k, unit * (sum + spread[k - from]), iteration);
      x[k] = k >= layout.signed && next < 0 ? 0 : next;
      if (x[k] != next) {
        drift.halt(k);
      }
      mean[k] += weight * (x[k] - mean[k]);
    }
  }
}
