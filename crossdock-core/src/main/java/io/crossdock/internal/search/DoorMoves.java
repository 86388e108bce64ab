package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Travel;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Draws random changes of named door. It prices their travel before it touches the state, as that
 * alone refuses nearly all of them.
 */
final class DoorMoves {
  private static final int NONE = Day.NONE;

  private enum Kind {
    /** Two doors exchange all trucks that overlap one another, directly or through others. */
    CHAIN,
    /** Two trucks exchange their doors and their slots. */
    SWAP,
    /** A truck takes the free time at another door that is nearest to its slot. */
    GAP
  }

  private static final Kind[] KINDS = Kind.values();

  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;
  private final NearDoors nearDoors;
  private final SplittableRandom random;
  private final DoorClasses doors;
  private final @Nullable Travel travel;
  private final double travelPrice;

  /** The account of a limit on each door's whole day, if there is one. */
  private final @Nullable Account daily;

  /** How often each kind has lately been drawn, and kept; the more successful are drawn more. */
  private final double[] drawn = new double[KINDS.length];

  private final double[] kept = new double[KINDS.length];
  private int kind;

  /** The trucks that are to change between two doors. */
  private final int[] trucks = new int[Steps.LONGEST_CHAIN];

  private int count;
  private int one;
  private int other;

  DoorMoves(
      SearchSpace space,
      SearchState state,
      Proposal proposal,
      NearDoors nearDoors,
      SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    this.nearDoors = nearDoors;
    this.random = random;
    doors = space.day.doors();
    travel = space.prices.travel();
    travelPrice = space.day.weights().travel();
    daily = space.rules.daily().map(state.ledger::account).orElse(null);
  }

  /** Returns the mean change in the price of travel when a truck takes a random other door. */
  double typicalChange() {
    double sum = 0;
    for (int k = 0; k < Steps.DOOR_SAMPLES && travel != null && space.roaming.length > 0; k++) {
      int truck = space.roaming[random.nextInt(space.roaming.length)];
      int[] permitted = doors.permitted(truck);
      if (!state.isSkipped(truck)) {
        begin(truck, permitted[random.nextInt(permitted.length)]);
        sum += Math.abs(travelChange());
      }
    }
    return sum / Steps.DOOR_SAMPLES;
  }

  /** Fills the proposal, unless that would surely add more than allowed. */
  void draw(double allowance) {
    int truck = space.roaming[random.nextInt(space.roaming.length)];
    boolean clashes = false;
    for (int k = 0; k < Steps.LOOKS_FOR_CLASH && state.doorPressure() > 0 && !clashes; k++) {
      truck = space.roaming[random.nextInt(space.roaming.length)];
      clashes = !state.isSkipped(truck) && !state.fits(truck);
    }
    int door = state.isSkipped(truck) ? NONE : nearDoors.draw(state.door[truck], random);
    if (door == NONE) {
      return;
    }
    chooseKind();
    if (!doors.permits(truck, door)) {
      return;
    }
    begin(truck, door);
    double ceiling = allowance + (clashes ? state.doorPressure() : 0);
    switch (KINDS[kind]) {
      case CHAIN -> chain(ceiling, clashes);
      case SWAP -> swap(ceiling);
      case GAP -> gap(ceiling);
    }
  }

  /** Notes that the last proposal was kept. */
  void reward() {
    kept[kind]++;
  }

  private void chooseKind() {
    double total = 0;
    for (int k = 0; k < KINDS.length; k++) {
      total += success(k);
    }
    double draw = random.nextDouble() * total;
    for (kind = 0; kind < KINDS.length - 1 && draw > success(kind); kind++) {
      draw -= success(kind);
    }
    kind = random.nextInt(100) < Steps.ANY_DOOR_MOVE ? random.nextInt(KINDS.length) : kind;
    if (++drawn[kind] > Steps.DOOR_MOVES_REMEMBERED) {
      drawn[kind] /= 2;
      kept[kind] /= 2;
    }
  }

  private double success(int k) {
    return (kept[k] + 1) / (drawn[k] + 100);
  }

  private void begin(int truck, int door) {
    count = 0;
    one = state.door[truck];
    other = door;
    include(truck);
  }

  /** Adds a vehicle, and tells whether it may change doors. */
  private boolean include(int truck) {
    int partner = space.day.partner(truck);
    if (count + 2 > trucks.length) {
      return false;
    }
    trucks[count++] = partner == NONE ? truck : Math.min(truck, partner);
    if (partner != NONE) {
      trucks[count++] = Math.max(truck, partner);
    }
    return doors.permits(truck, opposite(truck));
  }

  private int opposite(int truck) {
    return state.door[truck] == one ? other : one;
  }

