package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Batch;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;

/**
 * For each batch, the pallets moved by the end of each period. Tying this running total to
 * "arrived" and "left" gives a far tighter relaxation than tying each period's pallets to
 * "present".
 */
public final class BatchProgress {
  private final Day day;
  private final Pools pools;
  private final StepSlots slots;
  private final int[] columns;

  /** Any {@code rate} that no truck exceeds in a period tightens the bounds further. */
  BatchProgress(Day day, Pools pools, LinearModel.Builder model, StepSlots slots, int rate) {
    this.day = day;
    this.pools = pools;
    this.slots = slots;
    columns = new int[pools.batchCount()];
    for (int b = 0; b < columns.length; b++) {
      Batch batch = pools.batch(b);
      columns[b] = model.variableCount();
      for (int h = first(b); h < end(b) - (batch.min() == batch.max() ? 1 : 0); h++) {
        model.integer(
            "moved", h == end(b) - 1 && !day.maySkip(batch.truck()) ? batch.min() : 0, batch.max());
      }
      if (first(b) >= end(b) || day.maySkip(batch.truck())) {
        Expression comes = slots.comes(batch.truck());
        model.atLeast("load", by(b, day.periods()).add(-batch.min(), comes), 0);
        model.atMost("load", by(b, day.periods()).add(-batch.max(), comes), 0);
        model.atMost("load", by(b, end(b) - 2).add(-batch.max(), comes), 0);
      }
      for (int h = first(b) - 1; h < end(b); h++) {
        addRules(model, b, h, rate);
      }
    }
  }

  private void addRules(LinearModel.Builder model, int b, int h, int rate) {
    Batch batch = pools.batch(b);
    SlotRange range = day.range(batch.truck());
    if (h > first(b) && (h < end(b) - 1 || batch.min() < batch.max())) {
      model.atLeast("progress", in(b, h), 0);
    }
    if (h >= first(b) && h < range.lastArrival() + (batch.max() - 1) / rate) {
      Expression reach = new Expression();
      for (int k = 0; (long) k * rate < batch.max() && h - k >= range.firstArrival(); k++) {
        reach.add(Math.min(rate, batch.max() - k * rate), slots.arrived(batch.truck(), h - k));
      }
      model.atMost("afterArrival", by(b, h).add(-1, reach), 0);
    }
    if (h < end(b) - 1 && h + 1 + (batch.min() - 1) / rate >= range.firstDeparture()) {
      Expression due = new Expression();
      for (int k = 0; (long) k * rate < batch.min() && k < day.periods(); k++) {
        due.add(Math.min(rate, batch.min() - k * rate), slots.left(batch.truck(), h + 1 + k));
      }
      model.atLeast("beforeDeparture", by(b, h).add(-1, due), 0);
    }
    if (h < end(b) - 1 && h + 1 >= range.firstDeparture() && batch.min() < batch.max()) {
      Expression rest = by(b, end(b)).add(-1, by(b, h));
      model.atMost(
          "noneAfterDeparture",
          rest.add(batch.max(), slots.left(batch.truck(), h + 1)),
          batch.max());
    }
  }

  /** Returns the first period in which the batch could move. */
  public int first(int batch) {
    return day.firstWorkPeriod(pools.batch(batch).truck());
  }

  /** Returns the period after the last one in which the batch could move. */
  public int end(int batch) {
    return day.range(pools.batch(batch).truck()).lastDeparture();
  }

  /** Tells whether the batch could move in this period. */
  public boolean isOpen(int batch, int period) {
    return first(batch) <= period && period < end(batch);
  }

  /** Returns the pallets of a batch moved by the end of a period. */
  public Expression by(int batch, int period) {
    int h = Math.min(period, end(batch) - 1);
    if (h < first(batch)) {
      return new Expression();
    }
    if (h == end(batch) - 1 && pools.batch(batch).min() == pools.batch(batch).max()) {
      return new Expression()
          .add(pools.batch(batch).max(), slots.comes(pools.batch(batch).truck()));
    }
    return Expression.of(new Variable(columns[batch] + h - first(batch)));
  }

  /** Returns all the pallets that a truck has moved by the end of a period. */
  public Expression byTruck(int truck, int period) {
    Expression sum = new Expression();
    for (int batch : pools.batchesOf(truck)) {
      sum.add(1, by(batch, period));
    }
    return sum;
  }

  /** Returns the pallets of a batch moved in a period. */
  public Expression in(int batch, int period) {
    return isOpen(batch, period)
        ? by(batch, period).add(-1, by(batch, period - 1))
        : new Expression();
  }

  /** Adds a move of a batch, if there is one, to start values. */
  void write(int batch, int period, int pallets, double[] values) {
    for (int h = period; batch != Day.NONE && h < end(batch); h++) {
      if (h < end(batch) - 1 || pools.batch(batch).min() < pools.batch(batch).max()) {
        values[columns[batch] + h - first(batch)] += pallets;
      }
    }
  }
}
