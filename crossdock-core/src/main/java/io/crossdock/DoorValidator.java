package io.crossdock;

import static io.crossdock.FieldChecks.shorten;

import io.crossdock.Fault.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the faults in an instance's doors, and in what its trucks say of them. */
final class DoorValidator {
  private static final String NAME_THE_DOORS = " needs named doors; list the doors, or remove it";

  private final Instance day;
  private final DoorLayout layout;
  private final FieldChecks check;

  DoorValidator(Instance day, FieldChecks check) {
    this.day = day;
    this.check = check;
    layout = day.layout();
  }

  void site() {
    if (layout.named.isEmpty()) {
      counted();
      return;
    }
    if (!layout.counts.isEmpty()) {
      check.add(
          Kind.CONFLICT, "doors", "are both counted and named; keep the counts or the named doors");
    }
    check.total("named doors", layout.named.size(), Limits.MAX_DOORS);
    Set<String> ids = new HashSet<>();
    Set<String> areas = new HashSet<>();
    for (NamedDoor door : layout.named) {
      check.id("door", door.id());
      FieldChecks of = check.ofDoor(door.id());
      if (!ids.add(door.id())) {
        of.add(Kind.DUPLICATE, "id", "is a duplicate; give each door its own id");
      }
      named(of, door);
      door.area().ifPresent(areas::add);
    }
    layout.areaCapacity.forEach(
        (area, pallets) -> {
          String field = "areaCapacity for " + shorten(area);
          check.pallets(field, pallets);
          if (!areas.contains(area)) {
            check.add(
                Kind.UNKNOWN, field, "limits no door; check the name, or put doors in that area");
          }
        });
    distances();
  }

  void truck(FieldChecks of, Truck truck) {
    if (layout.named.isEmpty()) {
      needsNames(of, "needs", !truck.needs().isEmpty());
      needsNames(of, "doors", !truck.doors().isEmpty());
      needsNames(of, "follows", truck instanceof OutboundTruck out && out.follows().isPresent());
      return;
    }
    of.names("needs", truck.needs());
    of.names("doors", truck.doors());
    for (String door : truck.doors()) {
      if (day.door(door).isEmpty()) {
        of.refuseEntry(Kind.UNKNOWN, "doors", door, ", which is no door of the site; check the id");
      }
    }
  }

  private void counted() {
    for (DoorPool pool : DoorPool.values()) {
      if (pool != DoorPool.FLEXIBLE && !layout.counts.containsKey(pool)) {
        check.add(
            Kind.MISSING,
            "doors." + pool.label(),
            "is missing; give the number of doors, even if 0");
      }
      check.perPeriod("doors." + pool.label(), day.doors(pool), Limits.MAX_DOORS);
    }
    needsNames(check, "areaCapacity", !layout.areaCapacity.isEmpty());
    needsNames(check, "storageAt", layout.storageAt != null);
    needsNames(check, "distances", layout.matrix != null);
    needsNames(check, "weights.travel", day.weights().travel() > 0);
  }

  private static void needsNames(FieldChecks of, String field, boolean isUsed) {
    if (isUsed) {
      of.add(Kind.CONFLICT, field, "is given, which" + NAME_THE_DOORS);
    }
  }

  private static void named(FieldChecks of, NamedDoor door) {
    of.names("features", door.features());
    if (of.length("closed", door.closed())) {
      door.closed().forEach(closure -> of.window("closed", closure));
    }
    of.pallets("palletLimit", door.palletLimit().orElse(0));
    door.area().ifPresent(area -> of.name("area", area));
    door.at().ifPresent(at -> position(of, "at", at));
  }

  private void distances() {
    day.distances().ifPresent(this::matrix);
    day.storageAt().ifPresent(at -> position(check, "storageAt", at));
    NamedDoor unplaced =
        layout.named.stream().filter(door -> door.at().isEmpty()).findFirst().orElse(null);
    if (unplaced == null) {
      return;
    }
    String lack = ", but door " + shorten(unplaced.id()) + " has no at; give every door its at";
    if (layout.storageAt != null) {
      check.add(Kind.CONFLICT, "storageAt", "is given" + lack + ", or remove storageAt");
    }
    if (day.weights().travel() > 0 && layout.matrix == null) {
      check.refuse(
          Kind.CONFLICT, "weights.travel", day.weights().travel(), lack + ", or give distances");
    }
  }

  private void matrix(List<List<Double>> rows) {
    int doors = layout.named.size();
    if (doors > Limits.MAX_MATRIX_DOORS) {
      check.add(
          Kind.TOO_LARGE,
          "distances",
          "is for at most "
              + Limits.MAX_MATRIX_DOORS
              + " doors, and the site has "
              + doors
              + "; give each door its at instead");
      return;
    }
    String remedy = "; give one for each of the " + doors + " doors, in their order";
    if (rows.size() != doors) {
      check.add(Kind.BAD_VALUE, "distances", "has " + rows.size() + " rows" + remedy);
      return;
    }
    for (int from = 0; from < doors; from++) {
      List<Double> row = rows.get(from);
      if (row.size() != doors) {
        check.add(
            Kind.BAD_VALUE, "distances[" + from + "]", "has " + row.size() + " values" + remedy);
        continue;
      }
      for (int to = 0; to < doors; to++) {
        double distance = row.get(to);
        if (!(distance >= 0 && distance <= Limits.MAX_DISTANCE)) {
          check.number("distances[" + from + "][" + to + "]", distance, 0, Limits.MAX_DISTANCE);
        }
      }
    }
  }

  private static void position(FieldChecks of, String field, Position at) {
    of.number(field + "'s x", at.x(), -Limits.MAX_DISTANCE, Limits.MAX_DISTANCE);
    of.number(field + "'s y", at.y(), -Limits.MAX_DISTANCE, Limits.MAX_DISTANCE);
  }
}
