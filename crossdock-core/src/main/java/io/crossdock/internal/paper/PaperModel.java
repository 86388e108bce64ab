package io.crossdock.internal.paper;

import static java.lang.Double.POSITIVE_INFINITY;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.mip.DayModel;
import io.crossdock.internal.mip.DerivedVariables;
import io.crossdock.internal.mip.DoorChoice;
import io.crossdock.internal.mip.LimitRows;
import io.crossdock.internal.mip.LimitSlack;
import io.crossdock.internal.mip.Objective;
import io.crossdock.internal.mip.SlotCosts;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.problem.Transfer;
import io.crossdock.internal.problem.Transfers;
import io.crossdock.internal.rules.Rules;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * IP* as Ladier and Alpan print it, under their names and numbers. It is the baseline, so it is
 * neither tightened nor given a start.
 *
 * <p>Two misprints are read as meant: (3) holds for every destination, and (4) uses W^O. Three
 * additions change nothing on the paper's instances: (6) is a range from minLoad, stock at the end
 * has a price, and a door rate adds rows.
 */
public final class PaperModel implements DayModel {
  private final Day day;
  private final Rules rules;
  private final LinearModel.Builder model = LinearModel.builder();
  private final int periods;
  private final int inbound;
  private final int outbound;
  private final int destinations;
  private final ListedSlots w;
  private final Variable[][][] x;
  private final Variable[][][] sIn;
  private final Variable[][] sOut;
  private final Variable[][] s;
  private final Objective objective;

  /** Writes a day that {@link PaperRules} accepts. */
  public PaperModel(Day day) {
    this.day = day;
    rules = new Rules(day);
    periods = day.periods();
    inbound = day.instance().inbound().size();
    outbound = day.instance().outbound().size();
    destinations = day.cargo().commodityCount();
    w = new ListedSlots(day, model, truck -> true);
    x = new Variable[periods][][];
    sIn = new Variable[periods][][];
    for (int h = 0; h < periods; h++) {
      x[h] = naturals("x", inbound, outbound);
      sIn[h] = naturals("sI", inbound, destinations);
    }
    sOut = naturals("sO", periods, outbound);
    s = naturals("s", periods, destinations);
    DerivedVariables derived = new DerivedVariables(model);
    objective = SlotCosts.of(day, w, derived);
    storageCost();
    // (1), (2): no more trucks than doors.
    new LimitRows(rules.openDoors(), day, new DoorChoice(day, model, w, derived, truck -> true))
        .addDocked(w, truck -> true)
        .write(
            model,
            w,
            LimitSlack.NONE,
            row -> day.doors().pool(row) == DoorPool.INBOUND ? "c1" : "c2");
    movesNeedTrucks();
    loads();
    // (7), (8): one slot for each truck.
    for (int t = 0; t < day.truckCount(); t++) {
      model.equal(day.isInbound(t) ? "c7" : "c8", w.chosen(t), 1);
    }
    stockConservation();
    doorRate();
  }

