package io.crossdock.io.report;

import io.crossdock.Door;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Revision;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
  private final Map<String, List<PlanChange>> news = new LinkedHashMap<>();

  PlanView(Plan plan, @Nullable PlanDiff diff) {
    this.plan = plan;
    this.diff = diff;
    times = new Times(plan.instance());
    for (Truck truck : plan.instance().trucks()) {
      numbers.put(truck.id(), numbers.size());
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

  void slotCell(Html html, Window slot, Door door) {
    html.open("td").text(times.window(slot) + " ").element("small", door.toString()).close();
  }

  /** Writes a truck's id as the head of a table row, as a button that selects it if it docks. */
  void rowHead(Html html, String id) {
    html.open("th", "scope", "row");
    Truck truck = day().truck(id).orElse(null);
    if (truck == null) {
      html.element("bdi", id);
    } else {
      html.open("button", "class", "pick", "data-pick", String.valueOf(number(id)));
      html.element("bdi", id).close().text(" ").element("small", truck.side().label());
    }
    html.close();
  }
}
