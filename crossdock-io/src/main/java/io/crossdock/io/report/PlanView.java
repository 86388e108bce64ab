package io.crossdock.io.report;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan with what several parts of the page derive from it. */
final class PlanView {
  private final Plan plan;
  private final @Nullable PlanDiff diff;
  private final Times times;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<DoorPool, List<DoorRow>> rows = new EnumMap<>(DoorPool.class);
  private final Map<String, List<Route>> routes = new HashMap<>();
  private final Map<String, String> vehicles = new HashMap<>();
  private final Map<String, List<PlanChange>> news = new LinkedHashMap<>();

  PlanView(Plan plan, @Nullable PlanDiff diff) {
    this.plan = plan;
    this.diff = diff;
    times = new Times(plan.instance());
    for (Visit visit : plan.visits()) {
      String id = visit.truck().id();
      numbers.put(id, numbers.size());
      if (visit.truck() instanceof OutboundTruck out && out.follows().isPresent()) {
        vehicles.put(id, "came as " + out.follows().get());
        vehicles.put(out.follows().get(), "stays to load as " + id);
      }
    }
    for (DoorPool pool : DoorPool.values()) {
      rows.put(pool, DoorRow.of(plan, pool));
    }
    for (Route route :
        plan.instance().format2Fields().isEmpty() ? List.<Route>of() : plan.routes()) {
      route.from().ifPresent(id -> routes.computeIfAbsent(id, k -> new ArrayList<>()).add(route));
      route.to().ifPresent(id -> routes.computeIfAbsent(id, k -> new ArrayList<>()).add(route));
    }
    if (diff != null) {
      for (PlanChange change : diff.changes()) {
        if (change.kind() != PlanChange.Kind.MOVES) {
          news.computeIfAbsent(change.truck(), id -> new ArrayList<>()).add(change);
        }
      }
    } else {
      for (String id : plan.revision().map(Revision::changed).orElse(List.of())) {
        news.put(id, List.of());
      }
    }
  }

  Plan plan() {
    return plan;
  }

  Instance day() {
    return plan.instance();
  }

  Times times() {
    return times;
  }

  List<DoorRow> rows(DoorPool pool) {
    return rows.getOrDefault(pool, List.of());
  }

  /** Returns the routes into or out of a truck, on a day of format 2. */
  List<Route> routes(String truck) {
    return routes.getOrDefault(truck, List.of());
  }

  /** Names the other half of a vehicle that unloads and then loads. */
  Optional<String> vehicle(String truck) {
    return Optional.ofNullable(vehicles.get(truck));
  }

  /** Returns a truck's visit, unless it is skipped or no part of the day. */
  Optional<Visit> visit(String truck) {
    return numbers.containsKey(truck) ? Optional.of(plan.visit(truck)) : Optional.empty();
  }

  Optional<PlanDiff> diff() {
    return Optional.ofNullable(diff);
  }

  boolean isReplan() {
    return diff != null || plan.revision().isPresent();
  }

  /** Returns the first period that was still open to planning, within the horizon. */
  int now() {
    return Math.max(0, Math.min(day().periods(), plan.revision().map(Revision::now).orElse(0)));
  }

  /** Returns the trucks whose carriers must hear of the replan. */
  Set<String> changedTrucks() {
    return Collections.unmodifiableSet(news.keySet());
  }

  /** Returns what a carrier must hear; nothing unless the previous schedule is known. */
  List<PlanChange> news(String truck) {
    return news.getOrDefault(truck, List.of());
  }

  /** Returns the visits that do not lie within their wish, by the earlier of slot and wish. */
  List<Visit> outsideWish() {
    return plan.visits().stream()
        .filter(visit -> visit.earliness() + visit.tardiness() > 0)
        .sorted(
            Comparator.comparingInt(
                visit -> Math.min(visit.slot().start(), visit.truck().wish().start())))
        .toList();
  }

  /** Returns the number by which the page's script knows a truck; -1 for storage or none. */
  int number(@Nullable String truck) {
    return numbers.getOrDefault(truck, -1);
  }

  void slotCell(Html html, Window slot, String door) {
    html.open("td").text(times.window(slot) + " ").element("small", door).close();
  }

  /** Writes a truck's id and side as the head of a table row. */
  void rowHead(Html html, String id) {
    truckName(html.open("th", "scope", "row"), id);
    day().truck(id).ifPresent(truck -> html.text(" ").element("small", truck.side().label()));
    html.close();
  }

  /** Writes a truck's id, as a button that selects it if it docks. */
  void truckName(Html html, String id) {
    if (number(id) < 0) {
      html.element("bdi", id);
    } else {
      html.open("button", "class", "pick", "data-pick", String.valueOf(number(id)));
      html.element("bdi", id).close();
    }
  }
}
