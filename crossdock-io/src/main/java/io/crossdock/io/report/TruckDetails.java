package io.crossdock.io.report;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PlanChange;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the script shows for a selected truck. It travels in the attributes of the truck's bar, and
 * so is escaped like all other text. A move is four numbers: period, partner, destination, pallets.
 */
final class TruckDetails {
  private final PlanView view;
  private final Map<String, Integer> destinations = new LinkedHashMap<>();
  private final Map<String, StringJoiner> moves = new HashMap<>();

  TruckDetails(PlanView view) {
    this.view = view;
    List<Move> inOrder = new ArrayList<>(view.plan().moves());
    inOrder.sort(Comparator.comparingInt(Move::period));
    for (Move move : inOrder) {
      destinations.putIfAbsent(move.destination(), destinations.size());
      record(move, move.from(), move.to());
      record(move, move.to(), move.from());
    }
  }

  /** Returns the attributes of a truck's bar. */
  String[] attributes(Visit visit, String style) {
    String id = visit.truck().id();
    Times times = view.times();
    String slot = times.window(visit.slot());
    String wish = times.window(visit.truck().wish());
    String verdict = times.againstWish(visit);
    return new String[] {
      "class",
      style,
      "title",
      id + ": " + slot + ", " + verdict + ". " + load(visit),
      "data-truck",
      String.valueOf(view.number(id)),
      "data-load",
      load(visit),
      "data-door",
      visit.doorName(),
      "data-slot",
      slot + (visit.truck().pinned().isPresent() ? ", pinned" : ""),
      "data-wish",
      wish,
      "data-verdict",
      verdict,
      "data-needs",
      String.join(", ", visit.truck().needs()),
      "data-vehicle",
      view.vehicle(id).orElse(""),
      "data-was",
      was(id),
      "data-moves",
      moves.getOrDefault(id, new StringJoiner("")).toString()
    };
  }

  /** Writes the empty panel, and the names that the moves' numbers stand for. */
  void writePanel(Html html) {
    html.open("aside", "id", "panel", "class", "needs-script", "aria-label", "Selected truck");
    html.open("div", "class", "hint").element("h3", "Where do the pallets go?");
    html.element("p", "Select a truck to see its moves and the trucks it shares pallets with.");
    html.element("p", "Arrow keys move between trucks, Enter selects and Esc clears.").close();
    html.empty("div", "id", "details", "aria-live", "polite").close();
    html.open("template", "id", "destinations");
    destinations.keySet().forEach(name -> html.element("i", name));
    html.close().open("template", "id", "periods");
    for (int h = 0; h < view.day().periods(); h++) {
      html.element("i", view.times().period(h));
    }
    html.close();
    view.plan().visits().forEach(visit -> shipments(visit, html));
  }

  /** Writes a truck's shipments as a table for the script to copy. Like ones share a row. */
  private void shipments(Visit visit, Html html) {
    String id = visit.truck().id();
    boolean unloads = visit.truck().side() == DoorPool.INBOUND;
    Function<Route, Optional<String>> partner = unloads ? Route::to : Route::from;
    List<Route> routes = view.routes(id).stream().filter(r -> r.shipment().isPresent()).toList();
    if (routes.isEmpty()) {
      return;
    }
    html.open("template", "id", "shipments-" + view.number(id));
    html.open("table", "class", "list shipments")
        .open("thead")
        .open("tr")
        .element("th", "Shipment");
    html.element("th", unloads ? "To" : "From")
        .element("th", "Pallets")
        .close()
        .close()
        .open("tbody");
    for (Batch batch : Batch.of(routes, r -> List.of(partner.apply(r), terms(r)))) {
      html.open("tr", "class", view.plan().overdueBy(batch.first()) > 0 ? "overdue" : "");
      html.open("td")
          .element("bdi", batch.shipmentList())
          .text(" ")
          .element("small", terms(batch.first()))
          .close()
          .open("td");
      partner
          .apply(batch.first())
          .ifPresentOrElse(
              truck -> view.truckName(html, truck),
              () -> html.element("em", unloads ? "left behind" : "stock"));
      html.close().element("td", Numbers.whole(batch.pallets())).close();
    }
    html.close().close().close();
  }

  private String terms(Route route) {
    Shipment shipment = route.shipment().flatMap(view.day()::shipment).orElseThrow();
    StringJoiner terms = new StringJoiner(", ").add("for " + shipment.destination());
    shipment.truck().ifPresent(truck -> terms.add("only on " + truck));
    shipment.due().ifPresent(due -> terms.add("due " + view.times().at(due)));
    int late = view.plan().overdueBy(route);
    return (late == 0 ? terms : terms.add(view.times().span(late) + " overdue")).toString();
  }

  private void record(Move move, @Nullable String truck, @Nullable String partner) {
    if (truck != null) {
      String route = view.number(partner) + "," + destinations.get(move.destination());
      moves
          .computeIfAbsent(truck, id -> new StringJoiner(" "))
          .add(move.period() + "," + route + "," + move.pallets());
    }
  }

  static String load(Visit visit) {
    if (visit.truck() instanceof OutboundTruck out) {
      if (out.destinations().isEmpty()) {
        return "Outbound";
      }
      String pallets = Numbers.count(out.capacity(), "pallet");
      return "Outbound, takes %s of %s to %s"
          .formatted(
              Numbers.whole(visit.pallets()), pallets, String.join(", ", out.destinations()));
    }
    return visit.pallets() == 0
        ? "Inbound"
        : "Inbound, brings " + Numbers.count(visit.pallets(), "pallet");
  }

  private String was(String id) {
    List<PlanChange> news = view.news(id);
    if (news.isEmpty()) {
      return "";
    }
    Docking before = news.get(0).before().orElse(null);
    return before == null
        ? "not in the plan"
        : view.times().window(before.slot()) + " at " + news.get(0).doorBefore().orElseThrow();
  }
}
