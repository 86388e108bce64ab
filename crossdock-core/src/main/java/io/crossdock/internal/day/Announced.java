package io.crossdock.internal.day;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Move;
import io.crossdock.PlanChecker;
import io.crossdock.Schedule;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the schedule that a replan starts from back into a draft. */
public final class Announced {
  private Announced() {}

  /** Returns the draft, if the schedule is still valid for the updated day. */
  public static Optional<Draft> draft(Day day, Schedule schedule) {
    if (!PlanChecker.check(day.instance(), schedule).isValid()) {
      return Optional.empty();
    }
    List<Window> slots = new ArrayList<>();
    List<Boolean> flexible = new ArrayList<>();
    Map<List<String>, Integer> lots = new HashMap<>();
    for (int t = 0; t < day.truckCount(); t++) {
      Docking docking = Objects.requireNonNull(day.past().announced(day.truck(t).id()));
      slots.add(docking.slot());
      flexible.add(docking.door().pool() == DoorPool.FLEXIBLE);
      for (int lot : day.lotsOf(t)) {
        lots.put(List.of(docking.truck(), day.destination(day.lot(lot).destination())), lot);
      }
    }
    List<Transfer> transfers = new ArrayList<>();
    for (Move move : schedule.moves()) {
      if (move.period() >= day.now()) {
        transfers.add(
            new Transfer(
                move.period(),
                lot(lots, move.from(), move),
                lot(lots, move.to(), move),
                move.pallets()));
      }
    }
    return Optional.of(new Draft(slots, flexible, transfers));
  }

  private static int lot(Map<List<String>, Integer> lots, @Nullable String truck, Move move) {
    return truck == null
        ? Transfer.STORAGE
        : Objects.requireNonNull(lots.get(List.of(truck, move.destination())));
  }
}
