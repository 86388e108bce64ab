package io.crossdock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a day holds beside its trucks and doors. A builder changes its own; an instance keeps a copy
 * that nothing changes.
 */
final class DayFields {
  int periods;
  @Nullable SiteClock clock;
  OptionalInt pairLimit = OptionalInt.empty();
  OptionalInt doorRate = OptionalInt.empty();
  @Nullable PerPeriod moveCapacity;
  OptionalInt storageCapacity = OptionalInt.empty();
  int changeover;
  OptionalInt maxStay = OptionalInt.empty();
  final Map<String, Integer> initialStock = new LinkedHashMap<>();
  final List<Shipment> stock = new ArrayList<>();
  PenaltyRule penalty = PenaltyRule.DEVIATION;
  Weights weights = Weights.builder().build();

  DayFields copy() {
    DayFields copy = new DayFields();
    copy.periods = periods;
    copy.clock = clock;
    copy.pairLimit = pairLimit;
    copy.doorRate = doorRate;
    copy.moveCapacity = moveCapacity;
    copy.storageCapacity = storageCapacity;
    copy.changeover = changeover;
    copy.maxStay = maxStay;
    copy.initialStock.putAll(initialStock);
    copy.stock.addAll(stock);
    copy.penalty = penalty;
    copy.weights = weights;
    return copy;
  }

  /** Returns a truck with the site's longest stay, if it has none of its own. */
  Truck limited(Truck truck) {
    // A value out of range is the site's fault, and is not repeated for each truck.
    int longest = maxStay.orElse(0);
    return longest < 1 || longest > Limits.MAX_PERIODS || truck.maxStay().isPresent()
        ? truck
        : truck.toBuilder().maxStay(Math.max(longest, truck.minStay())).build();
  }

  List<@Nullable Object> values() {
    return Arrays.asList(
        periods,
        clock,
        pairLimit,
        doorRate,
        moveCapacity,
        storageCapacity,
        changeover,
        maxStay,
        initialStock,
        stock,
        penalty,
        weights);
  }
}
