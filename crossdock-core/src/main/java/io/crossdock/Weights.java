package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The prices of the cost terms. Immutable; an {@link Instance} validates the values.
 *
 * <p>Four prices count periods: inbound, outbound, overdue and peak. Set them by the hour, with the
 * day's clock, and they mean the same whatever the length of a period.
 */
public final class Weights {
  private final double inbound;
  private final double outbound;
  private final double storage;
  private final double leftBehind;
  private final double peak;
  private final double overdue;
  private final OptionalDouble shortLoad;
  private final double travel;

  private Weights(Builder builder) {
    inbound = builder.inbound;
    outbound = builder.outbound;
    storage = builder.storage;
    leftBehind = builder.leftBehind;
    peak = builder.peak;
    overdue = builder.overdue;
    shortLoad = builder.shortLoad;
    travel = builder.travel;
  }

  /** Starts from the default prices. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these prices. */
  public Builder toBuilder() {
    Builder builder = builder();
    builder.shortLoad = shortLoad;
    return builder
        .inbound(inbound)
        .outbound(outbound)
        .storage(storage)
        .leftBehind(leftBehind)
        .peak(peak)
        .overdue(overdue)
        .travel(travel);
  }

  /** Returns the price of a unit of penalty on an inbound truck (the paper's alpha). */
  public double inbound() {
    return inbound;
  }

  /** Returns the price of a unit of penalty on an outbound truck (beta). */
  public double outbound() {
    return outbound;
  }

  /** Returns the price of a pallet put in storage (gamma). */
  public double storage() {
    return storage;
  }

  /** Returns the price of a pallet still in storage at the end. */
  public double leftBehind() {
    return leftBehind;
  }

  /** Returns the price of a pallet moved in the busiest period. */
  public double peak() {
    return peak;
  }

  /** Returns the price of a pallet for each period by which it leaves after it is due. */
  public double overdue() {
    return overdue;
  }

  /** Returns the price of a pallet missing from a minimum load; if empty, none may be. */
  public OptionalDouble shortLoad() {
    return shortLoad;
  }

  /** Returns the price of one pallet over one unit of distance. */
  public double travel() {
    return travel;
  }

  /** Returns the price of a unit of penalty on this truck's side. */
  public double of(Truck truck) {
    given(truck, "truck");
    return truck instanceof InboundTruck ? inbound : outbound;
  }

  private List<Double> prices() {
    return List.of(inbound, outbound, storage, leftBehind, peak);
  }

  private List<Object> fields() {
    return List.of(prices(), overdue, shortLoad, travel);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Weights that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "weights (inbound, outbound, storage, leftBehind, peak) "
        + prices()
        + (overdue == 1 ? "" : ", overdue " + overdue)
        + (shortLoad.isEmpty() ? "" : ", shortLoad " + shortLoad.getAsDouble())
        + (travel == 0 ? "" : ", travel " + travel);
  }

  /** Builds {@link Weights}. Not thread-safe. */
  public static final class Builder {
    private double inbound = 1;
    private double outbound = 1;
    private double storage = 1;
    private double leftBehind = 10;
    private double peak;
    private double overdue = 1;
    private OptionalDouble shortLoad = OptionalDouble.empty();
    private double travel;

    private Builder() {}

    /**
     * Sets the price of a unit of penalty on an inbound truck (the paper's alpha); 1 by default.
     */
    public Builder inbound(double price) {
      inbound = price;
      return this;
    }

    /**
     * Sets {@link Weights#inbound()} from the price of an hour by which an inbound truck is early
     * or late.
     */
    public Builder inboundPerHour(SiteClock clock, double price) {
      return inbound(given(clock, "clock").pricePerPeriod(null, "weights.inbound", price));
    }

    /** Sets the price of a unit of penalty on an outbound truck (beta); 1 by default. */
    public Builder outbound(double price) {
      outbound = price;
      return this;
    }

    /**
     * Sets {@link Weights#outbound()} from the price of an hour by which an outbound truck is early
     * or late.
     */
    public Builder outboundPerHour(SiteClock clock, double price) {
      return outbound(given(clock, "clock").pricePerPeriod(null, "weights.outbound", price));
    }

    /** Sets the price of a pallet put in storage (gamma); 1 by default. */
    public Builder storage(double price) {
      storage = price;
      return this;
    }

    /** Sets the price of a pallet still in storage at the end; 10 by default. */
    public Builder leftBehind(double price) {
      leftBehind = price;
      return this;
    }

    /** Sets the price of a pallet moved in the busiest period; 0 by default. */
    public Builder peak(double price) {
      peak = price;
      return this;
    }

    /**
     * Sets {@link Weights#peak()} from the price of each pallet per hour at which the site works in
     * its busiest period.
     */
    public Builder peakPerHour(SiteClock clock, double price) {
      return peak(given(clock, "clock").pricePerPallet("weights.peak", price));
    }

    /** Sets the price of a pallet for each period by which it is overdue; 1 by default. */
    public Builder overdue(double price) {
      overdue = price + 0.0;
      return this;
    }

    /** Sets {@link Weights#overdue()} from the price of an hour by which one pallet is overdue. */
    public Builder overduePerHour(SiteClock clock, double price) {
      return overdue(given(clock, "clock").pricePerPeriod(null, "weights.overdue", price));
    }

    /** Allows part loads, at this price for each pallet missing from a minimum load. */
    public Builder shortLoad(double price) {
      shortLoad = OptionalDouble.of(price + 0.0);
      return this;
    }

    /** Makes minimum loads hard, which is the default. */
    public Builder clearShortLoad() {
      shortLoad = OptionalDouble.empty();
      return this;
    }

    /** Sets the price of one pallet over one unit of distance; 0 by default. */
    public Builder travel(double price) {
      travel = price + 0.0;
      return this;
    }

    /** Returns the weights. */
    public Weights build() {
      return new Weights(this);
    }
  }
}
