package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.FreightBalance.Surplus;
import io.crossdock.Warning.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is valid in a day or a plan, but probably not meant. Thread-safe. */
public final class Warnings {
  private static final int MOST_NAMED = 5;

  /** A stay is long if it is twice what the truck wished or needs, and this much more. */
  private static final Duration LONG_WAIT = Duration.ofHours(2);

  private static final int LONG_WAIT_WITHOUT_CLOCK = 4;

  private final Instance day;
  private final FreightBalance freight;
  private final Map<String, Integer> supply;
  private final List<Warning> found = new ArrayList<>();

  private Warnings(Instance day) {
    this.day = day;
    freight = new FreightBalance(day);
    supply = freight.supply();
  }

  /** Returns the warnings on a day. It only counts, so it is quick enough to call before a plan. */
  public static List<Warning> about(Instance day) {
    given(day, "day");
    Warnings warnings = new Warnings(day);
    warnings.destinationsWithoutTruck();
    warnings.palletsBeyondCapacity();
    warnings.assignedBeyondCapacity();
    if (!isBookingsAlone(day)) {
      warnings.outboundWithoutPallets();
      warnings.inboundWithoutPallets();
    }
    warnings.similarNames();
    warnings.noDoorRate();
    warnings.alwaysOverdue();
    warnings.positionsMissing();
    return List.copyOf(warnings.found);
  }

  /** Returns the warnings on what a plan decided. Those on its day are not repeated. */
  public static List<Warning> about(Plan plan) {
    given(plan, "plan");
    return Stream.of(longStays(plan), shortenedBookings(plan)).flatMap(List::stream).toList();
  }

  /** A day that names no destination plans only doors and times, so its trucks lack nothing. */
  private static boolean isBookingsAlone(Instance day) {
    return day.destinations().isEmpty();
  }

  /** With no pallets to move, nothing but minStay keeps a slot from shrinking to one period. */
  private static List<Warning> shortenedBookings(Plan plan) {
    Instance day = plan.instance();
    List<Visit> cut =
        plan.visits().stream()
            .filter(visit -> visit.truck().minStay() == 1 && visit.truck().pinned().isEmpty())
            .filter(visit -> visit.slot().length() < visit.truck().wish().length())
            .toList();
    if (cut.isEmpty() || !isBookingsAlone(day)) {
      return List.of();
    }
    String text =
        "bookings were shortened: "
            + some(cut, visit -> visit.truck().id() + " to " + length(visit.slot(), day))
            + "; to keep a booked length, give it as the truck's minStay";
    return List.of(
        Warning.builder(Kind.BOOKING_SHORTENED, text)
            .trucks(cut.stream().map(visit -> visit.truck().id()).toList())
            .fields(List.of("minStay"))
            .build());
  }

  private static List<Warning> longStays(Plan plan) {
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
    List<String> names = supply.keySet().stream().filter(name -> !freight.isServed(name)).toList();
    if (!names.isEmpty()) {
      String text =
          "no truck goes to "
              + some(
                  names, name -> '"' + name + "\" (" + pallets(supply.getOrDefault(name, 0)) + ")")
              + ", so that freight stays behind; add an outbound truck, or correct the name";
      found.add(Warning.builder(Kind.PALLETS_WITHOUT_TRUCK, text).destinations(names).build());
    }
  }

  private void palletsBeyondCapacity() {
    List<Surplus> over = freight.surpluses();
    if (!over.isEmpty()) {
      String text =
          "the trucks have no room for "
              + some(over, s -> pallets(s.pallets()) + " to " + quoted(s.destinations()))
              + ", so that freight stays behind; add an outbound truck if it must leave today";
      List<String> names = over.stream().flatMap(s -> s.destinations().stream()).toList();
      found.add(Warning.builder(Kind.PALLETS_WITHOUT_TRUCK, text).destinations(names).build());
    }
  }

  private void assignedBeyondCapacity() {
    List<OutboundTruck> full =
        day.outbound().stream().filter(out -> freight.assignedTo(out) > out.capacity()).toList();
    if (!full.isEmpty()) {
      String text =
          "trucks are assigned more than they hold: "
              + some(
                  full,
                  out ->
                      out.id()
                          + " ("
                          + freight.assignedTo(out)
                          + " of "
                          + pallets(out.capacity())
                          + ")")
              + ", so the rest stays behind; assign some shipments to another truck, or to none";
      found.add(onTrucks(full, Kind.PALLETS_WITHOUT_TRUCK, text));
    }
  }

