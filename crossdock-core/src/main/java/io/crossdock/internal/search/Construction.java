package io.crossdock.internal.search;

import io.crossdock.Limits;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the state that a search starts from. */
final class Construction {
  private static final int NONE = Day.NONE;

  private final SearchSpace space;
  private final SearchState state;
  private final Placer placer;
  private final Day day;

  /** By lot, the pallets that are on no leg. */
  private final int[] rest;

  Construction(SearchSpace space, SearchState state, Placer placer) {
    this.space = space;
    this.state = state;
    this.placer = placer;
    day = space.day;
    rest = new int[space.size.length];
  }

  /** Follows a solution as far as it fits this day, or with null the anchors and wishes. */
  void build(@Nullable Solution start) {
    placeTrucks(start);
    if (start == null && day.anchors().isEmpty()) {
      waitForLoads();
    }
    for (int lot = 0; lot < rest.length; lot++) {
      rest[lot] =
          space.source[lot] != NONE && state.isSkipped(space.source[lot]) ? 0 : space.size[lot];
    }
    follow(start == null ? List.of() : start.legs());
    for (int group = 0; group < space.holdsIn.length; group++) {
      complete(group);
    }
  }

  private void waitForLoads() {
    Proposal waits = new Proposal(space, state);
    for (int group = 0; group < space.holdsIn.length; group++) {
      waits.size = 0;
      Waits.propose(space, state, group, space.stride, waits);
    }
  }

  /** Trucks with a door come first, then those with few to choose from, each kind by arrival. */
  private void placeTrucks(@Nullable Solution start) {
    DoorClasses doors = day.doors();
    Window[] slots = new Window[space.trucks];
    int[] given = new int[space.trucks];
    int[] demand = new int[doors.count()];
    long[] order = new long[space.trucks];
    for (int t = 0; t < space.trucks; t++) {
      Window anchor = day.anchor(t);
      boolean planned = start != null && (!start.skips(t) || day.maySkip(t));
      slots[t] =
          start != null && planned ? start.slot(t) : anchor != null ? anchor : day.truck(t).wish();
      given[t] =
          start != null && doors.permits(t, start.door(t)) ? start.door(t) : day.announcedClass(t);
      for (int door : doors.permitted(t)) {
        demand[door]++;
      }
      long choices = given[t] == NONE ? doors.permitted(t).length : 0;
      order[t] = (choices * (Limits.MAX_PERIODS + 1) + slots[t].start()) * space.trucks + t;
    }
    Arrays.sort(order);
    Proposal proposal = new Proposal(space, state);
    for (long entry : order) {
      int t = (int) (entry % space.trucks);
      int next = day.partner(t);
      if (space.canCome(t)
          && !slots[t].equals(Solution.SKIPPED)
          && (next == NONE || space.isInbound(t))) {
        int to = Math.min(space.periods, slots[next == NONE ? t : next].end());
        proposal.size = 0;
        proposal.add(
            t,
            slots[t].start(),
            slots[t].end(),
            given[t] != NONE ? given[t] : freeDoor(t, slots[t].start(), to, demand));
        proposal.size = 0;
        if (next != NONE) {
          proposal.add(next, state.arrival[next], to);
        }
        state.commit();
      }
    }
  }

  /** Returns the class that fewest trucks may use, among those that are free if any is. */
  private int freeDoor(int truck, int from, int to, int[] demand) {
    int best = NONE;
    long lowest = Long.MAX_VALUE;
    for (int door : day.doors().permitted(truck)) {
      long score =
          demand[door]
              + (state.ledger.fits(truck, from, to, door)
                  ? 0
                  : (state.atDoorCount[door] + 1L) * space.trucks);
      if (score < lowest && day.doors().size(door) > 0) {
        best = door;
        lowest = score;
      }
    }
    return best == NONE ? day.doors().permitted(truck)[0] : best;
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
    load(group, true);
    load(group, false);
    for (int lot : space.lotsIn[group]) {
      placer.leaveBehind(lot, rest[lot]);
      rest[lot] = 0;
    }
    state.commit();
  }

  private void load(int group, boolean direct) {
    for (int hold : space.holdsIn[group]) {
      int wanted = (direct ? space.most[hold] : space.wanted[hold]) - state.load[hold];
      for (int stop : day.cargo().stops(hold)) {
        int[] lots = day.cargo().lotsFor(stop);
        for (int k = 0; k < lots.length && wanted > 0; k++) {
          if (rest[lots[k]] > 0 && space.assigned[lots[k]] == NONE) {
            int sent = placer.send(lots[k], hold, Math.min(rest[lots[k]], wanted), direct);
            rest[lots[k]] -= sent;
            wanted -= sent;
          }
        }
      }
    }
  }
}
