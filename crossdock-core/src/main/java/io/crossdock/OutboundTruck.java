package io.crossdock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A truck that takes pallets to one destination. Immutable. */
public final class OutboundTruck extends Truck {
  private final String destination;
  private final int capacity;
  private final @Nullable Integer minLoad;

  private OutboundTruck(Builder builder) {
    super(builder);
    destination = builder.required(builder.destination, "destination");
    capacity = builder.required(builder.capacity, "capacity");
    minLoad = builder.minLoad;
  }

  /** Starts a truck. It needs a wish, a destination and a capacity. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns where it goes. */
  public String destination() {
    return destination;
  }

  /** Returns the most pallets it holds. */
  public int capacity() {
    return capacity;
  }

  /** Returns the fewest pallets it may leave with. */
  public int minLoad() {
    return minLoad == null ? capacity : minLoad;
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
        && destination.equals(that.destination)
        && capacity == that.capacity
        && minLoad() == that.minLoad();
  }

  @Override
  public int hashCode() {
    return Objects.hash(sharedFields(), destination, capacity, minLoad());
  }

  /** Builds an {@link OutboundTruck}. Not thread-safe. */
  public static final class Builder extends Truck.Builder<Builder> {
    private @Nullable String destination;
    private @Nullable Integer capacity;
    private @Nullable Integer minLoad;

    private Builder(String id) {
      super(id);
    }

    private Builder(OutboundTruck truck) {
      super(truck);
      destination = truck.destination;
      capacity = truck.capacity;
      minLoad = truck.minLoad;
    }

    /** Sets where it goes. Required. */
    public Builder destination(String name) {
      destination = name;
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
