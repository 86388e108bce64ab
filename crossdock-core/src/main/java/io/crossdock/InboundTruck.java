package io.crossdock;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A truck that brings pallets and leaves empty. Immutable. */
public final class InboundTruck extends Truck {
  private final Map<String, Integer> load;

  private InboundTruck(Builder builder) {
    super(builder);
    load = Collections.unmodifiableMap(new LinkedHashMap<>(builder.load));
  }

  /** Starts an empty truck. It needs a wish. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns the pallets by destination, in the order given. */
  public Map<String, Integer> load() {
    return load;
  }

  /** Returns the pallets for all destinations together. */
  public int pallets() {
    int pallets = 0;
    for (int lot : load.values()) {
      pallets += lot;
    }
    return pallets;
  }

  @Override
  public DoorPool side() {
    return DoorPool.INBOUND;
  }

  @Override
  public Builder toBuilder() {
    return new Builder(this);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof InboundTruck that
        && sharedFields().equals(that.sharedFields())
        && load.equals(that.load);
  }

  @Override
  public int hashCode() {
    return 31 * sharedFields().hashCode() + load.hashCode();
  }

  /** Builds an {@link InboundTruck}. Not thread-safe. */
  public static final class Builder extends Truck.Builder<Builder> {
    private final Map<String, Integer> load = new LinkedHashMap<>();

    private Builder(String id) {
      super(id);
    }

    private Builder(InboundTruck truck) {
      super(truck);
      load.putAll(truck.load);
    }

    /** Sets the pallets for one destination, in place of any earlier figure for it. */
    public Builder load(String destination, int pallets) {
      load.put(required(destination, "a destination in load"), pallets);
      return this;
    }

    /** Empties the truck. */
    public Builder clearLoad() {
      load.clear();
      return this;
    }

    @Override
    public InboundTruck build() {
      return new InboundTruck(this);
    }

    @Override
    Builder self() {
      return this;
    }
  }
}
