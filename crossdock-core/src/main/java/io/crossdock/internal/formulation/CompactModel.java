package io.crossdock.internal.formulation;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Pairing;
import io.crossdock.internal.day.Transfer;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Formulation COMPACT, with one method for each rule. Direct moves are pooled by destination and
 * period: what is unloaded and not loaded in the same period goes to storage.
 */
public final class CompactModel implements DayModel {
  private final Day day;
  private final LinearModel.Builder model;
  private final Leeway leeway;
  private final Floors floors;
  private final StepSlots slots;
  private final DoorUse doors;
  private final LotProgress lots;
  private final PairMoves pairs;
  private final int palletsFrom;
  private final int palletsTo;
  private final Expression[][] stored;
  private final Expression goal;

  private CompactModel(Day day, LinearModel.Builder model, Leeway leeway, boolean pairLimit) {
    this.day = day;
    this.model = model;
    this.leeway = leeway;
    floors = new Floors(model);
    slots = new StepSlots(day, model, truck -> true);
    doors = new DoorUse(day, model, slots, floors, truck -> true);
    palletsFrom = model.variableCount();
    lots =
        new LotProgress(day, model, slots, leeway == Leeway.NONE ? day.doorRate() : Day.UNLIMITED);
    pairs = new PairMoves(day, model, lots, pairLimit);
    palletsTo = model.variableCount();
    stored = new Expression[day.destinationCount()][day.periods()];
    goal = SlotCosts.of(day, slots, floors);
    for (DoorPool pool : DoorPool.values()) {
      doors.limit(model, "doors", pool, leeway);
    }
    pairs.limit(model, slots, floors, leeway);
    doorRate();
    storageMoves();
    stockAndLeftBehind();
    storageCapacity();
    moveCapacityAndPeak();
  }

  /** Writes a day with every rule. No truck's range of slots may be empty. */
  public static CompactModel of(Day day) {
    return new CompactModel(day, LinearModel.builder(), Leeway.NONE, true);
  }

  /** Writes a day without its pair limit: a smaller model, good for a bound but not for a plan. */
  public static CompactModel relaxed(Day day) {
    return new CompactModel(day, LinearModel.builder(), Leeway.NONE, false);
  }

  /** Writes a day whose limits may stretch, into a model that holds the leeway's variables. */
  public static CompactModel elastic(Day day, LinearModel.Builder model, Leeway leeway) {
    return new CompactModel(day, model, leeway, true);
  }

  private void doorRate() {
    for (int t = 0; t < day.truckCount(); t++) {
      int load = 0;
      for (int lot : day.lotsOf(t)) {
        load += day.lot(lot).max();
      }
      int end = load > day.doorRate() ? day.range(t).lastDeparture() : 0;
      for (int h = day.firstWorkPeriod(t); h < end; h++) {
        Expression excess = new Expression().add(-day.doorRate(), slots.present(t, h));
        for (int lot : day.lotsOf(t)) {
          excess.add(1, lots.in(lot, h));
        }
        model.atMost("doorRate", excess.add(-1, leeway.doorRate()), 0);
      }
    }
  }

  private void storageMoves() {
    goal.add(day.weights().storage() * day.past().stored());
    for (int d = 0; d < day.destinationCount(); d++) {
      for (int h = day.now(); h < day.periods(); h++) {
        Expression surplus = new Expression();
        stored[d][h] = new Expression();
        int most = 0;
        for (int lot : day.inboundLots(d)) {
          if (lots.isOpen(lot, h) && pairs.isLimited(lot)) {
            stored[d][h].add(1, pairs.stored(lot, h));
          } else if (lots.isOpen(lot, h)) {
            surplus.add(1, pairs.pooled(lot, h));
            most += day.lot(lot).max();
          }
        }
        for (int lot : day.outboundLots(d)) {
          surplus.add(pairs.isLimited(lot) ? 0 : -1, pairs.pooled(lot, h));
        }
        if (most > 0) {
          stored[d][h].add(1, floors.above("stored", most, List.of(surplus)));
        }
        goal.add(day.weights().storage(), stored[d][h]);
      }
    }
  }

