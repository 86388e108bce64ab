package io.crossdock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One day of one site: its horizon, doors, limits, prices and trucks. Immutable and valid. */
public final class Instance {
  private final int periods;
  private final @Nullable SiteClock clock;
  private final Map<DoorPool, PerPeriod> doors;
  private final OptionalInt pairLimit;
  private final OptionalInt doorRate;
  private final @Nullable PerPeriod moveCapacity;
  private final OptionalInt storageCapacity;
  private final Map<String, Integer> initialStock;
  private final PenaltyRule penalty;
  private final Weights weights;
  private final List<InboundTruck> inbound;
  private final List<OutboundTruck> outbound;
  private final List<Truck> trucks;
  private final Map<String, Truck> byId = new HashMap<>();

  private Instance(Builder builder) {
    periods = builder.periods;
    clock = builder.clock;
    doors = new EnumMap<>(builder.doors);
    doors.putIfAbsent(DoorPool.FLEXIBLE, PerPeriod.constant(0));
    pairLimit = builder.pairLimit;
    doorRate = builder.doorRate;
    moveCapacity = builder.moveCapacity;
    storageCapacity = builder.storageCapacity;
    initialStock = Collections.unmodifiableMap(new LinkedHashMap<>(builder.initialStock));
    penalty = builder.penalty;
    weights = builder.weights;
    List<InboundTruck> arriving = new ArrayList<>();
    List<OutboundTruck> leaving = new ArrayList<>();
    for (Truck truck : builder.trucks) {
      if (truck instanceof InboundTruck in) {
        arriving.add(in);
      } else if (truck instanceof OutboundTruck out) {
        leaving.add(out);
      }
    }
    inbound = List.copyOf(arriving);
    outbound = List.copyOf(leaving);
    List<Truck> all = new ArrayList<>(inbound);
    all.addAll(outbound);
    trucks = List.copyOf(all);
    for (Truck truck : trucks) {
      byId.put(truck.id(), truck);
    }
  }

  /** Starts a day. It needs its periods and its inbound and outbound doors. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds this day. */
  public Builder toBuilder() {
    Builder builder = builder().periods(periods).penalty(penalty).weights(weights);
    builder.clock = clock;
    builder.doors.putAll(doors);
    builder.pairLimit = pairLimit;
    builder.doorRate = doorRate;
    builder.moveCapacity = moveCapacity;
    builder.storageCapacity = storageCapacity;
    builder.initialStock.putAll(initialStock);
    for (Truck truck : trucks) {
      builder.add(truck);
    }
    return builder;
  }

  /** Returns the length of the horizon. */
  public int periods() {
    return periods;
  }

  /** Returns the clock that gives periods their times. */
  public Optional<SiteClock> clock() {
    return Optional.ofNullable(clock);
  }

  /** Returns how many doors of a pool are open. */
  public PerPeriod doors(DoorPool pool) {
    return doors.getOrDefault(pool, PerPeriod.constant(0));
  }

  /**
   * Returns the paper's M: per truck and period, the most that its largest move with any one truck
   * and its largest move of one destination with storage may add up to.
   */
  public OptionalInt pairLimit() {
    return pairLimit;
  }

  /** Returns the most pallets that enter or leave one truck in one period. */
  public OptionalInt doorRate() {
    return doorRate;
  }

  /** Returns the most pallets moved on the whole site in one period. */
  public Optional<PerPeriod> moveCapacity() {
    return Optional.ofNullable(moveCapacity);
  }

  /** Returns the most pallets in storage at the end of any period. */
  public OptionalInt storageCapacity() {
    return storageCapacity;
  }

  /** Returns the pallets in storage before period 0, by destination. */
  public Map<String, Integer> initialStock() {
    return initialStock;
  }

  /** Returns how earliness and tardiness are counted. */
  public PenaltyRule penalty() {
    return penalty;
  }

  /** Returns the prices. */
  public Weights weights() {
    return weights;
  }

  /** Returns the inbound trucks, in the order given. */
  public List<InboundTruck> inbound() {
    return inbound;
  }

  /** Returns the outbound trucks, in the order given. */
  public List<OutboundTruck> outbound() {
    return outbound;
  }

  /** Returns the inbound trucks, then the outbound ones. */
  public List<Truck> trucks() {
    return trucks;
  }

