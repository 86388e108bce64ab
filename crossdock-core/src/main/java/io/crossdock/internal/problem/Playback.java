package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Window;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays moves or routes back against what a day's trucks carry, to learn where every pallet is. A
 * move is made as far as its trucks were there and its pallets existed.
 */
final class Playback {
  /** One move, of a given parcel if the route says which. */
  private record Event(Move move, @Nullable Parcel parcel, int unloaded) {}

  /** Pallets of one parcel in one place; in storage, since a period. */
  private static final class Heap {
    final Parcel parcel;
    final int since;
    int pallets;

    Heap(Parcel parcel, int since, int pallets) {
      this.parcel = parcel;
      this.since = since;
      this.pallets = pallets;
    }
  }

  /** The moves that could not be made in full, and why. */
  final List<String> misses = new ArrayList<>();

  private final Instance instance;
  private final int now;
  private final Map<String, Past.Stay> stays;
  private final Words words;

  /** By truck, or "" for storage, and destination. */
  private final Map<List<String>, List<Heap>> heaps = new LinkedHashMap<>();

  private final Map<String, Integer> loads = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>();

  Playback(Instance instance, int now, Map<String, Past.Stay> stays) {
    this.instance = instance;
    this.now = now;
    this.stays = stays;
    words = new Words(instance);
    if (now > 0) {
      Parcel.all(instance)
          .forEach(
              (parcel, pallets) ->
                  at(parcel.truck(), parcel.destination()).add(new Heap(parcel, -1, pallets)));
    }
  }

  private List<Heap> at(@Nullable String truck, String destination) {
    return heaps.computeIfAbsent(
        List.of(truck == null ? "" : truck, destination), key -> new ArrayList<>());
  }

  /**
   * Plays what lies before {@code now}: the routes if there are any and the day needs them.
   *
   * @param planned whether these are a plan's, which takes no truck beyond its capacity
   */
  void play(List<Move> given, List<Route> ways, boolean planned) {
    List<Event> events = new ArrayList<>();
    if (ways.isEmpty() || (instance.format2Fields().isEmpty() && !given.isEmpty())) {
      given.forEach(move -> events.add(new Event(move, null, 0)));
    } else {
      ways.forEach(route -> addEvents(route, events));
    }
    events.removeIf(event -> event.move.period() >= now);
    // Pallets may pass through storage within a period, so fetching comes last.
    List<Event> inOrder = new ArrayList<>(events);
    inOrder.sort(
        Comparator.comparingInt(
            event -> 2 * event.move.period() + (event.move.from() == null ? 1 : 0)));
    IdentityHashMap<Event, Integer> done = new IdentityHashMap<>();
    inOrder.forEach(event -> done.put(event, make(event, planned)));
    for (Event event : events) {
      Move move = event.move;
      int pallets = done.getOrDefault(event, 0);
      if (pallets > 0) {
        moves.add(new Move(move.period(), move.from(), move.to(), move.destination(), pallets));
      }
    }
  }

  private static void addEvents(Route route, List<Event> events) {
    String from = route.from().orElse(null);
    String to = route.to().orElse(null);
    int unloaded = route.unloaded().orElse(-1);
    if (from != null) {
      events.add(
          new Event(
              new Move(
                  unloaded,
                  from,
                  route.isDirect() ? to : null,
                  route.destination(),
                  route.pallets()),
              Parcel.of(route),
              unloaded));
    }
    if (to != null && !route.isDirect()) {
      events.add(
          new Event(
              new Move(route.loaded().getAsInt(), null, to, route.destination(), route.pallets()),
              Parcel.of(route),
              unloaded));
    }
  }

