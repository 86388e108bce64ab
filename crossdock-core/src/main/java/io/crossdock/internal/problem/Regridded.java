package io.crossdock.internal.problem;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.NamedDoor;
import io.crossdock.PerPeriod;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * A day on longer periods, with each time rounded to the nearest. It is far quicker to search, and
 * gives a start. Its plans need not fit the real day, nor the reverse.
 */
public final class Regridded {
  /** With a shorter stride, longer periods would blur too much. */
  private static final int LEAST_STRIDE = 3;

  private final Instance given;
  private final int factor;
  private final int periods;

  private Regridded(Instance given, int factor) {
    this.given = given;
    this.factor = factor;
    periods = (given.periods() + factor - 1) / factor;
  }

  /**
   * Returns the number of periods in one, from half a stride up to one, that suits the times best.
   * It is 1 for a day whose grid is coarse, or that has a past or anchors.
   */
  public static int factor(Day day, int stride) {
    if (stride < LEAST_STRIDE || !day.isUnbegun()) {
      return 1;
    }
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int factor = stride; factor > 1 && 2 * factor >= stride; factor--) {
      double error = 0;
      for (Truck truck : day.instance().trucks()) {
        for (int time : new int[] {truck.wish().start(), truck.wish().end(), truck.minStay()}) {
          error += Math.min(time % factor, factor - time % factor) / (double) factor;
        }
      }
      // A finer grid has to fit much better to be worth its time.
      if (error < least / 2) {
        best = factor;
        least = error;
      }
    }
    return best;
  }

  /** Returns the day with so many periods in one, or itself if that takes a value out of range. */
  public static Day of(Day day, int factor) {
    if (factor == 1) {
      return day;
    }
    Regridded grid = new Regridded(day.instance(), factor);
    try {
      return day.withInstance(grid.instance(day));
    } catch (InvalidInputException e) {
      LoggerFactory.getLogger(Regridded.class).debug("The search keeps the day's periods", e);
      return day;
    }
  }

  /** Restates a solution's times on periods of which each is so many of the present ones. */
  public static Solution restate(Solution solution, double factor) {
    if (factor == 1) {
      return solution;
    }
    List<Window> slots = new ArrayList<>();
    for (Window slot : solution.slots()) {
      int start = (int) Math.round(slot.start() / factor);
      slots.add(
          slot.end() == 0
              ? slot
              : new Window(start, Math.max(start + 1, (int) Math.round(slot.end() / factor))));
    }
    List<Leg> legs = new ArrayList<>();
    for (Leg leg : solution.legs()) {
      if (leg.hold() != Day.NONE) {
        legs.add(
            new Leg(
                leg.lot(),
                leg.hold(),
                (int) (leg.unloaded() / factor + 1e-9),
                (int) (leg.loaded() / factor + 1e-9),
                leg.direct(),
                leg.pallets()));
      }
    }
    return new Solution(slots, solution.doors(), legs);
  }

  private Instance instance(Day day) {
    Weights weights = given.weights();
    Instance.Builder builder =
        given.toBuilder()
            .periods(periods)
            .changeover(nearest(given.changeover()))
            .weights(
                weights.toBuilder()
                    .inbound(factor * weights.inbound())
                    .outbound(factor * weights.outbound())
                    .overdue(factor * weights.overdue())
                    .peak(weights.peak() / factor)
                    .build());
    given.doorRate().ifPresent(rate -> builder.doorRate(factor * rate));
    given.pairLimit().ifPresent(limit -> builder.pairLimit(factor * limit));
    given.moveCapacity().ifPresent(moves -> builder.moveCapacity(merged(moves, 1)));
    given.areaCapacity().forEach((area, pallets) -> builder.areaCapacity(area, factor * pallets));
    for (DoorPool pool : given.namedDoors().isEmpty() ? DoorPool.values() : new DoorPool[0]) {
      builder.doors(pool, merged(given.doors(pool), factor));
    }
    for (NamedDoor door : given.namedDoors()) {
      NamedDoor.Builder shut = door.toBuilder().clearClosed();
      door.closed().stream()
          .map(closed -> window(closed, 1))
          .forEach(closed -> shut.closed(closed.start(), closed.end()));
      builder.replace(shut.build());
    }
    builder.clearStock();
    given.stock().forEach(shipment -> builder.addStock(shipment(shipment)));
    for (int t = 0; t < day.truckCount(); t++) {
      builder.replace(truck(day, t));
    }
    return builder.build();
  }

  private Truck truck(Day day, int t) {
    Truck truck = day.truck(t);
    Truck.Builder<?> builder = truck.toBuilder();
    if (truck instanceof InboundTruck inbound) {
      InboundTruck.Builder loaded = inbound.toBuilder().clearShipments();
      inbound.shipments().forEach(shipment -> loaded.add(shipment(shipment)));
      builder = loaded;
    }
    SlotRange range = day.range(t);
    int stay = Math.max(1, nearest(range.minStay()));
    // Rounding must leave a truck the time for its load.
    int work =
        Math.max(
            stay, 1 + (day.cargo().least(t) - 1) / factor / given.doorRate().orElse(Day.UNLIMITED));
    Window wish = window(truck.wish(), 1);
    Window allowed = window(new Window(range.firstArrival(), range.lastDeparture()), work);
    return builder
        .unpinned()
        .wish(wish.start(), wish.end())
        .allowed(allowed.start(), allowed.end())
        .minStay(range.isFixed() ? allowed.length() : stay)
        .maxStay(Math.max(range.isFixed() ? allowed.length() : work, nearest(range.maxStay())))
        .stayCost(factor * truck.stayCost())
        .build();
  }

  private Shipment shipment(Shipment shipment) {
    return shipment.due().isEmpty()
        ? shipment
        : shipment.toBuilder().due(nearest(shipment.due().getAsInt())).build();
  }

  private Window window(Window window, int shortest) {
    int start = Math.max(0, Math.min(nearest(window.start()), periods - shortest));
    return new Window(start, Math.min(periods, Math.max(start + shortest, nearest(window.end()))));
  }

  /** Returns the sum over each longer period, divided by a number. */
  private PerPeriod merged(PerPeriod values, int divisor) {
    List<Integer> merged = new ArrayList<>();
    for (int h = 0; h < periods; h++) {
      int sum = 0;
      for (int k = h * factor; k < (h + 1) * factor; k++) {
        sum += values.at(Math.min(k, given.periods() - 1));
      }
      merged.add((sum + divisor / 2) / divisor);
    }
    return PerPeriod.of(merged);
  }

  private int nearest(int time) {
    return (time + factor / 2) / factor;
  }
}