  private void outboundWithoutPallets() {
    List<OutboundTruck> empty =
        day.outbound().stream().filter(out -> !freight.hasPalletsFor(out)).toList();
    if (!empty.isEmpty()) {
      String text =
          "there are no pallets for "
              + some(empty, out -> stops(out) + " (" + out.id() + " leaves empty)")
              + "; correct the name, add the pallets, or cancel the truck";
      found.add(onTrucks(empty, Kind.TRUCK_WITHOUT_PALLETS, text));
    }
  }

  private static String stops(OutboundTruck truck) {
    return truck.destinations().isEmpty()
        ? "a truck with no destination"
        : quoted(truck.destinations());
  }

  private static Warning onTrucks(List<OutboundTruck> trucks, Kind kind, String text) {
    return Warning.builder(kind, text)
        .trucks(trucks.stream().map(Truck::id).toList())
        .destinations(
            trucks.stream().flatMap(out -> out.destinations().stream()).distinct().toList())
        .build();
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
            day.destinations(), name -> supply.containsKey(name) != freight.isServed(name));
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

  /** Stock that is due at the day's start is known to be late, and is not told again. */
  private void alwaysOverdue() {
    Map<String, Integer> firstDeparture = new HashMap<>();
    for (OutboundTruck truck : day.outbound()) {
      truck
          .destinations()
          .forEach(stop -> firstDeparture.merge(stop, earliestEnd(truck), Math::min));
    }
    List<String> ids = new ArrayList<>();
    for (Shipment shipment : day.stock()) {
      if (shipment.due().orElse(0) > 0 && isAlwaysOverdue(shipment, 0, firstDeparture)) {
        ids.add(shipment.id());
      }
    }
    for (InboundTruck truck : day.inbound()) {
      truck.shipments().stream()
          .filter(shipment -> isAlwaysOverdue(shipment, earliestStart(truck), firstDeparture))
          .forEach(shipment -> ids.add(shipment.id()));
    }
    if (!ids.isEmpty()) {
      String text =
          "shipments are due before any truck can leave with them: "
              + some(ids, id -> id)
              + "; check their due times, or allow their trucks to come earlier";
      found.add(
          Warning.builder(Kind.ALWAYS_OVERDUE, text).fields(List.of("due")).shipments(ids).build());
    }
  }

  private boolean isAlwaysOverdue(
      Shipment shipment, int arrives, Map<String, Integer> firstDeparture) {
    int leaves =
        shipment
            .truck()
            .flatMap(day::truck)
            .map(Warnings::earliestEnd)
            .orElse(firstDeparture.getOrDefault(shipment.destination(), 0));
    return shipment.pallets() > 0
        && shipment.due().orElse(Limits.MAX_DUE)
            < Math.min(day.periods(), Math.max(leaves, arrives + 1));
  }

  private static int earliestStart(Truck truck) {
    return truck.pinned().or(truck::allowed).map(Window::start).orElse(0);
  }

  private static int earliestEnd(Truck truck) {
    return truck.pinned().map(Window::end).orElse(earliestStart(truck) + truck.minStay());
  }

  private void positionsMissing() {
    List<String> ids =
        day.namedDoors().stream().filter(door -> door.at().isEmpty()).map(NamedDoor::id).toList();
    if (!day.hasDistances() && ids.size() < day.namedDoors().size()) {
      String text =
          "travel is not measured, since some doors have no position: "
              + some(ids, id -> id)
              + "; give every door its at";
      found.add(
          Warning.builder(Kind.POSITIONS_MISSING, text).fields(List.of("at")).values(ids).build());
    }
  }

  private static String quoted(List<String> names) {
    return some(names, name -> '"' + name + '"');
  }

  private static String pallets(int count) {
    return count + (count == 1 ? " pallet" : " pallets");
  }

  static <T> String some(List<T> items, Function<T, String> words) {
    return items.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }
}
