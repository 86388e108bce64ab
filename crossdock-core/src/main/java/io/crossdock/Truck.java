package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What inbound and outbound trucks share. Immutable; an {@link Instance} validates the values. */
public abstract sealed class Truck permits InboundTruck, OutboundTruck {
  private final String id;
  private final Window wish;
  private final @Nullable Window allowed;
  private final @Nullable Window pinned;
  private final int minStay;
  private final double earlyCost;
  private final double lateCost;
  private final OptionalInt maxStay;
  private final boolean maxStayIsTheDays;
  private final double stayCost;
  private final OptionalDouble skipCost;
  private final List<String> needs;
  private final List<String> doors;

  Truck(Builder<?> builder) {
    id = builder.id;
    wish = builder.required(builder.wish, "wish");
    allowed = builder.allowed;
    pinned = builder.pinned;
    minStay = builder.minStay;
    earlyCost = builder.earlyCost;
    lateCost = builder.lateCost;
    maxStay = builder.maxStay;
    maxStayIsTheDays = builder.maxStayIsTheDays;
    stayCost = builder.stayCost;
    skipCost = builder.skipCost;
    needs = builder.needs;
    doors = builder.doors;
  }

  /** Returns the id, unique over both sides. */
  public final String id() {
    return id;
  }

  /** Returns the carrier's wished window, which is soft. */
  public final Window wish() {
    return wish;
  }

  /** Returns the earliest arrival and latest departure, which are hard; else the horizon holds. */
  public final Optional<Window> allowed() {
    return Optional.ofNullable(allowed);
  }

  /**
   * Returns the slot that the truck must get, whatever its allowed window and limits on its stay.
   */
  public final Optional<Window> pinned() {
    return Optional.ofNullable(pinned);
  }

  /** Returns the shortest slot, in periods. */
  public final int minStay() {
    return minStay;
  }

  /** Returns the longest slot, in periods: its own, or else the one that its day gave it. */
  public final OptionalInt maxStay() {
    return maxStay;
  }

  /**
   * Returns the longest slot that was set on this truck itself. If empty, the truck follows {@link
   * Instance#maxStay()}.
   */
  public final OptionalInt ownMaxStay() {
    return maxStayIsTheDays ? OptionalInt.empty() : maxStay;
  }

  /** Returns the factor on this truck's early periods. */
  public final double earlyCost() {
    return earlyCost;
  }

  /** Returns the factor on this truck's late periods. */
  public final double lateCost() {
    return lateCost;
  }

  /** Returns the price of each period of its slot. No weight multiplies it. */
  public final double stayCost() {
    return stayCost;
  }

  /** Returns the price of leaving it out of the day; if empty, it must get a slot. */
  public final OptionalDouble skipCost() {
    return skipCost;
  }

  /** Returns the {@link NamedDoor#features()} that its door must have. */
  public final List<String> needs() {
    return needs;
  }

  /** Returns the ids of the only named doors that it may use; if empty, it may use all. */
  public final List<String> doors() {
    return doors;
  }

  /** Returns the doors dedicated to this truck's side. */
  public abstract DoorPool side();

  /** Returns a builder that holds this truck. */
  public abstract Builder<?> toBuilder();

  final List<@Nullable Object> sharedFields() {
    return Arrays.asList(
        id, wish, allowed, pinned, minStay, earlyCost, lateCost, maxStay, stayCost, skipCost, needs,
        doors);
  }

  @Override
  public final String toString() {
    return side().label() + " truck " + id;
  }

