package io.crossdock.internal.search;

import io.crossdock.internal.problem.Commodity;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives every pallet of a state its first leg, once the trucks are docked. */
final class Loader {
  private static final int NONE = Day.NONE;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final Day day;

  /** By lot, the pallets that are on no leg. */
  private final int[] rest;

  /** By destination, when the next truck leaves after the one that is being loaded. */
  private final int[] next;

  /** Room for the lots that one hold could take. */
  private final int[] waiting;

  Loader(SearchSpace space, SearchState state, Placer placer) {
    this.space = space;
    this.state = state;
    this.placer = placer;
    day = space.day;
    next = new int[day.cargo().destinationCount()];
    rest = new int[space.size.length];
    waiting = new int[rest.length];
  }

  /** Follows a solution's legs as far as they fit the slots, and loads the rest greedily. */
  void load(@Nullable Solution start) {
    for (int lot = 0; lot < rest.length; lot++) {
      rest[lot] =
          space.source[lot] != NONE && state.isSkipped(space.source[lot]) ? 0 : space.size[lot];
    }
    follow(start == null ? List.of() : start.legs());
    for (int group = 0; group < space.holdsIn.length; group++) {
      complete(group);
    }
  }

  /** Lays legs as they are where they fit, and then the rest of them at other times. */
  private void follow(List<Leg> legs) {
    int[] unlaid = new int[legs.size()];
    for (int k = 0; k < unlaid.length; k++) {
      Leg leg = legs.get(k);
      long key = Legs.key(leg.lot(), leg.hold(), leg.unloaded(), leg.loaded(), leg.direct());
      int pallets = Placer.isWellTimed(space, state, key) ? Math.min(leg.pallets(), takes(leg)) : 0;
      if (pallets > 0) {
        int source = space.source[leg.lot()];
        pallets = source == NONE ? pallets : Math.min(pallets, state.room(source, leg.unloaded()));
        pallets =
            leg.hold() == NONE ? pallets : Math.min(pallets, state.room(leg.hold(), leg.loaded()));
      }
      if (pallets > 0) {
        state.add(key, pallets);
        rest[leg.lot()] -= pallets;
      }
      unlaid[k] = leg.pallets() - Math.max(0, pallets);
    }
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < unlaid.length; k++) {
        Leg leg = legs.get(k);
        int pallets = leg.hold() == NONE ? 0 : Math.min(unlaid[k], takes(leg));
        int sent = pallets > 0 ? placer.send(leg.lot(), leg.hold(), pallets, pass == 0) : 0;
        rest[leg.lot()] -= sent;
        unlaid[k] -= sent;
      }
    }
    state.commit();
  }

  private int takes(Leg leg) {
    if (leg.hold() == NONE) {
      return rest[leg.lot()];
    }
    return space.accepts(leg.hold(), leg.lot())
        ? Math.min(rest[leg.lot()], space.most[leg.hold()] - state.load[leg.hold()])
        : 0;
  }

  /** Loads greedily, assigned lots and early holds first, and leaves the rest behind. */
  private void complete(int group) {
    for (int lot : space.lotsIn[group]) {
      int hold = space.assigned[lot];
      for (int pass = 0; hold != NONE && pass < 2; pass++) {
        rest[lot] -=
            placer.send(
                lot, hold, Math.min(rest[lot], space.most[hold] - state.load[hold]), pass == 0);
      }
    }
    int[] holds = Index.sorted(space.holdsIn[group], hold -> state.departure[hold]);
    for (int hold : holds) {
      load(hold);
    }
    for (int lot : space.lotsIn[group]) {
      placer.leaveBehind(lot, rest[lot]);
      rest[lot] = 0;
    }
    state.commit();
  }

  /**
   * A hold takes first what would be overdue on the next truck, then what can go direct, and then
   * from storage what is due soonest.
   */
  private void load(int hold) {
    int[] lots = waitingFor(hold);
    for (int stop : day.cargo().stops(hold)) {
      next[stop] = space.periods;
      for (int other : day.cargo().holdsFor(stop)) {
        if (state.departure[other] > state.departure[hold]) {
          next[stop] = Math.min(next[stop], state.departure[other]);
        }
      }
    }
    int full = space.most[hold];
    // Two passes over the urgent lots and two over all, each first direct and then from storage.
    for (int pass = 0; pass < 4; pass++) {
      for (int k = 0; k < lots.length && state.load[hold] < full; k++) {
        int lot = lots[k];
        Commodity commodity = day.cargo().commodityOf(lot);
        if (rest[lot] > 0 && (pass > 1 || commodity.due() < next[commodity.destination()])) {
          rest[lot] -=
              placer.send(lot, hold, Math.min(rest[lot], full - state.load[hold]), pass % 2 == 0);
        }
      }
    }
  }

  /** Returns the lots that are free to go on a hold and there in time, the first due first. */
  private int[] waitingFor(int hold) {
    int count = 0;
    for (int stop : day.cargo().stops(hold)) {
      for (int lot : day.cargo().lotsFor(stop)) {
        if (rest[lot] > 0 && space.assigned[lot] == NONE && comesBefore(lot, hold)) {
          waiting[count++] = lot;
        }
      }
    }
    return Index.sorted(Arrays.copyOf(waiting, count), lot -> day.cargo().commodityOf(lot).due());
  }

  private boolean comesBefore(int lot, int hold) {
    return space.source[lot] == NONE || state.arrival[space.source[lot]] < state.departure[hold];
  }
}
