package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.SlotRange;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private final Offers offers;
  private final Load load;
  private final @Nullable Packing packing;
  private final double storage;

  private final int[] lots;
  private final int[] size;
  private final int[] fee;

  /** By lot: its row of the offers, and the periods in which it has a price. */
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

  /** By lot, the pallets of the chosen slot, where there are fees. */
  private final int[] packed;

  private int from;
  private int to;

  HoldChoice(Multipliers layout, Stay stay, Offers offers, int truck) {
    this.offers = offers;
    this.layout = layout;
    this.stay = stay;
    this.truck = truck;
    Day day = layout.day;
    storage = day.weights().storage();
    lots = layout.offered[truck];
    fee = layout.fee[truck];
    size = IntStream.of(lots).map(lot -> day.lot(lot).pallets()).toArray();
    row = IntStream.range(0, lots.length).map(k -> offers.row(truck, k)).toArray();
    first = IntStream.of(lots).map(layout::firstOf).toArray();
    end = IntStream.of(lots).map(layout::endOf).toArray();
    inStock = (int) IntStream.of(lots).filter(lot -> day.lot(lot).inStock()).count();
    premium = new double[lots.length];
    packed = new int[lots.length];
    trip = layout.leastTravel;
    margins =
        new double[1 + layout.range[truck].lastDeparture() - layout.range[truck].firstDeparture()];
    int wanted = day.cargo().wanted(truck);
    int most = day.cargo().most(truck);
    double shortPrice = day.weights().shortLoad().orElse(NEVER);
    load = new Load(size, wanted, most, shortPrice);
    packing = layout.hasFees ? new Packing(lots.length, wanted, most, shortPrice) : null;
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

  /** Returns the least cost of coming, among the last choice and the departures on a lattice. */
  double choose(double[] x, Lattice lattice) {
    SlotRange range = layout.range[truck];
    if (lattice.turn() % lattice.step() == 0) {
      store(range.lastDeparture(), range.firstDeparture(), widestMargin);
      for (int h = range.firstArrival(); h < range.lastDeparture(); h++) {
        meet(h, stay.ratePrice[h]);
      }
      least = load.cost(NEVER);
      widestMargin = load.margin();
    }
    offer(from, to, chosenMargin);
    double best = consider(x, from, to, NEVER);
    int before = to;
    for (int f = range.firstDeparture(); f <= range.lastDeparture(); f++) {
      int b = Math.min(range.lastArrival(), f - range.minStay());
      if (!lattice.has(f, before) || stay.leastArrival[b] + stay.departure[f] + least >= best) {
        continue;
      }
      int at = f - range.firstDeparture();
      offer(b, f, margins[at]);
      best = consider(x, b, f, best);
      margins[at] = load.margin();
      int earliest = Math.max(range.firstArrival(), f - range.maxStay());
      int start = b;
      for (b--; b >= earliest && stay.leastArrival[b] + stay.departure[f] + least < best; b--) {
        if (lattice.hasOther(b, from)) {
          if (stay.firstPrice[start] > 0) {
            meet(start, stay.handling(start, b, f));
          }
          start = b;
          meet(b, stay.handling(b, b, f));
          best = consider(x, b, f, best);
        }
      }
    }
    stay.work += load.work();
    return best;
  }

  /** Chooses the slot that is on offer if it beats a cost. Returns the lower cost. */
  private double consider(double[] x, int start, int stop, double best) {
    double slot = stay.cost(start, stop);
    double cost = slot + load.cost(best - slot);
    if (cost < best && packing != null) {
      boolean known = best < NEVER && start == from && stop == to;
      cost = known ? best : slot + pack(x, packing, start, stop, best - cost);
      if (cost < best) {
        packing.read(packed);
      }
    }
    if (cost < best) {
      chosenMargin = load.margin();
      from = start;
      to = stop;
    }
    return Math.min(cost, best);
  }

  /** Prices each lot for a slot. */
  private void offer(int start, int stop, double margin) {
    store(stop, stop, margin);
    for (int h = start; h < stop; h++) {
      meet(h, stay.handling(h, start, stop));
    }
  }

  /** Prices each lot as from storage before a period, with the premiums of some departure. */
  private void store(int stop, int leaves, double margin) {
    boolean works = stop > layout.first[truck];
    for (int k = 0; k < lots.length; k++) {
      premium[k] = layout.prices.overdue(lots[k], leaves) + (k < inStock ? 0 : trip);
      int last = Math.min(stop - 2, end[k] - 1);
      load.price[k] =
          premium[k]
              + (k < inStock
                  ? (works ? offers.each[row[k]] : NEVER)
                  : last < first[k] ? NEVER : storage + offers.cheapest[row[k] + last]);
    }
    load.reset(margin);
    stay.work += 2L * lots.length;
  }

  private void meet(int period, double handling) {
    int at = period - layout.first[truck];
    if (at >= 0) {
      for (int k = firstAboard[at]; k < endAboard[at]; k++) {
        if (period < end[k]) {
          load.lower(k, offers.each[row[k] + period] + handling + premium[k]);
        }
      }
      stay.work += 2 + endAboard[at] - firstAboard[at];
    }
  }

  /**
   * Packs the slot that is on offer, whose {@link Load} is solved, and returns the cost. It leaves
   * out the lots of which one pallet would add {@code tooMuch} to that.
   */
  private double pack(double[] x, Packing into, int start, int stop, double tooMuch) {
    into.clear();
    for (int k = 0; k < lots.length; k++) {
      if (load.price[k] - load.margin() < tooMuch) {
        into.open(size[k]);
        if (k < inStock) {
          into.offer(0, load.price[k]);
        }
        double cheapestFree = NEVER;
        for (int h = first[k]; k >= inStock && h < Math.min(end[k], stop); h++) {
          double each = price(x, k, h, start, stop) + premium[k];
          if (each < cheapestFree) {
            into.offer(x[fee[k] + h], each);
            cheapestFree = x[fee[k] + h] == 0 ? each : cheapestFree;
          }
        }
        stay.work += into.add(k) + 4L * (end[k] - first[k]);
      }
    }
    return into.cost();
  }

  /** Returns the price of a pallet that is unloaded in a period, without fee and premium. */
  private double price(double[] x, int k, int period, int start, int stop) {
    return x[layout.pallet[lots[k]] + period]
        + (goesDirect(period, start, stop) ? stay.handling(period, start, stop) : storage);
  }

  private boolean goesDirect(int period, int start, int stop) {
    return period >= start && (period == stop - 1 || stay.handling(period, start, stop) <= storage);
  }

  /** Adds the last choice to a subgradient. */
  void take(double[] x, double[] excess) {
    stay.take(from, to, excess);
    int[] bought = packed;
    if (packing == null) {
      offer(from, to, chosenMargin);
      bought = load.bought();
    }
    for (int k = 0; k < lots.length; k++) {
      if (bought[k] > 0) {
        int period = k < inStock ? first[k] : cheapestPeriod(x, k, bought[k]);
        excess[layout.pallet[lots[k]] + period] += bought[k];
        if (fee[k] != Multipliers.FREE) {
          excess[fee[k] + period]++;
        }
        if (k >= inStock && goesDirect(period, from, to)) {
          stay.handle(period, from, to, bought[k], excess);
        }
      }
    }
  }

  private int cheapestPeriod(double[] x, int k, int pallets) {
    int best = first[k];
    double lowest = NEVER;
    for (int h = first[k]; h < Math.min(end[k], to); h++) {
      double cost =
          pallets * price(x, k, h, from, to) + (fee[k] == Multipliers.FREE ? 0 : x[fee[k] + h]);
      if (cost < lowest) {
        lowest = cost;
        best = h;
      }
    }
    return best;
  }
}
