package io.crossdock.internal.dispatch;

import static io.crossdock.internal.dispatch.Script.STORAGE;

import io.crossdock.Weights;
import io.crossdock.Workload;
import io.crossdock.internal.dispatch.Script.Step;
import java.util.Arrays;
import java.util.List;

/**
 * The dispatch rule: plays one day out, period by period, with no knowledge of delays to come.
 *
 * <p>The floor follows the plan wherever it can. Pallets whose planned move has passed make a truck
 * <em>behind</em>, and only trucks that are behind improvise. That is why an undisturbed day comes
 * out exactly as planned.
 */
public final class Floor {
  private static final int NONE = -1;

  final Dock dock;
  private final Script script;
  private final Forklifts forklifts;

  /** The pallets that moves of later periods are to take from each lot. */
  private final int[] toUnloadLater;

  /** The pallets that moves of later periods are to put on each outbound truck. */
  private final int[] toLoadLater;

  /** The load that each outbound truck is now meant to leave with. */
  private final int[] target;

  /** By destination: pallets that no target counts on, or if negative, that will never come. */
  private final int[] unclaimed;

  /** By destination: the capacity beyond their targets of the trucks that have not left. */
  private final int[] spare;

  /** The docked outbound trucks of each destination, as linked lists in order of being due. */
  private final int[] firstLoading;

  private final int[] nextLoading;
  private int period;
  private int peak;
  private int overflow;

  Floor(Script script, Scenario scenario, Forklifts.Log log) {
    this.script = script;
    dock = new Dock(script, scenario);
    forklifts = new Forklifts(script, scenario, log);
    toUnloadLater = script.lotPallets.clone();
    toLoadLater = script.pallets.clone();
    target = script.pallets.clone();
    unclaimed = new int[script.destinations.size()];
    spare = new int[unclaimed.length];
    for (int o = script.inbound; o < script.trucks; o++) {
      spare[script.destination[o]] += script.outbound(o).capacity() - target[o];
    }
    firstLoading = new int[unclaimed.length];
    nextLoading = new int[script.trucks];
  }

  /** Plays a day out. Thread-safe. */
  public static Outcome play(Script script, Scenario scenario) {
    return new Floor(script, scenario, (period, lot, to, pallets) -> {}).play();
  }

  Outcome play() {
    for (; !dock.allGone(); period++) {
      forklifts.begin(period);
      dock.admit(period, this::countLoad);
      lineUpOutbound();
      followPlan(script.steps(period));
      catchUp();
      rushInbound();
      rushOutbound();
      storeRest();
      peak = Math.max(peak, forklifts.moved);
      noteOverflow();
      dock.release(dock.unloading, period, truck -> forklifts.aboard[truck] == 0);
      dock.release(dock.loading, period, this::sendOff);
    }
    return outcome();
  }

  /** A load's difference from its notice comes to light at the door. */
  private void countLoad(int truck) {
    if (truck < script.inbound) {
      for (int lot = script.firstLot[truck]; lot < script.firstLot[truck + 1]; lot++) {
        unclaimed[script.lotDestination[lot]] += forklifts.left[lot] - script.lotPallets[lot];
      }
    }
  }

  private void lineUpOutbound() {
    Arrays.fill(firstLoading, NONE);
    for (int k = dock.loading.size() - 1; k >= 0; k--) {
      int o = dock.loading.get(k);
      int d = script.destination[o];
      nextLoading[o] = firstLoading[d];
      firstLoading[d] = o;
      if (unclaimed[d] > 0) {
        retarget(o, Math.min(script.outbound(o).capacity(), target[o] + unclaimed[d]));
      }
    }
  }

  private void retarget(int o, int pallets) {
    unclaimed[script.destination[o]] -= pallets - target[o];
    spare[script.destination[o]] -= pallets - target[o];
    target[o] = pallets;
  }

  /** Pallets may pass through storage within a period, so its capacity is settled last. */
  private void followPlan(List<Step> steps) {
    int[] done = new int[steps.size()];
    for (int k = 0; k < done.length; k++) {
      if (steps.get(k).lot() != STORAGE) {
        done[k] = follow(steps.get(k));
      }
    }
    for (Step step : steps) {
      if (step.lot() == STORAGE) {
        follow(step);
      }
    }
    for (int k = 0; k < done.length && storageRoom() < 0; k++) {
      Step step = steps.get(k);
      if (step.to() == STORAGE) {
        int there = forklifts.stock[script.lotDestination[step.lot()]];
        forklifts.callOff(step.lot(), Math.min(Math.min(done[k], there), -storageRoom()));
      }
    }
  }

  private int follow(Step step) {
    int pallets = step.pallets();
    if (step.lot() != STORAGE) {
      toUnloadLater[step.lot()] -= step.pallets();
      pallets = dock.isDocked(script.lotTruck[step.lot()]) ? pallets : 0;
    }
    if (step.to() != STORAGE) {
      toLoadLater[step.to()] -= step.pallets();
      pallets = dock.isDocked(step.to()) ? Math.min(pallets, gap(step.to())) : 0;
    }
    return forklifts.move(step.lot(), step.to(), pallets);
  }

