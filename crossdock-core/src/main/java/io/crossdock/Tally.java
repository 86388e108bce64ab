package io.crossdock;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Pallets counted by name, in longs so that a hostile schedule cannot overflow them. */
final class Tally {
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long total;

  /** Returns the tally under a key, which starts empty. */
  static Tally of(Map<String, Tally> tallies, String key) {
    return tallies.computeIfAbsent(key, unused -> new Tally());
  }

  long of(String name) {
    return counts.getOrDefault(name, 0L);
  }

  void add(String name, long pallets) {
    counts.merge(name, pallets, Long::sum);
    total += pallets;
  }

  long total() {
    return total;
  }

  long max() {
    long max = 0;
    for (long count : counts.values()) {
      max = Math.max(max, count);
    }
    return max;
  }

  /** Returns the names in the order first counted. */
  Set<String> names() {
    return counts.keySet();
  }

  Map<String, Long> counts() {
    return counts;
  }
}
