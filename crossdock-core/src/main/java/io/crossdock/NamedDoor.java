package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One of the site's own doors. A schedule refers to it by {@link Instance#doorOf(NamedDoor)}.
 * Immutable; an {@link Instance} validates the values.
 */
public final class NamedDoor {
  private final String id;
  private final DoorPool serves;
  private final List<String> features;
  private final List<Window> closed;
  private final OptionalInt palletLimit;
  private final @Nullable String area;
  private final @Nullable Position at;

  private NamedDoor(Builder builder) {
    id = builder.id;
    serves = builder.serves;
    features = builder.features;
    closed = List.copyOf(builder.closed);
    palletLimit = builder.palletLimit;
    area = builder.area;
    at = builder.at;
  }

  /** Starts a door that serves both sides and is open all day. */
  public static Builder builder(String id) {
    return new Builder(given(id, "a door's id"));
  }

  /** Returns a builder that holds this door. */
  public Builder toBuilder() {
    Builder builder = builder(id).serves(serves).features(features);
    builder.closed.addAll(closed);
    builder.palletLimit = palletLimit;
    builder.area = area;
    builder.at = at;
    return builder;
  }

  /** Returns the site's name for it, unique among the doors. */
  public String id() {
    return id;
  }

  /** Returns the side that it serves; {@link DoorPool#FLEXIBLE} is both. */
  public DoorPool serves() {
    return serves;
  }

  /** Returns what it offers to meet {@link Truck#needs()}, such as {@code chilled}. */
  public List<String> features() {
    return features;
  }

  /** Returns the windows that no slot at this door may overlap, in the order given. */
  public List<Window> closed() {
    return closed;
  }

  /** Returns the most pallets that enter or leave trucks at this door in the whole day. */
  public OptionalInt palletLimit() {
    return palletLimit;
  }

  /** Returns the part of the floor that it opens on; see {@link Instance#areaCapacity()}. */
  public Optional<String> area() {
    return Optional.ofNullable(area);
  }

  /** Returns where it is. */
  public Optional<Position> at() {
    return Optional.ofNullable(at);
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(id, serves, features, closed, palletLimit, area, at);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NamedDoor that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "door " + id;
  }

  /** Builds a {@link NamedDoor}. Not thread-safe. */
  public static final class Builder {
    private final String id;
    private DoorPool serves = DoorPool.FLEXIBLE;
    private List<String> features = List.of();
    private final List<Window> closed = new ArrayList<>();
    private OptionalInt palletLimit = OptionalInt.empty();
    private @Nullable String area;
    private @Nullable Position at;

    private Builder(String id) {
      this.id = id;
    }

    /** Sets the side that it serves; both by default. */
    public Builder serves(DoorPool side) {
      serves = given(side, field("serves"));
      return this;
    }

    /** Sets its features, in place of any earlier ones; none by default. */
    public Builder features(List<String> names) {
      features = allGiven(names, field("features"));
      return this;
    }

    /** Sets its features, in place of any earlier ones; none by default. */
    public Builder features(String... names) {
      return features(Arrays.asList(given(names, field("features"))));
    }

    /** Adds a closure over the periods {@code start} to {@code end - 1}. */
    public Builder closed(int start, int end) {
      closed.add(new Window(start, end));
      return this;
    }

    /**
     * Adds a closure from clock times, rounded outward. One that is over before period 0, or lies
     * beyond any horizon, closes nothing.
     */
    public Builder closed(SiteClock clock, ZonedDateTime from, ZonedDateTime to) {
      Window window = given(clock, "clock").covering(from, to);
      if (from.isBefore(to) && (window.end() <= 0 || window.start() >= Limits.MAX_PERIODS)) {
        return this;
      }
      return closed(window.start(), Math.min(window.end(), 2 * Limits.MAX_PERIODS));
    }

    /** Opens it all day. */
    public Builder clearClosed() {
      closed.clear();
      return this;
    }

    /** Sets {@link NamedDoor#palletLimit()}; none by default. */
    public Builder palletLimit(int pallets) {
      palletLimit = OptionalInt.of(pallets);
      return this;
    }

    /** Lifts its pallet limit. */
    public Builder clearPalletLimit() {
      palletLimit = OptionalInt.empty();
      return this;
    }

    /** Sets its area; none by default. */
    public Builder area(String name) {
      area = given(name, field("area"));
      return this;
    }

    /** Takes it out of its area. */
    public Builder clearArea() {
      area = null;
      return this;
    }

    /** Sets where it is. */
    public Builder at(Position position) {
      at = given(position, field("at"));
      return this;
    }

    /** Sets where it is. */
    public Builder at(double x, double y) {
      return at(Position.of(x, y));
    }

    /** Forgets where it is. */
    public Builder clearAt() {
      at = null;
      return this;
    }

    /** Returns the door. */
    public NamedDoor build() {
      return new NamedDoor(this);
    }

    private String field(String name) {
      return "door " + id + ": " + name;
    }
  }
}
