package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One day of one site: its horizon, doors, limits, prices and trucks. Immutable and valid. */
public final class Instance {
  private final DayFields day;
  private final DoorLayout layout;
  private final Fleet fleet;
  private final List<String> format2Fields;

  /** The plan that verified the remedy which made this day. It is no part of the day's value. */
  private final @Nullable KnownPlan knownPlan;

  private Instance(Builder builder) {
    knownPlan = null;
    day = builder.day.copy();
    layout = new DoorLayout(builder.doors);
    fleet =
        new Fleet(builder.trucks.toList().stream().map(builder.day::limited).toList(), day.stock);
    format2Fields = Format2Fields.of(day, layout, fleet.trucks);
  }

  private Instance(Instance same, KnownPlan plan) {
    day = same.day;
    layout = same.layout;
    fleet = same.fleet;
    format2Fields = same.format2Fields;
    knownPlan = plan;
  }

  Instance withKnownPlan(KnownPlan plan) {
    return new Instance(this, plan);
  }

  @Nullable KnownPlan knownPlan() {
    return knownPlan;
  }

  /** Starts a day. It needs its periods and its doors, either counted or named. */
  public static Builder builder() {
    return new Builder(new DayFields(), new DoorLayout.Draft());
  }

  /** Returns a builder that holds this day. */
  public Builder toBuilder() {
    Builder builder = new Builder(day.copy(), new DoorLayout.Draft(layout));
    fleet.trucks.forEach(builder::add);
    return builder;
  }

  /** Returns the length of the horizon. */
  public int periods() {
    return day.periods;
  }

  /** Returns the clock that gives periods their times. */
  public Optional<SiteClock> clock() {
    return Optional.ofNullable(day.clock);
  }

  /** Returns how many doors of a pool are open; of named doors, how many there are. */
  public PerPeriod doors(DoorPool pool) {
    return layout.open(pool);
  }

  /** Returns the site's own doors, in the order given; empty if doors are counted. */
  public List<NamedDoor> namedDoors() {
    return layout.named;
  }

  /** Returns how a schedule refers to one of {@link #namedDoors()}: as the n-th of its pool. */
  public Door doorOf(NamedDoor door) {
    return layout.doorOf(given(door, "door"));
  }

  /** Returns the named door that a schedule's door stands for. */
  public Optional<NamedDoor> namedDoor(Door door) {
    return layout.named(given(door, "door"));
  }

  /** Returns the site's door with this {@link #doorName(Door)}. */
  public Optional<Door> door(String name) {
    return layout.find(given(name, "a door's name"));
  }

  /** Returns a named door's id, or a counted door's name such as {@code IN-1}. */
  public String doorName(Door door) {
    return namedDoor(door).map(NamedDoor::id).orElseGet(door::toString);
  }

  /** Returns the periods for which a door stays empty between two trucks. */
  public int changeover() {
    return day.changeover;
  }

  /** Returns the longest stay of each truck that has no {@link Truck#ownMaxStay()}. */
  public OptionalInt maxStay() {
    return day.maxStay;
  }

  /** Returns, by area, the most pallets that enter or leave trucks at its doors in a period. */
  public Map<String, Integer> areaCapacity() {
    return layout.areaCapacity;
  }

  /** Returns where storage is; else a stored pallet waits in front of its outbound door. */
  public Optional<Position> storageAt() {
    return Optional.ofNullable(layout.storageAt);
  }

  /** Returns the matrix, if one was given: a row for each door that a pallet leaves. */
  public Optional<List<List<Double>>> distances() {
    return Optional.ofNullable(layout.matrix);
  }

  /** Tells whether every door has a position, or a matrix was given. */
  public boolean hasDistances() {
    return layout.allPlaced || layout.matrix != null;
  }

  /** Returns the way between two {@link #namedDoors()}, if the day {@link #hasDistances()}. */
  public double distance(int fromIndex, int toIndex) {
    return layout.distance(fromIndex, toIndex);
  }

  /**
   * Returns the paper's M: per truck and period, the most that its largest move with any one truck
   * and its largest move of one destination with storage may add up to.
   */
  public OptionalInt pairLimit() {
    return day.pairLimit;
  }

  /** Returns the most pallets that enter or leave one truck in one period. */
  public OptionalInt doorRate() {
    return day.doorRate;
  }

  /** Returns the most pallets moved on the whole site in one period. */
  public Optional<PerPeriod> moveCapacity() {
    return Optional.ofNullable(day.moveCapacity);
  }

  /** Returns the most pallets in storage at the end of any period. */
  public OptionalInt storageCapacity() {
    return day.storageCapacity;
  }

