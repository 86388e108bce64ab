package io.crossdock.io.internal.json;

import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.DayNames;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what really happened on a day from JSON. */
public final class FactsReader {
  static final List<String> FACTS = List.of("$schema", "format", "trucks", "moves", "routes");
  static final List<String> TRUCK = List.of("id", "docked", "left", "door");

  /** A time further before the day belongs to another day's facts. */
  private static final Duration LONGEST_HEAD_START = Duration.ofHours(12);

  private final Faults faults = new Faults();
  private final JsonLists lists = new JsonLists(faults, "the list of facts");
  private final Facts.Builder facts = Facts.builder();
  private final Set<String> seen = new HashSet<>();
  private final Instance day;
  private final DayNames names;

  private FactsReader(Instance day) {
    this.day = day;
    names = new DayNames(day);
  }

  /** Reads facts by a day's clock and in its spelling. */
  public static Facts read(Source source, Instance day) throws IOException {
    return Heap.guard(
        source.at(0).locate("reading the facts"),
        () -> Heap.forPlan(source),
        () -> new FactsReader(day).parse(source));
  }

  private Facts parse(Source source) throws IOException {
    JsonCursor.read(source, faults, this::document);
    try {
      facts.build();
    } catch (InvalidInputException e) {
      e.faults().forEach(fault -> faults.add(source.at(0), fault));
    }
    faults.check();
    return facts.build();
  }

  private void document(JsonCursor json) throws IOException {
    FlowReader flows = new FlowReader(json, lists, field -> period(json, field, false));
    Fields fields = new Fields(json, "", FACTS);
    while (fields.next()) {
      switch (fields.name()) {
        case "format" -> json.format();
        case "trucks" ->
            lists.objects(json, "trucks", "truck", Limits.MAX_TRUCKS, () -> truck(json));
        case "moves" -> facts.moves(names.moves(flows.moves()));
        case "routes" -> facts.routes(names.routes(flows.routes()));
        default -> json.skip();
      }
    }
  }

  private @Nullable String truck(JsonCursor json) throws IOException {
    String typed = null;
    Integer docked = null;
    Integer left = null;
    String door = null;
    Fields fields = new Fields(json, "", TRUCK);
    while (fields.next()) {
      switch (fields.name()) {
        case "id" -> typed = json.text("id");
        case "docked" -> docked = period(json, "docked", false);
        case "left" -> left = period(json, "left", true);
        default -> door = json.text("door");
      }
    }
    fields.require("id");
    if (typed == null) {
      return null;
    }
    String id = names.truck(typed);
    if (!seen.add(id)) {
      json.fault(fields.place(), "it is listed twice; give all its facts in one entry");
    }
    if (docked != null) {
      facts.docked(id, docked);
    } else if (fields.isNull("docked")) {
      facts.notDocked(id);
    }
    if (left != null) {
      facts.left(id, left);
    } else if (fields.isNull("left")) {
      facts.notLeft(id);
    }
    if (door != null) {
      facts.door(id, names.door(door));
    }
    return id;
  }

  /** An event belongs to the period in which it falls; the end of a slot to the next boundary. */
  private @Nullable Integer period(JsonCursor json, String field, boolean isEnd)
      throws IOException {
    TimeDraft draft = Windows.time(json, field, Limits.MAX_PERIODS);
    if (!(draft instanceof TimeDraft.Time typed)) {
      return draft instanceof TimeDraft.Period given ? Integer.valueOf(given.number()) : null;
    }
    Moment moment = typed.moment();
    try {
      SiteClock clock = day.clock().orElseThrow(SiteTimes::noClock);
      SiteTimes times = new SiteTimes(clock, day.periods());
      ZonedDateTime time = times.place(moment, isEnd);
      int period = isEnd ? clock.periodFrom(time) : clock.periodAt(time);
      if (period > day.periods() || time.isBefore(clock.start().minus(LONGEST_HEAD_START))) {
        throw BadValue.which("lies outside the day (" + times + ")", "give this day's facts");
      }
      return Math.max(0, period);
    } catch (BadValue e) {
      json.fault(e.fault(field, Spelling.quote(moment.text())));
      return null;
    }
  }
}
