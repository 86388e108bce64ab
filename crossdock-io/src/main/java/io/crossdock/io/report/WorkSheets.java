package io.crossdock.io.report;

import io.crossdock.DoorPool;
import io.crossdock.Move;
import io.crossdock.Route;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page for each door, seen only in print: its trucks in order, and their moves to tick off. */
final class WorkSheets {
  private final PlanView view;
  private final String title;
  private final Html html;
  private final Map<String, List<Move>> moves = new HashMap<>();

  /** Pallets that enter or leave a truck together. The partner is the truck at the other end. */
  private record Task(
      int period,
      long pallets,
      String destination,
      String shipments,
      boolean isDirect,
      @Nullable String partner) {}

  WorkSheets(PlanView view, String title, Html html) {
    this.view = view;
    this.title = title;
    this.html = html;
    for (Move move : view.plan().moves()) {
      for (String truck : new @Nullable String[] {move.from(), move.to()}) {
        if (truck != null) {
          moves.computeIfAbsent(truck, id -> new ArrayList<>()).add(move);
        }
      }
    }
  }

  void write() {
    if (view.plan().visits().isEmpty()) {
      return;
    }
    List<String> idle = new ArrayList<>();
    List<DoorRow> busy = new ArrayList<>();
    for (DoorPool pool : DoorPool.values()) {
      for (DoorRow row : view.rows(pool)) {
        if (row.visits().stream().anyMatch(this::isAhead)) {
          busy.add(row);
        } else {
          idle.add(row.label());
        }
      }
    }
    html.open("div", "id", "sheets");
    if (!idle.isEmpty()) {
      String since = view.now() == 0 ? "" : " from " + view.times().period(view.now());
      html.element(
          "p",
          "Doors with no truck" + since + ", and so no work sheet: " + String.join(", ", idle),
          "class",
          "idle quiet");
    }
    busy.forEach(this::sheet);
    html.close();
  }

  private boolean isAhead(Visit visit) {
    return visit.slot().end() > view.now();
  }

  /** The door's name is in the table's head, so that it repeats if the sheet runs over a page. */
  private void sheet(DoorRow row) {
    html.open("table", "class", "sheet").open("thead").open("tr").open("td", "colspan", "6");
    html.open("h2").text("Door ").element("bdi", row.label()).text(" ");
    html.element("small", row.remark()).close();
    String replanned =
        view.plan().revision().isEmpty()
            ? ""
            : " · replanned from " + view.times().period(view.now());
    html.open("p", "class", "quiet").element("bdi", title);
    html.text(" · " + view.times().horizon() + replanned).close().close().close().open("tr");
    for (String column : List.of("Done", "When", "Pallets", "For", "To or from", "Shipments")) {
      html.element("th", column, "scope", "col");
    }
    html.close().close();
    Deque<Window> closures = new ArrayDeque<>(row.closed());
    for (Visit visit : row.visits()) {
      closuresBefore(visit.slot().start(), closures);
      if (isAhead(visit)) {
        truck(visit);
      }
    }
    closuresBefore(Integer.MAX_VALUE, closures);
    html.close();
  }

  private void closuresBefore(int period, Deque<Window> closures) {
    while (!closures.isEmpty() && closures.getFirst().start() < period) {
      Window closed = closures.removeFirst();
      if (closed.end() > view.now()) {
        html.open("tbody").open("tr", "class", "pause");
        html.element("td", view.times().window(closed) + " · door closed", "colspan", "6");
        html.close().close();
      }
    }
  }

  private void truck(Visit visit) {
    String id = visit.truck().id();
    boolean unloads = visit.truck().side() == DoorPool.INBOUND;
    html.open("tbody").open("tr", "class", "call").open("th", "colspan", "6", "scope", "rowgroup");
    html.text(view.times().window(visit.slot()) + (unloads ? " · unload " : " · load "));
    List<String> remarks = new ArrayList<>(List.of(TruckDetails.load(visit)));
    view.vehicle(id).ifPresent(remarks::add);
    if (view.changedTrucks().contains(id)) {
      remarks.add("changed");
    }
    html.element("bdi", id).text(" ").element("small", String.join(" · ", remarks)).close().close();
    for (Task task : tasks(id, unloads)) {
      boolean isPast = task.period < view.now();
      html.open("tr", "class", isPast ? "past" : "task").element("td", isPast ? "✓" : "");
      html.element("td", view.times().period(task.period));
      html.element("td", Numbers.whole(task.pallets))
          .element("td", task.destination, "dir", "auto");
      html.element("td", way(task, unloads)).element("td", task.shipments).close();
    }
    html.close();
  }

  /** Only routes know shipments. Those of a format 1 plan are a guess, so its moves are used. */
  private List<Task> tasks(String truck, boolean unloads) {
    List<Task> tasks = new ArrayList<>();
    if (view.day().format2Fields().isEmpty()) {
      for (Move move : moves.getOrDefault(truck, List.of())) {
        String partner = unloads ? move.to() : move.from();
        tasks.add(
            new Task(
                move.period(), move.pallets(), move.destination(), "", move.isDirect(), partner));
      }
    } else {
      for (Batch batch :
          Batch.of(
              view.routes(truck),
              r ->
                  List.of(
                      period(r, unloads), r.destination(), r.isDirect(), partner(r, unloads)))) {
        Route route = batch.first();
        tasks.add(
            new Task(
                period(route, unloads),
                batch.pallets(),
                route.destination(),
                batch.shipmentList(),
                route.isDirect(),
                partner(route, unloads).orElse(null)));
      }
    }
    tasks.sort(Comparator.comparingInt(Task::period));
    return tasks;
  }

  private static int period(Route route, boolean unloads) {
    return (unloads ? route.unloaded() : route.loaded()).orElseThrow();
  }

  /** Whoever stores a pallet needs its next truck. Whoever fetches it needs no past one. */
  private static Optional<String> partner(Route route, boolean unloads) {
    return unloads ? route.to() : route.from().filter(truck -> route.isDirect());
  }

  private String way(Task task, boolean unloads) {
    String direction = unloads ? "to " : "from ";
    String partner = task.partner;
    if (partner == null) {
      return direction + "storage";
    }
    String door = "door " + view.plan().visit(partner).doorName() + " (" + partner + ")";
    return direction + (task.isDirect ? door : "storage, for " + door);
  }
}
