package io.crossdock;

import java.time.ZonedDateTime;
import java.util.Optional;

/** What a plan holds for one truck. Immutable. */
public final class Visit {
  private final Instance instance;
  private final Truck truck;
  private final Docking docking;
  private final int pallets;

  Visit(Instance instance, Truck truck, Docking docking, int pallets) {
    this.instance = instance;
    this.truck = truck;
    this.docking = docking;
    this.pallets = pallets;
  }

  /** Returns the truck. */
  public Truck truck() {
    return truck;
  }

  /** Returns the window for which it holds its door. */
  public Window slot() {
    return docking.slot();
  }

  /** Returns its door. */
  public Door door() {
    return docking.door();
  }

  /** Returns its door as the site calls it. */
  public String doorName() {
    return instance.doorName(door());
  }

  /** Returns its early periods, as the instance's penalty rule counts them. */
  public int earliness() {
    return instance.penalty().earliness(slot(), truck.wish());
  }

  /** Returns its late periods, as the instance's penalty rule counts them. */
  public int tardiness() {
    return instance.penalty().tardiness(slot(), truck.wish());
  }

  /** Returns the pallets it brings or takes away. */
  public int pallets() {
    return pallets;
  }

  /** Returns the pallets that an outbound truck lacks of its minimum load; else 0. */
  public int shortBy() {
    return truck instanceof OutboundTruck out ? Math.max(0, out.minLoad() - pallets) : 0;
  }

  /** Returns when it docks, if the instance has a clock. */
  public Optional<ZonedDateTime> arrival() {
    return instance.clock().map(clock -> clock.timeOf(slot().start()));
  }

  /** Returns when it leaves, if the instance has a clock. */
  public Optional<ZonedDateTime> departure() {
    return instance.clock().map(clock -> clock.timeOf(slot().end()));
  }

  @Override
  public String toString() {
    return truck.id() + " " + slot() + " at " + doorName();
  }
}
