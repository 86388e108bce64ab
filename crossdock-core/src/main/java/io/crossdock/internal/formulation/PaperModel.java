package io.crossdock.internal.formulation;

import static io.crossdock.internal.day.Transfer.STORAGE;
import static java.lang.Double.POSITIVE_INFINITY;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Lot;
import io.crossdock.internal.day.Transfer;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * IP* as Ladier and Alpan print it, under their names and numbers. It is the baseline, so it is
 * neither tightened nor given a start.
 *
 * <p>Two misprints are read as meant: (3) holds for every destination, and (4) uses W^O. Three
 * additions change nothing on the paper's instances: (6) is a range from minLoad, stock at the end
 * has a price, and a door rate adds rows.
 */
final class PaperModel implements DayModel {
  private final Day day;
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
  private final Expression goal;

  /** Writes a day that {@link PaperRules} accepts. */
  PaperModel(Day day) {
    this.day = day;
    periods = day.periods();
    inbound = day.instance().inbound().size();
    outbound = day.instance().outbound().size();
    destinations = day.destinationCount();
    w = new ListedSlots(day, model, truck -> true);
    x = new Variable[periods][][];
    sIn = new Variable[periods][][];
    for (int h = 0; h < periods; h++) {
      x[h] = naturals("x", inbound, outbound);
      sIn[h] = naturals("sI", inbound, destinations);
    }
    sOut = naturals("sO", periods, outbound);
    s = naturals("s", periods, destinations);
    Floors floors = new Floors(model);
    goal = SlotCosts.of(day, w, floors);
    storageCost();
    DoorUse doors = new DoorUse(day, model, w, floors, truck -> true);
    // (1), (2): no more trucks than doors.
    doors.limit(model, "c1", DoorPool.INBOUND, Leeway.NONE);
    doors.limit(model, "c2", DoorPool.OUTBOUND, Leeway.NONE);
    movesNeedTrucks();
    loads();
    // (7), (8): one slot for each truck.
    for (int t = 0; t < day.truckCount(); t++) {
      model.equal(day.isInbound(t) ? "c7" : "c8", w.chosen(t), 1);
    }
    stockConservation();
    doorRate();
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
          goal.add(day.weights().storage(), sIn[h][i][d]);
        }
      }
      goal.add(day.weights().leftBehind(), s[periods - 1][d]);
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
      int load = 0;
      for (int lot : day.lotsOf(t)) {
        load += day.lot(lot).max();
      }
      largest = Math.max(largest, load);
    }
    return day.instance().pairLimit().orElse(Math.min(largest, day.doorRate()));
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
        model.equal("c5", unloaded, lot == STORAGE ? 0 : day.lot(lot).max());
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
    for (int t = 0; day.doorRate() < Day.UNLIMITED && t < day.truckCount(); t++) {
      for (int h = 0; h < periods; h++) {
        model.atMost("doorRate", handled(t, h), day.doorRate());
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
    return day.instance().outbound().get(o).destination().equals(day.destination(d)) ? 1 : 0;
  }

  /** Returns a truck's lot for a destination, or STORAGE if it has none. */
  private int lot(int truck, int destination) {
    for (int lot : day.lotsOf(truck)) {
      if (day.lot(lot).destination() == destination) {
        return lot;
      }
    }
    return STORAGE;
  }

  @Override
  public LinearModel build(double unit) {
    return model.minimize(new Expression().add(1 / unit, goal)).build();
  }

  @Override
  public Optional<LinearModel> withFractionalPallets(LinearModel built) {
    return Optional.empty();
  }

  @Override
  public Draft read(double[] values) {
    List<Window> slots = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      slots.add(w.read(t, values));
    }
    List<Transfer> transfers = new ArrayList<>();
    for (int h = 0; h < periods; h++) {
      for (int l = 0; l < day.lotCount(); l++) {
        Lot lot = day.lot(l);
        if (!lot.inbound()) {
          add(transfers, h, STORAGE, l, values[sOut[h][lot.truck() - inbound].index()]);
          continue;
        }
        for (int to : day.outboundLots(lot.destination())) {
          add(
              transfers,
              h,
              l,
              to,
              values[x[h][lot.truck()][day.lot(to).truck() - inbound].index()]);
        }
        add(transfers, h, l, STORAGE, values[sIn[h][lot.truck()][lot.destination()].index()]);
      }
    }
    return new Draft(slots, Collections.nCopies(slots.size(), false), transfers);
  }

  private static void add(List<Transfer> transfers, int period, int from, int to, double pallets) {
    if (pallets > 0.5) {
      transfers.add(new Transfer(period, from, to, (int) Math.round(pallets)));
    }
  }

  @Override
  public Optional<double[]> start(Draft draft) {
    return Optional.empty();
  }
}
