package io.crossdock;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds every fault of a new instance in one pass. A day with no plan is not a fault. */
final class InstanceValidator {
  private final Instance day;
  private final boolean horizonKnown;
  private final List<String> faults = new ArrayList<>();

  private InstanceValidator(Instance day) {
    this.day = day;
    horizonKnown = whole("periods", day.periods(), 1, Limits.MAX_PERIODS);
  }

  static void validate(Instance day, Set<DoorPool> poolsGiven) {
    InstanceValidator validator = new InstanceValidator(day);
    validator.site(poolsGiven);
    validator.weights();
    validator.trucks();
    validator.totals();
    if (!validator.faults.isEmpty()) {
      throw new InvalidInputException(validator.faults);
    }
  }

  private void site(Set<DoorPool> poolsGiven) {
    for (DoorPool pool : DoorPool.values()) {
      if (pool != DoorPool.FLEXIBLE && !poolsGiven.contains(pool)) {
        faults.add("doors." + pool.label() + " is missing; give the number of doors, even if 0");
      }
      perPeriod("doors." + pool.label(), day.doors(pool), Limits.MAX_DOORS);
    }
    whole("pairLimit", day.pairLimit().orElse(1), 1, Limits.MAX_PALLETS);
    whole("doorRate", day.doorRate().orElse(1), 1, Limits.MAX_PALLETS);
    pallets("storageCapacity", day.storageCapacity().orElse(0));
    if (day.moveCapacity().isPresent()) {
      perPeriod("moveCapacity", day.moveCapacity().get(), Limits.MAX_PALLETS);
    }
    byDestination("initialStock", day.initialStock());
  }

  private void weights() {
    price("weights.inbound", day.weights().inbound());
    price("weights.outbound", day.weights().outbound());
    price("weights.storage", day.weights().storage());
    price("weights.leftBehind", day.weights().leftBehind());
    price("weights.peak", day.weights().peak());
  }

  private void trucks() {
    Set<String> ids = new HashSet<>();
    for (Truck truck : day.trucks()) {
      name("a truck's id", truck.id());
      String of = "truck " + shorten(truck.id()) + ": ";
      if (!ids.add(truck.id())) {
        faults.add(of + "id is a duplicate; give each truck its own id, over both sides");
      }
      window(of + "wish", truck.wish(), false);
      if (truck.allowed().isPresent()) {
        window(of + "allowed", truck.allowed().get(), false);
      }
      if (truck.pinned().isPresent()) {
        window(of + "pinned", truck.pinned().get(), true);
      }
      whole(of + "minStay", truck.minStay(), 1, Limits.MAX_PERIODS);
      price(of + "earlyCost", truck.earlyCost());
      price(of + "lateCost", truck.lateCost());
      if (truck instanceof InboundTruck in) {
        byDestination(of + "load", in.load());
      } else if (truck instanceof OutboundTruck out) {
        name(of + "destination", out.destination());
        if (pallets(of + "capacity", out.capacity())) {
          whole(of + "minLoad", out.minLoad(), 0, out.capacity());
        }
      }
    }
  }

  private void totals() {
    long supply = 0;
    long capacity = 0;
    long entries = 0;
    for (int pallets : day.initialStock().values()) {
      supply += inRange(pallets);
    }
    for (InboundTruck truck : day.inbound()) {
      entries += truck.load().size();
      for (int pallets : truck.load().values()) {
        supply += inRange(pallets);
      }
    }
    for (OutboundTruck truck : day.outbound()) {
      capacity += inRange(truck.capacity());
    }
    total("trucks", day.trucks().size(), Limits.MAX_TRUCKS);
    total("pallets in loads and stock", supply, Limits.MAX_PALLETS);
    total("pallets of outbound capacity", capacity, Limits.MAX_PALLETS);
    total("load entries", entries, Limits.MAX_LOAD_ENTRIES);
    if (horizonKnown) {
      long rows = day.trucks().size() + entries + day.destinations().size();
      total(
          "cells (periods times trucks, load entries and destinations)",
          rows * day.periods(),
          Limits.MAX_CELLS);
    }
  }

  /** A figure out of range has its own fault, and should not raise a second one in a total. */
  private static int inRange(int pallets) {
    return pallets < 0 || pallets > Limits.MAX_PALLETS ? 0 : pallets;
  }

  private void total(String what, long count, int max) {
    if (count > max) {
      faults.add(
          "the day has " + count + " " + what + ", over the limit of " + max + "; split the day");
    }
  }

  private void window(String field, Window window, boolean mustFit) {
    String is = field + " is " + window;
    if (window.end() <= window.start()) {
      faults.add(is + ", which is reversed or holds no whole period; end it after it starts");
    } else if (window.start() < 0) {
      faults.add(is + "; start it at period 0 or later");
    } else if (horizonKnown && (mustFit ? window.end() - 1 : window.start()) >= day.periods()) {
      faults.add(is + ", beyond the " + day.periods() + " periods; move it or add periods");
    } else if (window.end() > 2 * Limits.MAX_PERIODS) {
      faults.add(is + "; end it by period " + 2 * Limits.MAX_PERIODS);
    }
  }

  private void perPeriod(String field, PerPeriod counts, int max) {
    List<Integer> values = counts.values();
    if (!counts.isConstant() && horizonKnown && values.size() != day.periods()) {
      faults.add(
          field
              + " lists "
              + values.size()
              + " values; give one number, or one for each of the "
              + day.periods()
              + " periods");
    }
    for (int h = 0; h < values.size(); h++) {
      whole(counts.isConstant() ? field : field + "[" + h + "]", values.get(h), 0, max);
    }
  }

  private void byDestination(String field, Map<String, Integer> pallets) {
    for (Map.Entry<String, Integer> lot : pallets.entrySet()) {
      name(field + ": a destination", lot.getKey());
      pallets(field + " for " + shorten(lot.getKey()), lot.getValue());
    }
  }

  private void name(String field, String name) {
    if (name.isBlank() || name.length() > Limits.MAX_NAME_LENGTH) {
      faults.add(
          field
              + " is \""
              + shorten(name)
              + "\"; give a name of 1 to "
              + Limits.MAX_NAME_LENGTH
              + " characters that is not blank");
    }
  }

  private static String shorten(String name) {
    return name.length() > Limits.MAX_NAME_LENGTH ? name.substring(0, 40) + "..." : name;
  }

  private boolean pallets(String field, int value) {
    return whole(field, value, 0, Limits.MAX_PALLETS);
  }

  private boolean whole(String field, int value, int min, int max) {
    if (value < min || value > max) {
      faults.add(field + " is " + value + "; give a whole number from " + min + " to " + max);
      return false;
    }
    return true;
  }

  private void price(String field, double value) {
    if (!(value >= 0 && value <= Limits.MAX_WEIGHT)) {
      faults.add(
          field + " is " + value + "; give a finite number from 0 to " + (long) Limits.MAX_WEIGHT);
    }
  }
}
