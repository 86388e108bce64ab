package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Lot;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Travel;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Variable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The compact model's rows on whole holds, and its prices on short loads, lateness and travel. */
final class FreightCosts {
  private static final int NONE = Day.NONE;

  private final Day day;
  private final Prices prices;
  private final CompactModel compact;
  private final LinearModel.Builder model;
  private final Pools pools;
  private final BatchProgress progress;
  private final DerivedVariables derived;
  private final Objective cost;

  FreightCosts(Day day, CompactModel compact, DerivedVariables derived) {
    this.day = day;
    this.compact = compact;
    this.derived = derived;
    prices = new Prices(day);
    cost = compact.objective();
    model = compact.builder();
    pools = compact.pools();
    progress = compact.progress();
  }

  /** Keeps the batches of a hold within its one load, and prices what that lacks. */
  void addHolds() {
    StepSlots slots = compact.slots();
    for (int hold = day.instance().inbound().size(); hold < day.truckCount(); hold++) {
      int least = day.cargo().least(hold);
      int most = day.cargo().most(hold);
      int last = day.range(hold).lastDeparture() - 1;
      for (int h = Math.min(day.firstWorkPeriod(hold), last);
          most > 0 && pools.batchesOf(hold).length != 1 && h <= last;
          h++) {
        model.atMost("capacity", progress.byTruck(hold, h).add(-most, slots.arrived(hold, h)), 0);
        model.atLeast("minLoad", progress.byTruck(hold, h).add(-least, slots.left(hold, h + 1)), 0);
      }
      int wanted = day.cargo().wanted(hold);
      if (wanted > least) {
        Expression lacking =
            new Expression().add(wanted, slots.comes(hold)).add(-1, progress.byTruck(hold, last));
        cost.add(prices.shortLoad(), derived.above("short", wanted, List.of(lacking)));
      }
    }
  }

  /** Prices each period from a pool's due time in which its pallets are still on the site. */
  void addOverdue() {
    for (int pool = 0; pool < pools.count(); pool++) {
      int lot = pools.lots(pool)[0];
      int due = day.cargo().commodityOf(lot).due();
      for (int batch : due < day.periods() ? pools.outbound(pool) : new int[0]) {
        int hold = pools.batch(batch).truck();
        int most = pools.batch(batch).max();
        SlotRange range = day.range(hold);
        cost.add(prices.overdue(lot, range.firstDeparture()), total(batch));
        for (int h = Math.max(due, range.firstDeparture()); h < range.lastDeparture(); h++) {
          Expression ifThere = total(batch).add(-most, compact.slots().left(hold, h));
          Expression loadedLater = total(batch).add(-1, progress.by(batch, h - 1));
          cost.add(
              day.weights().overdue(),
              derived.above("overdue", most, List.of(ifThere, loadedLater)));
        }
      }
      cost.add(prices.overdue(lot, day.periods()), compact.stock(pool, day.periods() - 1));
    }
  }

  private Expression total(int batch) {
    return progress.by(batch, day.periods());
  }

  /** Prices every trip. Each pool is one lot, so a batch says who sends how much to whom. */
  void addTravel(Travel travel, DoorChoice doors, PairRoutes pairs) {
    Map<List<Integer>, Expression> flows = new LinkedHashMap<>();
    for (int pool = 0; pool < pools.count(); pool++) {
      Lot lot = day.lot(pools.lots(pool)[0]);
      int source = lot.inStock() ? NONE : pools.inbound(pool)[0];
      Expression stored = lot.inStock() ? new Expression().add(lot.pallets()) : total(source);
      for (int batch : pools.outbound(pool)) {
        int hold = pools.batch(batch).truck();
        Expression across = total(batch);
        if (travel.hasStorageArea()) {
          across = source == NONE ? new Expression() : pairs.direct(source, batch);
          stored.add(-1, across);
          add(flows, NONE, hold, total(batch).add(-1, across));
        }
        add(flows, lot.origin(), lot.origin() == NONE ? NONE : hold, across);
      }
      if (travel.hasStorageArea()) {
        add(flows, lot.origin(), NONE, stored);
        storeForAPeriod(pool, pairs);
      }
    }
    flows.forEach((ends, pallets) -> addTrips(travel, doors, ends.get(0), ends.get(1), pallets));
  }

  private static void add(
      Map<List<Integer>, Expression> flows, int from, int to, Expression pallets) {
    if (from != NONE || to != NONE) {
      flows.computeIfAbsent(List.of(from, to), ends -> new Expression()).add(1, pallets);
    }
  }

  /** A pallet that is unloaded and loaded in one period is direct, even if storage is nearer. */
  private void storeForAPeriod(int pool, PairRoutes pairs) {
    for (int h = day.now(); pools.inbound(pool).length > 0 && h < day.periods(); h++) {
      if (progress.isOpen(pools.inbound(pool)[0], h)) {
        model.atLeast(
            "stored", compact.stock(pool, h).add(-1, pairs.stored(pools.inbound(pool)[0], h)), 0);
      }
    }
  }

  /**
   * Shares the pallets between two trucks, or a truck and storage, among the doors they may use.
   */
  private void addTrips(Travel travel, DoorChoice doors, int from, int to, Expression pallets) {
    int[] sources = from == NONE ? new int[] {NONE} : day.doors().permitted(from);
    int[] targets = to == NONE ? new int[] {NONE} : day.doors().permitted(to);
    int most = Math.min(carried(from), carried(to));
    Expression rest = new Expression().add(1, pallets);
    Expression[] byTarget = new Expression[targets.length];
    Arrays.setAll(byTarget, b -> new Expression().add(-most, uses(doors, to, b)));
    for (int a = 0; a < sources.length; a++) {
      Expression here = uses(doors, from, a);
      Expression bySource = new Expression().add(-most, here);
      for (int b = 0; b < targets.length; b++) {
        Expression there = uses(doors, to, b);
        Variable trip =
            derived.of(
                "trip",
                most,
                values -> pallets.valueAt(values) * here.valueAt(values) * there.valueAt(values));
        cost.add(
            day.weights().travel()
                * travel.trip(sources[a], targets[b], from != NONE && to != NONE),
            trip);
        rest.add(-1, trip);
        bySource.add(1, trip);
        byTarget[b].add(1, trip);
      }
      model.atMost("trip", bySource, 0);
    }
    for (Expression row : byTarget) {
      model.atMost("trip", row, 0);
    }
    model.equal("trip", rest, 0);
  }

  private int carried(int truck) {
    return truck == NONE
        ? Day.UNLIMITED
        : day.cargo().most(truck)
            + (day.isInbound(truck) ? day.past().loaded(day.truck(truck).id()) : 0);
  }

  private static Expression uses(DoorChoice doors, int truck, int k) {
    return truck == NONE ? new Expression().add(1) : doors.uses(truck, k);
  }

  /** Adds what no plan avoids of the prices that pools by group cannot state. */
  void addFloors(double shortestTrip) {
    cost.addFixed(prices.leastOverdue());
    for (int pool = 0; pool < pools.count() && shortestTrip > 0; pool++) {
      // This amount can be negative, but it stands for travel that is not, at any lower price too.
      cost.add(shortestTrip, new Expression().add(-pools.stock(pool)));
      for (int batch : pools.outbound(pool)) {
        cost.add(shortestTrip, total(batch));
      }
    }
  }
}