  private void stockAndLeftBehind() {
    int last = day.periods() - 1;
    for (int d = 0; d < day.destinationCount(); d++) {
      for (int h = day.now(); h <= last; h++) {
        boolean loading = false;
        for (int lot : day.outboundLots(d)) {
          loading |= lots.isOpen(lot, h);
        }
        if (loading) {
          model.atLeast("stock", stock(d, h), 0);
        }
      }
      goal.add(day.weights().leftBehind(), stock(d, last));
    }
  }

  private void storageCapacity() {
    for (int h = day.now(); day.storageCapacity() < Day.UNLIMITED && h < day.periods(); h++) {
      Expression total = new Expression().add(-1, leeway.storageCapacity());
      for (int d = 0; d < day.destinationCount(); d++) {
        total.add(1, stock(d, h));
      }
      model.atMost("storageCapacity", total, day.storageCapacity());
    }
  }

  private void moveCapacityAndPeak() {
    boolean capped = day.instance().moveCapacity().isPresent();
    if (!capped && day.weights().peak() == 0) {
      return;
    }
    List<Expression> workloads = new ArrayList<>(List.of(new Expression().add(day.past().peak())));
    for (int h = day.now(); h < day.periods(); h++) {
      // A direct move and a move from storage each end on an outbound truck.
      Expression work = new Expression();
      for (int d = 0; d < day.destinationCount(); d++) {
        work.add(1, stored[d][h]);
        for (int lot : day.outboundLots(d)) {
          work.add(1, lots.in(lot, h));
        }
      }
      workloads.add(work);
      if (capped) {
        Expression excess = new Expression().add(1, work).add(-1, leeway.moveCapacity(h));
        model.atMost("moveCapacity", excess, day.moveCapacity(h));
      }
    }
    if (day.weights().peak() > 0) {
      double most = day.past().peak();
      for (int lot = 0; lot < day.lotCount(); lot++) {
        most += day.lot(lot).max();
      }
      goal.add(day.weights().peak(), floors.above("peak", most, workloads));
    }
  }

  /** Returns the pallets of a destination in storage at the end of a period. */
  private Expression stock(int destination, int period) {
    Expression stock = new Expression().add(day.stock(destination));
    for (int lot : day.inboundLots(destination)) {
      stock.add(1, lots.by(lot, period));
    }
    for (int lot : day.outboundLots(destination)) {
      stock.add(-1, lots.by(lot, period));
    }
    return stock;
  }

  /** Returns the model under construction, to which valid inequalities may be added. */
  public LinearModel.Builder builder() {
    return model;
  }

  public StepSlots slots() {
    return slots;
  }

  public LotProgress lots() {
    return lots;
  }

  /** Returns the pallets of a destination put in storage in a period. Do not change it. */
  public Expression stored(int destination, int period) {
    return stored[destination][period];
  }

  @Override
  public LinearModel build(double unit) {
    return model.minimize(new Expression().add(1 / unit, goal)).build();
  }

  @Override
  public Optional<LinearModel> withFractionalPallets(LinearModel built) {
    return Optional.of(built.relax(column -> palletsFrom <= column && column < palletsTo));
  }

  @Override
  public Draft read(double[] values) {
    List<Window> windows = new ArrayList<>();
    List<Boolean> flexible = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      windows.add(slots.read(t, values));
      flexible.add(doors.read(t, values));
    }
    List<Transfer> transfers = pairs.read(values);
    transfers.addAll(
        Pairing.split(
            day,
            (lot, h) ->
                lots.isOpen(lot, h) ? (int) Math.round(pairs.pooled(lot, h).valueAt(values)) : 0));
    transfers.sort(Comparator.comparingInt(Transfer::period));
    return new Draft(windows, flexible, transfers);
  }

  @Override
  public Optional<double[]> start(Draft draft) {
    double[] values = new double[model.variableCount()];
    for (int t = 0; t < day.truckCount(); t++) {
      slots.write(t, draft.slot(t), values);
      doors.write(t, draft.flexible().get(t), values);
    }
    int[][] pallets = draft.pallets(day);
    for (int lot = 0; lot < pallets.length; lot++) {
      lots.write(lot, pallets[lot], values);
    }
    pairs.write(draft, values);
    floors.complete(values);
    return Optional.of(values);
  }
}
