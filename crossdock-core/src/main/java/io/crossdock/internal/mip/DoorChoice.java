package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Each truck's class of doors. A truck keeps one door, so it picks one class for its whole slot;
 * counting trucks against all the doors that they may use would let it change doors.
 */
public final class DoorChoice {
  private final Day day;
  private final LinearModel.Builder model;
  private final DerivedVariables derived;
  private final Slots slots;

  /** The column of a 0/1 variable for each class that a truck may use, but for its first. */
  private final int[] columns;

  /** Adds the choices of some trucks. */
  public DoorChoice(
      Day day,
      LinearModel.Builder model,
      Slots slots,
      DerivedVariables derived,
      IntPredicate trucks) {
    this.slots = slots;
    this.day = day;
    this.model = model;
    this.derived = derived;
    columns = new int[day.truckCount()];
    for (int t = 0; t < columns.length; t++) {
      columns[t] = model.variableCount();
      int choices = trucks.test(t) ? day.doors().permitted(t).length : 0;
      int first = day.isInbound(t) ? Day.NONE : day.partner(t);
      if (first != Day.NONE && trucks.test(first)) {
        // The halves of a vehicle may use the same classes, and share one choice.
        columns[t] = columns[first];
        continue;
      }
      for (int k = 1; k < choices; k++) {
        model.binary("door");
      }
      if (choices > (day.maySkip(t) ? 1 : 2)) {
        model.atLeast("oneDoor", uses(t, 0), 0);
      }
    }
  }

  /** Returns 1 if a truck uses the k-th of the classes that it may use. */
  Expression uses(int truck, int k) {
    if (k > 0) {
      return Expression.of(new Variable(columns[truck] + k - 1));
    }
    Expression rest = slots.comes(truck);
    for (int other = 1; other < day.doors().permitted(truck).length; other++) {
      rest.add(-1, uses(truck, other));
    }
    return rest;
  }

  /** Shares an amount from 0 to {@code most} among a limit's rows, by where the truck docks. */
  Map<Integer, Expression> share(Limit limit, int truck, Expression amount, int most) {
    Map<Integer, Expression> rows = new TreeMap<>();
    int[] classes = day.doors().permitted(truck);
    for (int k = 0; k < classes.length; k++) {
      rows.computeIfAbsent(limit.rowOf(truck, classes[k]), row -> new Expression())
          .add(1, uses(truck, k));
    }
    Expression rest = new Expression().add(1, amount);
    int left = rows.size();
    for (Map.Entry<Integer, Expression> row : rows.entrySet()) {
      Expression there = row.getValue();
      Expression share = rest;
      if (--left > 0) {
        share =
            Expression.of(
                derived.of(
                    "atDoor", most, values -> there.valueAt(values) * amount.valueAt(values)));
        rest.add(-1, share);
      } else if (rows.size() > 1) {
        model.atLeast("atDoor", share, 0);
      }
      if (rows.size() > 1) {
        model.atMost("atDoor", new Expression().add(1, share).add(-most, there), 0);
      }
      row.setValue(share);
    }
    rows.remove(Day.NONE);
    return rows;
  }

  /** Reads a truck's class from a solution. */
  public int read(int truck, double[] values) {
    int[] classes = day.doors().permitted(truck);
    if (slots.comes(truck).valueAt(values) < 0.5) {
      return Day.NONE;
    }
    int k = classes.length - 1;
    while (k > 0 && uses(truck, k).valueAt(values) < 0.5) {
      k--;
    }
    return classes[k];
  }

  /** Writes a truck's class into start values. */
  public void write(int truck, int doorClass, double[] values) {
    int[] classes = day.doors().permitted(truck);
    for (int k = 1; k < classes.length; k++) {
      values[columns[truck] + k - 1] = classes[k] == doorClass ? 1 : 0;
    }
  }
}
