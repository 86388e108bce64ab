package io.crossdock.io.internal.json;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.PenaltyRule;
import io.crossdock.SiteClock;
import io.crossdock.Warning;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.lists.DoorRows;
import io.crossdock.io.internal.time.Shifts;
import java.io.IOException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
          "distinctDestinations",
          "doors",
          "changeover",
          "maxStay",
          "areaCapacity",
          "distances",
          "storageAt",
          "pairLimit",
          "doorRate",
          "moveCapacity",
          "storageCapacity",
          "initialStock",
          "stock",
          "penalty",
          "weights");
  static final List<String> DAY = Fields.with(SITE, "inbound", "outbound");
  static final List<String> DOORS = List.of("inbound", "outbound", "flexible");
  static final List<String> WEIGHTS =
      List.of(
          "inbound", "outbound", "storage", "leftBehind", "peak", "overdue", "shortLoad", "travel");

  private final Faults faults = new Faults();
  private final Destinations destinations = new Destinations(faults);
  private final ClockFields clock = new ClockFields(faults);
  private final HorizonFields horizon = new HorizonFields(faults);
  private final Map<DoorPool, PerPeriodField> doors = new EnumMap<>(DoorPool.class);
  private final Instance.Builder site = Instance.builder();
  private final JsonLists lists = new JsonLists(faults, "the day");
  private final Prices prices = new Prices();
  private final Source source;
  private final DayDraft day;
  private final @Nullable DoorRows doorList;
  private @Nullable PerPeriodField moveCapacity;

  private InstanceReader(Source source, @Nullable DoorRows doorList) {
    this.doorList = doorList;
    this.source = source;
    day = new DayDraft(source.at(0), faults);
  }

  /** Reads a whole day. */
  public static Instance day(Source source, Consumer<? super Warning> warnings) throws IOException {
    return guarded(source, () -> new InstanceReader(source, null).read(true, null, warnings));
  }

  /** Reads a site's settings, for {@code date} and with a list's doors if they are given. */
  public static Instance site(
      Source source,
      @Nullable LocalDate date,
      @Nullable DoorRows doorList,
      Consumer<? super Warning> warnings)
      throws IOException {
    return guarded(source, () -> new InstanceReader(source, doorList).read(false, date, warnings));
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
    if (doorList != null) {
      doorList.addTo(day, resolved, periods, faults);
    }
    Instance instance = day.build(site.weights(prices.resolve(day)));
    faults.notes().deliver(warnings);
    return instance;
  }

  private void document(JsonCursor json, boolean withTrucks) throws IOException {
    TruckReader trucks = new TruckReader(json, lists, destinations, day);
    DoorReader named = new DoorReader(json, lists, site, day);
    Fields fields = new Fields(json, "", withTrucks ? DAY : SITE);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "format" -> json.format();
        case "periods", "end" -> horizon.read(json, name);
        case "start", "zone", "periodMinutes" -> clock.read(json, name);
        case "distinctDestinations" ->
            destinations.keepApart(
                lists.texts(json, name, Limits.MAX_FREIGHT_ENTRIES + Limits.MAX_LIST_ENTRIES),
                json.place());
        case "doors" -> doors(json, named);
        case "changeover" -> day.changeover(json.place(), Windows.length(json, name, 0));
        case "maxStay" -> day.maxStay(json.place(), Windows.length(json, name, 1));
        case "areaCapacity" -> named.areaCapacity();
        case "distances" -> named.distances();
        case "storageAt" -> site.storageAt(named.position(name));
        case "pairLimit" -> pallets(json, name, 1).ifPresent(site::pairLimit);
        case "doorRate" -> pallets(json, name, 1).ifPresent(site::doorRate);
        case "storageCapacity" -> pallets(json, name, 0).ifPresent(site::storageCapacity);
        case "moveCapacity" ->
            moveCapacity = new PerPeriodField(json, name, Limits.MAX_PALLETS, faults);
        case "initialStock" -> trucks.initialStock().forEach(site::initialStock);
        case "stock" -> trucks.stock();
        case "penalty" ->
            Optional.ofNullable(json.choice(name, PenaltyRule.values())).ifPresent(site::penalty);
        case "weights" -> prices.read(json);
        case "inbound" -> trucks.trucks(DoorPool.INBOUND);
        case "outbound" -> trucks.trucks(DoorPool.OUTBOUND);
        default -> json.skip();
      }
    }
    if (!fields.has("end")) {
      fields.require("periods");
    } else if (fields.has("periods")) {
      json.fault(fields.place(), "periods and end both give the day's length; keep one");
    }
    if (doorList == null && !named.hasNamedDoors()) {
      fields.require("doors");
      // A missing count has its fault already.
      site.doors(DoorPool.INBOUND, 0).doors(DoorPool.OUTBOUND, 0);
    }
    if (withTrucks) {
      fields.require("inbound", "outbound");
    }
  }

  private static Optional<Integer> pallets(JsonCursor json, String field, int min)
      throws IOException {
    return Optional.ofNullable(json.whole(field, min, Limits.MAX_PALLETS));
  }

  private void doors(JsonCursor json, DoorReader named) throws IOException {
    if (doorList != null) {
      json.skip();
    } else if (json.isList()) {
      named.doors();
    } else if (!json.isObject()) {
      json.refuse("doors", "give their numbers by side in { }, or a list of doors in [ ]");
    } else {
      Fields fields = new Fields(json, "doors.", DOORS);
      while (fields.next()) {
        DoorPool pool = DoorPool.valueOf(fields.name().toUpperCase(Locale.ROOT));
        doors.put(pool, new PerPeriodField(json, fields.path(), Limits.MAX_DOORS, faults));
      }
      fields.require("inbound", "outbound");
    }
  }
}
