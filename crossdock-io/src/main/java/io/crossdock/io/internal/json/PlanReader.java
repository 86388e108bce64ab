package io.crossdock.io.internal.json;

import io.crossdock.Ending;
import io.crossdock.FirstStep;
import io.crossdock.Limits;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.WindowDraft;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plan from JSON. Fields that follow from the slots and moves are skipped. Whether the
 * numbers keep the rules is for the checker to say.
 */
public final class PlanReader {
  static final List<String> PLAN =
      List.of(
          "$schema",
          "format",
          "status",
          "objective",
          "bound",
          "seconds",
          "strategy",
          "solver",
          "ending",
          "start",
          "zone",
          "periodMinutes",
          "cost",
          "travelDistance",
          "firstStep",
          "revision",
          "notes",
          "trucks",
          "skipped",
          "moves",
          "routes",
          "workload");
  static final List<String> TRUCK =
      List.of(
          "id",
          "slot",
          "door",
          "arrival",
          "departure",
          "earliness",
          "tardiness",
          "pallets",
          "shortBy");
  static final List<String> FIRST_STEP = List.of("objective", "optimal", "released");
  static final List<String> REVISION =
      List.of("now", "changed", "changeCost", "status", "bound", "fromFacts");

  private final Faults faults = new Faults();
  private final ClockFields clock = new ClockFields(faults);
  private final PlanDraft plan = new PlanDraft();
  private final JsonLists lists = new JsonLists(faults, "the plan");

  private PlanReader() {}

  /** Reads a plan. */
  public static PlanDraft read(Source source) throws IOException {
    return Heap.guard(
        source.at(0).locate("reading the plan"), () -> Heap.forPlan(source), () -> parse(source));
  }

  private static PlanDraft parse(Source source) throws IOException {
    PlanReader reader = new PlanReader();
    JsonCursor.read(source, reader.faults, reader::document);
    reader.plan.clock = reader.clock.resolve(null);
    reader.faults.check();
    return reader.plan;
  }

  private void document(JsonCursor json) throws IOException {
    FlowReader flows =
        new FlowReader(json, lists, field -> json.whole(field, 0, Limits.MAX_PERIODS));
    Fields fields = new Fields(json, "", PLAN);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "format" -> json.format();
        case "status" -> plan.status = json.choice(name, Status.values());
        case "objective" -> plan.objective = json.number(name);
        case "bound" -> plan.bound = json.number(name);
        case "seconds" -> plan.seconds = json.number(name);
        case "strategy" -> plan.strategy = json.choice(name, Strategy.values());
        case "ending" -> plan.ending = json.choice(name, Ending.values());
        case "solver" -> plan.solver = json.text(name);
        case "start", "zone", "periodMinutes" -> clock.read(json, name);
        case "firstStep" -> plan.firstStep = json.object(name) ? firstStep(json) : null;
        case "revision" -> plan.revision = json.object(name) ? revision(json) : null;
        case "notes" -> plan.notes = texts(json, name);
        case "trucks" -> lists.objects(json, name, "truck", Limits.MAX_TRUCKS, () -> call(json));
        case "skipped" -> plan.skipped = texts(json, name);
        case "moves" -> plan.moves = flows.moves();
        case "routes" -> plan.routes = flows.routes();
        default -> json.skip();
      }
    }
    fields.require("trucks", "moves");
  }

  private @Nullable String call(JsonCursor json) throws IOException {
    String id = null;
    WindowDraft slot = null;
    String door = null;
    Fields fields = new Fields(json, "", TRUCK);
    while (fields.next()) {
      switch (fields.name()) {
        case "id" -> id = json.text("id");
        case "slot" -> slot = Windows.read(json, "slot");
        case "door" -> door = json.text("door");
        default -> json.skip();
      }
    }
    fields.require("id", "slot", "door");
    if (slot instanceof WindowDraft.Times) {
      json.fault(fields.place(), "slot is " + slot + "; give period numbers");
    } else if (id != null && door != null && slot instanceof WindowDraft.Periods periods) {
      plan.calls.add(new PlanDraft.Call(id, periods.window(), door));
    }
    return id;
  }

  private @Nullable FirstStep firstStep(JsonCursor json) throws IOException {
    Double objective = null;
    Boolean optimal = null;
    List<String> released = List.of();
    Fields fields = new Fields(json, "firstStep.", FIRST_STEP);
    while (fields.next()) {
      switch (fields.name()) {
        case "objective" -> objective = json.number(fields.path());
        case "optimal" -> optimal = json.flag(fields.path());
        default -> released = texts(json, fields.path());
      }
    }
    fields.require("objective", "optimal");
    return objective == null || optimal == null
        ? null
        : new FirstStep(objective, optimal, released);
  }

  private @Nullable Revision revision(JsonCursor json) throws IOException {
    Integer now = null;
    List<String> changed = List.of();
    Double changeCost = null;
    Status status = null;
    Double bound = null;
    boolean fromFacts = false;
    Fields fields = new Fields(json, "revision.", REVISION);
    while (fields.next()) {
      switch (fields.name()) {
        case "now" -> now = json.whole(fields.path(), 0, Integer.MAX_VALUE);
        case "changed" -> changed = texts(json, fields.path());
        case "changeCost" -> changeCost = json.number(fields.path());
        case "status" -> status = json.choice(fields.path(), Status.values());
        case "fromFacts" -> fromFacts = Boolean.TRUE.equals(json.flag(fields.path()));
        default -> bound = json.number(fields.path());
      }
    }
    fields.require("now");
    plan.factsBefore = fromFacts ? now : null;
    // A record of facts need not come from a replan, which alone has the other fields.
    if (!fromFacts || Stream.of("changed", "changeCost", "status", "bound").anyMatch(fields::has)) {
      fields.require("changeCost", "status", "bound");
    }
    return now == null || changeCost == null || status == null || bound == null
        ? null
        : new Revision(now, changed, changeCost, status, bound);
  }

  private List<String> texts(JsonCursor json, String field) throws IOException {
    return lists.texts(json, field, Limits.MAX_TRUCKS);
  }
}
