package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;

import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance's doors, counted or named, with their areas and distances. Immutable. */
final class DoorLayout {
  /** The pools for which a count was given. */
  final Map<DoorPool, PerPeriod> counts;

  final List<NamedDoor> named;
  final Map<String, Integer> areaCapacity;
  final @Nullable Position storageAt;
  final @Nullable List<List<Double>> matrix;
  final boolean allPlaced;

  private final Map<DoorPool, PerPeriod> open = new EnumMap<>(DoorPool.class);
  private final Map<String, Door> byName = new HashMap<>();
  private final Map<Door, Integer> indexes = new HashMap<>();

  DoorLayout(Draft draft) {
    counts = new EnumMap<>(draft.counts);
    named = draft.named.toList();
    areaCapacity = Collections.unmodifiableMap(new LinkedHashMap<>(draft.areaCapacity));
    storageAt = draft.storageAt;
    matrix = draft.matrix;
    allPlaced = !named.isEmpty() && named.stream().allMatch(door -> door.at().isPresent());
    int[] inPool = new int[DoorPool.values().length];
    for (int k = 0; k < named.size(); k++) {
      DoorPool pool = named.get(k).serves();
      Door door = new Door(pool, ++inPool[pool.ordinal()]);
      byName.put(named.get(k).id(), door);
      indexes.put(door, k);
    }
    for (DoorPool pool : DoorPool.values()) {
      open.put(pool, counts.getOrDefault(pool, PerPeriod.constant(inPool[pool.ordinal()])));
    }
  }

  PerPeriod open(DoorPool pool) {
    return Arguments.given(open.get(pool), "pool");
  }

  boolean has(Door door) {
    return door.number() >= 1 && door.number() <= open(door.pool()).max();
  }

  /** Returns a named door's place in the list, or -1. */
  int indexOf(Door door) {
    return indexes.getOrDefault(door, -1);
  }

  Optional<NamedDoor> named(Door door) {
    int index = named.isEmpty() ? -1 : indexOf(door);
    return index < 0 ? Optional.empty() : Optional.of(named.get(index));
  }

  Optional<Door> find(String name) {
    return named.isEmpty()
        ? Door.tryParse(name).filter(this::has)
        : Optional.ofNullable(byName.get(name));
  }

  Door doorOf(NamedDoor door) {
    Door key = byName.get(door.id());
    if (key == null) {
      throw Arguments.refusal(door + " is not part of the day; check the id, or add the door");
    }
    return key;
  }

  double distance(int from, int to) {
    if (matrix != null) {
      return matrix.get(from).get(to);
    }
    if (!allPlaced) {
      throw Arguments.refusal("the day has no distances; give every door its at, or a matrix");
    }
    return named.get(from).at().orElseThrow().distanceTo(named.get(to).at().orElseThrow());
  }

  List<@Nullable Object> fields() {
    return Arrays.asList(open, named, areaCapacity, storageAt, matrix);
  }

  /** What an instance's builder holds of its doors. */
  static final class Draft {
    final Map<DoorPool, PerPeriod> counts = new EnumMap<>(DoorPool.class);
    final Roster<NamedDoor> named = new Roster<>("door");
    final Map<String, Integer> areaCapacity = new LinkedHashMap<>();
    @Nullable Position storageAt;
    @Nullable List<List<Double>> matrix;

    Draft() {}

    Draft(DoorLayout layout) {
      counts.putAll(layout.counts);
      layout.named.forEach(door -> named.add(door.id(), door));
      areaCapacity.putAll(layout.areaCapacity);
      storageAt = layout.storageAt;
      matrix = layout.matrix;
    }

    void remove(String id) {
      int index = named.toList().stream().map(NamedDoor::id).toList().lastIndexOf(id);
      named.remove(id);
      if (matrix != null) {
        matrix = without(matrix, index).stream().map(row -> without(row, index)).toList();
      }
    }

    /** A list that is too short stays as it is, for the validator to judge. */
    private static <T> List<T> without(List<T> values, int index) {
      return IntStream.range(0, values.size())
          .filter(k -> k != index)
          .mapToObj(values::get)
          .toList();
    }

    void removeAreaCapacity(String area) {
      if (areaCapacity.remove(area) == null) {
        throw Arguments.refusal("area " + area + " has no areaCapacity to remove; check the name");
      }
    }

    void distances(List<List<Double>> rows) {
      List<List<Double>> copy = new ArrayList<>();
      for (List<Double> row : allGiven(rows, "distances")) {
        copy.add(allGiven(row, "distances").stream().map(value -> value + 0.0).toList());
      }
      matrix = List.copyOf(copy);
    }

    void distances(double[][] rows) {
      List<List<Double>> lists = new ArrayList<>();
      for (double[] row : Arguments.given(rows, "distances")) {
        lists.add(Arrays.stream(Arguments.given(row, "a row of distances")).boxed().toList());
      }
      distances(lists);
    }
  }
}
