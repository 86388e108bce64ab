package io.crossdock.io.internal;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.io.internal.json.PlanDraft;
import io.crossdock.io.internal.json.PlanDraft.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A saved plan in one day's terms: its doors by their keys, and its names in the day's spelling.
 */
public final class PlanOnDay {
  private final PlanDraft file;
  private final Instance day;
  private final DayNames names;
  private final List<Docking> dockings = new ArrayList<>();
  private final List<Call> atUnknownDoors = new ArrayList<>();

  /** Matches a plan's trucks and doors with the day's. */
  public PlanOnDay(PlanDraft file, Instance day) {
    this.file = file;
    this.day = day;
    names = new DayNames(day);
    int lastDoor = day.doors(DoorPool.FLEXIBLE).max();
    Map<String, Door> standIns = new HashMap<>();
    for (Call call : file.calls) {
      Door door =
          (day.namedDoors().isEmpty() ? counted(call.door()) : day.door(names.door(call.door())))
              .orElse(null);
      if (door == null) {
        atUnknownDoors.add(call);
        Door next = new Door(DoorPool.FLEXIBLE, lastDoor + standIns.size() + 1);
        door = standIns.computeIfAbsent(call.door(), unused -> next);
      }
      dockings.add(new Docking(names.truck(call.truck()), call.slot(), door));
    }
  }

  /** Returns the door that a name such as IN-1 stands for. */
  public static Optional<Door> counted(String name) {
    try {
      return Optional.of(Door.parse(name));
    } catch (InvalidInputException named) {
      return Optional.empty();
    }
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return new Schedule(dockings, names.moves(file.moves));
  }

  /** Returns the routes; none if the file has none. */
  public List<Route> routes() {
    return file.routes == null ? List.of() : names.routes(file.routes);
  }

  /** Returns the ids of the skipped trucks. */
  public List<String> skipped() {
    return file.skipped.stream().map(names::truck).toList();
  }

  /** Returns the faults that only the file shows, and that would mislead the checker. */
  public List<String> mismatches() {
    List<String> faults = new ArrayList<>();
    String remedy = day.namedDoors().isEmpty() ? "write IN-n, OUT-n or FLEX-n" : "check the id";
    atUnknownDoors.forEach(call -> faults.add(unknownDoor(call, remedy)));
    Set<String> listed = new HashSet<>();
    dockings.forEach(docking -> listed.add(docking.truck()));
    for (String id : skipped()) {
      Truck truck = day.truck(id).orElse(null);
      if (truck == null) {
        faults.add("truck " + Spelling.shorten(id) + " is skipped but is not part of the day");
      } else if (!listed.add(truck.id())) {
        faults.add("truck " + truck.id() + " is listed more than once in trucks and skipped");
      } else if (truck.skipCost().isEmpty()) {
        faults.add(truck + " is skipped but has no skipCost; give it a slot");
      }
    }
    for (Truck truck : day.trucks()) {
      if (truck.skipCost().isPresent() && !listed.contains(truck.id())) {
        faults.add(truck + " has no slot; give it one, or list it in skipped");
      }
    }
    if (file.routes == null && !day.format2Fields().isEmpty()) {
      String fields = String.join(", ", day.format2Fields());
      faults.add("routes is missing, which a day that uses " + fields + " needs; add it");
    }
    return List.copyOf(faults);
  }

  /** A door that is gone only loses its later trucks, but the past needs its doors. */
  public void requireDoorsUsedBefore(int now) {
    List<String> faults =
        atUnknownDoors.stream()
            .filter(call -> call.slot().start() < now)
            .filter(call -> day.truck(names.truck(call.truck())).isPresent())
            .map(call -> unknownDoor(call, "keep a door that was used in doors, and close it"))
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private static String unknownDoor(Call call, String remedy) {
    return "truck "
        + Spelling.shorten(call.truck())
        + " is at door "
        + Spelling.quote(call.door())
        + ", which the site does not have; "
        + remedy;
  }
}
