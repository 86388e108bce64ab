package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Places;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.simulate.Script.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The dispatch rule: plays one day out, period by period, with no knowledge of delays to come.
 *
 * <p>The floor follows the plan wherever it can. Pallets whose planned move has passed make a truck
 * <em>behind</em>, and only trucks that are behind improvise. That is why an undisturbed day comes
 * out exactly as planned.
 */
public final class Dispatch {
  private static final int NONE = Day.NONE;

  final Dock dock;
  private final Script script;
  private final Day day;
  private final Cargo cargo;
  private final Ledger ledger;
  private final Forklifts forklifts;

  /** The pallets that moves of later periods are to take from each lot. */
  private final int[] toUnloadLater;

  /** The pallets that moves of later periods are to put on each outbound truck. */
  private final int[] toLoadLater;

  /** The load that each outbound truck is now meant to take on. */
  private final int[] target;

  /** By group: pallets that no target counts on, or if negative, that will never come. */
  private final int[] unclaimed;

  /** By group: the capacity beyond their targets of the trucks that have not left. */
  private final int[] spare;

  /** The docked outbound trucks of each group, as linked lists in order of being due. */
  private final int[] firstLoading;

  private final int[] nextLoading;
  private int period;
  private int peak;
  private int overflow;

  Dispatch(Script script, Scenario scenario, Forklifts.Log log) {
    this.script = script;
    day = script.day;
    cargo = day.cargo();
    ledger = Ledger.ofOnePeriod(script.rules);
    dock = new Dock(script, scenario, ledger);
    forklifts = new Forklifts(script, scenario, ledger, log);
    toUnloadLater = script.lotPallets.clone();
    toLoadLater = script.pallets.clone();
    target = script.pallets.clone();
    unclaimed = new int[cargo.groupCount()];
    spare = new int[unclaimed.length];
    for (int o = 0; o < target.length; o++) {
      if (cargo.groupOf(o) != NONE && !script.solution.skips(o)) {
        spare[cargo.groupOf(o)] += cargo.most(o) - target[o];
      }
    }
    firstLoading = new int[unclaimed.length];
    nextLoading = new int[target.length];
  }

  /** Plays a day out. Thread-safe. */
  public static Outcome play(Script script, Scenario scenario) {
    return new Dispatch(script, scenario, (period, step) -> {}).play();
  }

  Outcome play() {
    for (period = day.now(); !dock.allGone(); period++) {
      forklifts.begin(period);
      dock.admit(period, this::countLoad);
      lineUpOutbound();
      followPlan(script.steps(period));
      // Trucks that are behind serve each other.
      handOver(this::overdueFrom, this::overdueFor);
      // Pallets that cannot wait go to any docked truck that takes them and has room.
      handOver(this::urgentFrom, this::gap);
      // Trucks that cannot wait take pallets meant for others: from docked trucks, then from stock.
      handOver(lot -> forklifts.left[lot], this::urgentFor);
      fetchUrgent();
      storeRest();
      peak = Math.max(peak, ledger.moved[0]);
      overflow = Math.max(overflow, -ledger.storageRoom(0));
      dock.release(dock.unloading, period, truck -> forklifts.aboard[truck] == 0);
      dock.release(dock.loading, period, this::sendOff);
    }
    return outcome();
  }

  /** A load's difference from its notice comes to light at the door. */
  private void countLoad(int truck) {
    for (int lot : cargo.lotsOf(truck)) {
      unclaimed[cargo.groupOfLot(lot)] += forklifts.left[lot] - script.lotPallets[lot];
    }
  }

  private void lineUpOutbound() {
    Arrays.fill(firstLoading, NONE);
    for (int k = dock.loading.size() - 1; k >= 0; k--) {
      int o = dock.loading.get(k);
      int group = cargo.groupOf(o);
      if (group != NONE) {
        nextLoading[o] = firstLoading[group];
        firstLoading[group] = o;
        retarget(o, Math.min(cargo.most(o), target[o] + Math.max(0, unclaimed[group])));
      }
    }
  }

  private void retarget(int o, int pallets) {
    unclaimed[cargo.groupOf(o)] -= pallets - target[o];
    spare[cargo.groupOf(o)] -= pallets - target[o];
    target[o] = pallets;
  }

  /** Pallets may pass through storage within a period, so its capacity is settled last. */
  private void followPlan(List<Step> steps) {
    int[] done = new int[steps.size()];
    for (int k = 0; k < done.length; k++) {
      Step step = steps.get(k);
      if (!step.fetch()) {
        toUnloadLater[step.lot()] -= step.pallets();
        int wanted = wanted(step);
        boolean there = dock.isDocked(day.lot(step.lot()).truck());
        done[k] = forklifts.unload(step.lot(), step.hold(), there ? wanted : 0);
      }
    }
    for (Step step : steps) {
      if (step.fetch()) {
        int wanted = wanted(step);
        wanted -= forklifts.fetch(step.lot(), step.hold(), wanted);
        int commodity = day.lot(step.lot()).commodity();
        forklifts.fetchAny(
            cargo.commodity(commodity).destination(),
            step.hold(),
            wanted,
            lot -> day.lot(lot).commodity() == commodity);
      }
    }
    for (int k = 0; k < done.length && ledger.storageRoom(0) < 0; k++) {
      int lot = steps.get(k).lot();
      if (steps.get(k).hold() == NONE) {
        forklifts.callOff(
            lot, Math.min(Math.min(done[k], forklifts.stock[lot]), -ledger.storageRoom(0)));
      }
    }
  }

