package io.crossdock.internal.mip;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.problem.Transfer;
import io.crossdock.internal.problem.Transfers;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Travel;
import io.crossdock.internal.rules.Usage;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Formulation COMPACT. Direct moves are pooled by period: what is unloaded into a pool and not
 * loaded in the same period goes to storage.
 */
public final class CompactModel implements DayModel {
  private final Day day;
  private final Pools pools;
  private final LinearModel.Builder model;
  private final DerivedVariables derived;
  private final StepSlots slots;
  private final DoorChoice doors;
  private final BatchProgress progress;
  private final PairRoutes pairs;
  private final int palletsFrom;
  private final int palletsTo;
  private final Expression[][] stored;
  private final Objective objective;

  private CompactModel(Day given, LinearModel.Builder model, LimitSlack slack, boolean exact) {
    day = exact ? given : given.withGrain(DoorClasses.Grain.COARSE);
    this.model = model;
    Rules rules = new Rules(day);
    pools = exact ? Pools.exact(day) : Pools.byGroup(day);
    derived = new DerivedVariables(model);
    slots = new StepSlots(day, model, truck -> true);
    doors = new DoorChoice(day, model, slots, derived, truck -> true);
    palletsFrom = model.variableCount();
    int rate = slack.equals(LimitSlack.NONE) ? rules.truckRate() : Day.UNLIMITED;
    progress = new BatchProgress(day, pools, model, slots, rate);
    Travel travel = new Prices(day).travel();
    boolean detours = travel != null && travel.hasStorageArea();
    pairs =
        new PairRoutes(
            day,
            pools,
            model,
            progress,
            batch ->
                detours
                    ? batch.inbound()
                    : exact && rules.largestMovesCanBind(batch.truck(), batch.lot()));
    palletsTo = model.variableCount();
    stored = new Expression[pools.count()][day.periods()];
    objective = SlotCosts.of(day, slots, derived);
    storageMoves();
    stockAndLeftBehind();
    peak();
    FreightCosts freight = new FreightCosts(day, this, derived);
    freight.addHolds();
    if (exact) {
      freight.addOverdue();
    } else {
      freight.addFloors(new Prices(given).leastTravel());
    }
    if (travel != null) {
      freight.addTravel(travel, doors, pairs);
    }
    for (Limit limit : rules.limits()) {
      measure(limit).write(model, slots, slack, row -> limit.field);
    }
  }

  /** Writes a day with every rule. No truck's range of slots may be empty. */
  public static CompactModel of(Day day) {
    return new CompactModel(day, LinearModel.builder(), LimitSlack.NONE, true);
  }

  /**
   * Writes a smaller model, good for a bound but not for a plan. It has no pair limit, pools whole
   * groups, and tells doors apart only coarsely.
   */
  public static CompactModel relaxed(Day day) {
    return new CompactModel(day, LinearModel.builder(), LimitSlack.NONE, false);
  }

  /** Writes a day whose limits may stretch, into a model that holds the slack's variables. */
  public static CompactModel elastic(Day day, LinearModel.Builder model, LimitSlack slack) {
    return new CompactModel(day, model, slack, true);
  }

  private LimitRows measure(Limit limit) {
    LimitRows rows = new LimitRows(limit, day, doors);
    switch (limit.usage) {
      case DOCKED, OCCUPIED -> rows.addDocked(slots, truck -> true);
      case HANDLED -> addHandled(limit, rows);
      case LARGEST_MOVES -> pairs.addLargestMoves(rows, derived);
      case MOVED, STORED -> {
        for (int h = day.now(); h < day.periods(); h++) {
          rows.add(0, h, limit.usage == Usage.MOVED ? moved(h) : stock(h));
        }
      }
    }
    return rows;
  }

  private void addHandled(Limit limit, LimitRows rows) {
    for (int t = 0; t < day.truckCount(); t++) {
      int most = day.cargo().most(t);
      if (limit.isDaily()) {
        rows.addTruck(t, 0, progress.byTruck(t, day.periods()), most);
        continue;
      }
      for (int h = day.firstWorkPeriod(t); h < day.range(t).lastDeparture(); h++) {
        if (limit.scope != Limit.Scope.TRUCK || most > limit.capacity(t, h)) {
          rows.addTruck(t, h, progress.byTruck(t, h).add(-1, progress.byTruck(t, h - 1)), most);
        }
      }
    }
  }

