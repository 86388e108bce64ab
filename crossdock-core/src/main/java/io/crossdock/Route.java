package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The whole way that some pallets take through the day. A plan's moves are the sums of its routes.
 * Immutable; {@link PlanChecker} validates the values.
 */
public final class Route {
  private final @Nullable String shipment;
  private final String destination;
  private final int pallets;
  private final @Nullable String from;
  private final int unloaded;
  private final @Nullable String to;
  private final int loaded;

  private Route(Builder builder) {
    shipment = builder.shipment;
    destination = builder.destination;
    pallets = builder.pallets;
    from = builder.from;
    unloaded = builder.unloaded;
    to = builder.to;
    loaded = builder.loaded;
  }

  /** Starts a route for pallets that are in stock before the day and stay there. */
  public static Builder builder(String destination, int pallets) {
    return new Builder(given(destination, "a route's destination"), pallets);
  }

  /** Returns a builder that holds this route. */
  public Builder toBuilder() {
    Builder builder = builder(destination, pallets);
    builder.shipment = shipment;
    builder.from = from;
    builder.unloaded = unloaded;
    builder.to = to;
    builder.loaded = loaded;
    return builder;
  }

  /** Returns the shipment's id; empty for pallets of a load or of the initial stock. */
  public Optional<String> shipment() {
    return Optional.ofNullable(shipment);
  }

  /** Returns where the pallets are bound. */
  public String destination() {
    return destination;
  }

  /** Returns how many pallets go this way. */
  public int pallets() {
    return pallets;
  }

  /** Returns the id of the truck that brings them; empty if they are in stock before the day. */
  public Optional<String> from() {
    return Optional.ofNullable(from);
  }

  /** Returns the period in which they are unloaded, if a truck brings them. */
  public OptionalInt unloaded() {
    return from == null ? OptionalInt.empty() : OptionalInt.of(unloaded);
  }

  /** Returns the id of the truck that takes them; empty if they are left behind. */
  public Optional<String> to() {
    return Optional.ofNullable(to);
  }

  /** Returns the period in which they are loaded, if a truck takes them. */
  public OptionalInt loaded() {
    return to == null ? OptionalInt.empty() : OptionalInt.of(loaded);
  }

  /** Tells whether they go from truck to truck within one period. */
  public boolean isDirect() {
    return from != null && to != null && unloaded == loaded;
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(shipment, destination, pallets, from, unloaded, to, loaded);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return pallets
        + (pallets == 1 ? " pallet" : " pallets")
        + (shipment == null ? "" : " of shipment " + shipment)
        + " for "
        + destination
        + (from == null ? " from stock" : " from " + from + " in period " + unloaded)
        + (to == null ? ", left behind" : " to " + to + " in period " + loaded);
  }

  /** Builds a {@link Route}. Not thread-safe. */
  public static final class Builder {
    private final String destination;
    private int pallets;
    private @Nullable String shipment;
    private @Nullable String from;
    private int unloaded;
    private @Nullable String to;
    private int loaded;

    private Builder(String destination, int pallets) {
      this.destination = destination;
      this.pallets = pallets;
    }

    /** Sets how many pallets go this way. */
    public Builder pallets(int count) {
      pallets = count;
      return this;
    }

    /** Sets the shipment that the pallets belong to. */
    public Builder shipment(String id) {
      shipment = given(id, "a route's shipment");
      return this;
    }

    /** Sets the inbound truck that brings them, and the period in which they are unloaded. */
    public Builder from(String truck, int period) {
      from = given(truck, "a route's from");
      unloaded = period;
      return this;
    }

    /** Sets the outbound truck that takes them, and the period in which they are loaded. */
    public Builder to(String truck, int period) {
      to = given(truck, "a route's to");
      loaded = period;
      return this;
    }

    /** Leaves them behind. */
    public Builder clearTo() {
      to = null;
      loaded = 0;
      return this;
    }

    /** Returns the route. */
    public Route build() {
      return new Route(this);
    }
  }
}
