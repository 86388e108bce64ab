package io.crossdock.io.internal.json;

import static io.crossdock.io.internal.json.Fields.with;

import io.crossdock.DoorPool;
import io.crossdock.Limits;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.ShipmentDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a day's trucks and its freight. */
final class TruckReader {
  private static final List<String> TRUCK =
      List.of(
          "id",
          "wish",
          "allowed",
          "pinned",
          "minStay",
          "maxStay",
          "maxStayFromDay",
          "earlyCost",
          "lateCost",
          "stayCost",
          "skipCost",
          "needs",
          "doors");
  static final List<String> INBOUND = with(TRUCK, "load", "shipments");
  static final List<String> OUTBOUND =
      with(TRUCK, "destination", "destinations", "capacity", "minLoad", "follows");
  private static final List<String> FREIGHT =
      List.of("destination", "destinations", "capacity", "minLoad");
  static final List<String> SHIPMENT = List.of("id", "destination", "pallets", "due", "truck");

  private final JsonCursor json;
  private final JsonLists lists;
  private final Destinations destinations;
  private final DayDraft day;

  TruckReader(JsonCursor json, JsonLists lists, Destinations destinations, DayDraft day) {
    this.json = json;
    this.lists = lists;
    this.destinations = destinations;
    this.day = day;
  }

  void trucks(DoorPool side) throws IOException {
    lists.objects(
        json,
        side.label(),
        "truck",
        Limits.MAX_TRUCKS,
        () -> {
          TruckDraft truck = truck(side);
          day.add(truck);
          return truck.id;
        });
  }

  void stock() throws IOException {
    shipments("stock", day::addStock);
  }

  Map<String, Integer> initialStock() throws IOException {
    Map<String, Integer> stock = new LinkedHashMap<>();
    lots("initialStock", stock, day::countStockEntry);
    return stock;
  }

  private TruckDraft truck(DoorPool side) throws IOException {
    boolean inbound = side == DoorPool.INBOUND;
    TruckDraft truck = new TruckDraft(json.place(), side);
    Fields fields = new Fields(json, "", inbound ? INBOUND : OUTBOUND);
    while (fields.next()) {
      field(fields.name(), truck);
    }
    fields.require("id", "wish");
    truck.withoutFreight = !inbound && FREIGHT.stream().noneMatch(fields::has);
    if (inbound || truck.withoutFreight) {
      return truck;
    }
    if (!fields.has("destinations")) {
      fields.require("destination");
    } else if (fields.has("destination")) {
      json.fault(fields.place(), "destination and destinations are both given; keep one");
    }
    fields.require("capacity");
    return truck;
  }

  private void field(String name, TruckDraft truck) throws IOException {
    switch (name) {
      case "id" -> truck.id = json.text(name);
      case "wish" -> truck.wish = Windows.read(json, name);
      case "allowed" -> truck.allowed = Windows.read(json, name);
      case "pinned" -> truck.pinned = Windows.read(json, name);
      case "minStay" -> truck.minStay = Windows.length(json, name, 1);
      case "maxStay" -> truck.maxStay = Windows.length(json, name, 1);
      case "earlyCost" -> truck.earlyCost = json.number(name);
      case "lateCost" -> truck.lateCost = json.number(name);
      case "maxStayFromDay" -> truck.maxStayFromDay = json.whole(name, 1, Limits.MAX_PERIODS);
      case "stayCost" -> truck.stayCost = Prices.timed(json, name);
      case "skipCost" -> truck.skipCost = json.number(name);
      case "needs" -> truck.needs = lists.texts(json, name, Limits.MAX_LIST_LENGTH);
      case "doors" -> truck.doors = some(name, json::text, ", or remove it to allow every door");
      case "load" -> lots(name, truck.load, day::countLoadEntry);
      case "shipments" ->
          shipments(
              name,
              shipment -> {
                day.countLoadEntry(shipment.place);
                truck.shipments.add(shipment);
              });
      case "destination" -> truck.destination = destination(name);
      case "destinations" -> truck.destinations = some(name, this::destination, "");
      case "follows" -> truck.follows = json.text(name);
      case "capacity" -> truck.capacity = json.whole(name, 0, Limits.MAX_PALLETS);
      default -> truck.minLoad = json.whole(name, 0, Limits.MAX_PALLETS);
    }
  }

  /** An empty list could mean none or all, so it is refused. */
  private List<String> some(String field, JsonLists.Entry<String> entry, String otherwise)
      throws IOException {
    int before = json.faultCount();
    List<String> names = lists.values(json, field, Limits.MAX_LIST_LENGTH, entry);
    if (names.isEmpty() && json.faultCount() == before) {
      json.fault(field + " is empty; list at least one" + otherwise);
    }
    return names;
  }

  private void lots(String field, Map<String, Integer> lots, Consumer<Place> counter)
      throws IOException {
    if (!json.object(field)) {
      return;
    }
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      counter.accept(json.place());
      String destination = destinations.use(name, json.place());
      String lot = field + " for " + Spelling.shorten(name);
      Integer pallets = json.whole(lot, 0, Limits.MAX_PALLETS);
      if (lots.put(destination, Objects.requireNonNullElse(pallets, 0)) != null) {
        json.fault(lot + " is a duplicate field; keep one, with the sum if both are meant");
      }
    }
  }

  private void shipments(String field, Consumer<ShipmentDraft> holder) throws IOException {
    lists.objects(
        json,
        field,
        "shipment",
        Limits.MAX_FREIGHT_ENTRIES,
        () -> {
          ShipmentDraft shipment = shipment();
          holder.accept(shipment);
          return shipment.id;
        });
  }

  private ShipmentDraft shipment() throws IOException {
    ShipmentDraft shipment = new ShipmentDraft(json.place());
    Fields fields = new Fields(json, "", SHIPMENT);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "id" -> shipment.id = json.text(name);
        case "destination" -> shipment.destination = destination(name);
        case "pallets" -> shipment.pallets = json.whole(name, 0, Limits.MAX_PALLETS);
        case "due" -> shipment.due = Windows.time(json, name, Limits.MAX_DUE);
        default -> shipment.truck = json.text(name);
      }
    }
    fields.require("id", "destination", "pallets");
    return shipment;
  }

  private @Nullable String destination(String field) throws IOException {
    String name = json.text(field);
    return name == null ? null : destinations.use(name, json.place());
  }
}
