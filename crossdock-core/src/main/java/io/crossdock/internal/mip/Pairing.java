package io.crossdock.internal.mip;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.problem.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Splits pooled quantities into truck-to-truck transfers, with as little storage as possible. */
final class Pairing {
  private Pairing() {}

  /** Returns transfers that move exactly these pallets of each batch in each period. */
  static List<Transfer> split(Day day, Pools pools, IntBinaryOperator pallets) {
    List<Transfer> transfers = new ArrayList<>();
    for (int h = day.now(); h < day.periods(); h++) {
      for (int pool = 0; pool < pools.count(); pool++) {
        int[] sources = pools.inbound(pool);
        int[] targets = pools.outbound(pool);
        int source = -1;
        int target = -1;
        int supply = 0;
        int demand = 0;
        while (source < sources.length || target < targets.length) {
          int moved = supply == 0 || demand == 0 ? supply + demand : Math.min(supply, demand);
          if (moved > 0) {
            transfers.add(
                transfer(
                    pools,
                    h,
                    supply == 0 ? Day.NONE : sources[source],
                    demand == 0 ? Day.NONE : targets[target],
                    moved));
          }
          supply = Math.max(0, supply - moved);
          demand = Math.max(0, demand - moved);
          while (supply == 0 && ++source < sources.length) {
            supply = pallets.applyAsInt(sources[source], h);
          }
          while (demand == 0 && ++target < targets.length) {
            demand = pallets.applyAsInt(targets[target], h);
          }
        }
      }
    }
    return transfers;
  }

  /** Returns a move between two batches, either of which may be NONE for storage. */
  static Transfer transfer(Pools pools, int period, int from, int to, int pallets) {
    return new Transfer(
        period,
        from == Day.NONE ? Day.NONE : pools.batch(from).lot(),
        to == Day.NONE ? Day.NONE : pools.batch(to).truck(),
        pools.batch(Math.max(from, to)).pool(),
        pallets);
  }
}