  private int end(int truck) {
    return state.departure[truck] + space.day.changeover(truck);
  }

  /** A truck that clashes leaves its door's other trucks behind. */
  private void chain(double ceiling, boolean clashes) {
    boolean single = doors.size(one) == 1 && doors.size(other) == 1;
    for (int k = 0; k < count && single; k++) {
      int door = opposite(trucks[k]);
      for (int place = 0; place < state.atDoorCount[door] && !(clashes && door == one); place++) {
        int next = state.atDoor[door][place];
        if (state.arrival[next] < end(trucks[k])
            && state.arrival[trucks[k]] < end(next)
            && !contains(next)
            && !include(next)) {
          return;
        }
      }
    }
    if (mayPay(ceiling)) {
      for (int k = 0; k < count; k++) {
        proposal.add(
            trucks[k], state.arrival[trucks[k]], state.departure[trucks[k]], opposite(trucks[k]));
      }
    }
  }

  private boolean contains(int truck) {
    for (int k = 0; k < count; k++) {
      if (trucks[k] == truck) {
        return true;
      }
    }
    return false;
  }

  private void swap(double ceiling) {
    int truck = trucks[0];
    int place = count;
    if (state.atDoorCount[other] == 0
        || !include(state.atDoor[other][random.nextInt(state.atDoorCount[other])])) {
      return;
    }
    int next = trucks[place];
    int from = state.arrival[truck];
    int to = state.departure[truck];
    if (isFreeToTake(truck, state.arrival[next], state.departure[next])
        && isFreeToTake(next, from, to)
        && mayPay(ceiling)) {
      proposal.add(truck, state.arrival[next], state.departure[next], other);
      proposal.add(next, from, to, one);
    }
  }

  /** Changes of time that cost something are left to the moves that are made for them. */
  private boolean isFreeToTake(int truck, int from, int to) {
    return space.range[truck].contains(from, to)
        && space.prices.slot(truck, from, to) <= state.slotCost[truck];
  }

  private void gap(double ceiling) {
    int truck = trucks[0];
    int from = state.arrival[truck];
    int stay = space.range[truck].minStay();
    if (!mayPay(ceiling)) {
      return;
    }
    if (state.ledger.fits(truck, from, state.departure[truck], other)) {
      proposal.add(truck, from, state.departure[truck], other);
    }
    for (int k = 0; k < Steps.MOST_LOOKED_AT && proposal.size == 0; k++) {
      int start = from + (k % 2 == 0 ? k / 2 : -1 - k / 2);
      if (isFreeToTake(truck, start, start + stay)
          && state.ledger.fits(truck, start, start + stay, other)) {
        proposal.add(truck, start, start + stay, other);
      }
    }
  }

  private boolean mayPay(double ceiling) {
    double change = -state.palletPressure();
    if (daily != null) {
      int pallets = 0;
      for (int k = 0; k < count; k++) {
        int handled = space.isInbound(trucks[k]) ? space.most[trucks[k]] : state.load[trucks[k]];
        pallets += state.door[trucks[k]] == one ? handled : -handled;
      }
      change +=
          daily.pressure() + daily.pressureOf(one, -pallets) + daily.pressureOf(other, pallets);
    }
    return change + travelChange() <= ceiling;
  }

  /** Moves the trucks one by one on paper, so that legs between two of them count once. */
  private double travelChange() {
    if (travel == null) {
      return 0;
    }
    int[] door = state.door;
    double change = 0;
    for (int k = 0; k < count; k++) {
      int truck = trucks[k];
      int from = door[truck];
      int to = opposite(truck);
      for (int lot : space.lotsOf[truck]) {
        for (int place = state.byLot.count(lot) - 1; place >= 0; place--) {
          long key = state.byLot.keyAt(lot, place);
          int there = Legs.hold(key) == NONE ? NONE : door[Legs.hold(key)];
          change +=
              state.byLot.palletsAt(lot, place)
                  * (travel.trip(to, there, Legs.direct(key))
                      - travel.trip(from, there, Legs.direct(key)));
        }
      }
      for (int place = state.byHold.count(truck) - 1; place >= 0; place--) {
        long key = state.byHold.keyAt(truck, place);
        int origin = space.origin[Legs.lot(key)];
        int there = origin == NONE ? NONE : door[origin];
        change +=
            state.byHold.palletsAt(truck, place)
                * (travel.trip(there, to, Legs.direct(key))
                    - travel.trip(there, from, Legs.direct(key)));
      }
      state.work += (space.lotsOf[truck].length + state.byHold.count(truck)) / 4;
      door[truck] = to;
    }
    for (int k = 0; k < count; k++) {
      door[trucks[k]] = opposite(trucks[k]);
    }
    return travelPrice * change;
  }
}
