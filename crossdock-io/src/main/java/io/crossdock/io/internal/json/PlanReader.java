package io.crossdock.io.internal.json;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.FirstStep;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.Move;
import io.crossdock.Revision;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.WindowDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
          "start",
          "zone",
          "periodMinutes",
          "cost",
          "firstStep",
          "revision",
          "notes",
          "trucks",
          "moves",
          "workload");
  static final List<String> TRUCK =
      List.of("id", "slot", "door", "arrival", "departure", "earliness", "tardiness", "pallets");
  static final List<String> MOVE = List.of("period", "from", "to", "destination", "pallets");
  static final List<String> FIRST_STEP = List.of("objective", "optimal", "released");
  static final List<String> REVISION = List.of("now", "changed", "changeCost", "status", "bound");

  private final Faults faults = new Faults();
  private final ClockFields clock = new ClockFields(faults);
  private final PlanDraft plan = new PlanDraft();
  private final Map<String, String> names = new HashMap<>();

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
        case "solver" -> plan.solver = json.text(name);
        case "start", "zone", "periodMinutes" -> clock.read(json, name);
        case "firstStep" -> plan.firstStep = json.object(name) ? firstStep(json) : null;
        case "revision" -> plan.revision = json.object(name) ? revision(json) : null;
        case "notes" -> plan.notes = texts(json, name);
        case "trucks" -> objects(json, name, Limits.MAX_TRUCKS, this::docking);
        case "moves" -> objects(json, name, FileLimits.MAX_MOVES, this::move);
        default -> json.skip();
      }
    }
    fields.require("trucks", "moves");
  }

  private void objects(JsonCursor json, String field, int max, JsonCursor.Body item)
      throws IOException {
    if (json.list(field)) {
      for (int k = 0; json.nextItem(); k++) {
        checkLimit(json, k, max, field);
        int firstFault = faults.count();
        if (json.object(field + "[" + k + "]")) {
          item.read(json);
          faults.attribute(firstFault, field + "[" + k + "]");
        }
      }
    }
  }

  private void checkLimit(JsonCursor json, int count, int max, String what) {
    if (count >= max) {
      throw faults.fatal(
          json.place(), "the plan is over the limit of " + max + " " + what + "; split the day");
    }
  }

  private void docking(JsonCursor json) throws IOException {
    String id = null;
    WindowDraft slot = null;
    Door door = null;
    Fields fields = new Fields(json, "", TRUCK);
    while (fields.next()) {
      switch (fields.name()) {
        case "id" -> id = name(json, "id");
        case "slot" -> slot = Windows.read(json, "slot");
        case "door" -> door = door(json);
        default -> json.skip();
      }
    }
    fields.require("id", "slot", "door");
    if (slot instanceof WindowDraft.Times) {
      json.fault(fields.place(), "slot is " + slot + "; give period numbers");
    } else if (id != null && door != null && slot instanceof WindowDraft.Periods periods) {
      plan.dockings.add(new Docking(id, periods.window(), door));
    }
  }

  private static @Nullable Door door(JsonCursor json) throws IOException {
    String text = json.text("door");
    try {
      return text == null ? null : Door.parse(Spelling.shorten(text));
    } catch (InvalidInputException e) {
      e.faults().forEach(json::fault);
      return null;
    }
  }

  private void move(JsonCursor json) throws IOException {
    Integer period = null;
    String from = null;
    String to = null;
    String destination = null;
    Integer pallets = null;
    Fields fields = new Fields(json, "", MOVE);
    while (fields.next()) {
      switch (fields.name()) {
        case "period" -> period = json.whole("period", 0, Limits.MAX_PERIODS);
        case "from" -> from = name(json, "from");
        case "to" -> to = name(json, "to");
        case "destination" -> destination = name(json, "destination");
        default -> pallets = json.whole("pallets", 0, Limits.MAX_PALLETS);
      }
    }
    fields.require("period", "destination", "pallets");
    if (period != null && destination != null && pallets != null) {
      plan.moves.add(new Move(period, from, to, destination, pallets));
    }
  }

  /** Keeps one copy of each id and destination, however many moves name it. */
  private @Nullable String name(JsonCursor json, String field) throws IOException {
    String name = json.text(field);
    if (name == null) {
      return null;
    }
    String kept = names.putIfAbsent(name, name);
    if (kept == null) {
      checkLimit(json, names.size() - 1, Limits.MAX_TRUCKS + FileLimits.MAX_DESTINATIONS, "names");
    }
    return kept == null ? name : kept;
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
    Fields fields = new Fields(json, "revision.", REVISION);
    while (fields.next()) {
      switch (fields.name()) {
        case "now" -> now = json.whole(fields.path(), 0, Integer.MAX_VALUE);
        case "changed" -> changed = texts(json, fields.path());
        case "changeCost" -> changeCost = json.number(fields.path());
        case "status" -> status = json.choice(fields.path(), Status.values());
        default -> bound = json.number(fields.path());
      }
    }
    fields.require("now", "changeCost", "status", "bound");
    return now == null || changeCost == null || status == null || bound == null
        ? null
        : new Revision(now, changed, changeCost, status, bound);
  }

  private List<String> texts(JsonCursor json, String field) throws IOException {
    List<String> texts = new ArrayList<>();
    if (json.list(field)) {
      while (json.nextItem()) {
        checkLimit(json, texts.size(), Limits.MAX_TRUCKS, "entries in " + field);
        String text = json.text("an entry in " + field);
        if (text != null) {
          texts.add(text);
        }
      }
    }
    return texts;
  }
}
