package io.crossdock.io.report;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Route;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Who must be told what: the carriers, and after a replan the floor too. */
final class CallSection {
  private final PlanView view;
  private final Html html;

  CallSection(PlanView view, Html html) {
    this.view = view;
    this.html = html;
  }

  void write() {
    html.section("calls", "Carriers to call");
    if (view.isReplan()) {
      changed();
    }
    if (!view.isReplan()) {
      skipped();
    }
    outsideWish();
    html.close();
    view.diff().ifPresent(this::floor);
  }

  private void changed() {
    List<String> trucks =
        view.changedTrucks().stream().sorted(Comparator.comparingInt(this::firstAffected)).toList();
    heading("Changed since the previous plan", trucks.size());
    if (trucks.isEmpty()) {
      String what = view.diff().isPresent() ? "slot or door" : "slot";
      html.element("p", "No announced " + what + " changed.", "class", "quiet");
      return;
    }
    html.table("Changed trucks", "calls changes", "Truck", "Was", "Now", "Change");
    for (String id : trucks) {
      view.rowHead(html.open("tr"), id);
      List<PlanChange> news = view.news(id);
      String unknown = view.diff().isPresent() ? "–" : "not given";
      before(id)
          .ifPresentOrElse(
              was -> view.slotCell(html, was.slot(), news.get(0).doorBefore().orElseThrow()),
              () -> html.element("td", unknown));
      view.visit(id)
          .ifPresentOrElse(
              now -> view.slotCell(html, now.slot(), now.doorName()),
              () -> html.element("td", "–"));
      String what = news.stream().map(CallSection::word).collect(Collectors.joining(", "));
      html.element(
              "td", news.isEmpty() ? (view.visit(id).isPresent() ? "new time" : "skipped") : what)
          .close();
    }
    html.close().close().close();
  }

  private void skipped() {
    List<Truck> trucks = view.plan().skipped();
    if (trucks.isEmpty()) {
      return;
    }
    heading("Not to come", trucks.size());
    html.table("Skipped trucks", "calls skips", "Truck", "Wished");
    for (Truck truck : trucks) {
      view.rowHead(html.open("tr"), truck.id());
      html.element("td", view.times().window(truck.wish())).close();
    }
    html.close().close().close();
  }

  private void outsideWish() {
    List<Visit> outside = view.outsideWish();
    List<Visit> toCall = outside.stream().filter(v -> v.slot().end() > view.now()).toList();
    heading("Outside their wished time", toCall.size());
    if (outside.isEmpty()) {
      html.element("p", "No truck is planned outside its wished time.", "class", "quiet");
    } else if (toCall.size() < outside.size()) {
      String gone = Numbers.count(outside.size() - toCall.size(), "truck");
      html.element("p", "Not listed: " + gone + " that already left.", "class", "quiet");
    }
    if (toCall.isEmpty()) {
      return;
    }
    html.table("Trucks outside their wish", "calls wishes", "Truck", "Wished", "Planned", "Timing");
    for (Visit visit : toCall) {
      view.rowHead(html.open("tr"), visit.truck().id());
      html.element("td", view.times().window(visit.truck().wish()));
      view.slotCell(html, visit.slot(), visit.doorName());
      html.element("td", view.times().againstWish(visit)).close();
    }
    html.close().close().close();
  }

  private void floor(PlanDiff diff) {
    List<PlanChange> changes = diff.changes(PlanChange.Kind.MOVES);
    html.section("floor", "Tell the floor");
    heading("Trucks whose pallet moves changed", changes.size());
    if (changes.isEmpty()) {
      html.element("p", "Every pallet moves as announced.", "class", "quiet").close();
      return;
    }
    html.table("Changed moves", "moves", "Truck", "No longer", "Now also");
    for (PlanChange change : changes) {
      view.rowHead(html.open("tr"), change.truck());
      moves(change.truck(), change.droppedMoves(), change.droppedRoutes());
      moves(change.truck(), change.addedMoves(), change.addedRoutes());
      html.close();
    }
    html.close().close().close().close();
  }

  private void moves(String truck, List<Move> moves, List<Route> routes) {
    html.open("td").text(moves.isEmpty() && routes.isEmpty() ? "–" : "");
    for (Move move : moves) {
      boolean sends = truck.equals(move.from());
      String partner = sends ? move.to() : move.from();
      html.open("div").element("small", view.times().period(move.period()));
      html.text(" " + Numbers.whole(move.pallets()) + " for ").element("bdi", move.destination());
      html.text(sends ? " to " : " from ");
      html.element(partner == null ? "em" : "bdi", partner == null ? "storage" : partner).close();
    }
    Function<Route, OptionalInt> when =
        route -> truck.equals(route.from().orElse(null)) ? route.unloaded() : route.loaded();
    for (Batch batch : Batch.of(routes, when::apply)) {
      html.open("div")
          .element("small", view.times().period(when.apply(batch.first()).orElseThrow()));
      html.text(" " + Numbers.whole(batch.pallets()) + " of ")
          .element("bdi", batch.shipmentList())
          .close();
    }
    html.close();
  }

  private Optional<Docking> before(String id) {
    return view.news(id).stream().findFirst().flatMap(PlanChange::before);
  }

  /** The call is due before the earlier of the old and the new arrival. */
  private int firstAffected(String id) {
    return Math.min(start(before(id).map(Docking::slot)), start(view.visit(id).map(Visit::slot)));
  }

  private static int start(Optional<Window> slot) {
    return slot.map(Window::start).orElse(Integer.MAX_VALUE);
  }

  private static String word(PlanChange change) {
    return switch (change.kind()) {
      case ADDED -> "added";
      case CANCELLED -> "cancelled";
      case SKIPPED -> "skipped";
      case REINSTATED -> "reinstated";
      case SLOT -> "new time";
      case DOOR -> "new door";
      case MOVES -> "new moves";
    };
  }

  private void heading(String text, int count) {
    html.open("h3")
        .text(text + " ")
        .element("span", Numbers.whole(count), "class", "count")
        .close();
  }
}
