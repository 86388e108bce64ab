package io.crossdock.generate;

import io.crossdock.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of a generator's parameters, so that all are reported at once. */
final class Parameters {
  private final List<String> faults = new ArrayList<>();

  boolean inRange(String name, int value, int min, int max) {
    return require(
        min <= value && value <= max,
        name + " is " + value + "; give a whole number from " + min + " to " + max);
  }

  boolean require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
    return holds;
  }

  void throwIfFaulty() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }
}
