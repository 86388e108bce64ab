package io.crossdock.internal.search;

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

  /** The draws in which a step looks for a truck whose door is over a limit. */
  private static final int LOOKS_FOR_CLASH = 3;

  /** The random changes from which the typical one is taken. */
  private static final int DOOR_SAMPLES = 200;

  /** The most trucks that one step moves. */
  private static final int LONGEST_CHAIN = 16;

  /** The most starts that are tried at another door. */
  private static final int MOST_LOOKED_AT = 48;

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
  private final @Nullable Trips trips;
  private final double travelPrice;

  /** The account of a limit on each door's whole day, if there is one. */
  private final @Nullable Account daily;

  final Roulette kinds = new Roulette(KINDS.length);

  /** The trucks that are to change between two doors. */
  private final int[] trucks = new int[LONGEST_CHAIN];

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
    Travel travel = space.prices.travel();
    trips = travel == null ? null : new Trips(space, state, travel);
    travelPrice = space.day.weights().travel();
    daily = space.rules.daily().map(state.ledger::account).orElse(null);
  }

  /** Returns the mean change in the price of travel when a truck takes a random other door. */
  double typicalChange() {
    double sum = 0;
    for (int k = 0; k < DOOR_SAMPLES && trips != null && space.roaming.length > 0; k++) {
      int truck = space.roaming[random.nextInt(space.roaming.length)];
      int[] permitted = doors.permitted(truck);
      if (!state.isSkipped(truck)) {
        begin(truck, permitted[random.nextInt(permitted.length)]);
        sum += Math.abs(travelChange());
      }
    }
    return sum / DOOR_SAMPLES;
  }

  /** Fills the proposal, unless that would surely add more than allowed. */
  void draw(Region region, double allowance) {
    int truck = region.roaming[random.nextInt(region.roaming.length)];
    boolean clashes = false;
    boolean strained = state.doorPressure() > 0 || (daily != null && daily.excess() > 0);
    for (int k = 0; k < LOOKS_FOR_CLASH && strained && !clashes && !isOverLimit(truck); k++) {
      truck = region.roaming[random.nextInt(region.roaming.length)];
      clashes = !state.isSkipped(truck) && !state.fits(truck);
    }
    int door = state.isSkipped(truck) ? NONE : otherDoor(truck);
    if (door == NONE) {
      return;
    }
    Kind kind = KINDS[kinds.draw(random)];
    if (!space.permits(truck, door)) {
      return;
    }
    begin(truck, door);
    double ceiling = allowance + (clashes ? state.doorPressure() : 0);
    switch (kind) {
      case CHAIN -> chain(ceiling, clashes);
      case SWAP -> swap(ceiling);
      case GAP -> gap(ceiling);
    }
  }

  /** Draws a door near a truck's own, or where travel has a price also near a partner's. */
  private int otherDoor(int truck) {
    int partner = trips != null && random.nextBoolean() ? trips.anyPartner(truck, random) : NONE;
    int door =
        partner == NONE
            ? nearDoors.draw(state.door[truck], random)
            : nearDoors.drawFacing(state.door[partner], space.isInbound(truck), random);
    return door == state.door[truck] ? NONE : door;
  }

  private boolean isOverLimit(int truck) {
    return daily != null && !state.isSkipped(truck) && daily.room(state.door[truck]) < 0;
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
    return space.permits(truck, opposite(truck));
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
      state.work++;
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
    for (int k = 0; k < MOST_LOOKED_AT && proposal.size == 0; k++) {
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
    if (trips == null) {
      return 0;
    }
    int[] door = state.door;
    double change = 0;
    for (int k = 0; k < count; k++) {
      int truck = trucks[k];
      int to = opposite(truck);
      change += trips.change(truck, door[truck], to);
      door[truck] = to;
    }
    for (int k = 0; k < count; k++) {
      door[trucks[k]] = opposite(trucks[k]);
    }
    return travelPrice * change;
  }
}
