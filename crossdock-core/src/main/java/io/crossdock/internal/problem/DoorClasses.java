package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The site's doors, with interchangeable ones in one class. Engines choose a class for each truck
 * and count; a door of the class is picked afterwards. Counted doors have a class for each pool.
 * Immutable.
 */
public final class DoorClasses {
  private static final DoorPool[] POOLS = DoorPool.values();

  /** How finely named doors are told apart. */
  public enum Grain {
    /** Only by who may use them and their area. Every plan fits this, but not the reverse. */
    COARSE,
    /** Wherever a rule or a price tells them apart. */
    EXACT,
    /** Each by itself. */
    SINGLE
  }

  private final Instance instance;
  private final Grain grain;
  private final List<List<NamedDoor>> members = new ArrayList<>();

  /** By a named door's id: its class, its place in it, and its place in the site's list. */
  private final Map<String, int[]> numbers = new HashMap<>();

  private final int[] size;
  private final int[][] open;
  private final int[][] permitted;

  /** Takes the door that a truck has to keep, if any, by its id. */
  DoorClasses(Instance instance, Grain grain, Function<String, @Nullable Docking> kept) {
    this.instance = instance;
    this.grain = grain;
    Map<List<Object>, Truck> kinds = new LinkedHashMap<>();
    for (Truck truck : isNamed() ? instance.trucks() : List.<Truck>of()) {
      kinds.putIfAbsent(kind(truck), truck);
    }
    classify(List.copyOf(kinds.values()));
    size = new int[isNamed() ? members.size() : POOLS.length];
    open = new int[size.length][];
    for (int c = 0; c < size.length; c++) {
      size[c] = isNamed() ? members.get(c).size() : instance.doors(POOLS[c]).max();
      open[c] = openDoors(c);
    }
    Map<List<Object>, int[]> suitable = new HashMap<>();
    permitted = new int[instance.trucks().size()][];
    for (int t = 0; t < permitted.length; t++) {
      Truck truck = instance.trucks().get(t);
      Docking docking = kept.apply(truck.id());
      permitted[t] =
          docking == null
              ? suitable.computeIfAbsent(kind(truck), key -> suitable(truck))
              : new int[] {classOf(docking.door())};
    }
  }

  private static List<Object> kind(Truck truck) {
    return List.of(truck.side(), truck.needs(), truck.doors());
  }

  /** Tells whether a truck's side, needs and list of doors allow it at a door. */
  public static boolean suits(NamedDoor door, Truck truck) {
    return (door.serves() == DoorPool.FLEXIBLE || door.serves() == truck.side())
        && (truck.doors().isEmpty() || truck.doors().contains(door.id()))
        && door.features().containsAll(truck.needs());
  }

  private void classify(List<Truck> kinds) {
    boolean placed = instance.weights().travel() > 0;
    Map<List<Object>, Integer> classes = new HashMap<>();
    Map<String, List<Integer>> users = new HashMap<>();
    for (int k = 0; k < kinds.size(); k++) {
      for (NamedDoor door : doorsFor(kinds.get(k))) {
        users.computeIfAbsent(door.id(), id -> new ArrayList<>()).add(k);
      }
    }
    for (NamedDoor door : instance.namedDoors()) {
      boolean single =
          grain == Grain.SINGLE
              || (grain == Grain.EXACT
                  && (placed || !door.closed().isEmpty() || door.palletLimit().isPresent()));
      String area = door.area().filter(instance.areaCapacity()::containsKey).orElse("");
      int c =
          classes.computeIfAbsent(
              List.of(
                  door.serves(),
                  users.getOrDefault(door.id(), List.of()),
                  area,
                  single ? door.id() : ""),
              key -> members.size());
      if (c == members.size()) {
        members.add(new ArrayList<>());
      }
      numbers.put(door.id(), new int[] {c, members.get(c).size(), numbers.size()});
      members.get(c).add(door);
    }
  }