  /** Returns the truck with this id. */
  public Optional<Truck> truck(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Returns every destination named by an outbound truck, a load or the initial stock. */
  public List<String> destinations() {
    Set<String> names = new LinkedHashSet<>();
    for (OutboundTruck truck : outbound) {
      names.add(truck.destination());
    }
    for (InboundTruck truck : inbound) {
      names.addAll(truck.load().keySet());
    }
    names.addAll(initialStock.keySet());
    return List.copyOf(names);
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(
        periods,
        clock,
        doors,
        pairLimit,
        doorRate,
        moveCapacity,
        storageCapacity,
        initialStock,
        penalty,
        weights,
        trucks);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Instance that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return inbound.size()
        + " inbound and "
        + outbound.size()
        + " outbound trucks over "
        + periods
        + " periods";
  }

  /** Builds an {@link Instance}. Not thread-safe. */
  public static final class Builder {
    private int periods;
    private @Nullable SiteClock clock;
    private final Map<DoorPool, PerPeriod> doors = new EnumMap<>(DoorPool.class);
    private OptionalInt pairLimit = OptionalInt.empty();
    private OptionalInt doorRate = OptionalInt.empty();
    private @Nullable PerPeriod moveCapacity;
    private OptionalInt storageCapacity = OptionalInt.empty();
    private final Map<String, Integer> initialStock = new LinkedHashMap<>();
    private PenaltyRule penalty = PenaltyRule.DEVIATION;
    private Weights weights = Weights.builder().build();

    /** In the order given; a removed truck leaves a gap, so that positions hold. */
    private final List<@Nullable Truck> trucks = new ArrayList<>();

    private final Map<String, Integer> positions = new HashMap<>();

    private Builder() {}

    /** Sets the length of the horizon. Required. */
    public Builder periods(int count) {
      periods = count;
      return this;
    }

    /** Sets the clock, so that plans and messages show times. */
    public Builder clock(SiteClock value) {
      clock = value;
      return this;
    }

    /** Opens the same number of a pool's doors all day. */
    public Builder doors(DoorPool pool, int count) {
      return doors(pool, PerPeriod.constant(count));
    }

    /** Sets how many of a pool's doors are open in each period. */
    public Builder doors(DoorPool pool, PerPeriod counts) {
      doors.put(pool, counts);
      return this;
    }

    /** Sets {@link Instance#pairLimit()}; none by default. */
    public Builder pairLimit(int pallets) {
      pairLimit = OptionalInt.of(pallets);
      return this;
    }

    /** Sets {@link Instance#doorRate()}; none by default. */
    public Builder doorRate(int pallets) {
      doorRate = OptionalInt.of(pallets);
      return this;
    }

    /** Sets the same {@link Instance#moveCapacity()} all day; none by default. */
    public Builder moveCapacity(int pallets) {
      return moveCapacity(PerPeriod.constant(pallets));
    }

    /** Sets {@link Instance#moveCapacity()} for each period, as for shifts and breaks. */
    public Builder moveCapacity(PerPeriod pallets) {
      moveCapacity = pallets;
      return this;
    }

    /** Sets {@link Instance#storageCapacity()}; none by default. */
    public Builder storageCapacity(int pallets) {
      storageCapacity = OptionalInt.of(pallets);
      return this;
    }

    /** Sets the pallets of one destination that are in storage before period 0. */
    public Builder initialStock(String destination, int pallets) {
      initialStock.put(destination, pallets);
      return this;
    }

    /** Sets the penalty rule; {@link PenaltyRule#DEVIATION} by default. */
    public Builder penalty(PenaltyRule rule) {
      penalty = rule;
      return this;
    }

    /** Sets the prices. */
    public Builder weights(Weights value) {
      weights = value;
      return this;
    }

    /** Adds a truck of either side. */
    public Builder add(Truck truck) {
      positions.put(truck.id(), trucks.size());
      trucks.add(truck);
      return this;
    }

    /**
     * Puts a truck in the place of the one with its id.
     *
     * @throws InvalidInputException if there is no such truck
     */
    public Builder replace(Truck truck) {
      trucks.set(indexOf(truck.id()), truck);
      return this;
    }

    /**
     * Removes a truck.
     *
     * @throws InvalidInputException if there is no such truck
     */
    public Builder remove(String id) {
      trucks.set(indexOf(id), null);
      positions.remove(id);
      return this;
    }

    /**
     * Returns the day.
     *
     * @throws InvalidInputException with every fault found
     */
    public Instance build() {
      Instance instance = new Instance(this);
      InstanceValidator.validate(instance, doors.keySet());
      return instance;
    }

    private int indexOf(String id) {
      Integer position = positions.get(id);
      if (position != null) {
        return position;
      }
      throw new InvalidInputException(
          List.of("truck " + id + " is not part of the day; check the id, or add the truck"));
    }
  }
}
