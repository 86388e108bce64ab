package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What really happened before a replan. Whatever is not stated went as planned. Facts are never
 * judged by the day's limits; only the impossible is refused. Immutable.
 */
public final class Facts {
  private final Set<String> trucks;

  /** An empty period says "not yet"; a truck that is absent went as planned. */
  private final Map<String, OptionalInt> docked;

  private final Map<String, OptionalInt> left;
  private final Map<String, String> doors;
  private final @Nullable List<Move> moves;
  private final @Nullable List<Route> routes;

  private Facts(Builder builder) {
    trucks = Collections.unmodifiableSet(new LinkedHashSet<>(builder.trucks));
    docked = new HashMap<>(builder.docked);
    left = new HashMap<>(builder.left);
    doors = new HashMap<>(builder.doors);
    moves = builder.moves;
    routes = builder.routes;
  }

  /** Starts from "everything went as planned". */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these facts. */
  public Builder toBuilder() {
    Builder builder = builder();
    builder.trucks.addAll(trucks);
    builder.docked.putAll(docked);
    builder.left.putAll(left);
    builder.doors.putAll(doors);
    builder.moves = moves;
    builder.routes = routes;
    return builder;
  }

  /** Returns the ids of the trucks of which something is stated, in the order given. */
  public Set<String> trucks() {
    return trucks;
  }

  /** Returns the first period of a truck's slot, if it is stated that it has docked. */
  public OptionalInt docked(String truck) {
    given(truck, "truck");
    return docked.getOrDefault(truck, OptionalInt.empty());
  }

  /** Tells whether it is stated that a truck has not docked yet. */
  public boolean hasNotDocked(String truck) {
    given(truck, "truck");
    return OptionalInt.empty().equals(docked.get(truck));
  }

  /** Returns the end of a truck's slot, if it is stated that it has left. */
  public OptionalInt left(String truck) {
    given(truck, "truck");
    return left.getOrDefault(truck, OptionalInt.empty());
  }

  /** Tells whether it is stated that a truck has not left yet, and so still holds its door. */
  public boolean hasNotLeft(String truck) {
    given(truck, "truck");
    return OptionalInt.empty().equals(left.get(truck));
  }

  /** Returns the name of the door that a truck took, if that is stated. */
  public Optional<String> door(String truck) {
    given(truck, "truck");
    return Optional.ofNullable(doors.get(truck));
  }

  /** Returns all that was moved so far, if it is stated as moves. */
  public Optional<List<Move>> moves() {
    return Optional.ofNullable(moves);
  }

  /** Returns all that was moved so far, if it is stated as routes. */
  public Optional<List<Route>> routes() {
    return Optional.ofNullable(routes);
  }

  private List<String> contradictions() {
    List<String> faults = new ArrayList<>();
    for (String truck : trucks) {
      String of = "truck " + truck + ": ";
      int from = docked(truck).orElse(0);
      if (from < 0) {
        faults.add(of + "docked is " + from + "; give a period from 0");
      } else if (hasNotDocked(truck) && (left(truck).isPresent() || door(truck).isPresent())) {
        faults.add(of + "it has not docked, yet has a door or has left; say when it docked");
      } else if (left(truck).isPresent() && left(truck).getAsInt() <= from) {
        faults.add(
            of
                + "left is "
                + left(truck).getAsInt()
                + "; give the end of its slot, which is after period "
                + from
                + " begins");
      }
    }
    if (moves != null && routes != null) {
      RouteSums.compare(routes, moves, faults);
    }
    return faults;
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(docked, left, doors, moves, routes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Facts that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "facts on trucks "
        + trucks
        + (moves == null ? "" : ", with " + moves.size() + " moves")
        + (routes == null ? "" : ", with " + routes.size() + " routes");
  }

  /** Builds {@link Facts}. A later statement replaces an earlier one. Not thread-safe. */
  public static final class Builder {
    private final Set<String> trucks = new LinkedHashSet<>();
    private final Map<String, OptionalInt> docked = new HashMap<>();
    private final Map<String, OptionalInt> left = new HashMap<>();
    private final Map<String, String> doors = new HashMap<>();
    private @Nullable List<Move> moves;
    private @Nullable List<Route> routes;

    private Builder() {}

    /** States that a truck docked in this period. */
    public Builder docked(String truck, int period) {
      return state(docked, truck, OptionalInt.of(period));
    }

    /** States that a truck docked at this time: in its period, or in period 0 if before the day. */
    public Builder docked(String truck, SiteClock clock, ZonedDateTime time) {
      return docked(truck, Math.max(0, given(clock, "clock").periodAt(time)));
    }

    /** States that a truck has not docked yet. */
    public Builder notDocked(String truck) {
      return state(docked, truck, OptionalInt.empty());
    }

    /** States that a truck has left, and that its slot ended as this period began. */
    public Builder left(String truck, int period) {
      return state(left, truck, OptionalInt.of(period));
    }

    /** States that a truck left at this time, rounded up to the end of its period. */
    public Builder left(String truck, SiteClock clock, ZonedDateTime time) {
      return left(truck, given(clock, "clock").periodFrom(time));
    }

    /** States that a truck has not left yet. */
    public Builder notLeft(String truck) {
      return state(left, truck, OptionalInt.empty());
    }

    /** States the door that a truck took, by its {@link Instance#doorName(Door)}. */
    public Builder door(String truck, String doorName) {
      return state(doors, truck, given(doorName, "truck " + truck + ": door"));
    }

    /** States all that was moved so far, in place of the planned moves. */
    public Builder moves(List<Move> done) {
      moves = allGiven(done, "moves");
      return this;
    }

    /** States all that was moved so far, shipment by shipment. What is still stored has no to. */
    public Builder routes(List<Route> done) {
      routes = allGiven(done, "routes");
      return this;
    }

    /**
     * Returns the facts.
     *
     * @throws InvalidInputException if they contradict each other
     */
    public Facts build() {
      Facts facts = new Facts(this);
      List<String> faults = facts.contradictions();
      if (!faults.isEmpty()) {
        throw new InvalidInputException(faults);
      }
      return facts;
    }

    private <T> Builder state(Map<String, T> statements, String truck, T value) {
      trucks.add(given(truck, "a truck's id"));
      statements.put(truck, value);
      return this;
    }
  }
}
