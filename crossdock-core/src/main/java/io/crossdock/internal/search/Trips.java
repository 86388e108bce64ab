package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Travel;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The pallets that go between each truck and its partners, summed up. Doors are tried far more
 * often than legs change, so a truck's sums are kept until one of its legs does.
 */
final class Trips {
  private static final int NONE = Day.NONE;

  private final SearchSpace space;
  private final SearchState state;
  private final Travel travel;

  /** By truck, pairs of a partner and their pallets. NONE stands for the storage area. */
  private final int[][] partners;

  private final int[] length;

  Trips(SearchSpace space, SearchState state, Travel travel) {
    this.space = space;
    this.state = state;
    this.travel = travel;
    partners = new int[space.trucks][0];
    length = new int[space.trucks];
  }

  /** Returns by how much the trips of a truck's pallets get longer if it changes doors. */
  double change(int truck, int from, int to) {
    int[] pairs = pairs(truck);
    boolean sends = space.isInbound(truck);
    double change = 0;
    for (int k = 0; k < length[truck]; k += 2) {
      int there = pairs[k] == NONE ? NONE : state.door[pairs[k]];
      boolean across = pairs[k] != NONE;
      change +=
          pairs[k + 1]
              * (sends
                  ? travel.trip(to, there, across) - travel.trip(from, there, across)
                  : travel.trip(there, to, across) - travel.trip(there, from, across));
    }
    state.work += length[truck] / 12;
    return change;
  }

  /** Returns any truck that a truck's pallets go to or come from, or NONE. */
  int anyPartner(int truck, SplittableRandom random) {
    int[] pairs = pairs(truck);
    return length[truck] == 0 ? NONE : pairs[2 * random.nextInt(length[truck] / 2)];
  }

  private int[] pairs(int truck) {
    if (state.rerouted[truck]) {
      state.rerouted[truck] = false;
      length[truck] = 0;
      for (int lot : space.lotsFrom[truck]) {
        for (int k = 0; k < state.byLot.count(lot); k++) {
          long key = state.byLot.keyAt(lot, k);
          add(truck, Legs.hold(key), key, state.byLot.palletsAt(lot, k));
        }
      }
      for (int k = 0; k < state.byHold.count(truck); k++) {
        long key = state.byHold.keyAt(truck, k);
        add(truck, space.origin[Legs.lot(key)], key, state.byHold.palletsAt(truck, k));
      }
      state.work += length[truck] / 2;
    }
    return partners[truck];
  }

  private void add(int truck, int other, long key, int pallets) {
    int partner = Legs.direct(key) || !travel.hasStorageArea() ? other : NONE;
    int k = 0;
    while (k < length[truck] && partners[truck][k] != partner) {
      k += 2;
    }
    if (k == length[truck]) {
      length[truck] += 2;
      if (k == partners[truck].length) {
        partners[truck] = Arrays.copyOf(partners[truck], 2 * k + 8);
      }
      partners[truck][k] = partner;
      partners[truck][k + 1] = 0;
    }
    partners[truck][k + 1] += pallets;
  }
}
