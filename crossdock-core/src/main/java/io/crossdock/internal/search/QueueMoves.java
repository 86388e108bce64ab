package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.SplittableRandom;

/** Draws random changes of the order in which trucks dock. A {@link Lineup} prices each. */
final class QueueMoves {
  private static final int NONE = Day.NONE;

  /** The most vehicles in a row that change places, and that go to another queue together. */
  private static final int LONGEST_RUN = 32;

  private static final int LONGEST_BLOCK = 2;

  /** Trucks are mostly pushed to later times, since few may come early. */
  private static final int BACKWARDS_PERCENT = 15;

  private enum Kind {
    /** The first or the last of some vehicles in a row goes to the other end, or both do. */
    REORDER,
    /** Vehicles of two queues change places. */
    EXCHANGE,
    /** A vehicle joins another queue. */
    JOIN,
    /** A vehicle comes or leaves at another time, and its queue follows. */
    RETIME
  }

  private static final Kind[] KINDS = Kind.values();

  final Roulette kinds = new Roulette(KINDS.length);

  private final SearchSpace space;
  private final SearchState state;
  private final Proposal proposal;
  private final SplittableRandom random;
  private final Lineup lineup;
  private final int[] one = new int[LONGEST_RUN];
  private final int[] other = new int[LONGEST_BLOCK];

  QueueMoves(SearchSpace space, SearchState state, Proposal proposal, SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.proposal = proposal;
    this.random = random;
    lineup = new Lineup(space, state);
  }

  /** Fills the proposal, unless its slots and doors would add more than allowed. */
  void draw(Region region, double allowance) {
    int vehicle = space.firstTruck[region.movable[random.nextInt(region.movable.length)]];
    if (state.isSkipped(vehicle)) {
      return;
    }
    Kind kind = KINDS[kinds.draw(random)];
    int bits = random.nextInt();
    lineup.begin(random.nextInt(100) < BACKWARDS_PERCENT, (bits & 1) == 0, (bits & 2) == 0);
    switch (kind) {
      case REORDER -> reorder(vehicle, allowance);
      case EXCHANGE -> exchange(vehicle, blockLength(), allowance);
      case JOIN -> exchange(vehicle, 0, allowance);
      case RETIME -> retime(vehicle, allowance);
    }
    if (lineup.change <= allowance) {
      lineup.fill(proposal);
    }
  }

  /** Lifts a vehicle and those that come next at its door, and returns how many there were. */
  private int liftRun(int vehicle, int most, int[] run) {
    int length = 0;
    for (int next = vehicle; next != NONE; ) {
      run[length++] = lineup.lift(next);
      next = length == most ? NONE : lineup.startingAt(state.door[vehicle], lineup.end(next));
    }
    return length;
  }

  private void reorder(int vehicle, double allowance) {
    int length = liftRun(vehicle, 2 + random.nextInt((2 << random.nextInt(5)) - 1), one);
    int door = state.door[vehicle];
    int last = one[length - 1];
    int way = length == 1 ? 0 : random.nextInt(3);
    int free = lineup.firstFree(door, lineup.start(vehicle));
    if (way != 0) {
      free = lineup.dock(last, door, free);
    }
    for (int k = way == 1 ? 0 : 1; k < (way == 0 ? length : length - 1); k++) {
      free = lineup.dock(one[k], door, free);
    }
    if (way != 1) {
      free = lineup.dock(vehicle, door, free);
    }
    lineup.follow(door, free, lineup.end(last), allowance);
  }

  /** Gives some vehicles of another queue, which may be none, for one or two of a vehicle's. */
  private void exchange(int vehicle, int most, double allowance) {
    int length = liftRun(vehicle, blockLength(), one);
    int door = state.door[vehicle];
    int[] permitted = space.day.doors().permitted(vehicle);
    int otherDoor = permitted[permitted.length == 1 ? 0 : random.nextInt(permitted.length)];
    int time = (random.nextInt(4) == 0 ? lineup.wished(vehicle) : lineup.start(vehicle)) + offset();
    int partner = startingNear(otherDoor, time);
    if (partner == NONE && most > 0) {
      return;
    }
    int otherLength = most == 0 ? 0 : liftRun(partner, most, other);
    int otherStart =
        partner == NONE
            ? time
            : most == 0 && random.nextInt(4) == 0 ? lineup.end(partner) : lineup.start(partner);
    int free = dockAll(other, otherLength, door, lineup.start(vehicle));
    int otherFree = dockAll(one, length, otherDoor, otherStart);
    int vacated = lineup.end(one[length - 1]);
    int otherVacated = most == 0 ? otherStart : lineup.end(other[otherLength - 1]);
    // A queue that moves up gains, so it comes first, and a push can then be given up early.
    if (free < vacated) {
      lineup.follow(door, free, vacated, allowance);
      lineup.follow(otherDoor, otherFree, otherVacated, allowance);
    } else {
      lineup.follow(otherDoor, otherFree, otherVacated, allowance);
      lineup.follow(door, free, vacated, allowance);
    }
  }

  private int blockLength() {
    return random.nextInt(5) == 4 ? LONGEST_BLOCK : 1;
  }

  private int dockAll(int[] run, int length, int door, int start) {
    int free = length == 0 ? start : lineup.firstFree(door, start);
    for (int k = 0; k < length; k++) {
      free = lineup.dock(run[k], door, free);
    }
    return free;
  }

  /** Draws a time either way: mostly a few strides, else each doubling as likely as the last. */
  private int offset() {
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(space.periods / space.stride);
    int reach =
        space.stride << random.nextInt(random.nextInt(3) == 0 ? doublings : Math.min(doublings, 3));
    return random.nextInt(-reach, reach + 1);
  }

  private int startingNear(int door, int time) {
    int found = NONE;
    int k = 0;
    for (; k < 4 * space.stride && found == NONE; k++) {
      found = lineup.startingAt(door, time + (k % 2 == 0 ? k / 2 : -1 - k / 2));
    }
    state.work += k / 8;
    return found;
  }

  /** Time runs either way, so this covers both ends of a slot. */
  private void retime(int vehicle, double allowance) {
    int step = 1 + random.nextInt(1 + random.nextInt(space.stride));
    int start = lineup.start(vehicle);
    int end = lineup.end(vehicle);
    int stay = end - start - space.changeover;
    int door = state.door[vehicle];
    lineup.lift(vehicle);
    int free =
        switch (random.nextInt(4)) {
          case 0 -> lineup.dock(vehicle, door, start + step, stay);
          case 1 -> lineup.dock(vehicle, door, start, stay + step);
          case 2 -> lineup.dock(vehicle, door, start, stay - step);
          default -> lineup.dock(vehicle, door, start - lineup.idleBefore(door, start), stay);
        };
    lineup.follow(door, free, end, allowance);
  }
}