  /** A truck that names its doors is tried at just those, as each truck may name others. */
  private List<NamedDoor> doorsFor(Truck truck) {
    Stream<NamedDoor> doors =
        truck.doors().isEmpty()
            ? instance.namedDoors().stream()
            : truck.doors().stream()
                .flatMap(id -> instance.door(id).flatMap(instance::namedDoor).stream());
    return doors.filter(door -> suits(door, truck)).toList();
  }

  private int[] openDoors(int doorClass) {
    int[] doors = new int[instance.periods()];
    for (int h = 0; h < doors.length; h++) {
      doors[h] = isNamed() ? size[doorClass] : instance.doors(POOLS[doorClass]).at(h);
    }
    for (NamedDoor door : members(doorClass)) {
      BitSet closed = new BitSet();
      for (Window window : door.closed()) {
        closed.set(window.start(), window.end());
      }
      for (int h = closed.nextSetBit(0); h >= 0 && h < doors.length; h = closed.nextSetBit(h + 1)) {
        doors[h]--;
      }
    }
    return doors;
  }

  private int[] suitable(Truck truck) {
    if (isNamed()) {
      return doorsFor(truck).stream()
          .mapToInt(door -> classOf(instance.doorOf(door)))
          .sorted()
          .distinct()
          .toArray();
    }
    int flexible = DoorPool.FLEXIBLE.ordinal();
    return size[flexible] > 0
        ? new int[] {truck.side().ordinal(), flexible}
        : new int[] {truck.side().ordinal()};
  }

  /** Leaves the two halves of a vehicle just the classes that both may use. Only for set-up. */
  void share(int leader, int follower, boolean docked) {
    int[] both =
        docked
            ? permitted[leader]
            : Arrays.stream(permitted[leader]).filter(c -> permits(follower, c)).toArray();
    permitted[leader] = both;
    permitted[follower] = both;
  }

  public Grain grain() {
    return grain;
  }

  public boolean isNamed() {
    return !instance.namedDoors().isEmpty();
  }

  public int count() {
    return size.length;
  }

  public DoorPool pool(int doorClass) {
    return isNamed() ? members.get(doorClass).get(0).serves() : POOLS[doorClass];
  }

  /** Returns the named doors of a class; none if doors are counted. */
  public List<NamedDoor> members(int doorClass) {
    return isNamed() ? members.get(doorClass) : List.of();
  }

  /** Returns the place in the site's list of a class's first named door. */
  public int indexOf(int doorClass) {
    return Objects.requireNonNull(numbers.get(members.get(doorClass).get(0).id()))[2];
  }

  /** Returns the number of doors in a class. */
  public int size(int doorClass) {
    return size[doorClass];
  }

  /** Returns how many doors of a class are open in a period. */
  public int open(int doorClass, int period) {
    return open[doorClass][period];
  }

  /** Tells whether a named door is closed in a period. Counted doors close only by their number. */
  public boolean isClosed(Door door, int period) {
    return instance.namedDoor(door).stream()
        .flatMap(named -> named.closed().stream())
        .anyMatch(closure -> closure.contains(period));
  }

  /**
   * Returns the classes that a truck may use, in rising order. One that has docked keeps its own.
   */
  public int[] permitted(int truck) {
    return permitted[truck];
  }

  public boolean permits(int truck, int doorClass) {
    return Arrays.binarySearch(permitted[truck], doorClass) >= 0;
  }

  /** Returns a door's class, or {@link Day#NONE} if the site has no such named door. */
  public int classOf(Door door) {
    return isNamed() ? numbersOf(door)[0] : door.pool().ordinal();
  }

  /** Returns a door's place in its class, from 0. */
  public int placeOf(Door door) {
    return isNamed() ? numbersOf(door)[1] : door.number() - 1;
  }

  private int[] numbersOf(Door door) {
    Optional<NamedDoor> named = instance.namedDoor(door);
    return named.isEmpty()
        ? new int[] {Day.NONE, Day.NONE}
        : Objects.requireNonNull(numbers.get(named.get().id()));
  }

  public Door door(int doorClass, int place) {
    return isNamed()
        ? instance.doorOf(members.get(doorClass).get(place))
        : new Door(POOLS[doorClass], place + 1);
  }
}
