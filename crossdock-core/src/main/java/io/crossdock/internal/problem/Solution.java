package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.Schedule;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A plan in the day's numbers, before it has door numbers and before it is checked.
 *
 * @param slots each truck's slot
 * @param doors each truck's class of doors
 * @param legs the way of every pallet that has not been loaded by the day's {@code now}
 */
public record Solution(List<Window> slots, List<Integer> doors, List<Leg> legs) {

  /** Numbers a schedule that keeps the day's past. A truck that it lacks has no door. */
  public static Solution of(Day day, Schedule schedule) {
    List<Window> slots = new ArrayList<>(Collections.nCopies(day.truckCount(), new Window(0, 0)));
    List<Integer> doors = new ArrayList<>(Collections.nCopies(day.truckCount(), Day.NONE));
    for (Docking docking : schedule.dockings()) {
      slots.set(day.numberOf(docking.truck()), docking.slot());
      doors.set(day.numberOf(docking.truck()), day.doors().classOf(docking.door()));
    }
    List<Transfer> transfers = new ArrayList<>();
    for (Move move : schedule.moves()) {
      if (move.period() >= day.now()) {
        int commodity = day.cargo().commodityOf(move.destination());
        int lot =
            move.from() == null
                ? Day.NONE
                : day.cargo().lotOf(day.numberOf(move.from()), commodity);
        int hold = move.to() == null ? Day.NONE : day.numberOf(move.to());
        transfers.add(new Transfer(move.period(), lot, hold, commodity, move.pallets()));
      }
    }
    return new Solution(slots, doors, Transfers.trace(day, transfers));
  }

  public Window slot(int truck) {
    return slots.get(truck);
  }

  public int door(int truck) {
    return doors.get(truck);
  }
}
