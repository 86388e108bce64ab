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
    copy.initialStock.putAll(initialStock);
    copy.stock.addAll(stock);
    copy.penalty = penalty;
    copy.weights = weights;
    return copy;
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
        initialStock,
        stock,
        penalty,
        weights);
  }
}
