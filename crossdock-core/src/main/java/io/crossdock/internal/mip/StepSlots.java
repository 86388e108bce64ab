package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Slots as two rising 0/1 vectors for each truck: arrived by period h, and left by period h. */
public final class StepSlots implements Slots {
  private final Day day;
  private final int[] arrivalColumns;
  private final int[] departureColumns;

  /**
   * For a truck that may be skipped, 1 if it comes. Both of its vectors rise to that, and not to 1.
   */
  private final @Nullable Variable[] comes;

  /** Adds the vectors of some trucks. */
  public StepSlots(Day day, LinearModel.Builder model, IntPredicate trucks) {
    this.day = day;
    arrivalColumns = new int[day.truckCount()];
    departureColumns = new int[day.truckCount()];
    comes = new Variable[day.truckCount()];
    for (int t = 0; t < day.truckCount(); t++) {
      if (trucks.test(t)) {
        addTruck(model, t);
      }
      int first = day.isInbound(t) ? Day.NONE : day.partner(t);
      if (first != Day.NONE && trucks.test(t) && trucks.test(first)) {
        for (int h = day.range(t).firstArrival(); h < day.range(t).lastArrival(); h++) {
          model.equal("follows", arrived(t, h).add(-1, left(first, h)), 0);
        }
      }
    }
  }

  private void addTruck(LinearModel.Builder model, int t) {
    SlotRange range = day.range(t);
    arrivalColumns[t] = addSteps(model, "arrived", range.lastArrival() - range.firstArrival());
    departureColumns[t] = addSteps(model, "left", range.lastDeparture() - range.firstDeparture());
    if (day.maySkip(t)) {
      comes[t] = model.integer("comes", 0, day.isAbsent(t) ? 0 : 1);
      model.atLeast("rises", comes(t).add(-1, arrived(t, range.lastArrival() - 1)), 0);
      model.atLeast("rises", comes(t).add(-1, left(t, range.lastDeparture() - 1)), 0);
    }
    for (int h = range.firstDeparture(); h < range.lastArrival() + range.minStay(); h++) {
      model.atMost("minStay", left(t, h).add(-1, arrived(t, h - range.minStay())), 0);
    }
    for (int h = range.firstArrival(); h + range.maxStay() < range.lastDeparture(); h++) {
      model.atMost("maxStay", arrived(t, h).add(-1, left(t, h + range.maxStay())), 0);
    }
  }

  @Override
  public Expression comes(int truck) {
    Variable variable = comes[truck];
    return variable == null ? new Expression().add(1) : Expression.of(variable);
  }

  @Override
  public Expression occupying(int truck, int period) {
    return arrived(truck, period).add(-1, left(truck, period - day.changeover(truck)));
  }

  private static int addSteps(LinearModel.Builder model, String label, int count) {
    int first = model.variableCount();
    for (int k = 0; k < count; k++) {
      Variable step = model.binary(label);
      if (k > 0) {
        model.atLeast("rises", Expression.of(step).add(-1, new Variable(first + k - 1)), 0);
      }
    }
    return first;
  }

  /** Returns 1 if the truck's slot starts in this period or before. */
  public Expression arrived(int truck, int period) {
    SlotRange range = day.range(truck);
    return step(truck, arrivalColumns[truck], range.firstArrival(), range.lastArrival(), period);
  }

  /** Returns 1 if the truck's slot is over when this period starts. */
  public Expression left(int truck, int period) {
    SlotRange range = day.range(truck);
    return step(
        truck, departureColumns[truck], range.firstDeparture(), range.lastDeparture(), period);
  }

  private Expression step(int truck, int column, int first, int last, int period) {
    if (period < first || period >= last) {
      return period < first ? new Expression() : comes(truck);
    }
    return Expression.of(new Variable(column + period - first));
  }

  @Override
  public Expression present(int truck, int period) {
    return arrived(truck, period).add(-1, left(truck, period));
  }

  @Override
  public List<Expression> has(int truck, Window slot) {
    return List.of(
        arrived(truck, slot.start()).add(-1, arrived(truck, slot.start() - 1)),
        left(truck, slot.end()).add(-1, left(truck, slot.end() - 1)));
  }

  @Override
  public Expression price(int truck, Price arrival, Price departure) {
    SlotRange range = day.range(truck);
    Expression price = new Expression();
    price.add(
        arrival.at(truck, range.lastArrival()) + departure.at(truck, range.lastDeparture()),
        comes(truck));
    for (int h = range.firstArrival(); h < range.lastArrival(); h++) {
      price.add(arrival.at(truck, h) - arrival.at(truck, h + 1), arrived(truck, h));
    }
    for (int h = range.firstDeparture(); h < range.lastDeparture(); h++) {
      price.add(departure.at(truck, h) - departure.at(truck, h + 1), left(truck, h));
    }
    return price;
  }

  @Override
  public Window read(int truck, double[] values) {
    if (comes(truck).valueAt(values) < 0.5) {
      return Solution.SKIPPED;
    }
    int arrival = day.range(truck).firstArrival();
    while (arrived(truck, arrival).valueAt(values) < 0.5) {
      arrival++;
    }
    int departure = day.range(truck).firstDeparture();
    while (left(truck, departure).valueAt(values) < 0.5) {
      departure++;
    }
    return new Window(arrival, departure);
  }

  @Override
  public void write(int truck, Window slot, double[] values) {
    if (slot.equals(Solution.SKIPPED)) {
      return;
    }
    Variable variable = comes[truck];
    if (variable != null) {
      values[variable.index()] = 1;
    }
    SlotRange range = day.range(truck);
    for (int h = range.firstArrival(); h < range.lastArrival(); h++) {
      values[arrivalColumns[truck] + h - range.firstArrival()] = h >= slot.start() ? 1 : 0;
    }
    for (int h = range.firstDeparture(); h < range.lastDeparture(); h++) {
      values[departureColumns[truck] + h - range.firstDeparture()] = h >= slot.end() ? 1 : 0;
    }
  }
}