  /** Returns about how many nonzeros a day's model has. */
  public static long size(Day day) {
    double inbound = day.instance().inbound().size();
    double outbound = day.instance().outbound().size();
    int destinations = day.cargo().commodityCount();
    double size = 2 * day.periods() * inbound * (outbound + 1) * (destinations + 3);
    for (int t = 0; t < day.truckCount(); t++) {
      SlotRange range = day.range(t);
      double slotPeriods = 0;
      for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
        double shortest = range.firstDepartureAfter(a) - a;
        double longest = range.lastDeparture() - a;
        slotPeriods += (longest - shortest + 1) * (longest + shortest) / 2;
      }
      size += slotPeriods * (1 + (day.isInbound(t) ? outbound * destinations : inbound));
    }
    return (long) size;
  }

  private Variable[][] naturals(String label, int rows, int columns) {
    Variable[][] variables = new Variable[rows][columns];
    for (Variable[] row : variables) {
      for (int k = 0; k < columns; k++) {
        row[k] = model.integer(label, 0, POSITIVE_INFINITY);
      }
    }
    return variables;
  }

  /** The gamma term of the objective, and the price of what is left behind. */
  private void storageCost() {
    for (int d = 0; d < destinations; d++) {
      for (int h = 0; h < periods; h++) {
        for (int i = 0; i < inbound; i++) {
          objective.add(day.weights().storage(), sIn[h][i][d]);
        }
      }
      objective.add(day.weights().leftBehind(), s[periods - 1][d]);
    }
  }

  /** (3), (4): pallets move only while their truck is docked, and at most M at a time. */
  private void movesNeedTrucks() {
    int m = bigM();
    for (int h = 0; h < periods; h++) {
      for (int i = 0; i < inbound; i++) {
        Expression limit = w.present(i, h);
        for (int d = 0; d < destinations; d++) {
          for (int o = 0; o < outbound; o++) {
            model.atMost("c3", Expression.of(x[h][i][o]).add(1, sIn[h][i][d]).add(-m, limit), 0);
          }
          if (outbound == 0) {
            model.atMost("c3", Expression.of(sIn[h][i][d]).add(-m, limit), 0);
          }
        }
      }
      for (int o = 0; o < outbound; o++) {
        Expression limit = w.present(inbound + o, h);
        for (int i = 0; i < inbound; i++) {
          model.atMost("c4", Expression.of(x[h][i][o]).add(1, sOut[h][o]).add(-m, limit), 0);
        }
      }
    }
  }

  /** Without a pair limit, M is the smallest value that can never bind. */
  private int bigM() {
    int largest = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      largest = Math.max(largest, day.cargo().most(t));
    }
    return rules.largestMoves() < Day.UNLIMITED
        ? rules.largestMoves()
        : Math.min(largest, rules.truckRate());
  }

  /** (5): inbound trucks are emptied. (6): outbound trucks are filled. */
  private void loads() {
    for (int i = 0; i < inbound; i++) {
      for (int d = 0; d < destinations; d++) {
        Expression unloaded = new Expression();
        for (int h = 0; h < periods; h++) {
          for (int o = 0; o < outbound; o++) {
            unloaded.add(z(d, o), x[h][i][o]);
          }
          unloaded.add(1, sIn[h][i][d]);
        }
        int lot = lot(i, d);
        model.equal("c5", unloaded, lot == Day.NONE ? 0 : day.lot(lot).pallets());
      }
    }
    for (int o = 0; o < outbound; o++) {
      Expression loaded = new Expression();
      for (int h = 0; h < periods; h++) {
        loaded.add(1, handled(inbound + o, h));
      }
      var truck = day.instance().outbound().get(o);
      model.between("c6", truck.minLoad(), loaded, truck.capacity());
    }
  }

  /** (9): stock carries over. (10): it starts empty. */
  private void stockConservation() {
    for (int d = 0; d < destinations; d++) {
      for (int h = 0; h < periods; h++) {
        Expression balance = Expression.of(s[h][d]);
        if (h > 0) {
          balance.add(-1, s[h - 1][d]);
        }
        for (int i = 0; i < inbound; i++) {
          balance.add(-1, sIn[h][i][d]);
        }
        for (int o = 0; o < outbound; o++) {
          balance.add(z(d, o), sOut[h][o]);
        }
        model.equal(h > 0 ? "c9" : "c10", balance, 0);
      }
    }
  }

  private void doorRate() {
    for (int t = 0; rules.truckRate() < Day.UNLIMITED && t < day.truckCount(); t++) {
      for (int h = 0; h < periods; h++) {
        model.atMost("doorRate", handled(t, h), rules.truckRate());
      }
    }
  }

  private Expression handled(int truck, int h) {
    Expression pallets = new Expression();
    if (day.isInbound(truck)) {
      for (Variable move : x[h][truck]) {
        pallets.add(1, move);
      }
      for (Variable move : sIn[h][truck]) {
        pallets.add(1, move);
      }
      return pallets;
    }
    for (int i = 0; i < inbound; i++) {
      pallets.add(1, x[h][i][truck - inbound]);
    }
    return pallets.add(1, sOut[h][truck - inbound]);
  }

  private int z(int d, int o) {
    return day.instance().outbound().get(o).destination().equals(day.cargo().destination(d))
        ? 1
        : 0;
  }

  /** Returns a truck's lot for a destination, or NONE. */
  private int lot(int truck, int destination) {
    for (int lot : day.cargo().lotsOf(truck)) {
      if (day.lot(lot).commodity() == destination) {
        return lot;
      }
    }
    return Day.NONE;
  }

  @Override
  public Objective objective() {
    return objective;
  }

  @Override
  public LinearModel minimize(Expression objective) {
    return model.minimize(objective).build();
  }

  @Override
  public Window[] slots(double[] values) {
    return w.readAll(day.truckCount(), values);
  }

  @Override
  public Solution read(double[] values) {
    List<Transfer> transfers = new ArrayList<>();
    for (int h = 0; h < periods; h++) {
      for (int d = 0; d < destinations; d++) {
        for (int lot : day.cargo().lotsFor(d)) {
          int i = day.lot(lot).truck();
          for (int hold : day.cargo().holdsFor(d)) {
            transfers.add(new Transfer(h, lot, hold, d, whole(x[h][i][hold - inbound], values)));
          }
          transfers.add(new Transfer(h, lot, Day.NONE, d, whole(sIn[h][i][d], values)));
        }
        for (int hold : day.cargo().holdsFor(d)) {
          transfers.add(new Transfer(h, Day.NONE, hold, d, whole(sOut[h][hold - inbound], values)));
        }
      }
    }
    transfers.removeIf(transfer -> transfer.pallets() == 0);
    List<Integer> doors =
        IntStream.range(0, day.truckCount()).mapToObj(t -> day.doors().permitted(t)[0]).toList();
    return new Solution(
        List.of(slots(values)),
        doors,
        Transfers.trace(day, transfers, lot -> day.lot(lot).commodity()));
  }

  private static int whole(Variable variable, double[] values) {
    return (int) Math.round(values[variable.index()]);
  }
}
