package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Places;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.simulate.Script.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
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

  private final Claims claims;

  /** By destination, the docked trucks that ask for pallets, in order of being due. */
  private final List<Queue<Integer>> asking = new ArrayList<>();

  private int period;
  private int peak;
  private int overflow;

  Dispatch(Script script, Scenario scenario, Forklifts.Log log) {
    this.script = script;
    day = script.day;
    cargo = day.cargo();
    ledger = Ledger.ofOnePeriod(script.rules);
    dock = new Dock(script, scenario, ledger);
    claims = new Claims(script.claims);
    forklifts = new Forklifts(script, scenario, ledger, claims, log);
    toUnloadLater = script.lotPallets.clone();
    toLoadLater = script.pallets.clone();
    for (int d = 0; d < cargo.destinationCount(); d++) {
      asking.add(new ArrayDeque<>());
    }
  }

  /** Plays a day out. Thread-safe. */
  public static Outcome play(Script script, Scenario scenario) {
    return new Dispatch(script, scenario, (period, step) -> {}).play();
  }

  Outcome play() {
    for (period = day.now(); !dock.allGone(); period++) {
      forklifts.begin(period);
      dock.admit(period, this::countLoad);
      topUp();
      followPlan(script.steps(period));
      // Trucks that are behind serve each other.
      handOver(this::overdueFrom, this::overdueFor);
      // Pallets that cannot wait go to any docked truck that takes them and has room.
      handOver(this::urgentFrom, claims::gap);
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
      claims.correct(lot, forklifts.left[lot] - script.lotPallets[lot]);
    }
  }

  /** Of the docked trucks, the one due last has the first call on pallets that are to spare. */
  private void topUp() {
    for (int k = dock.loading.size() - 1; k >= 0; k--) {
      claims.topUp(dock.loading.get(k));
    }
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

  /** Marks a step as passed for its hold, and returns its pallets if that hold is there. */
  private int wanted(Step step) {
    if (step.hold() == NONE) {
      return step.pallets();
    }
    toLoadLater[step.hold()] -= step.pallets();
    return dock.isDocked(step.hold()) ? step.pallets() : 0;
  }

  /** Moves pallets between docked trucks, as many as each lot offers and each hold asks for. */
  private void handOver(IntUnaryOperator offered, IntUnaryOperator asked) {
    asking.forEach(Queue::clear);
    for (int o : dock.loading) {
      for (int k = 0; k < cargo.stops(o).length && asked.applyAsInt(o) > 0; k++) {
        asking.get(cargo.stops(o)[k]).add(o);
      }
    }
    for (int i : dock.unloading) {
      for (int lot : cargo.lotsOf(i)) {
        if (offered.applyAsInt(lot) > 0) {
          handOver(lot, offered, asked);
        }
      }
    }
  }

  private void handOver(int lot, IntUnaryOperator offered, IntUnaryOperator asked) {
    Iterator<Integer> holds = asking.get(script.destination[lot]).iterator();
    for (int pallets; holds.hasNext() && (pallets = offered.applyAsInt(lot)) > 0; ) {
      int o = holds.next();
      int wanted = asked.applyAsInt(o);
      if (wanted <= 0) {
        holds.remove();
      } else if (cargo.accepts(o, lot)) {
        forklifts.unload(lot, o, Math.min(pallets, wanted));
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
    boolean waits =
        claims.gap(o) > 0
            && claims.coming(o) > 0
            && !(forklifts.aboard[o] >= cargo.wanted(o) && claims.othersCanTake(o))
            && !dock.isOutOfTime(o, period);
    if (!waits) {
      claims.leave(o);
    }
    return !waits;
  }

  private int overdueFrom(int lot) {
    return forklifts.left[lot] - toUnloadLater[lot];
  }

  private int overdueFor(int o) {
    return claims.gap(o) - toLoadLater[o];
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
    return (int) Math.max(0, Math.min(overdueFor(o), claims.gap(o) - later));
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
    for (int t = 0; t < day.truckCount(); t++) {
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
