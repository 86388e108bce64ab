package io.crossdock.internal.rules;

import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * The scale of a day's prices, by which engines set their temperatures and steps. Each is positive.
 * A huge price is how a user says "never". Good plans do not pay it, so it sets no scale.
 *
 * @param period about what one period of one truck's slot is worth
 * @param pallet about what one pallet is worth
 * @param finest the smallest difference between plans that a search should resolve
 * @param lot the pallets that one truck typically brings for one destination
 * @param waiting what a truck typically pays for a period off its wish, which alone may be 0
 */
public record Worth(double period, double pallet, double finest, double lot, double waiting) {
  /** A price this many times the day's ordinary ones says "never". */
  private static final double PROHIBITIVE = 1e4;

  /** Below that, a truck's price counts as at most this many times the median. */
  private static final double OUTLYING = 20;

  /** Estimates a day's scale. */
  public static Worth of(Day day) {
    Weights weights = day.weights();
    double lotSize = typicalLot(day);
    double penalty = typicalPenalty(day);
    double storage = weights.storage();
    double ofLot = Math.max(storage, weights.peak() / 4) * lotSize / 3;
    boolean never = penalty > 0 && ofLot > PROHIBITIVE * Math.max(penalty, weights.leftBehind());
    double worth = never ? penalty : Math.max(penalty, ofLot);
    double period = worth > 0 ? worth : weights.leftBehind() > 0 ? weights.leftBehind() : 1;
    double finest = period / 2;
    for (double price : new double[] {penalty, storage * Math.max(1, lotSize / 6)}) {
      finest = price > 0 ? Math.min(finest, price) : finest;
    }
    return new Worth(
        period,
        Math.max(storage, period / lotSize),
        Math.max(finest, period / 1000),
        lotSize,
        penalty);
  }

  /** Returns the mean price of a period off a wish, plus that of a period at a door. */
  private static double typicalPenalty(Day day) {
    Weights weights = day.weights();
    double[] prices = new double[3 * day.truckCount()];
    for (int t = 0; t < day.truckCount(); t++) {
      Truck truck = day.truck(t);
      prices[3 * t] = weights.of(truck) * truck.earlyCost() / 2;
      prices[3 * t + 1] = weights.of(truck) * truck.lateCost() / 2;
      prices[3 * t + 2] = truck.stayCost();
    }
    double[] paid = Arrays.stream(prices).filter(price -> price > 0).sorted().toArray();
    if (paid.length == 0) {
      return 0;
    }
    // What a pallet can cost shows the scale of a day on which every truck says "never".
    double ofPallet = Math.max(weights.storage(), weights.leftBehind());
    double ordinary = ofPallet > 0 && day.lotCount() > 0 ? ofPallet : paid[0];
    int count = paid.length;
    while (count > 0 && paid[count - 1] > PROHIBITIVE * ordinary) {
      count--;
    }
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += Math.min(paid[k], OUTLYING * paid[count / 2]);
    }
    return sum / day.truckCount();
  }

  private static double typicalLot(Day day) {
    double pallets = 0;
    int count = 0;
    int[] lastTruck = new int[day.cargo().destinationCount()];
    Arrays.fill(lastTruck, Day.NONE);
    for (int t = 0; t < day.instance().inbound().size(); t++) {
      for (int lot : day.cargo().lotsOf(t)) {
        int destination = day.cargo().commodityOf(lot).destination();
        pallets += day.lot(lot).pallets();
        count += lastTruck[destination] == t ? 0 : 1;
        lastTruck[destination] = t;
      }
    }
    return Math.max(1, pallets / Math.max(1, count));
  }
}