  private void storageMoves() {
    for (int pool = 0; pool < pools.count(); pool++) {
      for (int h = day.now(); h < day.periods(); h++) {
        Expression surplus = new Expression();
        stored[pool][h] = new Expression();
        int most = 0;
        for (int batch : pools.inbound(pool)) {
          if (progress.isOpen(batch, h) && pairs.isRouted(batch)) {
            stored[pool][h].add(1, pairs.stored(batch, h));
          } else if (progress.isOpen(batch, h)) {
            surplus.add(1, pairs.pooled(batch, h));
            most += pools.batch(batch).max();
          }
        }
        for (int batch : pools.outbound(pool)) {
          surplus.add(pairs.isRouted(batch) ? 0 : -1, pairs.pooled(batch, h));
        }
        if (most > 0) {
          stored[pool][h].add(1, derived.above("stored", most, List.of(surplus)));
        }
        objective.add(day.weights().storage(), stored[pool][h]);
      }
    }
  }

  private void stockAndLeftBehind() {
    for (int pool = 0; pool < pools.count(); pool++) {
      for (int h = day.now(); h < day.periods(); h++) {
        boolean loading = false;
        for (int batch : pools.outbound(pool)) {
          loading |= progress.isOpen(batch, h);
        }
        if (loading) {
          model.atLeast("stock", stock(pool, h), 0);
        }
      }
    }
    objective.add(day.weights().leftBehind(), stock(day.periods() - 1));
  }

  private void peak() {
    if (day.weights().peak() > 0) {
      List<Expression> workloads =
          new ArrayList<>(List.of(new Expression().add(day.past().peak())));
      for (int h = day.now(); h < day.periods(); h++) {
        workloads.add(moved(h));
      }
      double most = day.past().peak();
      for (int t = 0; t < day.truckCount(); t++) {
        most += day.cargo().most(t);
      }
      objective.add(day.weights().peak(), derived.wholeAbove("peak", most, workloads));
    }
  }

  /** A move either goes to storage or ends on an outbound truck. */
  private Expression moved(int period) {
    Expression moved = new Expression();
    for (int pool = 0; pool < pools.count(); pool++) {
      moved.add(1, stored[pool][period]);
      for (int batch : pools.outbound(pool)) {
        moved.add(1, progress.in(batch, period));
      }
    }
    return moved;
  }

  private Expression stock(int period) {
    Expression stock = new Expression();
    for (int pool = 0; pool < pools.count(); pool++) {
      stock.add(1, stock(pool, period));
    }
    return stock;
  }

  /** Returns the pallets of a pool in storage at the end of a period. */
  Expression stock(int pool, int period) {
    Expression stock = new Expression().add(pools.stock(pool));
    for (int batch : pools.inbound(pool)) {
      stock.add(1, progress.by(batch, period));
    }
    for (int batch : pools.outbound(pool)) {
      stock.add(-1, progress.by(batch, period));
    }
    return stock;
  }

  /** Returns the model under construction, to which valid inequalities may be added. */
  public LinearModel.Builder builder() {
    return model;
  }

  public Pools pools() {
    return pools;
  }

  public StepSlots slots() {
    return slots;
  }

  public BatchProgress progress() {
    return progress;
  }

  /** Returns the pallets of a pool put in storage in a period. Do not change it. */
  public Expression stored(int pool, int period) {
    return stored[pool][period];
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
  public Optional<LinearModel> withFractionalPallets(LinearModel built) {
    return Optional.of(built.relax(column -> palletsFrom <= column && column < palletsTo));
  }

  @Override
  public Window[] slots(double[] values) {
    return slots.readAll(day.truckCount(), values);
  }

  @Override
  public Solution read(double[] values) {
    List<Integer> classes = new ArrayList<>();
    for (int t = 0; t < day.truckCount(); t++) {
      classes.add(doors.read(t, values));
    }
    List<Transfer> transfers = pairs.read(values);
    transfers.addAll(
        Pairing.split(
            day,
            pools,
            (batch, h) ->
                progress.isOpen(batch, h)
                    ? (int) Math.round(pairs.pooled(batch, h).valueAt(values))
                    : 0));
    return new Solution(
        List.of(slots(values)), classes, Transfers.trace(day, transfers, pools::poolOf));
  }

  @Override
  public Optional<double[]> start(Solution solution) {
    double[] values = new double[model.variableCount()];
    for (int t = 0; t < day.truckCount(); t++) {
      slots.write(t, solution.slot(t), values);
      doors.write(t, solution.door(t), values);
    }
    for (Leg leg : solution.legs()) {
      int from = pools.batchOf(day.lot(leg.lot()).truck(), leg.lot());
      int to = pools.batchOf(leg.hold(), leg.lot());
      progress.write(from, leg.unloaded(), leg.pallets(), values);
      progress.write(to, leg.loaded(), leg.pallets(), values);
      pairs.write(leg.unloaded(), from, leg.direct() ? to : Day.NONE, leg.pallets(), values);
      pairs.write(leg.loaded(), Day.NONE, to, leg.direct() ? 0 : leg.pallets(), values);
    }
    derived.complete(values);
    return Optional.of(values);
  }
}
