package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.Move;
import io.crossdock.Route;
import io.crossdock.io.FileLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the moves and routes of a plan, or of facts. */
final class FlowReader {
  static final List<String> MOVE = List.of("period", "from", "to", "destination", "pallets");
  static final List<String> ROUTE =
      List.of(
          "shipment", "destination", "pallets", "from", "unloaded", "to", "loaded", "overdueBy");

  private static final int MAX_NAMES = Limits.MAX_TRUCKS + Limits.MAX_FREIGHT_ENTRIES;

  private final JsonCursor json;
  private final JsonLists lists;
  private final JsonLists.Entry<Integer> period;
  private final Map<String, String> names = new HashMap<>();

  FlowReader(JsonCursor json, JsonLists lists, JsonLists.Entry<Integer> period) {
    this.json = json;
    this.lists = lists;
    this.period = period;
  }

  List<Move> moves() throws IOException {
    List<Move> moves = new ArrayList<>();
    lists.objects(
        json,
        "moves",
        "move",
        FileLimits.MAX_MOVES,
        () -> {
          move(moves);
          return null;
        });
    return moves;
  }

  List<Route> routes() throws IOException {
    List<Route> routes = new ArrayList<>();
    lists.objects(
        json,
        "routes",
        "route",
        FileLimits.MAX_ROUTES,
        () -> {
          route(routes);
          return null;
        });
    return routes;
  }

  private void move(List<Move> moves) throws IOException {
    Integer when = null;
    String from = null;
    String to = null;
    String destination = null;
    Integer pallets = null;
    Fields fields = new Fields(json, "", MOVE);
    while (fields.next()) {
      switch (fields.name()) {
        case "period" -> when = period.read("period");
        case "from" -> from = name("from");
        case "to" -> to = name("to");
        case "destination" -> destination = name("destination");
        default -> pallets = json.whole("pallets", 0, Limits.MAX_PALLETS);
      }
    }
    fields.require("period", "destination", "pallets");
    if (when != null && destination != null && pallets != null) {
      moves.add(new Move(when, from, to, destination, pallets));
    }
  }

  private void route(List<Route> routes) throws IOException {
    String shipment = null;
    String destination = null;
    Integer pallets = null;
    String from = null;
    Integer unloaded = null;
    String to = null;
    Integer loaded = null;
    Fields fields = new Fields(json, "", ROUTE);
    while (fields.next()) {
      switch (fields.name()) {
        case "shipment" -> shipment = json.text("shipment");
        case "destination" -> destination = name("destination");
        case "from" -> from = name("from");
        case "unloaded" -> unloaded = period.read("unloaded");
        case "to" -> to = name("to");
        case "loaded" -> loaded = period.read("loaded");
        case "pallets" -> pallets = json.whole("pallets", 0, Limits.MAX_PALLETS);
        default -> json.skip();
      }
    }
    fields.require("destination", "pallets");
    fields.requireTogether("from", "unloaded");
    fields.requireTogether("to", "loaded");
    if (destination == null || pallets == null) {
      return;
    }
    Route.Builder route = Route.builder(destination, pallets);
    if (shipment != null) {
      route.shipment(shipment);
    }
    if (from != null && unloaded != null) {
      route.from(from, unloaded);
    }
    if (to != null && loaded != null) {
      route.to(to, loaded);
    }
    routes.add(route.build());
  }

  /** Keeps one copy of each id and destination, however many moves name it. */
  private @Nullable String name(String field) throws IOException {
    String name = json.text(field);
    if (name == null) {
      return null;
    }
    String kept = names.putIfAbsent(name, name);
    if (kept == null) {
      lists.checkLimit(json.place(), names.size() - 1, MAX_NAMES, "names");
    }
    return kept == null ? name : kept;
  }
}