  /** Marks a step as passed for its hold, and returns how much of it that hold can use. */
  private int wanted(Step step) {
    if (step.hold() == NONE) {
      return step.pallets();
    }
    toLoadLater[step.hold()] -= step.pallets();
    return dock.isDocked(step.hold()) ? Math.min(step.pallets(), gap(step.hold())) : 0;
  }

  /** Moves pallets between docked trucks, as many as each lot offers and each hold asks for. */
  private void handOver(IntUnaryOperator offered, IntUnaryOperator asked) {
    for (int i : dock.unloading) {
      for (int lot : cargo.lotsOf(i)) {
        int o = firstLoading[cargo.groupOfLot(lot)];
        for (int pallets;
            o != NONE && (pallets = offered.applyAsInt(lot)) > 0;
            o = nextLoading[o]) {
          int wanted = Math.min(pallets, asked.applyAsInt(o));
          forklifts.unload(lot, o, wanted > 0 && cargo.accepts(o, lot) ? wanted : 0);
        }
      }
    }
  }

  private void fetchUrgent() {
    for (int o : dock.loading) {
      for (int stop : cargo.stops(o)) {
        forklifts.fetchAny(stop, o, urgentFor(o), lot -> cargo.accepts(o, lot));
      }
    }
  }

  private void storeRest() {
    for (int i : dock.unloading) {
      boolean regardless = dock.isOutOfTime(i, period);
      for (int lot : cargo.lotsOf(i)) {
        int pallets = urgentFrom(lot);
        forklifts.unload(
            lot, NONE, regardless ? pallets : Math.min(pallets, ledger.storageRoom(0)));
      }
    }
  }

  /** Decides whether an outbound truck that is due leaves, and if so settles its account. */
  private boolean sendOff(int o) {
    int group = cargo.groupOf(o);
    if (group == NONE) {
      return true;
    }
    int load = forklifts.aboard[o];
    int coming = gap(o) + unclaimed[group];
    boolean othersCanTakeThem =
        load >= cargo.wanted(o) && coming <= spare[group] - (cargo.most(o) - target[o]);
    if (gap(o) > 0 && coming > 0 && !othersCanTakeThem && !dock.isOutOfTime(o, period)) {
      return false;
    }
    retarget(o, load);
    spare[group] -= cargo.most(o) - load;
    return true;
  }

  private int gap(int o) {
    return target[o] - forklifts.aboard[o];
  }

  private int overdueFrom(int lot) {
    return forklifts.left[lot] - toUnloadLater[lot];
  }

  private int overdueFor(int o) {
    return gap(o) - toLoadLater[o];
  }

  /** The overdue pallets of a lot that must move now if its truck is to leave when due. */
  private int urgentFrom(int lot) {
    int overdue = overdueFrom(lot);
    if (overdue <= 0) {
      return 0;
    }
    int i = day.lot(lot).truck();
    long byTruck = forklifts.aboard[i] - periodsLeft(i) * script.rules.truckRate();
    long byLot = forklifts.left[lot] - periodsLeft(i) * script.rules.largestMoves();
    return (int) Math.max(0, Math.min(overdue, Math.max(byTruck, byLot)));
  }

  private int urgentFor(int o) {
    long later = periodsLeft(o) * Math.min(script.rules.truckRate(), script.rules.largestMoves());
    return (int) Math.max(0, Math.min(overdueFor(o), gap(o) - later));
  }

  private long periodsLeft(int truck) {
    return Math.max(0, dock.due[truck] - period - 1);
  }

  private Outcome outcome() {
    Prices prices = script.prices;
    Places real = dock.places;
    double cost = prices.peak(peak);
    for (Step step : forklifts.loadings) {
      cost += step.pallets() * prices.pallet(real, step.lot(), step.hold(), !step.fetch());
    }
    for (int lot = 0; lot < forklifts.stock.length; lot++) {
      cost +=
          forklifts.stock[lot] == 0
              ? 0
              : forklifts.stock[lot] * prices.pallet(real, lot, NONE, false);
    }
    long lateness = 0;
    int shortTrucks = 0;
    long shortPallets = 0;
    for (int t = 0; t < target.length; t++) {
      cost +=
          prices.slot(t, real.arrival[t], real.departure[t])
              + script.shortfall(t, forklifts.aboard[t]);
      lateness += real.departure[t] - script.places.departure[t];
      if (!day.isInbound(t) && forklifts.aboard[t] < script.pallets[t]) {
        shortTrucks++;
        shortPallets += script.pallets[t] - forklifts.aboard[t];
      }
    }
    // Without the noise of summing in another order, an undisturbed day has the plan's very cost.
    double extra = Math.abs(cost - script.cost) <= 1e-11 * cost ? 0 : cost - script.cost;
    return new Outcome(
        script.plan.objective() + extra,
        lateness,
        forklifts.stored - script.stored,
        shortTrucks,
        shortPallets,
        overflow);
  }
}
