package io.crossdock.internal.day;

import java.util.ArrayList;
import java.util.List;

/** Splits pooled quantities into truck-to-truck transfers, with as little storage as possible. */
public final class Pairing {
  private Pairing() {}

  /** The pallets that one lot moves in one period. */
  @FunctionalInterface
  public interface Quantities {
    /** Returns the pallets. */
    int of(int lot, int period);
  }

  /** Returns transfers that move exactly these quantities. */
  public static List<Transfer> split(Day day, Quantities quantities) {
    List<Transfer> transfers = new ArrayList<>();
    for (int h = day.now(); h < day.periods(); h++) {
      for (int d = 0; d < day.destinationCount(); d++) {
        pair(day.inboundLots(d), day.outboundLots(d), h, quantities, transfers);
      }
    }
    return transfers;
  }

  private static void pair(
      int[] sources, int[] targets, int period, Quantities quantities, List<Transfer> transfers) {
    int source = -1;
    int target = -1;
    int supply = 0;
    int demand = 0;
    while (true) {
      while (supply == 0 && ++source < sources.length) {
        supply = quantities.of(sources[source], period);
      }
      while (demand == 0 && ++target < targets.length) {
        demand = quantities.of(targets[target], period);
      }
      if (supply == 0 && demand == 0) {
        return;
      }
      int pallets = supply == 0 || demand == 0 ? supply + demand : Math.min(supply, demand);
      transfers.add(
          new Transfer(
              period,
              supply == 0 ? Transfer.STORAGE : sources[source],
              demand == 0 ? Transfer.STORAGE : targets[target],
              pallets));
      supply = Math.max(0, supply - pallets);
      demand = Math.max(0, demand - pallets);
    }
  }
}
