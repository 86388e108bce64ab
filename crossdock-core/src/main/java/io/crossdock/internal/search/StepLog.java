package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * The steps that one thread has kept, so that another can repeat them on its own state. That state
 * has moved on meanwhile, so each step is checked again, and one that no longer fits is dropped.
 */
final class StepLog {
  /**
   * For each step: how many changes it has, what it added to the penalised objective, and then each
   * change of its {@link Journal}, with the new place if it moves a truck.
   */
  private long[] entries = new long[1024];

  private int size;

  /** Includes in a patch all that the steps touched, and forgets them. */
  void moveTo(Patch patch) {
    for (int first = 2; first < size; ) {
      int end = first + 3 * (int) entries[first - 2];
      for (int k = first; k < end; k += 3) {
        if (!Journal.isLeg(entries[k])) {
          patch.includeTruck(Journal.truckOf(entries[k]));
        } else {
          patch.includeLot(Legs.lot(entries[k]));
        }
      }
      first = end + 2;
    }
    size = 0;
  }

  /** Notes the changes of a state that are about to be committed. */
  void add(SearchState state, double rise) {
    int changes = state.journal.size();
    if (changes == 0) {
      return;
    }
    if (size + 2 + 3 * changes > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (size + 2 + 3 * changes));
    }
    entries[size++] = changes;
    entries[size++] = Double.doubleToRawLongBits(rise);
    for (int k = 0; k < changes; k++) {
      long key = state.journal.subject(k);
      entries[size++] = key;
      entries[size++] = state.journal.detail(k);
      entries[size++] = !Journal.isLeg(key) ? state.placeOf(Journal.truckOf(key)) : 0;
    }
  }

  /** Repeats every step that still fits, and adds no more than it did. */
  void repeat(SearchSpace space, Stepper stepper) {
    for (int first = 2; first < size; ) {
      int end = first + 3 * (int) entries[first - 2];
      double rise = Math.max(0, Double.longBitsToDouble(entries[first - 1]));
      double ceiling = stepper.penalisedObjective() + rise + space.tolerance;
      long overRate = stepper.state.overRate();
      stepper.state.conclude(
          apply(stepper.state, first, end)
              && stepper.state.overRate() <= overRate
              && isSound(space, stepper.state, first, end)
              && stepper.settles(ceiling));
      first = end + 2;
    }
  }

  private boolean apply(SearchState state, int first, int end) {
    for (int k = first; k < end; k += 3) {
      long key = entries[k];
      if (Journal.isLeg(key)) {
        if (entries[k + 1] < 0 && state.byLot.pallets(Legs.lot(key), key) < -entries[k + 1]) {
          return false;
        }
        state.add(key, (int) entries[k + 1]);
      } else if (state.placeOf(Journal.truckOf(key)) != entries[k + 2]) {
        if (state.placeOf(Journal.truckOf(key)) != entries[k + 1]) {
          return false;
        }
        state.place(Journal.truckOf(key), entries[k + 2]);
      }
    }
    return true;
  }

  private boolean isSound(SearchSpace space, SearchState state, int first, int end) {
    boolean sound = true;
    for (int k = first; k < end && sound; k += 3) {
      long key = entries[k];
      if (!Journal.isLeg(key)) {
        sound = !Placer.hasStranded(space, state, Journal.truckOf(key));
      } else if (entries[k + 1] > 0) {
        int hold = Legs.hold(key);
        sound =
            (hold == Day.NONE || state.load[hold] <= space.most[hold])
                && (Placer.isWellTimed(space, state, key)
                    || state.byLot.pallets(Legs.lot(key), key) == 0);
      }
    }
    return sound;
  }
}
