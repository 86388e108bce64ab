package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.simulate.Script.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Knows where every pallet is, and moves as many as are asked for and as the ledger and the hold
 * have room for.
 */
final class Forklifts {
  private static final int NONE = Day.NONE;

  /** Hears of every move. Pallets are negative when a move into storage is called off. */
  interface Log {
    void moved(int period, Step step);
  }

  /** By lot: the pallets still aboard, and those in storage. */
  final int[] left;

  final int[] stock;

  /** The pallets aboard each truck that it has yet to unload, or has loaded since {@code now}. */
  final int[] aboard;

  /** Every move onto a truck. */
  final List<Step> loadings = new ArrayList<>();

  long stored;

  private final Script script;
  private final Day day;
  private final Ledger ledger;
  private final Claims claims;
  private final Log log;

  /** By destination, the places in its list of the lots that have pallets in storage. */
  private final BitSet[] inStock;

  private int period;

  Forklifts(Script script, Scenario scenario, Ledger ledger, Claims claims, Log log) {
    this.script = script;
    day = script.day;
    this.ledger = ledger;
    this.claims = claims;
    this.log = log;
    inStock = new BitSet[day.cargo().destinationCount()];
    Arrays.setAll(inStock, destination -> new BitSet());
    left = scenario.lotPallets.clone();
    stock = new int[left.length];
    aboard = new int[day.truckCount()];
    for (int lot = 0; lot < left.length; lot++) {
      if (day.lot(lot).inStock()) {
        keep(lot, left[lot]);
        left[lot] = 0;
      } else if (!script.solution.skips(day.lot(lot).truck())) {
        aboard[day.lot(lot).truck()] += left[lot];
      }
    }
  }

  void begin(int next) {
    period = next;
    ledger.turnTo(next);
  }

  /** Takes up to {@code wanted} pallets to a hold, or with NONE to storage. Returns how many. */
  int unload(int lot, int hold, int wanted) {
    int pallets =
        wanted <= 0
            ? 0
            : Math.min(fitting(lot, hold, Math.min(wanted, left[lot])), ledger.room(lot, hold, 0));
    if (pallets > 0) {
      book(new Step(lot, hold, false, pallets));
    }
    return Math.max(0, pallets);
  }

  /** Takes up to {@code wanted} pallets of a lot from storage to a hold. Returns how many. */
  int fetch(int lot, int hold, int wanted) {
    int pallets =
        wanted <= 0 || stock[lot] == 0
            ? 0
            : Math.min(
                fitting(lot, hold, Math.min(wanted, stock[lot])), ledger.room(NONE, hold, 0));
    if (pallets > 0) {
      book(new Step(lot, hold, true, pallets));
    }
    return Math.max(0, pallets);
  }

  /** Takes up to {@code wanted} pallets for a destination from storage to a hold. */
  void fetchAny(int destination, int hold, int wanted, IntPredicate suits) {
    int[] lots = day.cargo().lotsFor(destination);
    int rest = wanted;
    BitSet there = inStock[destination];
    for (int k = there.nextSetBit(0); k >= 0 && rest > 0; k = there.nextSetBit(k + 1)) {
      rest -= suits.test(lots[k]) ? fetch(lots[k], hold, rest) : 0;
    }
  }

  /** Leaves aboard after all some pallets that were booked into storage in this period. */
  void callOff(int lot, int pallets) {
    book(new Step(lot, NONE, false, -pallets));
  }

  private int fitting(int lot, int hold, int pallets) {
    return hold == NONE ? pallets : Math.min(pallets, claims.room(hold, lot));
  }

  private void book(Step step) {
    int pallets = step.pallets();
    ledger.move(step.fetch() ? NONE : step.lot(), step.hold(), 0, pallets);
    if (step.fetch()) {
      keep(step.lot(), -pallets);
    } else {
      left[step.lot()] -= pallets;
      aboard[day.lot(step.lot()).truck()] -= pallets;
    }
    if (step.hold() == NONE) {
      keep(step.lot(), pallets);
      stored += pallets;
    } else {
      aboard[step.hold()] += pallets;
      claims.load(step.hold(), step.lot(), pallets);
      loadings.add(step);
    }
    log.moved(period, step);
  }

  private void keep(int lot, int pallets) {
    stock[lot] += pallets;
    inStock[script.destination[lot]].set(script.placeInDestination[lot], stock[lot] > 0);
    ledger.store(0, 1, pallets);
  }
}
