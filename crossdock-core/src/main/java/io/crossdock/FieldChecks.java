package io.crossdock;

import io.crossdock.Fault.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Judges single values for the validators, and collects their faults. A label is a field's name,
 * perhaps followed by words that say which part of it is meant: "load for Lyon".
 */
final class FieldChecks {
  private static final Pattern AFTER_FIELD = Pattern.compile("(?s)[ :'].*");

  final boolean horizonKnown;
  private final List<Fault> faults;
  private final int periods;

  /** The truck, shipment or door being checked. Its sentence begins those of its faults. */
  private final Subject subject;

  private record Subject(
      String words, @Nullable String truck, @Nullable String shipment, @Nullable String door) {}

  FieldChecks(int periods) {
    this.periods = periods;
    faults = new ArrayList<>();
    subject = new Subject("", null, null, null);
    horizonKnown = whole("periods", periods, 1, Limits.MAX_PERIODS);
  }

  private FieldChecks(FieldChecks outer, Subject subject) {
    this.subject = subject;
    periods = outer.periods;
    faults = outer.faults;
    horizonKnown = outer.horizonKnown;
  }

  /** Returns checks for values that have no periods. */
  static FieldChecks timeless() {
    return new FieldChecks(1);
  }

  FieldChecks ofTruck(String id) {
    return new FieldChecks(this, new Subject("truck " + shorten(id) + ": ", id, null, null));
  }

  FieldChecks ofDoor(String id) {
    return new FieldChecks(this, new Subject("door " + shorten(id) + ": ", null, null, id));
  }

  FieldChecks ofStock() {
    return new FieldChecks(this, new Subject("stock: ", null, null, null));
  }

  FieldChecks ofShipment(String id) {
    String words = subject.words + "shipment " + shorten(id) + ": ";
    return new FieldChecks(this, new Subject(words, subject.truck, id, null));
  }

  /** Records the sentence that {@code rest} continues after the label. */
  void add(Kind kind, String label, String rest) {
    record(kind, label, null, label + " " + rest);
  }

  /** Records the sentence that {@code rest} continues after "label is value". */
  void refuse(Kind kind, String label, Object value, String rest) {
    record(kind, label, value, label + " is " + value + rest);
  }

  /** Records the sentence that {@code rest} continues after "label lists entry". */
  void refuseEntry(Kind kind, String label, String entry, String rest) {
    record(kind, label, shorten(entry), label + " lists " + shorten(entry) + rest);
  }

  private void record(Kind kind, @Nullable String label, @Nullable Object value, String sentence) {
    faults.add(
        Fault.builder(kind, subject.words + sentence)
            .truck(subject.truck)
            .shipment(subject.shipment)
            .door(subject.door)
            .field(label == null ? null : AFTER_FIELD.matcher(label).replaceFirst(""))
            .value(value == null ? null : value.toString())
            .build());
  }

  /** Throws if there is any fault. */
  void conclude() {
    if (!faults.isEmpty()) {
      throw InvalidInputException.of(faults);
    }
  }

  void total(String what, long count, int max) {
    if (count > max) {
      String over = ", over the limit of " + max + "; split the day";
      record(Kind.TOO_LARGE, null, count, "the day has " + count + " " + what + over);
    }
  }

  /** Checks a window that must begin within the day. */
  void window(String label, Window window, boolean mustFit) {
    if (window.start() >= 0
        && window.end() > window.start()
        && horizonKnown
        && (mustFit ? window.end() - 1 : window.start()) >= periods) {
      bad(label, window, ", beyond the " + periods + " periods; move it or add periods");
    } else {
      window(label, window);
    }
  }

  void window(String label, Window window) {
    if (window.start() == 0 && window.end() < 0) {
      // This is what a clock makes of times that lie wholly before the day.
      bad(
          label,
          window,
          ", which ends before the day starts; check its date, or start the day earlier");
    } else if (window.end() <= window.start()) {
      bad(label, window, ", which is reversed or holds no whole period; end it after it starts");
    } else if (window.start() < 0) {
      bad(label, window, "; start it at period 0 or later");
    } else if (window.end() > 2 * Limits.MAX_PERIODS) {
      bad(label, window, "; end it by period " + 2 * Limits.MAX_PERIODS);
    }
  }

  void perPeriod(String label, PerPeriod counts, int max) {
    List<Integer> values = counts.values();
    if (!counts.isConstant() && horizonKnown && values.size() != periods) {
      add(
          Kind.BAD_VALUE,
          label,
          ("lists " + values.size() + " values; ")
              + ("give one number, or one for each of the " + periods + " periods"));
    }
    for (int h = 0; h < values.size(); h++) {
      whole(counts.isConstant() ? label : label + "[" + h + "]", values.get(h), 0, max);
    }
  }

  void byDestination(String label, Map<String, Integer> pallets) {
    for (Map.Entry<String, Integer> lot : pallets.entrySet()) {
      name(label + ": a destination", lot.getKey());
      pallets(label + " for " + shorten(lot.getKey()), lot.getValue());
    }
  }

  /** Checks the id of a truck, a shipment or a door, as {@code owner} says. */
  void id(String owner, String id) {
    name("id", "a " + owner + "'s id", id);
  }

  void name(String label, String name) {
    name(label, label, name);
  }

  private void name(String label, String words, String name) {
    if (name.isBlank() || name.length() > Limits.MAX_NAME_LENGTH) {
      String shown = "\"" + shorten(name) + "\"";
      String remedy = "; give a name of 1 to " + Limits.MAX_NAME_LENGTH + " characters";
      record(Kind.BAD_VALUE, label, shown, words + " is " + shown + remedy + " that is not blank");
    }
  }

  void names(String label, List<String> names) {
    if (!length(label, names)) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      name(label + ": an entry", name);
      if (!seen.add(name)) {
        refuseEntry(Kind.DUPLICATE, label, name, " twice; keep one");
      }
    }
  }

  boolean length(String label, List<?> entries) {
    boolean fits = entries.size() <= Limits.MAX_LIST_LENGTH;
    if (!fits) {
      add(
          Kind.TOO_LARGE,
          label,
          "has " + entries.size() + " entries; give at most " + Limits.MAX_LIST_LENGTH);
    }
    return fits;
  }

  static String shorten(String name) {
    return name.length() > Limits.MAX_NAME_LENGTH ? name.substring(0, 40) + "..." : name;
  }

  boolean pallets(String label, int value) {
    return whole(label, value, 0, Limits.MAX_PALLETS);
  }

  boolean whole(String label, int value, int min, int max) {
    if (value < min || value > max) {
      bad(label, value, "; give a whole number from " + min + " to " + max);
      return false;
    }
    return true;
  }

  void price(String label, double value) {
    number(label, value, 0, Limits.MAX_WEIGHT);
  }

  void number(String label, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      bad(label, value, "; give a finite number from " + (long) min + " to " + (long) max);
    }
  }

  void bad(String label, Object value, String rest) {
    refuse(Kind.BAD_VALUE, label, value, rest);
  }
}
