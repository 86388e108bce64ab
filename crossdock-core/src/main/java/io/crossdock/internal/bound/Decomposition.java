package io.crossdock.internal.bound;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound in which every truck plans for itself. Inbound trucks sell their pallets at a
 * price for each lot and period of unloading, and outbound trucks and the storage buy them. Doors
 * are rented by the period, and each truck's rate has a price too. In a real plan all that is sold
 * is bought, so at any prices the trucks' cheapest choices add up to a lower bound.
 *
 * <p>Unlike in the {@link Relaxation}, each part of a truck has to find its own load. Limits on the
 * whole site and on the pallets at a door are left out. For one thread.
 */
final class Decomposition {
  final Multipliers layout;

  private final Day day;
  private final Stay stay;
  private final @Nullable InboundChoice[] sellers;
  private final @Nullable HoldChoice[] buyers;
  private final Offers offers;

  Decomposition(Day given, boolean withFees) {
    layout = new Multipliers(given, withFees);
    day = layout.day;
    stay = new Stay(layout);
    offers = new Offers(layout);
    sellers = new InboundChoice[day.truckCount()];
    buyers = new HoldChoice[day.truckCount()];
    int[][] fees = layout.feesByEarner();
    for (int t = 0; t < day.truckCount(); t++) {
      if (layout.canCome(t) && day.isInbound(t)) {
        sellers[t] = new InboundChoice(layout, stay, t, fees[t]);
      } else if (layout.canCome(t)) {
        buyers[t] = new HoldChoice(layout, stay, offers, t);
      }
    }
  }

  /**
   * Returns the sum of all choices, and fills {@code excess} with what they ask for beyond what
   * they offer, which is a subgradient. The sum is a bound if the lattice has every period.
   */
  double evaluate(double[] x, Lattice lattice, double[] excess) {
    Arrays.fill(excess, 0);
    stay.price(x);
    offers.price(x);
    double sum = layout.prices.past() + layout.prices.peak(0) + doors(x, excess);
    for (int lot = 0; lot < day.lotCount(); lot++) {
      sum += storage(lot, x, excess);
    }
    for (int t = 0; t < day.truckCount(); t++) {
      double skipped = day.maySkip(t) ? layout.prices.slot(t, 0, 0) : Double.POSITIVE_INFINITY;
      InboundChoice seller = sellers[t];
      HoldChoice buyer = buyers[t];
      if (layout.canCome(t)) {
        stay.of(t, x);
      }
      double cost =
          seller != null
              ? seller.choose(x, lattice)
              : buyer != null ? buyer.choose(x, lattice) : skipped;
      if (cost < skipped && seller != null) {
        seller.take(x, excess);
      } else if (cost < skipped && buyer != null) {
        buyer.take(x, excess);
      }
      sum += Math.min(cost, skipped);
    }
    return sum;
  }

  /** Returns the prices looked at since the last call. */
  long work() {
    long done = stay.work + 4L * layout.size;
    stay.work = 0;
    return done;
  }

  private double doors(double[] x, double[] excess) {
    double sum = 0;
    for (int k = 0; k < layout.door.length; k++) {
      Limit limit = layout.rules.limits().get(k);
      for (int c = 0; c < layout.door[k].length; c++) {
        for (int h = 0; h < day.periods(); h++) {
          int open = h < day.now() ? day.truckCount() : limit.capacity(c, h);
          sum -= open * x[layout.door[k][c] + h];
          excess[layout.door[k][c] + h] -= open;
        }
      }
    }
    return sum;
  }

  /** The storage sells what is in stock, and buys a lot to leave it behind if that pays. */
  private double storage(int lot, double[] x, double[] excess) {
    int row = layout.pallet[lot];
    int best = layout.firstOf(lot);
    int end = layout.endOf(lot);
    if (best == end) {
      return 0;
    }
    for (int h = best; h < end; h++) {
      best = x[row + h] < x[row + best] ? h : best;
    }
    int size = day.lot(lot).pallets();
    double kept =
        x[row + best]
            + layout.prices.plain(lot, Day.NONE, false)
            + layout.prices.overdue(lot, day.periods());
    boolean inStock = day.lot(lot).inStock();
    excess[row + best] += (kept < 0 ? size : 0) - (inStock ? size : 0);
    return size * (Math.min(0, kept) - (inStock ? x[row] : 0));
  }
}
