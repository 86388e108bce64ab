package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A truck that brings pallets and leaves empty. Immutable. */
public final class InboundTruck extends Truck {
  private final Map<String, Integer> load;
  private final List<Shipment> shipments;

  private InboundTruck(Builder builder) {
    super(builder);
    load = Collections.unmodifiableMap(new LinkedHashMap<>(builder.load));
    shipments = List.copyOf(builder.shipments);
  }

  /** Starts an empty truck. It needs a wish. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns the pallets that belong to no shipment, by destination, in the order given. */
  public Map<String, Integer> load() {
    return load;
  }

  /** Returns the shipments that it brings beside its load, in the order given. */
  public List<Shipment> shipments() {
    return shipments;
  }

  /** Returns all the pallets of its load and its shipments. */
  public int pallets() {
    int pallets = 0;
    for (int lot : load.values()) {
      pallets += lot;
    }
    for (Shipment shipment : shipments) {
      pallets += shipment.pallets();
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
        && load.equals(that.load)
        && shipments.equals(that.shipments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sharedFields(), load, shipments);
  }

  /** Builds an {@link InboundTruck}. Not thread-safe. */
  public static final class Builder extends Truck.Builder<Builder> {
    private final Map<String, Integer> load = new LinkedHashMap<>();
    private final List<Shipment> shipments = new ArrayList<>();

    private Builder(String id) {
      super(id);
    }

    private Builder(InboundTruck truck) {
      super(truck);
      load.putAll(truck.load);
      shipments.addAll(truck.shipments);
    }

    /** Sets the pallets for one destination, in place of any earlier figure for it. */
    public Builder load(String destination, int pallets) {
      load.put(required(destination, "a destination in load"), pallets);
      return this;
    }

    /**
     * Adds pallets for one destination to any earlier figure for it.
     *
     * @throws InvalidInputException if they are negative, or the sum is over the limit
     */
    public Builder addLoad(String destination, int pallets) {
      long sum = (long) load.getOrDefault(destination, 0) + pallets;
      if (pallets < 0 || sum > Limits.MAX_PALLETS) {
        throw Arguments.refusal(
            field("addLoad for " + destination)
                + " is "
                + pallets
                + "; add 0 or more, up to "
                + Limits.MAX_PALLETS
                + " in all");
      }
      return load(destination, (int) sum);
    }

    /** Adds a shipment. */
    public Builder add(Shipment shipment) {
      shipments.add(required(shipment, "a shipment"));
      return this;
    }

    /** Removes its shipments. Its load stays. */
    public Builder clearShipments() {
      shipments.clear();
      return this;
    }

    /** Removes its load. Its shipments stay. */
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