  private int make(Event event, boolean planned) {
    Move move = event.move;
    String why = obstacle(move);
    int wanted = why == null ? move.pallets() : 0;
    if (planned
        && wanted > 0
        && move.to() != null
        && instance.truck(move.to()).orElseThrow() instanceof OutboundTruck out) {
      wanted = Math.min(wanted, out.capacity() - loads.getOrDefault(out.id(), 0));
    }
    List<Heap> sources = new ArrayList<>(at(move.from(), move.destination()));
    sources.removeIf(heap -> heap.pallets == 0 || rank(heap, event) < 0);
    sources.sort(Comparator.comparingInt(heap -> rank(heap, event)));
    int done = 0;
    for (int k = 0; k < sources.size() && done < wanted; k++) {
      done += take(sources.get(k), move, wanted - done);
    }
    if (done < move.pallets()) {
      misses.add(
          (Words.count(move.pallets(), "pallet")
                  + " for "
                  + move.destination()
                  + " cannot have gone from ")
              + (Objects.requireNonNullElse(move.from(), "storage")
                  + " to "
                  + Objects.requireNonNullElse(move.to(), "storage"))
              + (" " + words.during(new Window(move.period(), move.period() + 1)) + ": ")
              + (why != null ? why : "only " + done + " were there"));
    }
    return done;
  }

  private @Nullable String obstacle(Move move) {
    for (String id : new @Nullable String[] {move.from(), move.to()}) {
      Past.Stay stay = id == null ? null : stays.get(id);
      if (id != null && (stay == null || !stay.docking().slot().contains(move.period()))) {
        return id + " was not at a door";
      }
    }
    if (move.to() == null) {
      return move.from() == null ? "that is no move" : null;
    }
    boolean goes =
        instance.truck(move.to()).orElseThrow() instanceof OutboundTruck out
            && out.destinations().contains(move.destination());
    return goes ? null : move.to() + " does not go there";
  }

  /** Returns how well a heap fits a move: low is best, and negative is not at all. */
  private int rank(Heap heap, Event event) {
    Parcel meant = event.parcel;
    if (meant != null) {
      boolean alike = Objects.equals(meant.shipment(), heap.parcel.shipment());
      return !alike ? -1 : !meant.equals(heap.parcel) ? 2 : heap.since == event.unloaded ? 0 : 1;
    }
    String assigned =
        heap.parcel.shipment() == null
            ? null
            : instance.shipment(heap.parcel.shipment()).flatMap(Shipment::truck).orElse(null);
    return assigned == null ? 1 : assigned.equals(event.move.to()) ? 0 : 2;
  }

  private int take(Heap heap, Move move, int most) {
    int pallets = Math.min(most, heap.pallets);
    heap.pallets -= pallets;
    if (move.to() == null) {
      at(null, move.destination()).add(new Heap(heap.parcel, move.period(), pallets));
    } else {
      loads.merge(move.to(), pallets, Integer::sum);
      routes.add(
          heap.parcel
              .route(pallets, move.from() == null ? heap.since : move.period())
              .to(move.to(), move.period())
              .build());
    }
    return pallets;
  }

  /** Returns the pallets that trucks which have left would still hold, as moves into storage. */
  List<Move> leftAboard() {
    List<Move> rest = new ArrayList<>();
    heaps.forEach(
        (place, list) -> {
          Past.Stay stay = stays.get(place.get(0));
          int pallets = list.stream().mapToInt(heap -> heap.pallets).sum();
          if (stay != null && stay.over() && pallets > 0) {
            rest.add(
                new Move(
                    stay.docking().slot().end() - 1, place.get(0), null, place.get(1), pallets));
          }
        });
    return rest;
  }

  Past toPast(boolean fromFacts, Map<String, Docking> announced) {
    List<Route> all = new ArrayList<>(routes);
    heaps.forEach(
        (place, list) -> {
          for (Heap heap : list) {
            if (heap.since >= 0 && heap.pallets > 0) {
              all.add(heap.parcel.route(heap.pallets, heap.since).build());
            }
          }
        });
    return new Past(
        now,
        fromFacts,
        announced,
        stays,
        instance.format2Fields().isEmpty() ? List.copyOf(moves) : sums(all),
        all);
  }

  private static List<Move> sums(List<Route> all) {
    List<Event> events = new ArrayList<>();
    all.forEach(route -> addEvents(route, events));
    Map<Move, Integer> sums = new LinkedHashMap<>();
    for (Event event : events) {
      Move move = event.move;
      sums.merge(
          new Move(move.period(), move.from(), move.to(), move.destination(), 0),
          move.pallets(),
          Integer::sum);
    }
    List<Move> moves = new ArrayList<>();
    sums.forEach(
        (move, pallets) ->
            moves.add(
                new Move(move.period(), move.from(), move.to(), move.destination(), pallets)));
    moves.sort(Comparator.comparingInt(Move::period));
    return moves;
  }
}
