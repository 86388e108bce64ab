package io.crossdock.io.internal.json;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.PenaltyRule;
import io.crossdock.SiteClock;
import io.crossdock.Warning;
import io.crossdock.Weights;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import io.crossdock.io.internal.time.Shifts;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a day, or a site's settings, from JSON. */
public final class InstanceReader {
  static final List<String> SITE =
      List.of(
          "$schema",
          "format",
          "periods",
          "start",
          "end",
          "zone",
          "periodMinutes",
          "doors",
          "pairLimit",
          "doorRate",
          "moveCapacity",
          "storageCapacity",
          "initialStock",
          "penalty",
          "weights");
  static final List<String> DAY = with(SITE, "inbound", "outbound");
  static final List<String> DOORS = List.of("inbound", "outbound", "flexible");
  static final List<String> WEIGHTS =
      List.of("inbound", "outbound", "storage", "leftBehind", "peak");
  private static final List<String> TRUCK =
      List.of("id", "wish", "allowed", "pinned", "minStay", "earlyCost", "lateCost");
  static final List<String> INBOUND = with(TRUCK, "load");
  static final List<String> OUTBOUND = with(TRUCK, "destination", "capacity", "minLoad");

  private final Faults faults = new Faults();
  private final Destinations destinations = new Destinations(faults);
  private final ClockFields clock = new ClockFields(faults);
  private final HorizonFields horizon = new HorizonFields(faults);
  private final Map<DoorPool, PerPeriodField> doors = new EnumMap<>(DoorPool.class);
  private final Instance.Builder site =
      Instance.builder().doors(DoorPool.INBOUND, 0).doors(DoorPool.OUTBOUND, 0);
  private final Source source;
  private final DayDraft day;
  private @Nullable PerPeriodField moveCapacity;

  private InstanceReader(Source source) {
    this.source = source;
    day = new DayDraft(source.at(0), faults);
  }

  private static List<String> with(List<String> names, String... more) {
    List<String> all = new ArrayList<>(names);
    all.addAll(List.of(more));
    return List.copyOf(all);
  }

  /** Reads a whole day. */
  public static Instance day(Source source, Consumer<? super Warning> warnings) throws IOException {
    return guarded(source, () -> new InstanceReader(source).read(true, null, warnings));
  }

  /** Reads a site's settings, for {@code date} if it is given. */
  public static Instance site(
      Source source, @Nullable LocalDate date, Consumer<? super Warning> warnings)
      throws IOException {
    return guarded(source, () -> new InstanceReader(source).read(false, date, warnings));
  }

  private static Instance guarded(Source source, Heap.Work<Instance, IOException> reading)
      throws IOException {
    return Heap.guard(source.at(0).locate("reading the day"), () -> Heap.forDay(source), reading);
  }

  private Instance read(
      boolean withTrucks, @Nullable LocalDate date, Consumer<? super Warning> warnings)
      throws IOException {
    JsonCursor.read(source, faults, json -> document(json, withTrucks));
    SiteClock resolved = clock.resolve(date);
    if (resolved != null) {
      site.clock(resolved);
    } else if (clock.isRefused()) {
      day.clockRefused();
    } else if (date != null) {
      faults.add(source.at(0), "start is missing; add the time at which each day starts");
    }
    int periods = horizon.resolve(resolved, date != null, day);
    doors.forEach(
        (pool, field) -> site.doors(pool, field.resolve(resolved, periods, day, Shifts::lowest)));
    if (moveCapacity != null) {
      site.moveCapacity(moveCapacity.resolve(resolved, periods, day, Shifts::mean));
    }
    Instance instance = day.build(site);
    faults.notes().deliver(warnings);
    return instance;
  }

