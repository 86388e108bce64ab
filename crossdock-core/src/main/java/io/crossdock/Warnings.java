package io.crossdock;

import io.crossdock.Warning.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds what is valid in a day or a plan, but probably not meant. Thread-safe. */
public final class Warnings {
  private static final int MOST_NAMED = 5;

  /** A stay is long if it is twice what the truck wished or needs, and this much more. */
  private static final Duration LONG_WAIT = Duration.ofHours(2);

  private static final int LONG_WAIT_WITHOUT_CLOCK = 4;

  private final Instance day;
  private final Map<String, Integer> supply = new LinkedHashMap<>();
  private final Map<String, Integer> room = new LinkedHashMap<>();
  private final List<Warning> found = new ArrayList<>();

  private Warnings(Instance day) {
    this.day = day;
    day.initialStock().forEach(this::supply);
    day.inbound().forEach(truck -> truck.load().forEach(this::supply));
    day.outbound().forEach(out -> room.merge(out.destination(), out.capacity(), Integer::sum));
  }

  private void supply(String destination, int pallets) {
    if (pallets > 0) {
      supply.merge(destination, pallets, Integer::sum);
    }
  }

  /** Returns the warnings on a day. It only counts, so it is quick enough to call before a plan. */
  public static List<Warning> about(Instance day) {
    Warnings warnings = new Warnings(day);
    warnings.destinationsWithoutTruck();
    warnings.palletsBeyondCapacity();
    warnings.outboundWithoutPallets();
    warnings.inboundWithoutPallets();
    warnings.similarNames();
    warnings.noDoorRate();
    return List.copyOf(warnings.found);
  }

  /** Returns the warnings on what a plan decided. Those on its day are not repeated. */
  public static List<Warning> about(Plan plan) {
    Instance day = plan.instance();
    List<Visit> held = plan.visits().stream().filter(visit -> isLong(visit, day)).toList();
    if (held.isEmpty()) {
      return List.of();
    }
    String text =
        "trucks stay far longer than they wished: "
            + some(held, visit -> visit.truck().id() + " for " + length(visit.slot(), day))
            + "; if they wait to keep pallets out of storage, set maxStay, or raise"
            + " weights.inbound and weights.outbound against weights.storage";
    return List.of(
        Warning.builder(Kind.LONG_STAY, text)
            .trucks(held.stream().map(visit -> visit.truck().id()).toList())
            .fields(List.of("maxStay", "weights"))
            .build());
  }

  private static boolean isLong(Visit visit, Instance day) {
    Truck truck = visit.truck();
    int rate = day.doorRate().orElse(Limits.MAX_PALLETS);
    int work = (visit.pallets() + rate - 1) / rate;
    int expected = Math.max(truck.wish().length(), Math.max(truck.minStay(), work));
    int wait = day.clock().map(c -> c.periodsFor(LONG_WAIT)).orElse(LONG_WAIT_WITHOUT_CLOCK);
    return truck.pinned().isEmpty() && visit.slot().length() >= expected + Math.max(expected, wait);
  }

  private static String length(Window slot, Instance day) {
    return day.clock()
        .map(clock -> clock.periodLength().multipliedBy(slot.length()))
        .map(stay -> stay.toHours() + " h " + stay.toMinutesPart() + " min")
        .orElse(slot.length() + " periods");
  }

  private void destinationsWithoutTruck() {
    List<String> names = supply.keySet().stream().filter(name -> !room.containsKey(name)).toList();
    if (!names.isEmpty()) {
      String text =
          "no truck goes to "
              + some(names, name -> '"' + name + "\" (" + pallets(surplus(name)) + ")")
              + ", so that freight stays behind; add an outbound truck, or correct the name";
      found.add(Warning.builder(Kind.PALLETS_WITHOUT_TRUCK, text).destinations(names).build());
    }
  }

  private void palletsBeyondCapacity() {
    List<String> names = room.keySet().stream().filter(name -> surplus(name) > 0).toList();
    if (!names.isEmpty()) {
      String text =
          "the trucks have no room for "
              + some(names, name -> pallets(surplus(name)) + " to \"" + name + '"')
              + ", so that freight stays behind; add an outbound truck if it must leave today";
      found.add(Warning.builder(Kind.PALLETS_WITHOUT_TRUCK, text).destinations(names).build());
    }
  }

  private int surplus(String destination) {
    return supply.getOrDefault(destination, 0) - room.getOrDefault(destination, 0);
  }

  private void outboundWithoutPallets() {
    List<OutboundTruck> empty =
        day.outbound().stream().filter(out -> !supply.containsKey(out.destination())).toList();
    if (!empty.isEmpty()) {
      String text =
          "there are no pallets for "
              + some(empty, out -> '"' + out.destination() + "\" (" + out.id() + " leaves empty)")
              + "; correct the name, add the pallets, or cancel the truck";
      found.add(
          Warning.builder(Kind.TRUCK_WITHOUT_PALLETS, text)
              .trucks(empty.stream().map(Truck::id).toList())
              .destinations(empty.stream().map(OutboundTruck::destination).distinct().toList())
              .build());
    }
  }

  private void inboundWithoutPallets() {
    List<String> ids =
        day.inbound().stream().filter(truck -> truck.pallets() == 0).map(Truck::id).toList();
    if (!ids.isEmpty()) {
      String text =
          "no pallets come on " + some(ids, id -> id) + "; add the load, or cancel the truck";
      found.add(Warning.builder(Kind.TRUCK_WITHOUT_PALLETS, text).trucks(ids).build());
    }
  }

  private void similarNames() {
    List<List<String>> pairs =
        SimilarNames.among(
            day.destinations(), name -> supply.containsKey(name) != room.containsKey(name));
    if (!pairs.isEmpty()) {
      String text =
          "destinations nearly match: "
              + some(pairs, pair -> '"' + pair.get(0) + "\" and \"" + pair.get(1) + '"')
              + "; if two are one place, spell it one way";
      List<String> names = pairs.stream().flatMap(List::stream).distinct().toList();
      found.add(Warning.builder(Kind.SIMILAR_NAMES, text).destinations(names).build());
    }
  }

  /** A site that gives every truck its stay has said how long the work takes. */
  private void noDoorRate() {
    if (day.doorRate().isEmpty()
        && day.pairLimit().isEmpty()
        && !supply.isEmpty()
        && day.trucks().stream().anyMatch(t -> t.minStay() == 1 && t.pinned().isEmpty())) {
      String text =
          "there is no doorRate, so a full truck may be planned for a single period;"
              + " set it to the pallets that one door handles in a period";
      found.add(Warning.builder(Kind.NO_DOOR_RATE, text).fields(List.of("doorRate")).build());
    }
  }

  private static String pallets(int count) {
    return count + (count == 1 ? " pallet" : " pallets");
  }

  private static <T> String some(List<T> items, Function<T, String> words) {
    return items.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }
}
