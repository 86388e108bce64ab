package io.crossdock.io.report;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Warning;
import io.crossdock.Warnings;
import io.crossdock.internal.text.Words;
import io.crossdock.io.report.Attention.Detail;
import io.crossdock.io.report.Attention.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds what needs attention in a plan, and puts it into words. */
final class Findings {
  private final Plan plan;
  private final Instance day;
  private final Times times;
  private final Set<String> skipped = new HashSet<>();
  private final Set<String> skippedStops = new HashSet<>();
  private final Map<String, Visit> lastTo = new HashMap<>();
  private final Map<String, Visit> lastWithRoomTo = new HashMap<>();
  private final List<Attention> found = new ArrayList<>();

  Findings(Plan plan) {
    this.plan = plan;
    day = plan.instance();
    times = new Times(day);
    for (Truck truck : plan.skipped()) {
      skipped.add(truck.id());
      if (truck instanceof OutboundTruck out) {
        skippedStops.addAll(out.destinations());
      }
    }
    for (Visit visit : plan.visits()) {
      if (visit.truck() instanceof OutboundTruck out) {
        for (String stop : out.destinations()) {
          lastTo.merge(stop, visit, Findings::later);
          if (hasRoom(visit)) {
            lastWithRoomTo.merge(stop, visit, Findings::later);
          }
        }
      }
    }
  }

  /** Tells whether an outbound truck that could hold pallets leaves with none. */
  static boolean leavesEmpty(Visit visit) {
    return visit.pallets() == 0 && hasRoom(visit);
  }

  List<Attention> all() {
    List<Batch> left =
        Batch.of(plan.leftBehind(), r -> List.of(r.destination(), r.from(), assigned(r)));
    left.sort(comparingLong(batch -> -batch.pallets()));
    add(Kind.LEFT_BEHIND, pallets(left) + " left behind", left, this::leftBehind);

    List<Batch> overdue =
        Batch.of(plan.overdue(), r -> List.of(r.destination(), r.to(), plan.overdueBy(r)));
    overdue.sort(comparingLong(batch -> -batch.pallets() * plan.overdueBy(batch.first())));
    add(Kind.OVERDUE, pallets(overdue) + " overdue", overdue, this::overdue);

    List<Visit> empty = plan.visits().stream().filter(Findings::leavesEmpty).toList();
    add(Kind.EMPTY, leave(empty) + " empty", empty, this::empty);

    List<Visit> light =
        plan.shortLoads().stream()
            .filter(visit -> visit.pallets() > 0)
            .sorted(comparingInt(visit -> -visit.shortBy()))
            .toList();
    add(Kind.SHORT, leave(light) + " short", light, this::shortLoad);

    List<Truck> absent = plan.skipped();
    add(Kind.SKIPPED, Numbers.count(absent.size(), "truck") + " skipped", absent, this::skipped);

    List<Visit> held =
        Warnings.about(plan).stream()
            .filter(warning -> warning.kind() == Warning.Kind.LONG_STAY)
            .flatMap(warning -> warning.trucks().stream())
            .map(plan::visit)
            .sorted(comparingInt(visit -> -visit.slot().length()))
            .toList();
    add(Kind.LONG_STAY, Numbers.count(held.size(), "very long stay"), held, this::longStay);
    return List.copyOf(found);
  }

  private <T> void add(Kind kind, String headline, List<T> cases, Function<T, Detail> words) {
    if (!cases.isEmpty()) {
      found.add(new Attention(kind, headline, cases.stream().map(words).toList()));
    }
  }

  private Detail leftBehind(Batch batch) {
    Route route = batch.first();
    String source = route.from().isPresent() ? " from " : " in stock";
    return new Detail(what(batch) + source, route.from().orElse(null), ": " + whyLeft(batch));
  }

  /** Says what stands between the pallets and the last truck that could take them. */
  private String whyLeft(Batch batch) {
    Route route = batch.first();
    String own = assigned(route).orElse(null);
    if (own != null && skipped.contains(own)) {
      return "their truck, " + own + ", is skipped";
    }
    Visit last = own == null ? lastTo.get(route.destination()) : plan.visit(own);
    if (last == null) {
      return skippedStops.contains(route.destination())
          ? "every truck that goes there is skipped"
          : "no truck goes there";
    }
    Visit roomy = own == null ? lastWithRoomTo.getOrDefault(route.destination(), last) : last;
    String name = roomy.truck().id();
    if (!hasRoom(roomy)) {
      return own == null
          ? "every truck that goes there is full"
          : "their truck, " + own + ", is full";
    }
    int comes = route.from().map(truck -> plan.visit(truck).slot().start()).orElse(0);
    String leaves = " leaves " + times.at(roomy.slot().end());
    if (comes < roomy.slot().end()) {
      return name + " has room, and" + leaves;
    }
    String which = own == null ? "the last truck with room, " : "their truck, ";
    return "it docks " + times.start(comes) + ", and " + which + name + "," + leaves;
  }

  private Detail overdue(Batch batch) {
    Route route = batch.first();
    int due = shipment(route).orElseThrow().due().orElseThrow();
    String what = what(batch) + ", due " + times.at(due) + ": ";
    return route.to().isEmpty()
        ? new Detail(what, null, "left behind")
        : new Detail(what + times.span(plan.overdueBy(route)) + " late on ", route.to().get(), "");
  }

  private Detail empty(Visit visit) {
    return new Detail("", visit.truck().id(), to(visit.truck()) + ", " + whenAndWhere(visit));
  }

  private Detail shortLoad(Visit visit) {
    String load = Numbers.count(visit.pallets(), "pallet") + ", " + Numbers.whole(visit.shortBy());
    return new Detail(
        "", visit.truck().id(), to(visit.truck()) + " takes " + load + " under its minimum");
  }

  private Detail skipped(Truck truck) {
    String loss =
        truck instanceof InboundTruck in
            ? ", would have brought " + Numbers.count(in.pallets(), "pallet")
            : "";
    return new Detail("", truck.id(), to(truck) + ", wished " + times.window(truck.wish()) + loss);
  }

  private Detail longStay(Visit visit) {
    String stay = " stays " + times.span(visit.slot().length()) + " (" + whenAndWhere(visit) + ")";
    String wish = "; it wished " + times.window(visit.truck().wish());
    return new Detail("", visit.truck().id(), stay + wish);
  }

  private String whenAndWhere(Visit visit) {
    return times.window(visit.slot()) + " at door " + visit.doorName();
  }

  private static String to(Truck truck) {
    return truck instanceof OutboundTruck out && !out.destinations().isEmpty()
        ? " to " + String.join(", ", out.destinations())
        : "";
  }

  private static String what(Batch batch) {
    return Numbers.count(batch.pallets(), "pallet")
        + " for "
        + batch.first().destination()
        + Words.aside(List.copyOf(batch.shipments().keySet()));
  }

  private static String pallets(List<Batch> batches) {
    return Numbers.count(batches.stream().mapToLong(Batch::pallets).sum(), "pallet");
  }

  private static String leave(List<Visit> visits) {
    return Numbers.count(visits.size(), "truck") + (visits.size() == 1 ? " leaves" : " leave");
  }

  private Optional<Shipment> shipment(Route route) {
    return route.shipment().flatMap(day::shipment);
  }

  private Optional<String> assigned(Route route) {
    return shipment(route).flatMap(Shipment::truck);
  }

  private static boolean hasRoom(Visit visit) {
    return visit.truck() instanceof OutboundTruck out && visit.pallets() < out.capacity();
  }

  private static Visit later(Visit one, Visit other) {
    return other.slot().end() > one.slot().end() ? other : one;
  }
}
