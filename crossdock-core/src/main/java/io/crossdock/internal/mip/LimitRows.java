package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Usage;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one limit, from what each truck or the whole site uses of it. */
public final class LimitRows {
  private final Limit limit;
  private final Day day;
  private final DoorChoice doors;
  private final @Nullable Expression[] cells;

  /** Starts with nothing used. */
  public LimitRows(Limit limit, Day day, DoorChoice doors) {
    this.limit = limit;
    this.day = day;
    this.doors = doors;
    cells = new Expression[limit.rows() * day.periods()];
  }

  /** Adds the periods in which some trucks hold a door, or keep it from others. */
  public LimitRows addDocked(Slots slots, IntPredicate trucks) {
    boolean changeover = limit.usage == Usage.OCCUPIED;
    for (int t = 0; t < day.truckCount(); t++) {
      int end =
          Math.min(
              day.periods(), day.range(t).lastDeparture() + (changeover ? day.changeover(t) : 0));
      for (int h = day.firstWorkPeriod(t); trucks.test(t) && h < end; h++) {
        addTruck(t, h, changeover ? slots.occupying(t, h) : slots.present(t, h), 1);
      }
    }
    return this;
  }

  /** Adds what a truck uses in a period, which is never more than {@code most}. */
  void addTruck(int truck, int period, Expression used, int most) {
    for (Map.Entry<Integer, Expression> share : doors.share(limit, truck, used, most).entrySet()) {
      add(share.getKey(), period, share.getValue());
    }
  }

  void add(int row, int period, Expression used) {
    int cell = row * day.periods() + period;
    Expression sum = cells[cell];
    cells[cell] = (sum == null ? new Expression() : sum).add(1, used);
  }

  /** Adds a constraint for each cell that anything uses, labelled by its row. */
  public void write(
      LinearModel.Builder model, Slots slots, LimitSlack slack, IntFunction<String> label) {
    for (int cell = 0; cell < cells.length; cell++) {
      Expression used = cells[cell];
      int row = cell / day.periods();
      int h = cell % day.periods();
      if (used != null) {
        // A truck's own limit is there only while the truck is, which tightens the relaxation.
        Expression there =
            limit.scope == Limit.Scope.TRUCK ? slots.present(row, h) : new Expression().add(1);
        used.add(-limit.capacity(row, h), there).add(-1, slack.of(limit, row, h));
        model.atMost(label.apply(row), used, 0);
      }
    }
  }
}
