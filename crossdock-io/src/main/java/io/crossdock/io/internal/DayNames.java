package io.crossdock.io.internal;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.NamedDoor;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A day's own spelling of names whose accents another file may store as separate characters. */
public final class DayNames {
  private final Names trucks;
  private final Names destinations;
  private final Names doors;
  private final Names shipments;

  /** Learns a day's names. */
  public DayNames(Instance day) {
    trucks = new Names(day.trucks().stream().map(Truck::id).toList());
    destinations = new Names(day.destinations());
    doors = new Names(day.namedDoors().stream().map(NamedDoor::id).toList());
    List<Shipment> all = new ArrayList<>(day.stock());
    day.inbound().stream().map(InboundTruck::shipments).forEach(all::addAll);
    shipments = new Names(all.stream().map(Shipment::id).toList());
  }

  /** Returns a truck's id in the day's spelling. */
  public String truck(String id) {
    return trucks.of(id);
  }

  /** Returns a door's name in the day's spelling. */
  public String door(String name) {
    return doors.of(name);
  }

  /** Returns moves in the day's spelling. */
  public List<Move> moves(List<Move> moves) {
    return moves.stream().map(this::respell).toList();
  }

  /** Returns routes in the day's spelling. */
  public List<Route> routes(List<Route> routes) {
    return routes.stream().map(this::respell).toList();
  }

  private Move respell(Move move) {
    Move respelled =
        new Move(
            move.period(),
            orStorage(move.from()),
            orStorage(move.to()),
            destinations.of(move.destination()),
            move.pallets());
    // A plan may have a million moves, so no copy is kept that changes nothing.
    return respelled.equals(move) ? move : respelled;
  }

  private Route respell(Route route) {
    Route.Builder copy = Route.builder(destinations.of(route.destination()), route.pallets());
    route.shipment().ifPresent(id -> copy.shipment(shipments.of(id)));
    route.from().ifPresent(id -> copy.from(truck(id), route.unloaded().orElseThrow()));
    route.to().ifPresent(id -> copy.to(truck(id), route.loaded().orElseThrow()));
    Route respelled = copy.build();
    return respelled.equals(route) ? route : respelled;
  }

  private @Nullable String orStorage(@Nullable String id) {
    return id == null ? null : truck(id);
  }

  private static final class Names {
    private final Map<String, String> spelling = new HashMap<>();

    Names(List<String> names) {
      names.forEach(name -> spelling.put(name, name));
      names.forEach(name -> spelling.putIfAbsent(composed(name), name));
    }

    String of(String name) {
      String known = spelling.get(name);
      return known != null ? known : spelling.getOrDefault(composed(name), name);
    }

    private static String composed(String name) {
      return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
  }
}
