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

  /** An order to one builder, so neither copied nor compared. */
  private boolean maxStayCleared;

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

  void clearMaxStay() {
    maxStay = OptionalInt.empty();
    maxStayCleared = true;
  }

  /** Returns a truck with the site's longest stay, if it has none of its own. */
  Truck limited(Truck truck) {
    if (truck.ownMaxStay().isPresent()) {
      return truck;
    }
    // A value out of range is the site's fault, and is not repeated for each truck.
    int longest = maxStay.orElse(0);
    if (longest >= 1 && longest <= Limits.MAX_PERIODS) {
      return truck.toBuilder().maxStayOfTheDay(Math.max(longest, truck.minStay())).build();
    }
    if (truck.maxStay().isEmpty()) {
      return truck;
    }
    // The truck brings a limit from another day. It loses that only if the caller asked for it.
    return maxStayCleared || maxStay.isPresent()
        ? truck.toBuilder().clearMaxStay().build()
        : truck.toBuilder().maxStay(truck.maxStay().getAsInt()).build();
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
