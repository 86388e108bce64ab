package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.text.Arguments;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A truck that takes pallets to one destination or several. Immutable. */
public final class OutboundTruck extends Truck {
  private final List<String> destinations;
  private final int capacity;
  private final @Nullable Integer minLoad;
  private final @Nullable String follows;

  private OutboundTruck(Builder builder) {
    super(builder);
    destinations = builder.required(builder.destinations, "destination");
    capacity = builder.required(builder.capacity, "capacity");
    minLoad = builder.minLoad;
    follows = builder.follows;
  }

  /**
   * Starts a truck. It needs a wish, and a destination and a capacity or else {@link
   * Builder#withoutFreight()}.
   */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns where it goes: the first of its {@link #destinations()}, or "" if it has none. */
  public String destination() {
    return destinations.isEmpty() ? "" : destinations.get(0);
  }

  /**
   * Returns its stops. It takes pallets for any of them, within one capacity. Only a truck
   * {@linkplain Builder#withoutFreight() without freight} has none.
   */
  public List<String> destinations() {
    return destinations;
  }

  /** Returns the most pallets it holds. */
  public int capacity() {
    return capacity;
  }

  /** Returns the fewest pallets it may leave with, unless {@link Weights#shortLoad()} is set. */
  public int minLoad() {
    return minLoad == null ? capacity : minLoad;
  }

  /**
   * Returns the inbound truck that is the same vehicle. This slot starts when that one ends, at the
   * same door and with no changeover.
   */
  public Optional<String> follows() {
    return Optional.ofNullable(follows);
  }

  @Override
  public DoorPool side() {
    return DoorPool.OUTBOUND;
  }

  @Override
  public Builder toBuilder() {
    return new Builder(this);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OutboundTruck that
        && sharedFields().equals(that.sharedFields())
        && destinations.equals(that.destinations)
        && Objects.equals(follows, that.follows)
        && capacity == that.capacity
        && minLoad() == that.minLoad();
  }

  @Override
  public int hashCode() {
    return Objects.hash(sharedFields(), destinations, capacity, minLoad(), follows);
  }

  /** Builds an {@link OutboundTruck}. Not thread-safe. */
  public static final class Builder extends Truck.Builder<Builder> {
    private @Nullable List<String> destinations;
    private @Nullable String follows;
    private @Nullable Integer capacity;
    private @Nullable Integer minLoad;

    private Builder(String id) {
      super(id);
    }

    private Builder(OutboundTruck truck) {
      super(truck);
      destinations = truck.destinations;
      follows = truck.follows;
      capacity = truck.capacity;
      minLoad = truck.minLoad;
    }

    /** Sets where it goes. Required. */
    public Builder destination(String name) {
      destinations = List.of(required(name, "destination"));
      return this;
    }

    /**
     * Sets its stops, in place of one destination.
     *
     * @throws InvalidInputException if there is none
     */
    public Builder destinations(List<String> names) {
      List<String> stops = allGiven(names, field("destinations"));
      if (stops.isEmpty()) {
        throw Arguments.refusal(field("destinations") + " is empty; give at least one");
      }
      destinations = stops;
      return this;
    }

    /** Sets its stops, in place of one destination. */
    public Builder destinations(String... names) {
      return destinations(Arrays.asList(given(names, field("destinations"))));
    }

    /**
     * Makes it a booking alone, in place of a destination and a capacity: it gets a door and a
     * slot, and takes no pallets. Only its {@code minStay} then says how long it needs.
     */
    public Builder withoutFreight() {
      destinations = List.of();
      capacity = 0;
      minLoad = null;
      return this;
    }

    /** Sets {@link OutboundTruck#follows()}. It needs named doors, and neither may be skipped. */
    public Builder follows(String inboundId) {
      follows = given(inboundId, field("follows"));
      return this;
    }

    /** Makes it a vehicle of its own, which is the default. */
    public Builder clearFollows() {
      follows = null;
      return this;
    }

    /** Sets the most pallets it holds. Required. */
    public Builder capacity(int pallets) {
      capacity = pallets;
      return this;
    }

    /** Sets the fewest pallets it may leave with; its capacity by default. */
    public Builder minLoad(int pallets) {
      minLoad = pallets;
      return this;
    }

    /** Requires that it leaves full, whatever its capacity, which is the default. */
    public Builder clearMinLoad() {
      minLoad = null;
      return this;
    }

    @Override
    public OutboundTruck build() {
      return new OutboundTruck(this);
    }

    @Override
    Builder self() {
      return this;
    }
  }
}