  /**
   * Sets what both sides share. Not thread-safe.
   *
   * @param <B> the builder of one side
   */
  public abstract static sealed class Builder<B extends Builder<B>>
      permits InboundTruck.Builder, OutboundTruck.Builder {
    private final String id;
    private @Nullable Window wish;
    private @Nullable Window allowed;
    private @Nullable Window pinned;
    private int minStay = 1;
    private double earlyCost = 1;
    private double lateCost = 1;
    private OptionalInt maxStay = OptionalInt.empty();
    private boolean maxStayIsTheDays;
    private double stayCost;
    private OptionalDouble skipCost = OptionalDouble.empty();
    private List<String> needs = List.of();
    private List<String> doors = List.of();

    Builder(String id) {
      this.id = given(id, "a truck's id");
    }

    Builder(Truck truck) {
      id = truck.id;
      wish = truck.wish;
      allowed = truck.allowed;
      pinned = truck.pinned;
      minStay = truck.minStay;
      earlyCost = truck.earlyCost;
      lateCost = truck.lateCost;
      maxStay = truck.maxStay;
      maxStayIsTheDays = truck.maxStayIsTheDays;
      stayCost = truck.stayCost;
      skipCost = truck.skipCost;
      needs = truck.needs;
      doors = truck.doors;
    }

    /** Sets the wished window to the periods {@code start} to {@code end - 1}. Required. */
    public B wish(int start, int end) {
      wish = new Window(start, end);
      return self();
    }

    /**
     * Sets the wished window from clock times, rounded outward. A truck whose wish ended up to
     * {@link Limits#MAX_WAIT_HOURS} before the day is waiting: its wish keeps its length, and moves
     * to the day's start.
     */
    public B wish(SiteClock clock, ZonedDateTime from, ZonedDateTime to) {
      wish = given(clock, "clock").wished(from, to);
      return self();
    }

    /** Sets the earliest arrival and the latest departure. */
    public B allowed(int start, int end) {
      allowed = new Window(start, end);
      return self();
    }

    /** Sets the earliest arrival and the latest departure from clock times, rounded inward. */
    public B allowed(SiteClock clock, ZonedDateTime from, ZonedDateTime to) {
      allowed = given(clock, "clock").within(from, to);
      return self();
    }

    /** Lets it dock at any time of the day, which is the default. */
    public B clearAllowed() {
      allowed = null;
      return self();
    }

    /** Gives the truck exactly this slot. */
    public B pinned(int start, int end) {
      pinned = new Window(start, end);
      return self();
    }

    /** Gives the truck exactly this slot, from clock times rounded inward. */
    public B pinned(SiteClock clock, ZonedDateTime from, ZonedDateTime to) {
      pinned = given(clock, "clock").within(from, to);
      return self();
    }

    /** Lets the planner choose the slot. */
    public B unpinned() {
      pinned = null;
      return self();
    }

    /** Sets the shortest slot; 1 period by default. */
    public B minStay(int periods) {
      minStay = periods;
      return self();
    }

    /** Sets the shortest slot from a duration, rounded up. */
    public B minStay(SiteClock clock, Duration duration) {
      return minStay(given(clock, "clock").periodsFor(duration));
    }

    /** Sets its own longest slot; by default it has the day's, if any. */
    public B maxStay(int periods) {
      maxStay = OptionalInt.of(periods);
      maxStayIsTheDays = false;
      return self();
    }

    /** Sets the longest slot from a duration, rounded down. */
    public B maxStay(SiteClock clock, Duration duration) {
      return maxStay(Math.min(given(clock, "clock").periodsWithin(duration), Limits.MAX_PERIODS));
    }

    /** Removes its own longest slot, so that it has the day's, if any. */
    public B clearMaxStay() {
      maxStay = OptionalInt.empty();
      maxStayIsTheDays = false;
      return self();
    }

    final B maxStayOfTheDay(int periods) {
      maxStay = OptionalInt.of(periods);
      maxStayIsTheDays = true;
      return self();
    }

    /** Sets the factor on early periods; 1 by default. */
    public B earlyCost(double factor) {
      earlyCost = factor;
      return self();
    }

    /** Sets the factor on late periods; 1 by default. */
    public B lateCost(double factor) {
      lateCost = factor;
      return self();
    }

    /** Sets the price of each period of its slot, such as the driver's waiting; 0 by default. */
    public B stayCost(double price) {
      stayCost = price + 0.0;
      return self();
    }

    /** Sets {@link Truck#stayCost()} from the price of an hour at the door. */
    public B stayCostPerHour(SiteClock clock, double price) {
      return stayCost(given(clock, "clock").pricePerPeriod(id, "stayCost", price));
    }

    /** Lets the planner leave it out of the day, at this price and no other. */
    public B skipCost(double price) {
      skipCost = OptionalDouble.of(price + 0.0);
      return self();
    }

    /** Requires that it gets a slot, which is the default. */
    public B clearSkipCost() {
      skipCost = OptionalDouble.empty();
      return self();
    }

    /** Sets the features that its door must have; an empty list, the default, asks for none. */
    public B needs(List<String> features) {
      needs = allGiven(features, field("needs"));
      return self();
    }

    /** Sets the features that its door must have. */
    public B needs(String... features) {
      return needs(Arrays.asList(given(features, field("needs"))));
    }

    /** Sets the only named doors that it may use; an empty list, the default, allows all. */
    public B doors(List<String> ids) {
      doors = allGiven(ids, field("doors"));
      return self();
    }

    /** Sets the only named doors that it may use. */
    public B doors(String... ids) {
      return doors(Arrays.asList(given(ids, field("doors"))));
    }

    /**
     * Returns the truck.
     *
     * @throws InvalidInputException if a required field is not set
     */
    public abstract Truck build();

    abstract B self();

    final String field(String name) {
      return "truck " + id + ": " + name;
    }

    final <T> T required(@Nullable T value, String field) {
      if (value == null) {
        String sentence = field(field) + " is missing; set it before build()";
        throw InvalidInputException.of(
            List.of(Fault.builder(Fault.Kind.MISSING, sentence).truck(id).field(field).build()));
      }
      return value;
    }
  }
}
