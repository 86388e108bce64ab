package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.SplittableRandom;

/** Draws random changes of legs within the slots, which is how limits on pallets get relief. */
final class PalletMoves {
  private static final int NONE = Day.NONE;

  /** The percent of draws that go to a lot over a limit, while there is one. */
  private static final int STRAINED = 30;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final SplittableRandom random;

  /** Lots that had a move over some limit when last looked at. */
  private final int[] strained;

  private int strainedCount;

  PalletMoves(SearchSpace space, SearchState state, Placer placer, SplittableRandom random) {
    this.space = space;
    this.state = state;
    this.placer = placer;
    this.random = random;
    strained = new int[space.size.length];
  }

  /** Finds the lots to try first, so that the last excess of a large day is not left to chance. */
  void findStrained(Region region) {
    strainedCount = 0;
    for (int lot : state.palletPressure() > 0 ? region.lots : new int[0]) {
      boolean over = false;
      for (int k = 0; k < state.byLot.count(lot); k++) {
        long key = state.byLot.keyAt(lot, k);
        int hold = Legs.hold(key);
        boolean direct = Legs.direct(key);
        over |=
            space.source[lot] != NONE
                && state.ledger.room(lot, direct ? hold : NONE, Legs.unloaded(key)) < 0;
        over |= hold != NONE && !direct && state.ledger.room(NONE, hold, Legs.loaded(key)) < 0;
      }
      strained[strainedCount] = lot;
      strainedCount += over ? 1 : 0;
    }
  }

  /** Changes one leg's periods, its way or its hold. Returns whether it did. */
  boolean draw(Region region) {
    boolean urgent = strainedCount > 0 && random.nextInt(100) < STRAINED;
    int lot =
        urgent
            ? strained[random.nextInt(strainedCount)]
            : region.lots[random.nextInt(region.lots.length)];
    if (state.byLot.count(lot) == 0) {
      return false;
    }
    int place = random.nextInt(state.byLot.count(lot));
    long key = state.byLot.keyAt(lot, place);
    int pallets = state.byLot.palletsAt(lot, place);
    // Splitting a leg makes more moves for the floor, so do it only where a limit may call for it.
    if (space.timingMatters && random.nextBoolean()) {
      pallets = 1 + random.nextInt(pallets);
    }
    int kind = random.nextInt(8);
    if (kind < 2) {
      return trade(key, pallets, urgent && kind == 0);
    }
    boolean reroutes = space.timingMatters && kind == 2;
    return reroutes ? reroute(key, pallets) : retime(key, pallets);
  }

  private boolean retime(long key, int pallets) {
    int source = space.source[Legs.lot(key)];
    boolean unloading = Legs.hold(key) == NONE || (source != NONE && random.nextBoolean());
    int truck = unloading ? source : Legs.hold(key);
    if (truck == NONE) {
      return false;
    }
    int period = anyPeriod(truck);
    long target = Placer.retimed(key, unloading, period);
    int fits = Math.min(pallets, placer.roomToRetime(key, unloading, period));
    if (target != key && fits < pallets && Legs.direct(key)) {
      return squeeze(key, target, 1 + random.nextInt(pallets));
    }
    if (target == key || fits <= 0 || (fits < pallets && !space.timingMatters)) {
      return false;
    }
    state.shift(key, target, fits);
    return true;
  }

  /** Retimes direct pallets into a period that is full, whose moves may take the time set free. */
  private boolean squeeze(long key, long target, int pallets) {
    if (!Placer.isWellTimed(space, state, target)) {
      return false;
    }
    state.add(key, -pallets);
    int fits =
        placer.makeRoom(space.source[Legs.lot(key)], Legs.hold(key), Legs.loaded(target), pallets);
    state.add(target, pallets);
    return fits == pallets;
  }

  private int anyPeriod(int truck) {
    return random.nextInt(state.workStart(truck), state.departure[truck]);
  }

  /** Draws both periods anew. Only a cap on the largest moves gives cause to store for no time. */
  private boolean reroute(long key, int pallets) {
    int lot = Legs.lot(key);
    int hold = Legs.hold(key);
    if (hold == NONE || space.source[lot] == NONE) {
      return false;
    }
    int unloaded = anyPeriod(space.source[lot]);
    int loaded = anyPeriod(hold);
    boolean direct =
        unloaded == loaded && (space.rules.largestMoves() == Day.UNLIMITED || random.nextBoolean());
    if (loaded < unloaded) {
      return false;
    }
    state.shift(key, Legs.key(lot, hold, unloaded, loaded, direct), pallets);
    return state.room(space.source[lot], unloaded) >= 0 && state.room(hold, loaded) >= 0;
  }

  /**
   * Gives pallets to another hold of the group, or to none, and takes as many back if it is full.
   * It may first stretch that hold's slot to when the pallets are unloaded.
   */
  private boolean trade(long key, int most, boolean stretch) {
    int lot = Legs.lot(key);
    int group = space.groupOfLot[lot];
    int[] holds = space.day.cargo().holdsFor(space.day.cargo().commodityOf(lot).destination());
    int choice = random.nextInt(holds.length + 1);
    int hold = choice == holds.length ? NONE : holds[choice];
    int list = hold == NONE ? space.trucks + group : hold;
    if (stretch && hold != NONE && !state.isSkipped(hold) && space.day.partner(hold) == NONE) {
      int from = Math.min(state.arrival[hold], Legs.unloaded(key));
      int to = Math.max(state.departure[hold], Legs.unloaded(key) + 1);
      if (space.range[hold].contains(from, to)) {
        state.place(hold, from, to, state.door[hold]);
      }
    }
    if (hold == Legs.hold(key) || !mayMeet(key, hold)) {
      return false;
    }
    int spare = hold == NONE ? most : space.most[hold] - state.load[hold];
    if (spare > 0 && (state.byHold.count(list) == 0 || random.nextBoolean())) {
      state.add(key, -Math.min(most, spare));
      placer.place(lot, hold, Math.min(most, spare), true);
      return true;
    }
    int place = random.nextInt(state.byHold.count(list));
    long other = state.byHold.keyAt(list, place);
    int pallets = Math.min(most, state.byHold.palletsAt(list, place));
    if (!mayMeet(other, Legs.hold(key))) {
      return false;
    }
    state.add(key, -pallets);
    state.add(other, -pallets);
    placer.place(lot, hold, pallets, true);
    placer.place(Legs.lot(other), Legs.hold(key), pallets, true);
    return true;
  }

  private boolean mayMeet(long key, int hold) {
    int source = space.source[Legs.lot(key)];
    return hold == NONE
        || (state.departure[hold] > (source == NONE ? space.now : state.workStart(source))
            && state.clusters.accepts(hold, Legs.lot(key)));
  }
}
