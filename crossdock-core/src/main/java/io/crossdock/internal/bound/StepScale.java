package io.crossdock.internal.bound;

import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Worth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The sizes by which a {@link PriceAscent} steps. They have to suit the prices that the best plans
 * pay, which may or may not include a huge one, so a day has one scale for each tier of its prices.
 *
 * @param period about what one period of one truck's slot is worth
 * @param pallet about what one pallet is worth
 * @param lot the pallets that one truck typically brings for one destination
 */
record StepScale(double period, double pallet, double lot) {
  /** A price that is this many times the next lower one begins a new tier. */
  private static final double TIER_GAP = 100;

  /** In such a tier a pallet is worth this share of that price, however few trucks have it. */
  private static final double LEAST_SHARE = 0.1;

  /** Returns a day's scales, the lowest first. Most days have just one. */
  static List<StepScale> of(Day day) {
    double lot = Worth.of(day).lot();
    NavigableSet<Double> prices = prices(day);
    List<StepScale> scales = new ArrayList<>();
    double least = 0;
    for (double price : prices) {
      Double next = prices.higher(price);
      if (next == null || next >= TIER_GAP * price) {
        scales.add(upTo(day, price, least, lot));
        least = next == null ? 0 : LEAST_SHARE * next;
      }
    }
    return scales.isEmpty() ? List.of(new StepScale(1, 1 / lot, lot)) : scales;
  }

  private static NavigableSet<Double> prices(Day day) {
    Weights weights = day.weights();
    NavigableSet<Double> prices = new TreeSet<>();
    prices.addAll(
        List.of(
            weights.storage(),
            weights.leftBehind(),
            weights.overdue(),
            weights.shortLoad().orElse(0)));
    for (Truck truck : day.instance().trucks()) {
      prices.add(weights.of(truck) * truck.earlyCost());
      prices.add(weights.of(truck) * truck.lateCost());
      prices.add(truck.stayCost());
      prices.add(truck.skipCost().orElse(0));
    }
    return prices.tailSet(0.0, false);
  }

  private static StepScale upTo(Day day, double cap, double leastPallet, double lot) {
    Weights weights = day.weights();
    double penalty = 0;
    for (Truck truck : day.instance().trucks()) {
      double early = Math.min(cap, weights.of(truck) * truck.earlyCost());
      double late = Math.min(cap, weights.of(truck) * truck.lateCost());
      penalty += ((early + late) / 2 + Math.min(cap, truck.stayCost())) / day.truckCount();
    }
    double pallet = Math.max(leastPallet, Math.min(cap, weights.storage()));
    double worth = Math.max(penalty, pallet * lot / 3);
    double period = worth > 0 ? worth : cap;
    return new StepScale(period, Math.max(pallet, period / lot), lot);
  }
}
