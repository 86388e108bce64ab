package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * An outbound truck by itself: it takes the slot in which its load is cheapest, counting what the
 * slot costs. It buys at most the whole of each lot: direct at the price of a period of its slot,
 * or through storage at that of an earlier one.
 */
final class HoldChoice {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Multipliers layout;
  private final Stay stay;
  private final int truck;
  private final Load load;
  private final double storage;

  /** The lots that it may take, those in stock first and then by their first period. */
  private final int[] lots;

  private final int[] row;
  private final int[] first;
  private final int[] end;
  private final int inStock;

  /** By lot, what a pallet pays for travel and for being overdue at the departure in hand. */
  private final double[] premium;

  /**
   * By period from the first of work, the lots from and before which any could be aboard a truck.
   */
  private final int[] firstAboard;

  private final int[] endAboard;

  /**
   * The price of the last pallet, as last found: for each departure, and for all periods at once.
   */
  private final double[] margins;

  private double widestMargin;
  private double chosenMargin;
  private final double trip;

  /** What no load costs less than. A quick choice makes do with an earlier value. */
  private double least;

  private int from;
  private int to;

  HoldChoice(Multipliers layout, Stay stay, int truck, int[] offered) {
    this.layout = layout;
    this.stay = stay;
    this.truck = truck;
    Day day = layout.day;
    storage = day.weights().storage();
    lots =
        IntStream.of(offered)
            .filter(lot -> layout.firstOf(lot) < Math.min(layout.endOf(lot), layout.end[truck]))
            .boxed()
            .sorted(
                Comparator.comparingInt(lot -> day.lot(lot).inStock() ? -1 : layout.firstOf(lot)))
            .mapToInt(lot -> lot)
            .toArray();
    row = IntStream.of(lots).map(lot -> layout.pallet[lot]).toArray();
    first = IntStream.of(lots).map(layout::firstOf).toArray();
    end = IntStream.of(lots).map(layout::endOf).toArray();
    inStock = (int) IntStream.of(lots).filter(lot -> day.lot(lot).inStock()).count();
    premium = new double[lots.length];
    trip = layout.prices.leastTravel();
    margins =
        new double[1 + layout.range[truck].lastDeparture() - layout.range[truck].firstDeparture()];
    load =
        new Load(
            IntStream.of(lots).map(lot -> day.lot(lot).pallets()).toArray(),
            day.cargo().wanted(truck),
            day.cargo().most(truck),
            day.weights().shortLoad().orElse(NEVER));
    firstAboard = new int[layout.end[truck] - layout.first[truck]];
    endAboard = new int[firstAboard.length];
    for (int k = 0, low = inStock, high = inStock; k < firstAboard.length; k++) {
      int h = layout.first[truck] + k;
      while (high < lots.length && first[high] <= h) {
        high++;
      }
      while (low < high && end[low] <= h) {
        low++;
      }
      firstAboard[k] = low;
      endAboard[k] = high;
    }
    to = layout.range[truck].lastDeparture();
    from = Math.max(layout.range[truck].firstArrival(), to - layout.range[truck].maxStay());
  }

  /**
   * Returns the least cost of coming, among the last choice and the departures on a lattice. {@code
   * cheapest} has the least price of each lot up to each period.
   */
  double choose(double[] x, double[] cheapest, Lattice lattice) {
    SlotRange range = layout.range[truck];
    if (lattice.turn() % lattice.step() == 0) {
      store(x, cheapest, range.lastDeparture(), range.firstDeparture(), widestMargin);
      for (int h = range.firstArrival(); h < range.lastDeparture(); h++) {
        meet(x, h, stay.ratePrice[h]);
      }
      least = load.cost(NEVER);
      widestMargin = load.margin();
    }
    offer(x, cheapest, from, to, chosenMargin);
    double best = stay.cost(from, to) + load.cost(NEVER);
    chosenMargin = load.margin();
    int before = to;
    for (int f = range.firstDeparture(); f <= range.lastDeparture(); f++) {
      int b = Math.min(range.lastArrival(), f - range.minStay());
      if (!lattice.has(f, before) || stay.leastArrival[b] + stay.departure[f] + least >= best) {
        continue;
      }
      int at = f - range.firstDeparture();
      offer(x, cheapest, b, f, margins[at]);
      best = consider(b, f, best);
      margins[at] = load.margin();
      int earliest = Math.max(range.firstArrival(), f - range.maxStay());
      int start = b;
      for (b--; b >= earliest && stay.leastArrival[b] + stay.departure[f] + least < best; b--) {
        if (lattice.hasOther(b, from)) {
          if (stay.firstPrice[start] > 0) {
            meet(x, start, stay.handling(start, b, f));
          }
          start = b;
          meet(x, b, stay.handling(b, b, f));
          best = consider(b, f, best);
        }
      }
    }
    stay.work += load.work();
    return best;
  }

  /** Chooses the slot that is on offer if it beats a cost. Returns the lower cost. */
  private double consider(int start, int stop, double best) {
    double slot = stay.cost(start, stop);
    double cost = slot + load.cost(best - slot);
    if (cost < best) {
      chosenMargin = load.margin();
      from = start;
      to = stop;
    }
    return Math.min(cost, best);
  }

  /** Prices each lot for a slot. */
  private void offer(double[] x, double[] cheapest, int start, int stop, double margin) {
    store(x, cheapest, stop, stop, margin);
    for (int h = start; h < stop; h++) {
      meet(x, h, stay.handling(h, start, stop));
    }
  }

  /** Prices each lot as from storage before a period, with the premiums of some departure. */
  private void store(double[] x, double[] cheapest, int stop, int leaves, double margin) {
    boolean works = stop > layout.first[truck];
    for (int k = 0; k < lots.length; k++) {
      premium[k] = layout.prices.overdue(lots[k], leaves) + (k < inStock ? 0 : trip);
      int last = Math.min(stop - 2, end[k] - 1);
      load.price[k] =
          premium[k]
              + (k < inStock
                  ? (works ? x[row[k]] : NEVER)
                  : last < first[k] ? NEVER : storage + cheapest[row[k] + last]);
    }
    load.reset(margin);

    stay.work += 2L * lots.length;
  }

  private void meet(double[] x, int period, double handling) {
    int at = period - layout.first[truck];
    if (at >= 0) {

      for (int k = firstAboard[at]; k < endAboard[at]; k++) {
        if (period < end[k]) {
          load.lower(k, x[row[k] + period] + handling + premium[k]);
        }
      }
      stay.work += 2 + endAboard[at] - firstAboard[at];
    }
  }

  /** Adds the last choice to a subgradient. */
  void take(double[] x, double[] cheapest, double[] excess) {
    stay.take(from, to, excess);
    offer(x, cheapest, from, to, chosenMargin);
    int[] bought = load.bought();
    for (int k = 0; k < lots.length; k++) {
      if (bought[k] > 0) {
        int best = first[k];
        boolean direct = false;
        double least = NEVER;
        for (int h = first[k]; k >= inStock && h < Math.min(end[k], to); h++) {
          double stored = h < to - 1 ? storage : NEVER;
          double straight = h >= from ? stay.handling(h, from, to) : NEVER;
          if (x[row[k] + h] + Math.min(stored, straight) < least) {
            least = x[row[k] + h] + Math.min(stored, straight);
            best = h;
            direct = straight <= stored;
          }
        }
        excess[row[k] + best] += bought[k];
        if (direct) {
          stay.handle(best, from, to, bought[k], excess);
        }
      }
    }
  }
}
