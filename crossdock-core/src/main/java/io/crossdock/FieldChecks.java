package io.crossdock;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges an instance's single values for its validators, and collects their faults. */
final class FieldChecks {
  final List<String> faults = new ArrayList<>();
  final boolean horizonKnown;
  private final int periods;

  FieldChecks(int periods) {
    this.periods = periods;
    horizonKnown = whole("periods", periods, 1, Limits.MAX_PERIODS);
  }

  void add(String fault) {
    faults.add(fault);
  }

  void total(String what, long count, int max) {
    if (count > max) {
      add("the day has " + count + " " + what + ", over the limit of " + max + "; split the day");
    }
  }

  /** Checks a window that must begin within the day. */
  void window(String field, Window window, boolean mustFit) {
    if (window.start() >= 0
        && window.end() > window.start()
        && horizonKnown
        && (mustFit ? window.end() - 1 : window.start()) >= periods) {
      add(field + " is " + window + ", beyond the " + periods + " periods; move it or add periods");
    } else {
      window(field, window);
    }
  }

  void window(String field, Window window) {
    String is = field + " is " + window;
    if (window.end() <= window.start()) {
      add(is + ", which is reversed or holds no whole period; end it after it starts");
    } else if (window.start() < 0) {
      add(is + "; start it at period 0 or later");
    } else if (window.end() > 2 * Limits.MAX_PERIODS) {
      add(is + "; end it by period " + 2 * Limits.MAX_PERIODS);
    }
  }

  void perPeriod(String field, PerPeriod counts, int max) {
    List<Integer> values = counts.values();
    if (!counts.isConstant() && horizonKnown && values.size() != periods) {
      add(
          field
              + " lists "
              + values.size()
              + " values; give one number, or one for each of the "
              + periods
              + " periods");
    }
    for (int h = 0; h < values.size(); h++) {
      whole(counts.isConstant() ? field : field + "[" + h + "]", values.get(h), 0, max);
    }
  }

  void byDestination(String field, Map<String, Integer> pallets) {
    for (Map.Entry<String, Integer> lot : pallets.entrySet()) {
      name(field + ": a destination", lot.getKey());
      pallets(field + " for " + shorten(lot.getKey()), lot.getValue());
    }
  }

  void name(String field, String name) {
    if (name.isBlank() || name.length() > Limits.MAX_NAME_LENGTH) {
      add(
          field
              + " is \""
              + shorten(name)
              + "\"; give a name of 1 to "
              + Limits.MAX_NAME_LENGTH
              + " characters that is not blank");
    }
  }

  void names(String field, List<String> names) {
    if (!length(field, names)) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      name(field + ": an entry", name);
      if (!seen.add(name)) {
        add(field + " lists " + shorten(name) + " twice; keep one");
      }
    }
  }

  boolean length(String field, List<?> entries) {
    boolean fits = entries.size() <= Limits.MAX_LIST_LENGTH;
    if (!fits) {
      add(field + " has " + entries.size() + " entries; give at most " + Limits.MAX_LIST_LENGTH);
    }
    return fits;
  }

  static String shorten(String name) {
    return name.length() > Limits.MAX_NAME_LENGTH ? name.substring(0, 40) + "..." : name;
  }

  boolean pallets(String field, int value) {
    return whole(field, value, 0, Limits.MAX_PALLETS);
  }

  boolean whole(String field, int value, int min, int max) {
    if (value < min || value > max) {
      add(field + " is " + value + "; give a whole number from " + min + " to " + max);
      return false;
    }
    return true;
  }

  void price(String field, double value) {
    number(field, value, 0, Limits.MAX_WEIGHT);
  }

  void number(String field, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      add(
          field
              + " is "
              + value
              + "; give a finite number from "
              + (long) min
              + " to "
              + (long) max);
    }
  }
}
