package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A plan in the day's numbers, before it has door numbers and before it is checked.
 *
 * @param slots each truck's slot, or {@link #SKIPPED}
 * @param doors each truck's class of doors, or {@link Day#NONE}
 * @param legs the way of every pallet that has not been loaded by the day's {@code now}
 */
public record Solution(List<Window> slots, List<Integer> doors, List<Leg> legs) {
  /** The slot of a truck that does not come. */
  public static final Window SKIPPED = new Window(0, 0);

  /**
   * Numbers a schedule, with its routes if it has any. Trucks and pallets that the day lacks are
   * left out, so the result is whole only for a schedule that fits the day and keeps its past.
   */
  public static Solution of(Day day, Schedule schedule, List<Route> routes) {
    List<Window> slots = new ArrayList<>(Collections.nCopies(day.truckCount(), SKIPPED));
    List<Integer> doors = new ArrayList<>(Collections.nCopies(day.truckCount(), Day.NONE));
    for (Docking docking : schedule.dockings()) {
      int truck = day.numberOf(docking.truck());
      if (truck != Day.NONE) {
        slots.set(truck, docking.slot());
        doors.set(truck, day.doors().classOf(docking.door()));
      }
    }
    return new Solution(
        slots,
        doors,
        routes.isEmpty() || !day.needsRoutes()
            ? traced(day, schedule.moves())
            : followed(day, routes));
  }

  private static List<Leg> traced(Day day, List<Move> moves) {
    List<Transfer> transfers = new ArrayList<>();
    for (Move move : moves) {
      int lot =
          move.from() == null
              ? Day.NONE
              : day.cargo().lotOf(new Parcel(move.from(), null, move.destination()), false);
      int hold = move.to() == null ? Day.NONE : day.numberOf(move.to());
      if (move.period() >= day.now()
          && (lot != Day.NONE || (move.from() == null && hold != Day.NONE))) {
        transfers.add(
            new Transfer(
                move.period(), lot, hold, day.cargo().placeOf(move.destination()), move.pallets()));
      }
    }
    return Transfers.trace(day, transfers, lot -> day.lot(lot).commodity());
  }

  private static List<Leg> followed(Day day, List<Route> routes) {
    List<Leg> legs = new ArrayList<>();
    for (Route route : routes) {
      boolean inStock = route.unloaded().orElse(-1) < day.now();
      int loaded = route.loaded().orElse(day.periods());
      int lot = loaded < day.now() ? Day.NONE : day.cargo().lotOf(Parcel.of(route), inStock);
      int hold = route.to().isEmpty() ? Day.NONE : day.numberOf(route.to().get());
      if (lot != Day.NONE && (hold != Day.NONE || route.to().isEmpty())) {
        legs.add(
            new Leg(
                lot,
                hold,
                inStock ? day.now() : route.unloaded().getAsInt(),
                loaded,
                route.isDirect(),
                route.pallets()));
      }
    }
    return legs;
  }

  public Window slot(int truck) {
    return slots.get(truck);
  }

  public int door(int truck) {
    return doors.get(truck);
  }

  public boolean skips(int truck) {
    return slots.get(truck).end() == 0;
  }

  /**
   * Returns this solution with its doors as another way of classing them has them, if that tells.
   */
  public Solution reclassed(DoorClasses from, DoorClasses to) {
    List<Integer> classes = new ArrayList<>();
    for (int door : doors) {
      classes.add(
          door == Day.NONE || from.size(door) > to.size(to.classOf(from.door(door, 0)))
              ? Day.NONE
              : to.classOf(from.door(door, 0)));
    }
    return new Solution(slots, classes, legs);
  }
}
