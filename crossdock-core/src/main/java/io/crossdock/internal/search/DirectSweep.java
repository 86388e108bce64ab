package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * The most pallets that could go direct between some lots and holds, if any hold may take any lot.
 *
 * <p>A lot meets a hold if it arrives before the hold leaves, and leaves after the hold arrives.
 * Taking holds in order of departure, each finds all the lots that earlier ones found. So filling
 * each from the lots that leave soonest spoils nothing for the later ones, and is optimal.
 *
 * <p>A long sweep is remembered hold by hold. A proposal is then swept from its first period, and
 * only until the waiting pallets are the remembered ones again.
 */
final class DirectSweep {

  /** With more holds, that bound is worked out only near the change. */
  private static final int MOST_HOLDS_SWEPT = 10;

  private final SearchState state;
  private final WaitingPallets waiting;

  /** As last sorted: the lots by their arrival, and the holds by their departure. */
  private final long[] lots;

  private final long[] holds;

  /** What is remembered of the moment before each hold, and after the last; or nothing. */
  private final Moment[] moments;

  /** By truck, the pallets that a hold must get from these lots and the stock. */
  private final int[] wanted;

  private final int stock;
  private final long[] unsorted;
  private int rememberedAt = -1;

  // How far the current sweep is.
  private int nextLot;
  private int direct;
  private int balance;
  private int lack;

  private static final class Moment {
    int time;
    int nextLot;
    int direct;
    int balance;

    /** The most that is lacking up to this moment, and after it. */
    int lackBefore;

    int lackAfter;

    /** No later hold takes pallets that leave before this period. */
    int horizon;

    int[] waiting = {};
  }

  /** Takes over the {@link #entry entries} of lots and holds, beside some pallets in stock. */
  DirectSweep(
      SearchState state,
      WaitingPallets waiting,
      long[] lots,
      long[] holds,
      int[] wanted,
      int stock) {
    this.wanted = wanted;
    this.stock = stock;
    this.state = state;
    this.waiting = waiting;
    this.lots = lots;
    this.holds = holds;
    moments = new Moment[holds.length > MOST_HOLDS_SWEPT ? holds.length + 1 : 0];
    Arrays.setAll(moments, k -> new Moment());
    unsorted = new long[moments.length == 0 ? 0 : lots.length + holds.length];
  }

  static long entry(int truck, int pallets) {
    return (long) pallets << Integer.SIZE | truck;
  }

  /** Sweeps the slots as they stand, given a number that changes with those before a proposal. */
  int of(Proposal proposal, int version) {
    if (moments.length == 0) {
      begin();
      for (long hold : holds) {
        fill(hold);
      }
      waiting.clear();
      return direct;
    }
    if (version != rememberedAt) {
      proposal.exchangeTimes();
      remember();
      proposal.exchangeTimes();
      rememberedAt = version;
    }
    return between(proposal.firstPeriod(), proposal.lastPeriod());
  }

  /** Returns the fewest pallets that the holds lacked in the last sweep. */
  int lack() {
    return lack;
  }

  private void begin() {
    sort(lots, 0, lots.length, state.arrival);
    sort(holds, 0, holds.length, state.departure);
    nextLot = 0;
    direct = 0;
    balance = stock;
    lack = 0;
    state.work += 3 + lots.length / 3;
  }

  private void fill(long hold) {
    int[] arrival = state.arrival;
    int leaves = state.departure[(int) hold];
    for (; nextLot < lots.length && arrival[(int) lots[nextLot]] < leaves; nextLot++) {
      int pallets = (int) (lots[nextLot] >> Integer.SIZE);
      waiting.add(state.departure[(int) lots[nextLot]], pallets);
      balance += pallets;
    }
    balance -= leaves == 0 ? 0 : wanted[(int) hold];
    lack = Math.max(lack, -balance);
    direct += waiting.take(arrival[(int) hold] + 1, (int) (hold >> Integer.SIZE));
    state.work++;
  }

  private void remember() {
    begin();
    int earliest = Day.UNLIMITED;
    for (int k = holds.length; k > 0; k--) {
      moments[k].time = state.departure[(int) holds[k - 1]];
      moments[k].horizon = 1 + Math.min(earliest, moments[k].time);
      earliest = Math.min(earliest, state.arrival[(int) holds[k - 1]]);
    }
    for (int k = 0; k < holds.length; k++) {
      fill(holds[k]);
      Moment moment = moments[k + 1];
      moment.nextLot = nextLot;
      moment.direct = direct;
      moment.balance = balance;
      moment.lackBefore = lack;
      moment.waiting = waiting.save(moment.horizon, moment.waiting);
    }
    moments[0].balance = stock;
    for (int k = holds.length; k > 0; k--) {
      moments[k - 1].lackAfter = Math.max(moments[k].lackAfter, -moments[k].balance);
    }
    waiting.clear();
  }

  /** Sweeps slots that differ from the remembered ones only from one period up to another. */
  private int between(int from, int to) {
    int first = 0;
    for (int step = Integer.highestOneBit(holds.length); step > 0; step >>= 1) {
      first += first + step <= holds.length && moments[first + step].time <= from ? step : 0;
    }
    int end = first;
    while (end < holds.length && moments[end + 1].time <= to) {
      end++;
    }
    int firstLot = moments[first].nextLot;
    int endLot = firstLot;
    while (endLot < lots.length && state.arrival[(int) lots[endLot]] < to) {
      endLot++;
    }
    System.arraycopy(lots, firstLot, unsorted, 0, endLot - firstLot);
    System.arraycopy(holds, first, unsorted, lots.length, end - first);
    sort(lots, firstLot, endLot, state.arrival);
    sort(holds, first, end, state.departure);
    nextLot = firstLot;
    direct = moments[first].direct;
    balance = moments[first].balance;
    lack = moments[first].lackBefore;
    waiting.load(moments[first].waiting);
    int k = first;
    while (k < holds.length
        && (k <= end || !waiting.matches(moments[k].horizon, moments[k].waiting))) {
      fill(holds[k++]);
    }
    waiting.clear();
    System.arraycopy(unsorted, 0, lots, firstLot, endLot - firstLot);
    System.arraycopy(unsorted, lots.length, holds, first, end - first);
    state.work += 3 + (nextLot - firstLot) / 3;
    lack = Math.max(lack, moments[k].lackAfter);
    return direct + moments[holds.length].direct - moments[k].direct;
  }

  /** Few trucks have moved since the last time, so insertion takes about one pass. */
  private static void sort(long[] entries, int from, int to, int[] time) {
    for (int k = from + 1; k < to; k++) {
      long entry = entries[k];
      int place = k;
      for (; place > from && time[(int) entries[place - 1]] > time[(int) entry]; place--) {
        entries[place] = entries[place - 1];
      }
      entries[place] = entry;
    }
  }
}
