package io.crossdock.internal.rules;

import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import java.util.Arrays;

/**
 * The scale of a day's prices, by which engines set their temperatures and steps. Each is positive.
 *
 * @param period about what one period of one truck's slot is worth
 * @param pallet about what one pallet is worth
 * @param finest the smallest difference between plans that a search should resolve
 * @param lot the pallets that one truck typically brings for one destination
 */
public record Worth(double period, double pallet, double finest, double lot) {
  /** Estimates a day's scale. */
  public static Worth of(Day day) {
    Weights weights = day.weights();
    double penalty = 0;
    for (Truck truck : day.instance().trucks()) {
      penalty +=
          (weights.of(truck) * (truck.earlyCost() + truck.lateCost()) / 2 + truck.stayCost())
              / day.truckCount();
    }
    double lotSize = typicalLot(day);
    double worth = Math.max(penalty, Math.max(weights.storage(), weights.peak() / 4) * lotSize / 3);
    double period = worth > 0 ? worth : weights.leftBehind() > 0 ? weights.leftBehind() : 1;
    double finest = period / 2;
    for (double price : new double[] {penalty, weights.storage() * Math.max(1, lotSize / 6)}) {
      finest = price > 0 ? Math.min(finest, price) : finest;
    }
    return new Worth(
        period,
        Math.max(weights.storage(), period / lotSize),
        Math.max(finest, period / 1000),
        lotSize);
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
