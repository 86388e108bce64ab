package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the state that a search starts from. */
final class Construction {
  private Construction() {}

  /** Follows a solution as far as it fits this day, or with null the anchors and wishes. */
  static void build(SearchSpace space, SearchState state, Placer placer, @Nullable Solution start) {
    Day day = space.day;
    Proposal proposal = new Proposal(space, state);
    for (int t = 0; t < space.trucks; t++) {
      Window anchor = day.anchor(t);
      Window slot = start != null ? start.slot(t) : anchor != null ? anchor : day.truck(t).wish();
      int door = start != null ? start.door(t) : day.announcedClass(t);
      proposal.size = 0;
      proposal.add(
          t,
          slot.start(),
          slot.end(),
          day.doors().permits(t, door) ? door : day.doors().permitted(t)[0]);
    }
    int[] rest = space.size.clone();
    for (Leg leg : start == null ? List.<Leg>of() : start.legs()) {
      long key = Legs.key(leg.lot(), leg.hold(), leg.unloaded(), leg.loaded(), leg.direct());
      if (Placer.isWellTimed(space, state, key)) {
        state.add(key, leg.pallets());
        rest[leg.lot()] -= leg.pallets();
      }
    }
    for (int group = 0; group < space.holdsIn.length; group++) {
      load(space, state, placer, group, rest, true);
      load(space, state, placer, group, rest, false);
      for (int lot : space.lotsIn[group]) {
        placer.leaveBehind(lot, rest[lot]);
      }
      state.commit();
    }
  }

  /** Loads greedily, early holds first. */
  private static void load(
      SearchSpace space, SearchState state, Placer placer, int group, int[] rest, boolean direct) {
    for (int hold : space.holdsIn[group]) {
      int wanted = (direct ? space.most[hold] : space.least[hold]) - state.load[hold];
      for (int k = 0; k < space.lotsIn[group].length && wanted > 0; k++) {
        int lot = space.lotsIn[group][k];
        if (rest[lot] > 0) {
          int sent = placer.send(lot, hold, Math.min(rest[lot], wanted), direct);
          rest[lot] -= sent;
          wanted -= sent;
        }
      }
    }
  }
}