  /** Returns the pallets in storage before period 0, by destination. */
  public Map<String, Integer> initialStock() {
    return Collections.unmodifiableMap(day.initialStock);
  }

  /** Returns the shipments in storage before period 0, beside the initial stock. */
  public List<Shipment> stock() {
    return Collections.unmodifiableList(day.stock);
  }

  /** Returns how earliness and tardiness are counted. */
  public PenaltyRule penalty() {
    return day.penalty;
  }

  /** Returns the prices. */
  public Weights weights() {
    return day.weights;
  }

  /** Returns the inbound trucks, in the order given. */
  public List<InboundTruck> inbound() {
    return fleet.inbound;
  }

  /** Returns the outbound trucks, in the order given. */
  public List<OutboundTruck> outbound() {
    return fleet.outbound;
  }

  /** Returns the inbound trucks, then the outbound ones. */
  public List<Truck> trucks() {
    return fleet.trucks;
  }

  /** Returns the truck with this id. */
  public Optional<Truck> truck(String id) {
    return Optional.ofNullable(fleet.byId.get(given(id, "id")));
  }

  /** Returns the shipment with this id, on a truck or in stock. */
  public Optional<Shipment> shipment(String id) {
    return Optional.ofNullable(fleet.shipments.get(given(id, "id")));
  }

  /** Returns every destination named by an outbound truck, by freight or by stock. */
  public List<String> destinations() {
    return fleet.destinations(day);
  }

  /** Returns the names of the format 2 fields in use; empty for a day of format 1. */
  public List<String> format2Fields() {
    return format2Fields;
  }

  DoorLayout layout() {
    return layout;
  }

  private List<Object> fields() {
    return List.of(day.values(), layout.fields(), fleet.trucks);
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
    String trucks = inbound().size() + " inbound and " + outbound().size() + " outbound trucks";
    return trucks + " over " + periods() + " periods";
  }

  /** Builds an {@link Instance}. Not thread-safe. */
  public static final class Builder {
    private final DayFields day;
    private final Roster<Truck> trucks = new Roster<>("truck");
    private DoorLayout.Draft doors;

    private Builder(DayFields day, DoorLayout.Draft doors) {
      this.day = day;
      this.doors = doors;
    }

    /** Sets the length of the horizon. Required. */
    public Builder periods(int count) {
      return with(() -> day.periods = count);
    }

    /** Sets the clock, so that plans and messages show times. */
    public Builder clock(SiteClock value) {
      return with(() -> day.clock = given(value, "clock"));
    }

    /** Opens the same number of a pool's doors all day. */
    public Builder doors(DoorPool pool, int count) {
      return doors(pool, PerPeriod.constant(count));
    }

    /** Sets how many of a pool's doors are open in each period. */
    public Builder doors(DoorPool pool, PerPeriod counts) {
      return with(() -> doors.counts.put(given(pool, "pool"), given(counts, "doors")));
    }

    /** Adds a named door. A day has named doors or counts, not both. */
    public Builder add(NamedDoor door) {
      return with(() -> doors.named.add(given(door, "door").id(), door));
    }

    /** Puts a door in the place of the one with its id, which must be there. */
    public Builder replace(NamedDoor door) {
      return with(() -> doors.named.replace(given(door, "door").id(), door));
    }

    /**
     * Removes a named door, which must be there, with its distances. The later doors of its pool
     * get new numbers, so close it instead if the day has a plan. No truck may still list it.
     */
    public Builder removeDoor(String id) {
      return with(() -> doors.remove(given(id, "a door's id")));
    }

    /** Forgets all doors, counted or named, with area capacities, distances and storageAt. */
    public Builder clearDoors() {
      return with(() -> doors = new DoorLayout.Draft());
    }

    /** Sets {@link Instance#changeover()}; 0 by default. */
    public Builder changeover(int periods) {
      return with(() -> day.changeover = periods);
    }

    /**
     * Sets the longest stay for each truck that has none of its own, in place of any that an
     * earlier day gave it. One whose shortest stay is longer gets that instead.
     */
    public Builder maxStay(int periods) {
      return with(() -> day.maxStay = OptionalInt.of(periods));
    }

    /** Lifts the day's longest stay. A truck that has its own keeps that. */
    public Builder clearMaxStay() {
      return with(() -> day.clearMaxStay());
    }

    /** Sets {@link Instance#changeover()} from a duration, rounded up. */
    public Builder changeover(SiteClock clock, Duration duration) {
      return changeover(given(clock, "clock").periodsFor(duration));
    }