  /** Trucks that are behind serve each other. */
  private void catchUp() {
    for (int i : dock.unloading) {
      for (int lot = script.firstLot[i]; lot < script.firstLot[i + 1]; lot++) {
        for (int o = firstFor(lot); o != NONE && overdueFrom(lot) > 0; o = nextLoading[o]) {
          forklifts.move(lot, o, Math.min(overdueFrom(lot), overdueFor(o)));
        }
      }
    }
  }

  /** Pallets that cannot wait go to any docked truck of their destination that has room. */
  private void rushInbound() {
    for (int i : dock.unloading) {
      for (int lot = script.firstLot[i]; lot < script.firstLot[i + 1]; lot++) {
        for (int o = firstFor(lot); o != NONE && urgentFrom(lot) > 0; o = nextLoading[o]) {
          forklifts.move(lot, o, Math.min(urgentFrom(lot), gap(o)));
        }
      }
    }
  }

  /** Trucks that cannot wait take pallets meant for others: from docked trucks, then from stock. */
  private void rushOutbound() {
    for (int i : dock.unloading) {
      for (int lot = script.firstLot[i]; lot < script.firstLot[i + 1]; lot++) {
        for (int o = firstFor(lot); o != NONE && forklifts.left[lot] > 0; o = nextLoading[o]) {
          forklifts.move(lot, o, urgentFor(o));
        }
      }
    }
    for (int o : dock.loading) {
      forklifts.move(STORAGE, o, urgentFor(o));
    }
  }

  private void storeRest() {
    for (int i : dock.unloading) {
      boolean regardless = dock.isOutOfTime(i, period);
      for (int lot = script.firstLot[i]; lot < script.firstLot[i + 1]; lot++) {
        int pallets = urgentFrom(lot);
        forklifts.move(lot, STORAGE, regardless ? pallets : Math.min(pallets, storageRoom()));
      }
    }
  }

  /** Decides whether an outbound truck that is due leaves, and if so settles its account. */
  private boolean sendOff(int o) {
    int d = script.destination[o];
    int load = forklifts.aboard[o];
    int capacity = script.outbound(o).capacity();
    int coming = gap(o) + unclaimed[d];
    boolean othersCanTakeThem =
        load >= script.outbound(o).minLoad() && coming <= spare[d] - (capacity - target[o]);
    if (gap(o) > 0 && coming > 0 && !othersCanTakeThem && !dock.isOutOfTime(o, period)) {
      return false;
    }
    retarget(o, load);
    spare[d] -= capacity - load;
    return true;
  }

  private int firstFor(int lot) {
    return firstLoading[script.lotDestination[lot]];
  }

  private int storageRoom() {
    return script.storageCapacity - forklifts.totalStock;
  }

  private void noteOverflow() {
    overflow = Math.max(overflow, -storageRoom());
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
    int i = script.lotTruck[lot];
    long byTruck = forklifts.aboard[i] - periodsLeft(i) * script.doorRate;
    long byLot = forklifts.left[lot] - periodsLeft(i) * script.pairLimit;
    return (int) Math.max(0, Math.min(overdue, Math.max(byTruck, byLot)));
  }

  private int urgentFor(int o) {
    long later = periodsLeft(o) * Math.min(script.doorRate, script.pairLimit);
    return (int) Math.max(0, Math.min(overdueFor(o), gap(o) - later));
  }

  private long periodsLeft(int truck) {
    return Math.max(0, dock.due[truck] - period - 1);
  }

  private Outcome outcome() {
    Weights weights = script.day.weights();
    long extraStorage = forklifts.stored;
    int plannedPeak = 0;
    int plannedStock = 0;
    for (Workload planned : script.plan.workload()) {
      extraStorage -= planned.toStorage();
      plannedPeak = Math.max(plannedPeak, planned.total());
      plannedStock = planned.stock();
    }
    // Summing differences gives an undisturbed day the plan's cost to the last bit.
    double extra =
        weights.storage() * extraStorage
            + weights.leftBehind() * (forklifts.totalStock - plannedStock)
            + weights.peak() * (peak - plannedPeak);
    long lateness = 0;
    int shortTrucks = 0;
    long shortPallets = 0;
    for (int t = 0; t < script.trucks; t++) {
      if (dock.arrival[t] != script.start[t] || dock.departure[t] != script.end[t]) {
        extra +=
            script.penalty(t, dock.arrival[t], dock.departure[t])
                - script.penalty(t, script.start[t], script.end[t]);
        lateness += dock.departure[t] - script.end[t];
      }
      if (t >= script.inbound && forklifts.aboard[t] < script.pallets[t]) {
        shortTrucks++;
        shortPallets += script.pallets[t] - forklifts.aboard[t];
      }
    }
    double cost = script.plan.objective() + extra;
    return new Outcome(cost, lateness, extraStorage, shortTrucks, shortPallets, overflow);
  }
}
