package io.crossdock.internal.explain;

import io.crossdock.DoorPool;
import io.crossdock.NamedDoor;
import io.crossdock.Reason;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.text.Words;
import java.util.List;

/** A truck that no door suits, or a vehicle whose halves cannot meet at one door and time. */
record DoorlessCount(Day day, int truck) implements Shortfall.Cause {

  /** Adds the shortfall of a truck that must come, and tells whether it has one of these. */
  static boolean check(Day day, int truck, List<Shortfall> shortfalls) {
    boolean doorless = day.doors().permitted(truck).length == 0;
    boolean joined = day.partner(truck) != Day.NONE;
    if (!doorless
        && !(joined && (day.range(truck).isEmpty() || day.range(day.partner(truck)).isEmpty()))) {
      return false;
    }
    if (!joined || !day.isInbound(truck)) {
      Window periods = new Window(day.now(), day.periods());
      shortfalls.add(
          new Shortfall(
              doorless ? Reason.Kind.DOOR_FEATURES : Reason.Kind.FOLLOWS,
              new DoorlessCount(day, truck),
              periods,
              1,
              0));
    }
    return true;
  }

  private List<Integer> halves() {
    return day.partner(truck) == Day.NONE ? List.of(truck) : List.of(day.partner(truck), truck);
  }

  @Override
  public List<Share> shares(Window periods) {
    return halves().stream().map(half -> new Share(half, 1, 1, 1)).toList();
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    String who =
        trucks.size() == 1
            ? trucks.get(0)
            : trucks.get(1) + " follows " + trucks.get(0) + ", so it";
    if (shortfall.kind() == Reason.Kind.FOLLOWS) {
      return who
          + " must start as "
          + trucks.get(0)
          + " ends, but their windows and stays allow no such time";
    }
    List<String> needs =
        halves().stream().flatMap(half -> day.truck(half).needs().stream()).distinct().toList();
    List<String> named =
        halves().stream().flatMap(half -> day.truck(half).doors().stream()).distinct().toList();
    return (who
            + " needs a door for "
            + (trucks.size() == 1 ? day.truck(truck).side().label() + " trucks" : "both"))
        + (needs.isEmpty() ? "" : " that is " + String.join(" and ", needs))
        + (named.isEmpty() ? "" : " among " + String.join(", ", named))
        + ", and the site has none";
  }

  @Override
  public boolean giveTime(Shortfall shortfall, Relief relief) {
    return false;
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    List<Integer> choosy = halves().stream().filter(this::isChoosy).toList();
    List<NamedDoor> common =
        day.instance().namedDoors().stream()
            .filter(door -> door.serves() == DoorPool.FLEXIBLE)
            .toList();
    if (day.partner(truck) == Day.NONE) {
      relief.loosening.set(
          choosy.isEmpty() ? Change.Kind.REMOVE_TRUCK : Change.Kind.ANY_DOOR, truck);
    } else if (shortfall.kind() == Reason.Kind.FOLLOWS || common.isEmpty()) {
      relief.loosening.set(Change.Kind.SEPARATE, truck);
    } else {
      // The vehicle stays whole. A half that no door for both suits gives way first.
      int yields =
          choosy.stream()
              .filter(half -> common.stream().noneMatch(d -> DoorClasses.suits(d, day.truck(half))))
              .findFirst()
              .orElse(truck);
      relief.loosening.set(Change.Kind.ANY_DOOR, yields);
    }
  }

  private boolean isChoosy(int half) {
    return !day.truck(half).needs().isEmpty() || !day.truck(half).doors().isEmpty();
  }
}