    /** Sets {@link Instance#areaCapacity()} for one area; none by default. */
    public Builder areaCapacity(String area, int pallets) {
      return with(() -> doors.areaCapacity.put(given(area, "an area in areaCapacity"), pallets));
    }

    /** Lifts the capacity of one area, which must have one. */
    public Builder removeAreaCapacity(String area) {
      return with(() -> doors.removeAreaCapacity(given(area, "an area in areaCapacity")));
    }

    /** Sets {@link Instance#storageAt()}. Every door then needs a position. */
    public Builder storageAt(Position position) {
      return with(() -> doors.storageAt = given(position, "storageAt"));
    }

    /** Sets {@link Instance#distances()}, in the order of the doors. It overrides positions. */
    public Builder distances(List<List<Double>> rows) {
      return with(() -> doors.distances(rows));
    }

    /** Sets {@link Instance#distances()} from arrays, which are copied. */
    public Builder distances(double[][] rows) {
      return with(() -> doors.distances(rows));
    }

    /** Forgets {@link Instance#distances()}, so that the doors' positions count. */
    public Builder clearDistances() {
      return with(() -> doors.matrix = null);
    }

    /** Sets {@link Instance#pairLimit()}; none by default. */
    public Builder pairLimit(int pallets) {
      return with(() -> day.pairLimit = OptionalInt.of(pallets));
    }

    /** Lifts {@link Instance#pairLimit()}. */
    public Builder clearPairLimit() {
      return with(() -> day.pairLimit = OptionalInt.empty());
    }

    /** Sets {@link Instance#doorRate()}; none by default. */
    public Builder doorRate(int pallets) {
      return with(() -> day.doorRate = OptionalInt.of(pallets));
    }

    /** Lifts {@link Instance#doorRate()}. */
    public Builder clearDoorRate() {
      return with(() -> day.doorRate = OptionalInt.empty());
    }

    /** Sets the same {@link Instance#moveCapacity()} all day; none by default. */
    public Builder moveCapacity(int pallets) {
      return moveCapacity(PerPeriod.constant(pallets));
    }

    /** Sets {@link Instance#moveCapacity()} for each period, as for shifts and breaks. */
    public Builder moveCapacity(PerPeriod pallets) {
      return with(() -> day.moveCapacity = given(pallets, "moveCapacity"));
    }

    /** Lifts {@link Instance#moveCapacity()}. */
    public Builder clearMoveCapacity() {
      return with(() -> day.moveCapacity = null);
    }

    /** Sets {@link Instance#storageCapacity()}; none by default. */
    public Builder storageCapacity(int pallets) {
      return with(() -> day.storageCapacity = OptionalInt.of(pallets));
    }

    /** Lifts {@link Instance#storageCapacity()}. */
    public Builder clearStorageCapacity() {
      return with(() -> day.storageCapacity = OptionalInt.empty());
    }

    /** Sets the pallets of one destination that are in storage before period 0. */
    public Builder initialStock(String destination, int pallets) {
      day.initialStock.put(given(destination, "a destination in initialStock"), pallets);
      return this;
    }

    /** Adds a shipment that is in storage before period 0. */
    public Builder addStock(Shipment shipment) {
      return with(() -> day.stock.add(given(shipment, "a shipment in stock")));
    }

    /** Removes the shipments in stock. The initial stock stays. */
    public Builder clearStock() {
      return with(() -> day.stock.clear());
    }

    /** Sets the penalty rule; {@link PenaltyRule#DEVIATION} by default. */
    public Builder penalty(PenaltyRule rule) {
      return with(() -> day.penalty = given(rule, "penalty"));
    }

    /** Sets the prices. */
    public Builder weights(Weights value) {
      return with(() -> day.weights = given(value, "weights"));
    }

    /** Adds a truck of either side. */
    public Builder add(Truck truck) {
      return with(() -> trucks.add(given(truck, "truck").id(), truck));
    }

    /** Puts a truck in the place of the one with its id, which must be there. */
    public Builder replace(Truck truck) {
      return with(() -> trucks.replace(given(truck, "truck").id(), truck));
    }

    /** Removes a truck, which must be there. */
    public Builder remove(String id) {
      return with(() -> trucks.remove(given(id, "a truck's id")));
    }

    /**
     * Returns the day.
     *
     * @throws InvalidInputException with every fault found
     */
    public Instance build() {
      Instance instance = new Instance(this);
      InstanceValidator.validate(instance);
      return instance;
    }

    private Builder with(Runnable change) {
      change.run();
      return this;
    }
  }
}
