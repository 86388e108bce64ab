package io.crossdock.internal.day;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import java.util.List;

/**
 * A plan before it has door numbers and before it is checked.
 *
 * @param slots each truck's slot
 * @param flexible for each truck, whether it uses a flexible door
 * @param transfers the moves from the day's {@code now} on
 */
public record Draft(List<Window> slots, List<Boolean> flexible, List<Transfer> transfers) {
  /** Returns one truck's slot. */
  public Window slot(int truck) {
    return slots.get(truck);
  }

  /** Returns the pool whose door a truck uses. */
  public DoorPool pool(Day day, int truck) {
    return flexible.get(truck) ? DoorPool.FLEXIBLE : day.truck(truck).side();
  }

  /** Returns the pallets that each lot moves in each period. */
  public int[][] pallets(Day day) {
    int[][] pallets = new int[day.lotCount()][day.periods()];
    for (Transfer transfer : transfers) {
      if (transfer.fromLot() != Transfer.STORAGE) {
        pallets[transfer.fromLot()][transfer.period()] += transfer.pallets();
      }
      if (transfer.toLot() != Transfer.STORAGE) {
        pallets[transfer.toLot()][transfer.period()] += transfer.pallets();
      }
    }
    return pallets;
  }
}
