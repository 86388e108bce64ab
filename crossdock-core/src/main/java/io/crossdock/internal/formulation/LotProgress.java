package io.crossdock.internal.formulation;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Lot;
import io.crossdock.internal.day.SlotRange;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;

/**
 * For each lot, the pallets moved by the end of each period. Tying this running total to "arrived"
 * and "left" gives a far tighter relaxation than tying each period's pallets to "present".
 */
public final class LotProgress {
  private final Day day;
  private final int[] columns;

  /** Any {@code rate} that no truck exceeds in a period tightens the bounds further. */
  LotProgress(Day day, LinearModel.Builder model, StepSlots slots, int rate) {
    this.day = day;
    columns = new int[day.lotCount()];
    for (int l = 0; l < columns.length; l++) {
      Lot lot = day.lot(l);
      columns[l] = model.variableCount();
      for (int h = first(l); h < end(l) - (lot.min() == lot.max() ? 1 : 0); h++) {
        model.integer("moved", h == end(l) - 1 ? lot.min() : 0, lot.max());
      }
      if (first(l) >= end(l)) {
        model.atLeast("load", new Expression(), lot.min());
      }
      for (int h = first(l) - 1; h < end(l); h++) {
        addRules(model, slots, l, h, rate);
      }
    }
  }

  private void addRules(LinearModel.Builder model, StepSlots slots, int l, int h, int rate) {
    Lot lot = day.lot(l);
    SlotRange range = day.range(lot.truck());
    if (h > first(l) && (h < end(l) - 1 || lot.min() < lot.max())) {
      model.atLeast("progress", in(l, h), 0);
    }
    if (h >= first(l) && h < range.lastArrival() + (lot.max() - 1) / rate) {
      Expression reach = new Expression();
      for (int k = 0; (long) k * rate < lot.max() && h - k >= range.firstArrival(); k++) {
        reach.add(Math.min(rate, lot.max() - k * rate), slots.arrived(lot.truck(), h - k));
      }
      model.atMost("afterArrival", by(l, h).add(-1, reach), 0);
    }
    if (h < end(l) - 1 && h + 1 + (lot.min() - 1) / rate >= range.firstDeparture()) {
      Expression due = new Expression();
      for (int k = 0; (long) k * rate < lot.min() && k < day.periods(); k++) {
        due.add(Math.min(rate, lot.min() - k * rate), slots.left(lot.truck(), h + 1 + k));
      }
      model.atLeast("beforeDeparture", by(l, h).add(-1, due), 0);
    }
    if (h < end(l) - 1 && h + 1 >= range.firstDeparture() && lot.min() < lot.max()) {
      Expression rest = by(l, end(l)).add(-1, by(l, h));
      model.atMost(
          "noneAfterDeparture", rest.add(lot.max(), slots.left(lot.truck(), h + 1)), lot.max());
    }
  }

  /** Returns the first period in which the lot could move. */
  public int first(int lot) {
    return day.firstWorkPeriod(day.lot(lot).truck());
  }

  /** Returns the period after the last one in which the lot could move. */
  public int end(int lot) {
    return day.range(day.lot(lot).truck()).lastDeparture();
  }

  /** Tells whether the lot could move in this period. */
  public boolean isOpen(int lot, int period) {
    return first(lot) <= period && period < end(lot);
  }

  /** Returns the pallets of a lot moved by the end of a period. */
  public Expression by(int lot, int period) {
    int h = Math.min(period, end(lot) - 1);
    if (h < first(lot)) {
      return new Expression();
    }
    if (h == end(lot) - 1 && day.lot(lot).min() == day.lot(lot).max()) {
      return new Expression().add(day.lot(lot).max());
    }
    return Expression.of(new Variable(columns[lot] + h - first(lot)));
  }

  /** Returns the pallets of a lot moved in a period. */
  public Expression in(int lot, int period) {
    return isOpen(lot, period) ? by(lot, period).add(-1, by(lot, period - 1)) : new Expression();
  }

  void write(int lot, int[] pallets, double[] values) {
    int moved = 0;
    for (int h = first(lot); h < end(lot); h++) {
      moved += pallets[h];
      if (h < end(lot) - 1 || day.lot(lot).min() < day.lot(lot).max()) {
        values[columns[lot] + h - first(lot)] = moved;
      }
    }
  }
}
