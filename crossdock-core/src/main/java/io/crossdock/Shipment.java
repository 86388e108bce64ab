package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Freight with an identity, on an inbound truck or in stock. A plan may split it over periods and
 * trucks. Immutable; an {@link Instance} validates the values.
 */
public final class Shipment {
  private final String id;
  private final String destination;
  private final int pallets;
  private final OptionalInt due;
  private final @Nullable String truck;

  private Shipment(Builder builder) {
    id = builder.id;
    destination = builder.required(builder.destination, "destination");
    pallets = builder.required(builder.pallets, "pallets");
    due = builder.due;
    truck = builder.truck;
  }

  /** Starts a shipment. It needs a destination and its pallets. */
  public static Builder builder(String id) {
    return new Builder(given(id, "a shipment's id"));
  }

  /** Returns a builder that holds this shipment. */
  public Builder toBuilder() {
    Builder builder = builder(id).destination(destination).pallets(pallets);
    builder.due = due;
    builder.truck = truck;
    return builder;
  }

  /** Returns the id, unique among the day's shipments. */
  public String id() {
    return id;
  }

  /** Returns where it is bound. */
  public String destination() {
    return destination;
  }

  /** Returns its pallets. */
  public int pallets() {
    return pallets;
  }

  /**
   * Returns when it should have left. Each pallet costs {@link Weights#overdue()} for each period
   * by which its truck's slot ends later, or the day does if the pallet is left behind.
   */
  public OptionalInt due() {
    return due;
  }

  /** Returns the id of the only outbound truck that may take it; else any for its destination. */
  public Optional<String> truck() {
    return Optional.ofNullable(truck);
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(id, destination, pallets, due, truck);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shipment that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "shipment " + id;
  }

  /** Builds a {@link Shipment}. Not thread-safe. */
  public static final class Builder {
    private final String id;
    private @Nullable String destination;
    private @Nullable Integer pallets;
    private OptionalInt due = OptionalInt.empty();
    private @Nullable String truck;

    private Builder(String id) {
      this.id = id;
    }

    /** Sets where it is bound. Required. */
    public Builder destination(String name) {
      destination = required(name, "destination");
      return this;
    }

    /** Sets its pallets. Required. */
    public Builder pallets(int count) {
      pallets = count;
      return this;
    }

    /** Sets {@link Shipment#due()}: a slot that ends at this period is on time. */
    public Builder due(int period) {
      due = OptionalInt.of(period);
      return this;
    }

    /** Sets {@link Shipment#due()} from a clock time, rounded down; 0 if it is before the day. */
    public Builder due(SiteClock clock, ZonedDateTime time) {
      int period = given(clock, "clock").periodAt(required(time, "due"));
      return due(Math.max(0, Math.min(period, Limits.MAX_DUE)));
    }

    /** Lets it leave at any time. */
    public Builder clearDue() {
      due = OptionalInt.empty();
      return this;
    }

    /** Assigns it to one outbound truck, which must serve its destination. */
    public Builder truck(String outboundId) {
      truck = required(outboundId, "truck");
      return this;
    }

    /** Lets any truck for its destination take it. */
    public Builder clearTruck() {
      truck = null;
      return this;
    }

    /**
     * Returns the shipment.
     *
     * @throws InvalidInputException if a required field is not set
     */
    public Shipment build() {
      return new Shipment(this);
    }

    private <T> T required(@Nullable T value, String field) {
      if (value == null) {
        String sentence = "shipment " + id + ": " + field + " is missing; set it before build()";
        throw InvalidInputException.of(
            List.of(Fault.builder(Fault.Kind.MISSING, sentence).shipment(id).field(field).build()));
      }
      return value;
    }
  }
}