  private void document(JsonCursor json, boolean withTrucks) throws IOException {
    Fields fields = new Fields(json, "", withTrucks ? DAY : SITE);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "format" -> json.format();
        case "periods", "end" -> horizon.read(json, name);
        case "start", "zone", "periodMinutes" -> clock.read(json, name);
        case "doors" -> doors(json);
        case "pairLimit" -> pallets(json, name, 1).ifPresent(site::pairLimit);
        case "doorRate" -> pallets(json, name, 1).ifPresent(site::doorRate);
        case "storageCapacity" -> pallets(json, name, 0).ifPresent(site::storageCapacity);
        case "moveCapacity" ->
            moveCapacity = new PerPeriodField(json, name, Limits.MAX_PALLETS, faults);
        case "initialStock" -> {
          Map<String, Integer> stock = new LinkedHashMap<>();
          lots(json, name, stock);
          stock.forEach(site::initialStock);
        }
        case "penalty" ->
            Optional.ofNullable(json.choice(name, PenaltyRule.values())).ifPresent(site::penalty);
        case "weights" -> weights(json);
        case "inbound" -> trucks(json, DoorPool.INBOUND);
        case "outbound" -> trucks(json, DoorPool.OUTBOUND);
        default -> json.skip();
      }
    }
    if (!fields.has("end")) {
      fields.require("periods");
    } else if (fields.has("periods")) {
      json.fault(fields.place(), "periods and end both give the day's length; keep one");
    }
    fields.require("doors");
    if (withTrucks) {
      fields.require("inbound", "outbound");
    }
  }

  private static Optional<Integer> pallets(JsonCursor json, String field, int min)
      throws IOException {
    return Optional.ofNullable(json.whole(field, min, Limits.MAX_PALLETS));
  }

  private void doors(JsonCursor json) throws IOException {
    if (json.object("doors")) {
      Fields fields = new Fields(json, "doors.", DOORS);
      while (fields.next()) {
        DoorPool pool = DoorPool.valueOf(fields.name().toUpperCase(Locale.ROOT));
        doors.put(pool, new PerPeriodField(json, fields.path(), Limits.MAX_DOORS, faults));
      }
      fields.require("inbound", "outbound");
    }
  }

  private void weights(JsonCursor json) throws IOException {
    if (!json.object("weights")) {
      return;
    }
    Weights.Builder weights = Weights.builder();
    Fields fields = new Fields(json, "weights.", WEIGHTS);
    while (fields.next()) {
      double price = Objects.requireNonNullElse(json.number(fields.path()), 0.0);
      switch (fields.name()) {
        case "inbound" -> weights.inbound(price);
        case "outbound" -> weights.outbound(price);
        case "storage" -> weights.storage(price);
        case "leftBehind" -> weights.leftBehind(price);
        default -> weights.peak(price);
      }
    }
    site.weights(weights.build());
  }

  private void lots(JsonCursor json, String field, Map<String, Integer> lots) throws IOException {
    if (!json.object(field)) {
      return;
    }
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      day.countLoadEntry(json.place());
      String destination = destinations.use(name, json.place());
      String lot = field + " for " + Spelling.shorten(name);
      if (lots.put(destination, pallets(json, lot, 0).orElse(0)) != null) {
        json.fault(lot + " is a duplicate field; keep one, with the sum if both are meant");
      }
    }
  }

  private void trucks(JsonCursor json, DoorPool side) throws IOException {
    if (json.list(side.label())) {
      for (int k = 0; json.nextItem(); k++) {
        if (json.object(side.label() + "[" + k + "]")) {
          int firstFault = faults.count();
          TruckDraft truck = truck(json, side);
          faults.attribute(
              firstFault, truck.id == null ? side.label() + "[" + k + "]" : truck.subject());
          day.add(truck);
        }
      }
    }
  }

  private TruckDraft truck(JsonCursor json, DoorPool side) throws IOException {
    boolean inbound = side == DoorPool.INBOUND;
    TruckDraft truck = new TruckDraft(json.place(), side);
    Fields fields = new Fields(json, "", inbound ? INBOUND : OUTBOUND);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "id" -> truck.id = json.text(name);
        case "wish" -> truck.wish = Windows.read(json, name);
        case "allowed" -> truck.allowed = Windows.read(json, name);
        case "pinned" -> truck.pinned = Windows.read(json, name);
        case "minStay" -> truck.minStay = Windows.length(json, name);
        case "earlyCost" -> truck.earlyCost = json.number(name);
        case "lateCost" -> truck.lateCost = json.number(name);
        case "load" -> lots(json, name, truck.load);
        case "destination" -> truck.destination = destination(json);
        case "capacity" -> truck.capacity = json.whole(name, 0, Limits.MAX_PALLETS);
        default -> truck.minLoad = json.whole(name, 0, Limits.MAX_PALLETS);
      }
    }
    fields.require("id", "wish");
    if (inbound) {
      fields.require("load");
    } else {
      fields.require("destination", "capacity");
    }
    return truck;
  }

  private @Nullable String destination(JsonCursor json) throws IOException {
    String name = json.text("destination");
    return name == null ? null : destinations.use(name, json.place());
  }
}
